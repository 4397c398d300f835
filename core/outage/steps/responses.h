#pragma once

#include "core/outage/evaluation/ode.h"

// What QSEs may do between the declaration and the evaluation. `ode` is the session's latest, if it has one.
namespace nodal {

// With no dates the outage waits to be rescheduled.
Outcome<Change> delayVoluntarily(const Inputs& inputs, const std::optional<OdeResult>& ode, const QString& outage,
                                 const std::optional<Time>& newStart, const QString& why);
Outcome<Change> cancelVoluntarily(const Inputs& inputs, const std::optional<OdeResult>& ode, const QString& outage,
                                  const QString& why);

// For the whole emergency unless `start` or `end` narrows it. Under the adopted rules a timely notice needs no
// decision.
Outcome<Change> requestExemption(const Inputs& inputs, const std::optional<OdeResult>& ode, const QString& resource,
                                 const QString& reason, const std::optional<Time>& start = {},
                                 const std::optional<Time>& end = {});
Outcome<Change> decideExemption(const Inputs& inputs, const QString& exemption, bool grants, const QString& reason);

// Open at any time to a Resource that cannot stay in service. An instruction on the outage is withdrawn.
Outcome<Change> convertToForced(const Inputs& inputs, const QString& outage, const QString& reason);
// The QSE agrees that a Resource already on outage could return.
Outcome<Change> consentToRecall(const Inputs& inputs, const QString& outage, const QString& note);

// Takes back a voluntary move or cancellation that was recorded in error, or that its QSE has taken back.
Outcome<Change> retractMove(const Inputs& inputs, const QString& outage, const QString& why);

// Takes a QSE's step as the rules stood when its word came in, for one that is logged late. With no time, as they stand
// now.
Outcome<Change> asReceivedAt(const Inputs& inputs, const std::optional<Time>& received,
                             const std::function<Outcome<Change>(const Inputs&)>& step);

} // namespace nodal
