#pragma once

#include "core/rules/offer_rules.h"
