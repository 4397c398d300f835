#pragma once

#include "core/sced/studies/offer_review.h"
