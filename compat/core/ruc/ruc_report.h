#pragma once

#include "core/ruc/report/ruc_report.h"
