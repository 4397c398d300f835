#pragma once

#include "core/ruc/steps/opt_out.h"
