#pragma once

#include "core/settlement/book/plant.h"
