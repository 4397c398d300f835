#pragma once

#include "core/fleet/service_capability.h"
