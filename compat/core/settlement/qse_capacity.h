#pragma once

#include "core/settlement/book/qse_capacity.h"
