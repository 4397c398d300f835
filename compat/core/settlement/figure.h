#pragma once

#include "core/settlement/money/figure.h"
