#pragma once

#include "core/outage/steps/read_back.h"

// Read-backs in a drill, where nothing tells the trainee which of them is wrong.
namespace nodal {

// Logs what the QSE said as any other repeat, right or wrong.
Outcome<Change> hearReadBack(const Inputs& inputs, const QString& instruction, const HeardInstruction& heard);
// Reissues instructions whose repeat the trainee takes to be wrong.
Outcome<Change> challengeReadBacks(Inputs inputs, const QStringList& instructions);

} // namespace nodal
