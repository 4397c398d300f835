#pragma once

#include "core/outage/steps/read_back.h"
