#pragma once

#include "core/model/case.h"
#include "core/model/desk_tables.h"
#include "core/model/outage_delay.h"

namespace nodal {

// The records by which outages are delayed and moved. None of these touches what was filed, and none checks a rule:
// the operator's steps do.

// The instruction on this outage that has not been withdrawn, or null.
const OutageDelay* standingDelay(const Case& grid, const QString& outage);
// The outages of the standing instructions for the present emergency, in the order issued.
QStringList instructedOutages(const Case& grid);
// The last time that the outage was delayed or cancelled, or null.
const OutageMove* lastMove(const Case& grid, const QString& outage);
// The transmission outages that went along at that time.
std::vector<OutageMove> followerMoves(const Case& grid, const QString& outage);

// Takes an outage and its linked transmission outages off the schedule from now on, and gives the latter.
QStringList liftOutage(Case& grid, const Outage& outage, OutageStatus status, const QString& instruction);
// Puts it in force on new dates, and moves its followers by as much.
void placeOutage(Case& grid, Outage outage, const Interval& dates);
// Lifts the outage and makes its Resource RUC-only. Gives the transmission outages that follow.
QStringList applyDelay(Case& grid, const OutageDelay& delay);
// Makes the Resource RUC-only until later.
void extendDelay(Case& grid, const QString& instruction, Time until);
// Withdraws the instruction from that time. An outage that was not yet to begin goes back to its dates. One that was
// keeps its length and waits for new ones. A transmission outage stays delayed while another outage needs that.
void revertDelay(Case& grid, const OutageDelay& delay, Time from);
// The case as it would stand had none of the present emergency's instructions been issued.
Case withoutInstructions(const Case& grid);

} // namespace nodal
