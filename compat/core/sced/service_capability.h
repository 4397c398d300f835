#pragma once

#include "core/curves/asdc.h"
#include "core/curves/demand_curve.h"
#include "core/fleet/service_capability.h"
#include "core/sced/sced_rules.h"
