#pragma once

#include "core/io/import/import_job.h"

namespace nodal {

// NP1-346. Each row is a derate in force, named by its unit and start, so a later report updates it. Where a unit's
// rows overlap, the least that they leave available stands.
void importUnplannedOutages(ImportJob& job);
// The Outage Scheduler's flat export. Actual dates stand over planned ones, and a group's outages are linked.
void importOutageScheduler(ImportJob& job);

} // namespace nodal
