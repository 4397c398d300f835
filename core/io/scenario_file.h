#pragma once

#include "core/scenario/scenario.h"

namespace nodal {

// Reads a JSON list of changes, each of which must fit the inputs. A problem names the file, the line and the cause.
Outcome<Scenario> readScenarioFile(const Inputs& inputs, const QString& path);

// The same, applied.
Outcome<Inputs> withScenarioFile(const Inputs& inputs, const QString& path);

} // namespace nodal
