#pragma once

#include "core/model/offer_tables.h"
