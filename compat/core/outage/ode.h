#pragma once

#include "core/outage/evaluation/ode.h"
