#pragma once

#include "core/scenario/case_changes.h"
