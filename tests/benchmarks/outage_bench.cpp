#include "core/base/text.h"
#include "core/model/cop.h"
#include "core/model/load.h"
#include "core/model/resource.h"
#include "core/outage/evaluation/compare.h"
#include "core/outage/evaluation/ode.h"
#include "core/outage/evaluation/risk.h"
#include "core/outage/steps/instructions.h"
#include "core/outage/steps/reschedule.h"
#include "core/session/input_files.h"
#include "tests/support/files.h"
#include "tests/support/values.h"

#include <QDir>
#include <QElapsedTimer>

#include <cstdio>
#include <ctime>
#include <random>

// The outage desk's speed targets: the verified selection, and the plain ranking of 10,000 outages.
namespace {

using namespace nodal;
using test::valueOf;

// Every outage is eligible and the need is never met, so selection walks the whole ranking.
Inputs manyOutages(int resourceCount) {
    constexpr int outageCount = 10'000;
    Inputs inputs{{}, test::rulesNamed("nprr930")};
    const Time start = test::at("2026-06-03T13:00");
    inputs.grid.settings.now = start - Hours(51);
    inputs.grid.settings.emergency = Emergency{start - Hours(120), start, start + Hours(7)};
    std::mt19937 random(1);
    std::vector<Resource> resources;
    std::vector<Outage> outages;
    std::vector<CopEntry> cop;
    for (int n = 0; n < outageCount; ++n) {
        const QString unit = "U" + QString::number(n % resourceCount);
        if (n < resourceCount)
            resources.push_back({unit, "Q", std::nullopt, Category::Coal, 500});
        const Time from = start - Hours(random() % 48);
        const Time to = start + Hours(1 + random() % 300);
        const bool isDerate = resourceCount < outageCount;
        outages.push_back({"O" + QString::number(n),
                           unit,
                           {},
                           OutageType::Planned,
                           OutageStatus::Approved,
                           start - Minutes(10'000 + random() % 100'000),
                           from,
                           to,
                           isDerate ? std::optional(20.0) : std::nullopt});
        if (!isDerate)
            cop.push_back({unit, from, to, CopStatus::Out});
    }
    inputs.grid.set(std::move(resources));
    inputs.grid.set(std::move(outages));
    inputs.grid.set(std::move(cop));
    for (int t = 0; t < 7; ++t)
        inputs.grid.add(ZoneLoad{start + Hours(t), "1", 6e6});
    return inputs;
}

// Prints the median of `runs`. `work` gives a few words on its answer.
void measure(const QString& name, const char* target, int runs, const std::function<QString()>& work) {
    std::vector<double> milliseconds;
    QString answer;
    const std::clock_t began = std::clock();
    for (int run = 0; run < runs; ++run) {
        QElapsedTimer timer;
        timer.start();
        answer = work();
        milliseconds.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    std::sort(milliseconds.begin(), milliseconds.end());
    const double cpuMs = 1000.0 * static_cast<double>(std::clock() - began) / CLOCKS_PER_SEC / runs;
    std::printf("| %s | %.0f | %.0f | %s | %s |\n", qPrintable(name), milliseconds[runs / 2], cpuMs, target,
                qPrintable(answer));
    std::fflush(stdout);
}

void measureCase(const QString& name, const QString& path, const QString& rules, const char* target) {
    const Inputs inputs = valueOf(loadInputs(path, rules));
    const QString label = name + ", " + rules + ": ";
    std::optional<OdeResult> ode;
    measure(label + "verified selection", target, 1, [&] {
        ode = valueOf(runOde(inputs, {std::nullopt, true}));
        return QString("%1 selected, %2 RUC runs").arg(ode->selected.size()).arg(ode->verification->rucRuns);
    });
    measure(label + "risk curve", "", 3,
            [&] { return QString("%1 points").arg(valueOf(runOutageRisk(inputs, {})).steps.size()); });
    measure(label + "orders compared", "", 3, [&] {
        return formatDollars(valueOf(compareOrders(inputs)).selections.back().total.cost, 0) + " at least";
    });
    const Inputs issued{valueOf(issueDelays(inputs, ode, {})).after, inputs.rules};
    measure(label + "new dates", "", 3,
            [&] { return QString("%1 placed").arg(valueOf(proposeDates(issued, {})).starts().size()); });
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    std::puts("| Work | Wall time (ms) | CPU, solver apart (ms) | Target (ms) | Answer |\n|---|---|---|---|---|");
    // Cases that are named take the place of the usual ones, and their reading is timed too.
    for (const QString& path : application.arguments().mid(1)) {
        measure(QDir(path).dirName() + ": verified selection", "", 1, [&] {
            const Verification found = *valueOf(runOde(valueOf(loadInputs(path)), {.verifies = true})).verification;
            return QString("%1 selected, %2 trials, %3 by RUC; %4 MWh short, %5 MWh over%6")
                .arg(found.selected.size())
                .arg(found.trials)
                .arg(found.rucRuns)
                .arg(formatNumber(found.after.shortfallMwh()), formatNumber(found.after.overloadMwh()),
                     found.isShortest ? "" : "; stopped early");
        });
    }
    if (argc > 1)
        return 0;
    for (const int resources : {1000, 10'000}) {
        const Inputs inputs = manyOutages(resources);
        measure(QString("Rank and select 10,000 outages of %1 Resources").arg(formatNumber(resources)), "100", 7, [&] {
            const OdeResult ode = valueOf(runOde(inputs, {}));
            return QString("%1 ranked, %2 selected").arg(ode.ranked.size()).arg(ode.selected.size());
        });
    }
    if (const QString path = test::sharedPath("cases/texas-october"); !path.isEmpty())
        for (const char* rules : {"nprr930", "rtc"})
            measureCase("texas-october", path, rules, "20000");
    measureCase("Sample", samplePath(), "nprr930", "");
}
