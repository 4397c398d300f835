#pragma once

#include "core/settlement/book/commitment_prices.h"
