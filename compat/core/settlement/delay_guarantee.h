#pragma once

#include "core/settlement/charges/delay_guarantee.h"
