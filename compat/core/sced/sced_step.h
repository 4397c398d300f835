#pragma once

#include "core/sced/pricing/sced_step.h"
