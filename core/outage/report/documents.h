#pragma once

#include "core/outage/evaluation/ode.h"

// The desk's papers, as Reports that export to PDF.
namespace nodal {

// Its latest version, a sentence at a time.
Outcome<QStringList> declarationText(const Inputs& inputs);
// For all Market Participants alike, so it names no Resource.
Outcome<Report> declarationDocument(const Inputs& inputs);
// The QSEs that have been given an instruction, in order.
QStringList instructedQses(const Case& grid);
// Shows that QSE's own Resources and no others.
Outcome<Report> qseNoticeDocument(const Inputs& inputs, const QString& qse);

struct NamedDocument {
    QString fileName; // With no suffix; safe on any file system, and unique among the documents.
    Report report;
};
// Inputs, ranking, exclusions and RUC evidence. `inputs` are those that the evaluation ran on.
NamedDocument evaluationDocument(const Inputs& inputs, const OdeResult& ode);
// The instructions that `after` has and `before` had not, and the picks that were spared in between, each with its
// reason.
ReportTable issuedTable(const Inputs& before, const Case& after);

// The declaration and every QSE's notice, as far as they exist.
std::vector<NamedDocument> noticeDocuments(const Inputs& inputs);

} // namespace nodal
