#pragma once

#include "core/outage/steps/reschedule.h"
