#pragma once

#include "core/market/commitment_costs.h"
