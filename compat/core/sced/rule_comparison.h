#pragma once

#include "core/sced/studies/rule_comparison.h"
