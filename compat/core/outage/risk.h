#pragma once

#include "core/outage/evaluation/risk.h"
