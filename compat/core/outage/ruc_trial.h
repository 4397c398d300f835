#pragma once

#include "core/outage/evaluation/ruc_trial.h"
