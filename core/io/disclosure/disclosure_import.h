#pragma once

#include "core/io/import/import_job.h"

// What ERCOT's 60-day disclosures hold beyond their Resources, which importResourceData() has registered by then.
namespace nodal {

// Keeps every run of a SCED report for a backtest. Each hour's first also gives that hour what SCED needs to repeat it.
void importDisclosedRuns(ImportJob& job);
// The layout "sced_mcpc".
void importPublishedMcpcs(ImportJob& job);

// The layout "dam_load_resource": its Resources and their plans.
void importLoadResources(ImportJob& job);
// Bids, Energy-Only Offers, Ancillary Service offers, and their awards. It notes which of the day's files are missing.
void importDamDisclosure(ImportJob& job);
QStringList damDisclosureKinds();

} // namespace nodal
