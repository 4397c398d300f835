#pragma once

#include "core/base/report.h"
#include "core/study/inputs.h"

namespace nodal {

// What a step would do to the grid.
struct Consequence {
    // The worst hour's, in the emergency or else in the week ahead. None where there is no load to go by.
    std::optional<double> marginBeforeMw;
    std::optional<double> marginAfterMw;
    // The same with every outage delayed that still could be.
    std::optional<double> bestBeforeMw;
    std::optional<double> bestAfterMw;
    QStringList qses; // Those whose Resources or eligible outages it changes.

    // It leaves an hour shorter, or a shortfall less curable, than before.
    bool doesHarm() const;
    QString text() const;
};

Consequence consequenceOf(const Inputs& before, const Case& after);

} // namespace nodal
