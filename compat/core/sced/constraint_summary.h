#pragma once

#include "core/sced/studies/constraint_summary.h"
