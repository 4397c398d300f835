#pragma once

#include "core/settlement/report/settlement_reports.h"
