#pragma once

#include "core/outage/evaluation/delay_costs.h"
