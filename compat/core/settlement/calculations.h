#pragma once

#include "core/settlement/charges/calculations.h"
