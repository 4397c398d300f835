#pragma once

#include "core/outage/steps/responses.h"
