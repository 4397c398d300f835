#pragma once

#include "core/settlement/charges/crr_auction.h"
