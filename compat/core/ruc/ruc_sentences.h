#pragma once

#include "core/ruc/report/ruc_sentences.h"
