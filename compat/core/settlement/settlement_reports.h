#pragma once

#include "core/ruc/commitment_costs.h"
#include "core/ruc/ruc_instruction.h"
#include "core/ruc/ruc_rules.h"
#include "core/ruc/three_part_offer.h"
#include "core/settlement/report/settlement_reports.h"
