#pragma once

#include "core/sced/pricing/two_step.h"
