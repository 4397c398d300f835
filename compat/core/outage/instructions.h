#pragma once

#include "core/outage/steps/instructions.h"
