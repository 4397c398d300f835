#pragma once

#include "core/study/catalog.h"

namespace nodal {

// Load against available capacity, from the case's current hour for as long as there is load, and at most two weeks.
// A case whose load has all passed shows that instead.
struct Outlook {
    Horizon horizon;
    std::vector<std::optional<double>> demandMw; // Load less DC Tie imports; none where the load is unknown.
    std::vector<double> availableMw;             // NaN where it is unknown.
    double reserveTargetMw = 0;

    std::optional<double> reserveMw(int hour) const;
    // Reserve less its target.
    std::optional<double> marginMw(int hour) const;
    std::optional<int> worstHour() const;
    // Caution below the reserve target, and alarm below the load.
    Tone tone(int hour) const;
};

Outlook outlook(const Case& grid);
ReportTable outlookTable(const Outlook& ahead);
// Short stretches and missing load, then what each area has to say; the gravest first.
std::vector<Notice> whatNeedsAttention(const Inputs& inputs, const Outlook& ahead);

} // namespace nodal
