#pragma once

#include "core/outage/evaluation/ode.h"
#include "core/ruc/ruc_result.h"

namespace nodal {

// The last time at which something can still be done.
struct ActBy {
    Time by;
    QString what;
    QString workspace; // Where it is done, as --workspace names it.
    QString key;       // The outage or Resource, if it is about one.

    static void fields(auto& s, auto& v) {
        v("by", s.by);
        v("what", s.what);
    }
};

// The earliest first, with those that are overdue. `rucs` are the RUC studies that describe the grid as it is or was.
// The outages are those that `ode` picks, if it is current, and otherwise the plain selection.
std::vector<ActBy> deadlines(const Inputs& inputs, const std::vector<const RucResult*>& rucs = {},
                             const OdeResult* ode = nullptr);

ReportTable deadlinesTable(const std::vector<ActBy>& all, Time now);

} // namespace nodal
