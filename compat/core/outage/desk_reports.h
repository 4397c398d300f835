#pragma once

#include "core/outage/report/desk_reports.h"
