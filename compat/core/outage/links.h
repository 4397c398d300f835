#pragma once

#include "core/fleet/links.h"
