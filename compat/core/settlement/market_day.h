#pragma once

#include "core/day/market_day.h"
