#pragma once

#include "core/outage/evaluation/margins.h"
