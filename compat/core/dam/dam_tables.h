#pragma once

#include "core/model/dam_tables.h"
