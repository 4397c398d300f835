#pragma once

#include "core/model/desk_tables.h"
