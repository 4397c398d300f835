#pragma once

#include "core/sced/model/sced_setting.h"
