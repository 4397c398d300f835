#pragma once

#include "core/model/case.h"
#include "core/model/cop.h"

#include <QSet>

namespace nodal {

// One Resource in one hour, by its COP and the Outage Scheduler together.
struct ResourceHour {
    CopStatus status = CopStatus::Off; // OUT also where outages take the whole unit, whatever the COP says.
    double hslMw = 0;                  // After derates, and 0 where the status gives no capacity.
    double lslMw = 0;                  // Never above hslMw.
    double asMw = 0;                   // Of hslMw, held for Ancillary Services.
};

// [resource][hour], in the order of the resources table.
using Availability = std::vector<std::vector<ResourceHour>>;

// An outage in force removes its MW from each hour that it touches, and never more than the unit. The outages named in
// `delayed` remove nothing, and the OUT hours that they touch become OFF unless another whole-unit outage holds them.
// Where COP rows share an hour, the one that gives least stands.
Availability availability(const Case& grid, const Horizon& horizon, const QSet<QString>& delayed = {});

// Available HSL by hour. The configurations of a Combined Cycle Train exclude each other, so only its largest counts.
std::vector<double> availableMw(const Case& grid, const Availability& hours, int hourCount);

} // namespace nodal
