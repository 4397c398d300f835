#pragma once

#include "core/model/as_shortfall.h"
