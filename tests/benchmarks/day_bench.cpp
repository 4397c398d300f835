// Times a whole Operating Day on the 2,000-bus reference case, and with `--full` at full size under `rtc`.
#include "core/base/text.h"
#include "core/day/operating_day.h"
#include "core/session/input_files.h"
#include "tests/benchmarks/market_timing.h"
#include "tests/support/files.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    using namespace nodal;
    using namespace nodal::test;
    const QCoreApplication application(argc, argv);
    const auto timeDay = [](const QString& name, const QString& target, const Inputs& inputs) {
        timeRow(name, target, [&inputs] {
            const OperatingDay day = valueOf(runOperatingDay(inputs));
            rusage used{};
            getrusage(RUSAGE_SELF, &used);
            return QStringLiteral("%1/MWh, %2 MWh unserved, %3 MB")
                .arg(formatDollars(day.meanPrice), formatNumber(day.unservedMwh))
                .arg(used.ru_maxrss / 1024);
        });
    };
    std::puts("| Operating Day | Wall (s) | CPU (s) | Target | Result |\n|---|---|---|---|---|");
    timeDay("Sample", "", valueOf(loadInputs(samplePath())));
    if (const QString path = sharedPath("cases/texas-october"); !path.isEmpty())
        timeDay("2,000 buses", "10 s", valueOf(loadInputs(path)));
    if (const QString path = sharedPath("cases/texas7k-summer");
        !path.isEmpty() && QCoreApplication::arguments().contains("--full")) {
        const Inputs inputs = valueOf(loadInputs(path));
        timeDay("7,132 buses, `rtc`", "90 s, 2 GB", withServices(inputs, hoursOf(dayOfInterest(inputs.grid))));
    }
    return 0;
}
