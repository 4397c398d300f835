#pragma once

#include "core/ruc/steps/ruc_review.h"
