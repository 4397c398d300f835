#pragma once

#include "core/model/case.h"
#include "core/model/cop.h"

namespace nodal {

// A case in memory keeps what was filed apart from what was instructed. Exported cases, and sessions of format 1, have
// the two combined in the COP, the outage list and the responsibilities.

// Whether any instruction, award or move bears on what was filed.
bool hasInstructions(const Case& grid);

// For export: those tables as they stand, with the filed rows beside them.
Case combinedCase(const Case& grid);

// The reverse. What was edited since the export counts as filed. Where no filed rows stand beside them, they are worked
// out from the records, which cannot tell every status: give `filedCop` if it is known.
Case separatedCase(const Case& combined, const std::optional<std::vector<CopEntry>>& filedCop = {});

// `edited` was made from `shown`, which is `filed` with instructions laid over it. Gives `edited`, but with the filed
// rows wherever it only repeats what the instructions did.
std::vector<CopEntry> refiledCop(const std::vector<CopEntry>& filed, const std::vector<CopEntry>& shown,
                                 const std::vector<CopEntry>& edited);

// `imported` is `before` after an import. Rows that only repeat the effect of an instruction are not taken as filed.
Case withoutEchoes(const Case& before, const Case& imported);

} // namespace nodal
