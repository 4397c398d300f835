#pragma once

#include "core/model/ruc_instruction.h"

#include "core/market/commitment_costs.h"
