#pragma once

#include "core/sced/pricing/clearing.h"
