#pragma once

#include "core/market/lead_times.h"
