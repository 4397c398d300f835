#pragma once

#include "core/rules/ruc_rules.h"
