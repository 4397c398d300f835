#pragma once

#include "core/base/outcome.h"
#include "core/model/network.h"

#include <string_view>

namespace nodal {

Outcome<Network> parseMatpower(std::string_view text, const QString& file);
Outcome<Network> parseMatpower(std::string_view text, const QString& file, QStringList& unused);
// A version 2 case that parseMatpower() reads back equal. What a DC study does not use is written as neutral values.
QByteArray matpowerText(const Network& network);

} // namespace nodal
