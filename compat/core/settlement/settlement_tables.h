#pragma once

#include "core/model/settlement_tables.h"
