#pragma once

#include "core/scenario/scenario.h"

namespace nodal {

// Reads a JSON list of changes and applies it. A problem names the file, the line and the cause.
Outcome<Inputs> withScenarioFile(const Inputs& inputs, const QString& path);

} // namespace nodal
