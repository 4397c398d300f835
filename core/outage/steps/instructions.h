#pragma once

#include "core/model/outage_delay.h"
#include "core/outage/evaluation/ode.h"

namespace nodal {

struct IssueRequest {
    QStringList outages;       // None: all outgrown instructions, and all picks that have no instruction yet.
    QString reason;            // Needed to leave the ranked order, and on the localised path.
    std::optional<Time> until; // The end of the RUC-only period. None: the end of the emergency.
};

// The evaluation's picks that have been neither instructed nor spared since it ran, in order.
QStringList pendingPicks(const Case& grid, const OdeResult& ode);
// How instructing these outages would leave the ranked order; empty if it would not.
QString departureFromOrder(const Case& grid, const OdeResult& ode, const QStringList& outages);

// The standing instructions that end too soon, because the emergency has been lengthened since they were given.
std::vector<OutageDelay> outgrownDelays(const Case& grid);
// Tells the operator to extend them; empty if there are none.
QString extensionAdvice(const Inputs& inputs);

// Issues one ODI or OSA an outage: delays it and its linked transmission outages, and leaves its Resource to RUC alone.
// An outage whose instruction ends before the period asked for has that instruction extended. `ode` is the session's
// latest evaluation, if it has one; an extension needs none.
Outcome<Change> issueDelays(const Inputs& inputs, const std::optional<OdeResult>& ode, const IssueRequest& request);
// With no evaluation and no wait: one Resource's outage (3.1.4.6(1)(e)), or under the adopted rules one QSE's at one
// site.
Outcome<Change> issueLocalDelays(const Inputs& inputs, const IssueRequest& request);
// Puts each outage back on its dates, or if it was to have begun leaves it to be rescheduled. The RUC commitments that
// rested on the instruction end with it, and it stays on record.
Outcome<Change> withdrawDelays(const Inputs& inputs, const QStringList& instructions, const QString& reason);

// By its own name, or by its outage's if it stands.
Outcome<OutageDelay> findDelay(const Case& grid, const QString& name);
void replaceDelay(Case& grid, const OutageDelay& delay);
// A sentence to append, with its leading space; empty if no transmission outage follows.
QString followersText(const QStringList& followers);

} // namespace nodal
