#pragma once

#include "core/ruc/model/ruc_model.h"
