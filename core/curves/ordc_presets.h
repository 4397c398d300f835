#pragma once

#include "core/base/central_time.h"
#include "core/curves/ordc.h"

namespace nodal {

// The ORDC from one date until the next preset's.
struct OrdcPreset {
    QDate from;
    OrdcParameters curve; // Before mu and sigma were one pair for all hours: that of a summer afternoon.
    bool variesByHour = false;
};

// Oldest first: one for every change of the rules or of the seasonal mu and sigma.
const std::vector<OrdcPreset>& ordcPresets();
// The ORDC that ERCOT ran at that time. None before June 2014, and from the start of co-optimisation.
std::optional<OrdcParameters> historicalOrdc(Time time);
// The same, but the first or last curve for a time outside those years.
OrdcParameters nearestHistoricalOrdc(Time time);

} // namespace nodal
