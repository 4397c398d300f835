#pragma once

#include "core/outage/steps/links.h"
