#pragma once

#include "core/settlement/money/exact.h"
