#pragma once

#include "core/base/progress.h"
#include "core/io/export/save_file.h"

#include <QDate>

// Downloads ERCOT's public reports. Nothing else in the product uses the network.
namespace nodal {

struct PublicReport {
    QString name; // Such as "sced".
    int typeId = 0;
    int postedDaysLater = 0; // Than the day that it is about.
};
const std::vector<PublicReport>& publicReports();

struct FetchOptions {
    QString report; // A name of publicReports(), or its type ID.
    QDate day;
    QString folder;
    QString address = QStringLiteral("https://www.ercot.com");
    int timeoutSeconds = 60;              // Of silence.
    IfExists ifExists = IfExists::Refuse; // Refuse keeps a file that is already there, and does not ask for it again.
};

struct FetchedFiles {
    QStringList saved;
    QStringList kept;
};

// Each file appears whole or not at all, so after a failure the same call carries on from there.
Outcome<FetchedFiles> fetchReport(const FetchOptions& options, const Progress& progress = {});

} // namespace nodal
