#pragma once

#include "core/settlement/charges/delay_estimate.h"
