#pragma once

#include "core/outage/steps/scheduler.h"
