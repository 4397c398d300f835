#pragma once

#include "core/outage/report/documents.h"
