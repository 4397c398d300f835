#pragma once

#include "core/sced/studies/shadow_cap_study.h"
