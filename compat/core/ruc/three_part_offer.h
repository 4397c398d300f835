#pragma once

#include "core/model/three_part_offer.h"
