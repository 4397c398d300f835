#pragma once

#include "core/model/transition.h"
