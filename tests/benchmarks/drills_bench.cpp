#include "core/io/drills/drill_file.h"
#include "core/training/score.h"
#include "tests/support/values.h"

#include <QCoreApplication>
#include <QElapsedTimer>

#include <cstdio>

using namespace nodal;
using namespace nodal::test;

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    std::printf("| Drill | Played by | Score | Simulated hours | Whole run (s) | Its last 24 hours (s; target 10) "
                "|\n|---|---|---|---|---|---|\n");
    for (const QString& name : bundledDrillNames()) {
        const auto drill = std::make_shared<const Drill>(valueOf(readDrill(name)));
        for (const bool isReference : {true, false}) {
            QElapsedTimer timer;
            timer.start();
            Simulation run =
                valueOf(Simulation::begin(drill, 1, isReference ? drill->reference : std::vector<DrillAction>()));
            valueOf(run.runUntil(drill->end - Hours(24)));
            const double lastDayBegan = static_cast<double>(timer.elapsed()) / 1000;
            valueOf(run.runUntil(drill->end));
            const double seconds = static_cast<double>(timer.elapsed()) / 1000;
            std::printf("| %s | %s | %.1f | %.1f | %.2f | %.2f |\n", qPrintable(name),
                        isReference ? "the reference" : "nobody", totalPoints(valueOf(scoreOf(run))),
                        hoursBetween(drill->start, drill->end), seconds, seconds - lastDayBegan);
        }
    }
}
