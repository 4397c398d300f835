#pragma once

#include "core/settlement/book/base_point_track.h"
