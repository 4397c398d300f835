#pragma once

#include "core/sced/studies/file_runs.h"
