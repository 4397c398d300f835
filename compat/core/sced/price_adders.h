#pragma once

#include "core/sced/pricing/price_adders.h"
