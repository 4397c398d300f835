#pragma once

#include "core/curves/asdc.h"
#include "core/curves/demand_curve.h"
#include "core/sced/attachment_p.h"
#include "core/sced/sced_rules.h"
#include "core/sced/studies/constraint_summary.h"
