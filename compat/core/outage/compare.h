#pragma once

#include "core/outage/evaluation/compare.h"
