#pragma once

#include "core/io/import/import_job.h"

// ERCOT's hourly reports on the system as a whole.
namespace nodal {

// Takes the place of all load in its hours. With a network, the system total is shared among the areas by their own
// load.
void importLoad(ImportJob& job);
void importAsPlan(ImportJob& job);
// The system-wide forecast becomes the COP HSL of those Resources, in proportion to their size. A one-bus case that has
// none gets one that stands for them all.
void importWind(ImportJob& job);
void importSolar(ImportJob& job);
// NP3-233 names no units. Whatever the case's own outages do not explain derates all but wind and solar in proportion.
void importOutageCapacity(ImportJob& job);

} // namespace nodal
