#pragma once

#include "core/sced/pricing/active_constraint.h"
