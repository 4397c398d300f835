#pragma once

#include "core/model/ruc_instruction.h"
#include "core/study/inputs.h"

namespace nodal {

// Opts out of RUC Settlement ("buys back") the block that holds the instruction: the contiguous RUC-Committed Hours of
// its Resource, or of its train, within one Operating Day (5.5.2(12)). After the deadline this is allowed only where
// another of the QSE's self-committed Resources has since had a Forced Outage in those hours (5.5.2(13)).
Outcome<Change> optOutOfRuc(const Inputs& inputs, const QString& instructionId);

} // namespace nodal
