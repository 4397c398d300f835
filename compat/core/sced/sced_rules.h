#pragma once

#include "core/rules/sced_rules.h"

#include "core/curves/asdc.h"
