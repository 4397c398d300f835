#pragma once

#include "core/base/report.h"
#include "core/commitment/engine.h"

#include <QJsonObject>

// The unit commitment benchmarks of the IEEE PES Power Grid Library, https://github.com/power-grid-lib/pglib-uc.
namespace nodal {

// Thermal units and then renewable ones, each in order of name.
Outcome<CommitmentProblem> parsePglib(const QByteArray& bytes, const QString& file);
Outcome<CommitmentProblem> readPglib(const QString& path);

struct PglibAnswer {
    QJsonObject json; // With the keys of any other RUC result. `start` is null: the files have no dates.
    Report report;
};

Outcome<PglibAnswer> solvePglib(const QString& path, CommitmentOptions options, const Progress& progress = {});

} // namespace nodal
