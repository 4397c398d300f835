#pragma once

#include "core/base/report.h"
#include "core/study/inputs.h"

// What the desk has on record, as tables. Where there is a `qse`, only its own Resources are shown.
namespace nodal {

ReportTable declarationsTable(const Inputs& inputs);
// Each row's key is the exemption.
ReportTable exemptionsTable(const Inputs& inputs, const std::optional<QString>& qse = {});
// Outages that were delayed or cancelled, by whom, and their new dates.
ReportTable outageMovesTable(const Inputs& inputs, const std::optional<QString>& qse = {});
// A row for each instruction, in the case's order. Each row's key is the outage.
ReportTable instructionsTable(const Inputs& inputs, const std::optional<QString>& qse = {});
ReportTable instructionLogTable(const Inputs& inputs, const std::optional<QString>& qse = {});
// What instructing these outages would do and cost: for the confirmation.
ReportTable issuePreviewTable(const Inputs& inputs, const QStringList& outages);

} // namespace nodal
