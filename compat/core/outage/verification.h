#pragma once

#include "core/outage/evaluation/verification.h"
