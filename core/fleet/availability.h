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

// What it could generate. A condenser keeps its HSL for reserves, and a Load Resource's is what it consumes.
inline double generationMw(const ResourceHour& hour) {
    return givesCapacity(hour.status) && hour.status != CopStatus::OnCondenser ? hour.hslMw : 0;
}

// [resource][hour], in the order of the resources table.
using Availability = std::vector<std::vector<ResourceHour>>;

// The statuses and limits of Fleet::hours(), as if the outages named in `delayed` were delayed.
Availability availability(const Case& grid, const Horizon& horizon, const QSet<QString>& delayed = {});

// Available HSL by hour. The configurations of a Combined Cycle Train exclude each other, so only its largest counts.
std::vector<double> availableMw(const Case& grid, const Availability& hours, int hourCount);

} // namespace nodal
