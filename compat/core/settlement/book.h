#pragma once

#include "core/settlement/book/book.h"
