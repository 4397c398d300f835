#pragma once

#include "core/base/outcome.h"

namespace nodal {

// "en", "es", or empty for English. Protocol terms, instructions and file formats are the same in each.
Outcome<Done> installLanguage(const QString& code);

// Drops the notes that Qt prints on any machine with no desktop session. Other messages still reach stderr.
void quietPlatformWarnings();

} // namespace nodal
