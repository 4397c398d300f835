#pragma once

#include "core/fleet/availability.h"
