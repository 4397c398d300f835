#pragma once

#include "core/settlement/charges/start_eligibility.h"
