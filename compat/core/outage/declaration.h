#pragma once

#include "core/outage/steps/declaration.h"
