#pragma once

#include "core/market/lead_times.h"

#include "core/ruc/ruc_plan.h"
