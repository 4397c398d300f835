#pragma once

#include "core/base/outcome.h"
#include "core/model/network.h"

#include <string_view>

namespace nodal {

// Versions 32 to 35. Branches are numbered in the file's order: lines, switching devices, then transformers. A
// three-winding transformer becomes three branches to a star bus, numbered after the file's highest.
Outcome<Network> parsePsseRaw(std::string_view text, const QString& file);
Outcome<Network> parsePsseRaw(std::string_view text, const QString& file, QStringList& unused);

} // namespace nodal
