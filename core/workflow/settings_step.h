#pragma once

#include "core/study/inputs.h"

namespace nodal {

// What a user may change of a case's settings. The clock and a declaration have steps of their own.
struct SettingsEdit {
    QString name;
    double reserveTargetMw = 0;
    std::optional<double> fuelIndexPrice;
    std::optional<Interval> emergency;
};

// Refused where it would move or remove a declared emergency, or leave the case invalid.
Outcome<Change> editSettings(const Case& grid, const SettingsEdit& edit);
// The case's emergency, or for one that has none, hours to start from.
Interval emergencyToOffer(const CaseSettings& settings);

} // namespace nodal
