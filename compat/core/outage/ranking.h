#pragma once

#include "core/outage/evaluation/ranking.h"
