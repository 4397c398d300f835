#pragma once

#include "core/model/outage_delay.h"
#include "core/outage/evaluation/ode.h"

namespace nodal {

struct IssueRequest {
    QStringList outages;       // None: all that the evaluation selected and that have no instruction yet.
    QString reason;            // Needed to leave the ranked order, and on the localised path.
    std::optional<Time> until; // The end of the RUC-only period. None: the end of the emergency.
};

// The evaluation's picks that can still be instructed, in order.
QStringList pendingPicks(const Case& grid, const OdeResult& ode);
// How instructing these outages would leave the ranked order; empty if it would not.
QString departureFromOrder(const Case& grid, const OdeResult& ode, const QStringList& outages);

// Issues one ODI or OSA an outage: delays it and its linked transmission outages, frees its COP hours, and leaves its
// Resource to RUC alone. `ode` is the session's latest evaluation, if it has one.
Outcome<Change> issueDelays(const Inputs& inputs, const std::optional<OdeResult>& ode, const IssueRequest& request);
// With no evaluation and no wait: one Resource's outage (3.1.4.6(1)(e)), or under the adopted rules one QSE's at one
// site.
Outcome<Change> issueLocalDelays(const Inputs& inputs, const IssueRequest& request);
// Puts each outage back on its dates, as far as they still lie ahead. The instruction stays on record.
Outcome<Change> withdrawDelays(const Inputs& inputs, const QStringList& instructions, const QString& reason);

// By its own name, or by its outage's if it stands.
Outcome<OutageDelay> findDelay(const Case& grid, const QString& name);
void replaceDelay(Case& grid, const OutageDelay& delay);
// A sentence to append, with its leading space; empty if no transmission outage follows.
QString followersText(const QStringList& followers);

} // namespace nodal
