// Times SCED on the reference cases and on the bundled sample, and its solver beside Clp.
#include "core/base/text.h"
#include "core/lp/linear_program.h"
#include "core/model/resource.h"
#include "core/sced/sced_day.h"
#include "core/session/input_files.h"
#include "tests/benchmarks/market_timing.h"
#include "tests/support/files.h"
#include "tests/support/values.h"

#include <QCoreApplication>

#include <cstdio>

namespace {

using namespace nodal;
using namespace nodal::test;

QString describeRun(const ScedSummary& run) {
    return QStringLiteral("lambda %1, %2 constraints")
        .arg(formatDollars(run.systemLambda))
        .arg(run.bindingConstraints + run.violatedConstraints);
}

QString describeDay(const ScedDay& day) {
    int most = 0;
    for (const ScedSummary& run : day.runs)
        most = std::max(most, run.bindingConstraints + run.violatedConstraints);
    return QStringLiteral("%1 runs, up to %2 constraints").arg(day.runs.size()).arg(most);
}

// Every unit that is not out runs all day, as after RUC, so that offers and not penalties set the prices.
Inputs fullyCommitted(Inputs inputs, const Horizon& day) {
    std::vector<CopEntry> cop = inputs.grid.rows<CopEntry>();
    for (const Resource& unit : inputs.grid.rows<Resource>())
        cop = withStatus(cop, unit.name, day.interval(), CopStatus::On,
                         [](CopStatus status) { return status == CopStatus::Off; });
    inputs.grid.set(std::move(cop));
    return inputs;
}

// Step 2 alone, as a linear program that is handed the run's final curves and binding constraints. Its blocks are a
// cent apart in price, so that its prices can be right to the cent.
QString stepTwoByClp(const Case& grid, const ScedRun& run) {
    const QHash<int, int> buses = grid.network->busIndexByNumber();
    LinearProgram lp;
    const LpRow balance = lp.addRow(run.demandMw, run.demandMw);
    lp.addColumn(9001, 0, unbounded, {{balance, 1}});
    std::vector<LpRow> limits;
    std::map<std::pair<QString, bool>, LpColumn> overloads;
    for (const BindingConstraint& constraint : run.constraints) {
        LpColumn& overload = overloads[{constraint.element, constraint.contingency.isEmpty()}];
        overload = overload ? overload : lp.addColumn(constraint.shadowPriceCap, 0, unbounded);
        limits.push_back(lp.addRow(-unbounded, constraint.limitMw, {{overload, -1}}));
    }
    for (size_t r = 0; r < run.resources.size(); ++r) {
        const ResourceDispatch& unit = run.resources[r];
        const LpRow sum = lp.addRow(unit.ldlMw, unit.ldlMw);
        LpEntries entries{{balance, 1}, {sum, 1}};
        for (size_t c = 0; c < limits.size(); ++c)
            entries.push_back({limits[c], run.constraints[c].byBus[buses.value(*grid.rows<Resource>()[r].bus)]});
        lp.addColumn(0, unit.ldlMw, unit.hdlMw, entries);
        const OfferCurve curve = unit.stepTwo.between(unit.ldlMw, unit.hdlMw);
        const int blocks = 1 + static_cast<int>(100 * (curve.points.back().price - curve.points.front().price));
        for (const OfferBlock& block : offerBlocks(curve, blocks))
            lp.addColumn(block.price, 0, block.mw, {{sum, -1}});
    }
    return QStringLiteral("lambda %1; the work is in the solver process")
        .arg(formatDollars(valueOf(lp.solveToOptimum()).dual(balance)));
}

void timeTexas(const QString& path) {
    const Inputs planned = valueOf(loadInputs(path));
    const QDate date(2016, 8, 11);
    const Inputs committed = fullyCommitted(planned, hoursOf(date));
    const Inputs coOptimised = withServices(committed, hoursOf(date));
    const Time peak = centralTime(date, 16);
    ScedRun run;
    timeRow("2,000 buses: first run, outage factors included", "0.5 s",
            [&] { return describeRun(run = valueOf(Dispatcher(committed).run(peak))); });
    timeRow("2,000 buses: a run from nothing, on a known grid", "0.5 s",
            [&] { return describeRun(valueOf(Dispatcher(committed).run(peak))); });
    timeRow("Peer: Clp on that run's Step 2 alone, constraints given", "",
            [&] { return stepTwoByClp(committed.grid, run); });
    timeRow("2,000 buses: a run from nothing, `rtc`", "0.5 s",
            [&] { return describeRun(valueOf(Dispatcher(coOptimised).run(peak))); });
    timeRow("2,000 buses: a day", "30 s", [&] { return describeDay(valueOf(runScedDay(committed, {date}, {}))); });
    timeRow("2,000 buses: a day, before RUC", "30 s",
            [&] { return describeDay(valueOf(runScedDay(planned, {date}, {}))); });
    timeRow("2,000 buses: a day, `rtc`", "30 s",
            [&] { return describeDay(valueOf(runScedDay(coOptimised, {date}, {}))); });
}

void timeFullSize(const QString& path) {
    const QDate date(2016, 8, 11);
    Dispatcher dispatcher(fullyCommitted(valueOf(loadInputs(path)), hoursOf(date)), {.smoothsLoad = true});
    const Time peak = centralTime(date, 16);
    timeRow("7,132 buses: first run, outage factors included", "1 s",
            [&] { return describeRun(valueOf(dispatcher.run(peak))); });
    timeRow("7,132 buses: the next run", "0.1 s",
            [&] { return describeRun(valueOf(dispatcher.run(peak + scedInterval))); });
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    std::puts("| SCED, two steps, every N-1 | Wall (s) | CPU (s) | Target | Result |\n|---|---|---|---|---|");
    if (const QString full = sharedPath("cases/texas7k-summer"); !full.isEmpty())
        timeFullSize(full);
    if (const QString texas = sharedPath("cases/texas-summer"); !texas.isEmpty())
        timeTexas(texas);
    for (const QString& rules : RuleSet::builtInNames()) {
        const Inputs sample = valueOf(loadInputs(samplePath(), rules));
        timeRow(QStringLiteral("Sample: a day, `%1`").arg(rules), "",
                [&] { return describeDay(valueOf(runScedDay(sample, {}, {}))); });
    }
    return 0;
}
