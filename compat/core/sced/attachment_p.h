#pragma once

#include "core/sced/pricing/attachment_p.h"
