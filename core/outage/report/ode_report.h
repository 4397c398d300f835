#pragma once

#include "core/outage/evaluation/delay_costs.h"
#include "core/outage/evaluation/ode.h"

// The evaluation in words and tables, for the command line, the window and the printed report alike.
namespace nodal {

// The ranking by bucket, with what the `chosen` outages add up to. `ode`, which may be null, supplies each row's
// finding.
ReportTable rankingTable(const Inputs& inputs, const std::vector<RankedOutage>& ranked, RankOrder order,
                         const Margins& margins, const QStringList& chosen, const DelayCosts& costs,
                         const OdeResult* ode);
ReportTable exclusionsTable(const Inputs& inputs, const std::vector<ExcludedOutage>& excluded);
// What RUC leaves unmet, and where: with no delay, with the plain selection and with the verified one.
ReportTable evidenceTable(const Case& grid, const Verification& verification);
// What RUC showed, in a few sentences.
QStringList verificationFindings(const Case& grid, const Verification& verification);

Report odeReport(const Inputs& inputs, const OdeResult& result);

// What the wait will take from a preview, the cushion, and what the operator has spared.
QStringList selectionNotes(const Case& grid, const OdeResult& result);

} // namespace nodal
