#pragma once

#include "core/sced/model/sced_units.h"
