#pragma once

#include "core/settlement/charges/ruc_guarantee.h"
