#pragma once

#include "core/fleet/filing.h"
#include "core/fleet/fleet.h"
#include "core/fleet/outage_moves.h"
#include "core/model/case.h"
#include "core/model/desk_tables.h"
#include "core/model/outage_delay.h"
#include <QMap>
#include <QSet>

// The Outage Scheduler, as the desk's steps and reports look things up in it.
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
// A status by which a QSE commits a Resource itself, or opts out of a RUC instruction.
bool isSelfCommitment(CopStatus status);

// Why the operator passed over each outage that is spared in the present emergency, and not instructed since.
QMap<QString, QString> sparedOutages(const Case& grid);

} // namespace nodal
