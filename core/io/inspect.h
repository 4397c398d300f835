#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/io/import/mappings.h"

#include <QJsonObject>

namespace nodal {

// The tables of one kind in a file, taken together.
struct TableFacts {
    QString kind;
    QString title;
    QStringList files;
    qint64 rows = 0;
    std::set<Time> intervals;                     // The starts of its hours, or its SCED runs.
    std::vector<std::pair<QString, double>> sums; // Of each column of numbers, as headed.
    std::map<QString, qint64> counts;             // For networks and change tables: buses, labels and so on.
};

// Reads every row of a file, workbook, zip or folder, and stores nothing.
Outcome<std::vector<TableFacts>> inspect(const QString& path, const Mappings& mappings = {},
                                         const Progress& progress = {});

// `kind`, `rows`, `intervals` and `sums`. Where there are several kinds, `kind` is "mixed", and `tables` has each.
QJsonObject inspectionJson(const std::vector<TableFacts>& tables);
Report inspectionReport(const std::vector<TableFacts>& tables);

} // namespace nodal
