#pragma once

#include "core/base/progress.h"
#include "core/training/drill.h"

// Drills and recorded actions as JSON files. A fault is reported with its line, and nothing loads.
namespace nodal {

// The bundled drills, in the order to be taken.
QStringList bundledDrillNames();
// A bundled drill by its name, in the interface language, or else a file by its path. It is checked against its case.
Outcome<Drill> readDrill(const QString& nameOrPath, const Progress& progress = {});
// Only the words and the hours, with no case: quick enough for a list.
Outcome<Drill> readDrillHeading(const QString& nameOrPath);
// One file, which holds the case unless that is the sample. Refuses a drill that could not be read back.
Outcome<Done> writeDrill(const Drill& drill, const QString& path);

// A run, as the seed and the actions that play it again.
struct RecordedActions {
    QString drill;
    std::optional<quint32> seed;
    std::vector<DrillAction> actions;

    static void fields(auto& s, auto& v) {
        v("drill", s.drill);
        v("seed", s.seed);
        v("actions", s.actions, Field::required());
    }
};

Outcome<RecordedActions> readActions(const QString& path, const Drill& drill);
// The drill as these actions met it: release 1.0's own, for a bundled drill played in that release's window.
Outcome<Drill> drillAsPlayed(const QString& nameOrPath, const std::vector<DrillAction>& actions,
                             const Progress& progress = {});
// The drill that a file of recorded actions names. Empty for any other file.
QString drillNamedInActions(const QString& path);
Outcome<Done> writeActions(const RecordedActions& recorded, const QString& path);

} // namespace nodal
