#pragma once

#include "core/model/desk_tables.h"
#include "core/study/inputs.h"

namespace nodal {

// The versions of the present declaration or AAN, oldest first. A case that only gives the time of its declaration has
// one version, numbered 0, with no text.
std::vector<Declaration> declarationVersions(const Case& grid);

// When each wait that follows a declaration or AAN ends.
struct WaitClocks {
    Time elapsed;
    Time business;
    std::optional<Time> notice;     // After an update that seeks more.
    std::optional<Time> postingDue; // None where the inputs are posted, or need not be.
    bool earlyOutageSkipsBusinessWait = false;

    Time earliest() const { return std::max({elapsed, business, notice.value_or(elapsed)}); }
    Time earliestFor(const Outage& outage) const;
};

// None until an emergency is declared.
std::optional<WaitClocks> waitClocks(const Inputs& inputs);

// As they run, or would if the emergency were declared at this time.
WaitClocks waitClocksIfDeclared(const Inputs& inputs, Time at);

// Moves the case's clock on, and carries each unit's hours on or off along its COP.
Outcome<Change> advanceClock(const Inputs& inputs, Time to);

// "1 d 3 h", "3 h 20 min" or "20 min".
QString durationText(Seconds duration);
// "2026-11-01 16:00 CST to 2026-11-01 19:00 CST".
QString spanText(const Interval& interval);

} // namespace nodal
