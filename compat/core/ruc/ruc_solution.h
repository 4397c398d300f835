#pragma once

#include "core/ruc/solution/ruc_solution.h"
