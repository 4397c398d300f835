#pragma once

#include "core/sced/pricing/clearing_equations.h"
