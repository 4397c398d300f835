#pragma once

#include "core/outage/report/ode_report.h"
