#pragma once

#include "core/model/case.h"
#include "core/model/desk_tables.h"
#include "core/model/outage_delay.h"
#include <QSet>

// Edits that keep the Outage Scheduler and the COP in step. They check no rule: the operator's steps do.
namespace nodal {

// The outage, which must be a Resource's.
Outcome<Outage> resourceOutage(const Case& grid, const QString& id);
// Blank for a transmission outage.
QString qseOf(const Case& grid, const QString& resource);
QSet<QString> resourcesOf(const Case& grid, const QStringList& outages);
// The MW that the outage takes from its Resource as registered.
double outageMw(const Case& grid, const Outage& outage);
// "A01 on CEDAR_1".
QString outageText(const Outage& outage);
// The instruction on this outage that has not been withdrawn, or null.
const OutageDelay* standingDelay(const Case& grid, const QString& outage);
// The outages of the standing instructions for the present emergency, in the order issued.
QStringList instructedOutages(const Case& grid);
// The last time that the outage was delayed or cancelled, or null.
const OutageMove* lastMove(const Case& grid, const QString& outage);
// The transmission outages that went along at that time.
std::vector<OutageMove> followerMoves(const Case& grid, const QString& outage);

// A status by which a QSE commits a Resource itself, or opts out of a RUC instruction.
bool isSelfCommitment(CopStatus status);

void replaceOutage(Case& grid, const Outage& outage);
// Turns the Resource's OUT hours to OFF during `stretch`, except those that another whole-unit outage holds.
void freeCop(Case& grid, const Outage& outage, const Interval& stretch);
// Takes an outage and its linked transmission outages off the schedule from now on, and gives the latter.
QStringList liftOutage(Case& grid, const Outage& outage, OutageStatus status, const QString& instruction);
// Puts it in force on new dates, and moves its followers by as much.
void placeOutage(Case& grid, Outage outage, const Interval& dates);
// Lifts the outage and makes its Resource RUC-only. Gives the transmission outages that follow.
QStringList applyDelay(Case& grid, const OutageDelay& delay);
// Takes back what applyDelay() did to the hours from `from` on. An outage that has new dates keeps them.
void revertDelay(Case& grid, const OutageDelay& delay, Time from);
// The case as it would stand had none of the present emergency's instructions been issued.
Case withoutInstructions(const Case& grid);

} // namespace nodal
