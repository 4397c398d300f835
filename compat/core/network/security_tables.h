#pragma once

#include "core/model/security_tables.h"
