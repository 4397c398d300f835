#pragma once

#include "core/model/resource.h"
#include "core/ruc/commitment_costs.h"
#include "core/ruc/ruc_instruction.h"
#include "core/ruc/ruc_rules.h"
#include "core/ruc/steps/opt_out.h"
#include "core/ruc/three_part_offer.h"
