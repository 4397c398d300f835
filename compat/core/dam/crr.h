#pragma once

#include "core/model/crr.h"
