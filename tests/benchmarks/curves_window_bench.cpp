#include "core/curves/fit.h"
#include "core/session/input_files.h"
#include "tests/widgets/support/window.h"
#include "widgets/common/plot.h"

#include <QCheckBox>
#include <QElapsedTimer>
#include <QSlider>
#include <QTabWidget>

#include <cstdio>
#include <ctime>

using namespace nodal;
using namespace nodal::test;

namespace {

constexpr size_t historyRuns = 1'200'000;

// Each round includes the painting that it causes.
void printMedian(const char* what, const char* target, int rounds, const std::function<void(int)>& step) {
    std::vector<double> milliseconds;
    const std::clock_t began = std::clock();
    for (int round = 0; round < rounds; ++round) {
        QElapsedTimer timer;
        timer.start();
        step(round);
        for (int pass = 0; pass < 3; ++pass)
            QApplication::processEvents();
        milliseconds.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    std::sort(milliseconds.begin(), milliseconds.end());
    const double cpuMs = 1e3 * static_cast<double>(std::clock() - began) / CLOCKS_PER_SEC / rounds;
    std::printf("| %s | %.1f | %.1f | %s |\n", what, milliseconds[milliseconds.size() / 2], cpuMs, target);
}

} // namespace

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    Inputs inputs = valueOf(loadInputs(samplePath()));
    MainWindow window(valueOf(Session::create({}, inputs, "benchmark")));
    window.resize(1600, 900);
    window.show();
    const Workspace& page = *window.showWorkspace("curves");
    std::printf("| Curves, 1600x900 | Median (ms) | Mean CPU (ms) | Target (ms) |\n|---|---|---|---|\n");
    const auto slide = [&page](const char* what, int tab, const char* slider) {
        child<QTabWidget>(page).setCurrentIndex(tab);
        printMedian(what, "16", 61, [&](int round) { child<QSlider>(page, slider).setValue(1200 + 5 * round); });
    };
    slide("A slider move: ORDC", 0, "ordc_sigma_slider");
    slide("A slider move: AORDC by service", 1, "asdc_sigma_slider");
    slide("A slider move: five ASDCs and their table", 2, "asdc_sigma_slider");
    child<QCheckBox>(page, "asdc_other_method").click();
    slide("A slider move: both methods and their difference", 2, "asdc_sigma_slider");

    const Time start = centralTime(QDate(2014, 6, 1));
    inputs.grid.set(syntheticReserveHistory(start, historyRuns));
    printMedian("Fit 1.2 million SCED intervals", "2000", 5, [&inputs](int) { valueOf(runAordcFit(inputs, {}, {})); });
    window.desk().beginTraining(valueOf(loadInputs(samplePath())), "benchmark");
    window.desk().showTrainingState(inputs);
    child<QTabWidget>(page).setCurrentIndex(6);
    waitForWork();
    Plot& plot = child<Plot>(page, "replay_plot");
    for (const auto& [what, days] : {std::pair("Pan a replay of 1.2 million intervals, all in view", 4166),
                                     {"The same, a year in view", 365},
                                     {"The same, a week in view", 7}})
        printMedian(what, "smooth", 21, [&plot, start, span = Hours(24 * days)](int round) {
            plot.setXRange(plotX(start + Hours(round)), plotX(start + Hours(round) + span));
        });
}
