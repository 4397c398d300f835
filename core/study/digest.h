#pragma once

#include "core/study/inputs.h"

namespace nodal {

// A fingerprint of tables as they stand, whatever the order of their rows, with the network, the rules and the
// settings. The clock is left out. It detects change, and guards nothing.
QString digestOfInputs(const Inputs& inputs, const QStringList& tables);

} // namespace nodal
