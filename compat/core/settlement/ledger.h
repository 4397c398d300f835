#pragma once

#include "core/settlement/book/ledger.h"
