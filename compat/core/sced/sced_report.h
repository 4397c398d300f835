#pragma once

#include "core/sced/report/sced_report.h"
