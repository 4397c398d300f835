#include "core/catalog/sweep.h"

#include "core/base/text.h"
#include "core/base/warnings.h"
#include "core/catalog/product_catalog.h"

#include <QtConcurrentMap>

#include <cmath>

namespace nodal {
namespace {

Outcome<RuleParameter> parameterNamed(const RuleSet& rules, const QString& name) {
    std::vector<RuleParameter> found;
    QStringList names;
    for (const RuleParameter& each : sweepableParameters(rules)) {
        const QString full = each.topic + u'.' + each.key;
        if (name.compare(full, Qt::CaseInsensitive) == 0 || name.compare(each.key, Qt::CaseInsensitive) == 0) {
            found.push_back(each);
            names << full;
        }
    }
    if (found.size() == 1)
        return found.front();
    return Problem::badInput(
        found.empty()
            ? Text::tr("No rule parameter that is a number is named \"%1\". See: nodaldesk-cli rules show").arg(name)
            : notOneOf(name, names));
}

struct SweptDay {
    double value = 0;
    RuleSet rules;
    Outcome<OperatingDay> day = Problem::cancelled();
};

Problems atValue(Problems problems, const QString& parameter, double value) {
    for (Problem& problem : problems)
        if (problem.kind != Problem::Kind::Warning)
            problem.cause = Text::tr("With %1 at %2: %3").arg(parameter, exactNumber(value), problem.cause);
    return problems;
}

} // namespace

std::vector<RuleParameter> sweepableParameters(const RuleSet& rules) {
    std::vector<RuleParameter> parameters = rules.parameters();
    std::erase_if(parameters, [](const RuleParameter& each) { return !each.value.isDouble() && !each.value.isNull(); });
    return parameters;
}

Outcome<Sweep> runSweep(const Inputs& inputs, const SweepOptions& options, const Progress& progress) {
    const Outcome<RuleParameter> parameter = parameterNamed(inputs.rules, options.parameter);
    if (!parameter)
        return parameter.problems();
    if (options.steps == 1 && options.from != options.to)
        return Problem::badInput(Text::tr("A range needs at least two steps: one at each end."));
    Sweep sweep{parameter->topic + u'.' + parameter->key};
    // Every value is checked before any day is run.
    std::vector<SweptDay> days;
    for (int step = 0; step < options.steps; ++step) {
        const double along = step / std::max(1.0, options.steps - 1.0);
        const double value = std::round(std::lerp(options.from, options.to, along) * 1e9) / 1e9;
        const Outcome<RuleSet> rules = inputs.rules.with(parameter->topic, parameter->key, value);
        if (const Problems problems = rules ? catalog().checkRules(*rules) : rules.problems(); hasErrors(problems))
            return atValue(problems, sweep.parameter, value);
        days.push_back({value, *rules});
    }
    std::atomic<int> done = 0;
    const QString activity = Text::tr("Sweeping %1").arg(sweep.parameter);
    // The days' own fractions would interleave, so each is given no stretch but the share that is done.
    const auto share = [&] { return done / static_cast<double>(days.size()); };
    // A pool of its own leaves the shared one to the studies within each day.
    QThreadPool pool;
    QtConcurrent::blockingMap(&pool, days, [&](SweptDay& each) {
        if (!progress.cancelled())
            each.day = runOperatingDay({inputs.grid, each.rules, inputs.isWhatIf}, {options.day},
                                       progress.part(share(), share()));
        ++done;
        progress.report(share(), activity);
    });
    if (progress.cancelled())
        return Problem::cancelled();
    Warnings said;
    for (SweptDay& each : days) {
        if (!said.take(each.day))
            return atValue(each.day.problems(), sweep.parameter, each.value);
        sweep.points.push_back({*std::move(each.day), each.value});
    }
    return said.with(std::move(sweep));
}

Report sweepReport(const Inputs& /*inputs*/, const Sweep& sweep) {
    ReportTable table{Text::tr("By value"),
                      {{sweep.parameter, -1},
                       {Text::tr("Mean price ($/MWh)"), 2},
                       {Text::tr("Paid by load ($)")},
                       {Text::tr("Unserved (MWh)"), 1},
                       {Text::tr("Least PRC (MW)")}}};
    for (const SweepPoint& point : sweep.points)
        table.rows.push_back({{point.value, point.meanPrice, point.loadPayment, point.unservedMwh, point.leastPrcMw}});
    const SweepPoint& first = sweep.points.at(0);
    const SweepPoint& last = sweep.points.back();
    return {Text::tr("Sweep"),
            {Text::tr("On %1, under %2, as %3 goes from %4 to %5 the mean price goes from %6 to %7.")
                 .arg(first.day.toString(Qt::ISODate), first.rules, sweep.parameter, exactNumber(first.value),
                      exactNumber(last.value), formatDollars(first.meanPrice), formatDollars(last.meanPrice))},
            {table}};
}

} // namespace nodal
