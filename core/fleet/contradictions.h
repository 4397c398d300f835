#pragma once

#include "core/model/cop.h"
#include "core/model/outage.h"
#include "core/model/outage_delay.h"
#include "core/model/validation.h"

namespace nodal {

// Where a filed row and an instruction say different things, both in a few words: "filed OUT, delayed by ODI-3".
// Empty where the row stands as it was filed, and no instruction asks otherwise.
QString filedAndInstructed(const Case& grid, const CopEntry& filed);
QString filedAndInstructed(const Case& grid, const Outage& filed);
// The same for the COP that an instruction first overrules, or else for its outage.
QString planUnder(const Case& grid, const OutageDelay& delay);

// A sentence for each of these rows that contradicts an instruction with hours still to run.
QStringList contradictions(const Case& grid, const std::vector<CopEntry>& cop, const std::vector<Outage>& outages);

// Warns of each self-commitment that was filed for a Resource already under an ODI. It has no effect.
void checkNoSelfCommitment(const Case& grid, RowProblems& problems);

} // namespace nodal
