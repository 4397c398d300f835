#pragma once

#include "core/settlement/money/money.h"
