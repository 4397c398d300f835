#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/study/inputs.h"

namespace nodal {

// Beside its options, a finished study lists the tables that it asked for. It is stale once one of those changes.
inline constexpr const char* tablesReadKey = "tables_read";

// A study's answer, already encoded so that storing it holds no thread for long.
struct FinishedStudy {
    QString kind;
    QString label;
    QJsonObject options;
    QJsonObject result;
    QByteArray encoded;
    QString hash;
    qint64 milliseconds = 0;
    QString headline;
};

// The one way to run a study of the catalog. An exception becomes a problem, so a broken study cannot end the program.
Outcome<FinishedStudy> runStudy(const QString& kind, const Inputs& inputs, const QJsonObject& options,
                                const Progress& progress = {});
Outcome<Report> studyReport(const QString& kind, const Inputs& inputs, const QJsonObject& result);

} // namespace nodal
