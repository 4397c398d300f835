#pragma once

#include "core/network/settlement_points.h"

#include "core/sced/sced_run.h"
