#pragma once

#include "core/base/cell.h"
#include "core/model/case.h"
#include "core/model/network.h"
#include "core/model/resource.h"
#include "core/model/table.h"
#include "core/ruc/commitment_costs.h"
#include "core/ruc/ruc_instruction.h"
#include "core/ruc/ruc_rules.h"
#include "core/settlement/book/plant.h"
