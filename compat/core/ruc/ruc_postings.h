#pragma once

#include "core/ruc/report/ruc_postings.h"
