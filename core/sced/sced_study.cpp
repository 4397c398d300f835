#include "core/sced/sced_study.h"

#include "core/base/text.h"
#include "core/base/warnings.h"
#include "core/model/load.h"
#include "core/rules/sced_rules.h"
#include "core/sced/sced_day.h"
#include "core/sced/studies/file_runs.h"

namespace nodal {
namespace {

constexpr Hours longestLeadIn{168};

ScedProjection projectionOf(const ScedRun& run) {
    ScedProjection projection{run, run.points};
    for (const ResourceDispatch& unit : run.resources) {
        projection.basePoints[unit.name] = unit.basePointMw;
        projection.nodeLmp[unit.name] = unit.lmp;
        if (unit.awardsMw != ByService<double>())
            projection.awardsMw[unit.name] = unit.awardsMw;
    }
    return projection;
}

QStringList elementsOnlyIn(const ScedRun& run, const ScedRun& other) {
    QStringList elements;
    for (const BindingConstraint& constraint : run.constraints)
        if (!findBy(other.constraints, &BindingConstraint::element, constraint.element))
            elements << constraint.element;
    elements.removeDuplicates();
    return elements;
}

ScedChange changeBetween(const ScedRun& before, const ScedRun& run) {
    ScedChange change{.lambda = run.systemLambda - before.systemLambda,
                      .adders = run.energyAdder() - before.energyAdder(),
                      .demandMw = run.demandMw - before.demandMw,
                      .newlyBinding = elementsOnlyIn(run, before),
                      .released = elementsOnlyIn(before, run)};
    for (size_t r = 0; r < run.resources.size(); ++r)
        if (const ResourceDispatch& unit = run.resources[r]; unit.isInService != before.resources[r].isInService)
            (unit.isInService ? change.started : change.stopped) << unit.name;
    return change;
}

Outcome<ScedResult> dispatchCase(const Inputs& inputs, const ScedOptions& options, const Progress& progress) {
    const Time time = options.at.value_or(defaultScedTime(inputs.grid));
    const Time from = options.from.value_or(time);
    if (from > time || time - from > longestLeadIn)
        return Problem::badInput(
            Text::tr("The lead-in must start within the %1 hours before the run.").arg(longestLeadIn.count()));
    Dispatcher dispatcher(inputs, options.dispatch);
    Warnings said;
    std::optional<ScedRun> before;
    for (Time earlier = from; earlier < time; earlier += scedInterval) {
        const double done = hoursBetween(from, earlier) / hoursBetween(from, time);
        if (earlier == floorHour(earlier))
            progress.report(done, Text::tr("Running SCED for %1").arg(displayTime(earlier)));
        Outcome<ScedRun> run = dispatcher.run(earlier, options.extraLoadMw, progress.part(done, done));
        if (!said.take(run))
            return said.all();
        before = *std::move(run);
    }
    const Outcome<ScedRun> run = dispatcher.run(time, options.extraLoadMw, progress.part(from < time ? 1 : 0, 1));
    if (!said.take(run))
        return said.all();
    ScedResult result{*run};
    if (before)
        result.sinceLastRun = changeBetween(*before, result);
    const Time until = time + Minutes(options.looksAhead ? inputs.rules.get<ScedRules>().lookAheadMinutes : 0);
    for (Time later = time + scedInterval; later <= until && demandMw(inputs.grid, {floorHour(later), 1});
         later += scedInterval) {
        const Outcome<ScedRun> ahead = dispatcher.run(later, options.extraLoadMw, progress.part(1, 1));
        if (progress.cancelled())
            return Problem::cancelled();
        // The projection binds nobody, so its failure takes nothing from the run.
        if (!ahead) {
            said.add({Problem::warning(Text::tr("The look-ahead stops before %1. %2")
                                           .arg(displayTime(later), ahead.problems().back().text()))});
            break;
        }
        result.lookAhead.push_back(projectionOf(*ahead));
    }
    return said.with(std::move(result));
}

Outcome<ScedResult> dispatchFile(const Inputs& inputs, const ScedOptions& options, ScedSource source,
                                 const Progress& progress) {
    if (options.from || options.extraLoadMw != 0)
        return Problem::badInput(Text::tr(
            "A network file or a published run is dispatched as it stands, with no lead-in and no extra load."));
    const Outcome<ScedRun> run = source == ScedSource::NetworkFile ? dispatchNetworkFile(inputs, progress)
                                                                   : dispatchPublishedRun(inputs, options.at);
    if (!run)
        return run.problems();
    return {ScedResult{*run, source}, run.problems()};
}

} // namespace

ScedSource scedSourceOf(const Case& grid) {
    if (!grid.rows<ZoneLoad>().empty())
        return ScedSource::Case;
    if (!grid.rows<PublishedDispatch>().empty())
        return ScedSource::PublishedRun;
    return grid.network && !grid.network->generators.empty() ? ScedSource::NetworkFile : ScedSource::Case;
}

Outcome<ScedResult> runSced(const Inputs& inputs, const ScedOptions& options, const Progress& progress) {
    const ScedSource source = scedSourceOf(inputs.grid);
    const Network* network = source == ScedSource::PublishedRun ? nullptr : inputs.grid.network.get();
    if (options.bus && !(network ? network->busIndexByNumber().contains(*options.bus) : *options.bus == 1))
        return Problem::badInput(Text::tr("The network has no bus %1.").arg(*options.bus));
    Outcome<ScedResult> result = source == ScedSource::Case ? dispatchCase(inputs, options, progress)
                                                            : dispatchFile(inputs, options, source, progress);
    if (!result)
        return result;
    result->explainedBus = options.bus;
    for (size_t bus = 0; bus < result->busLmp.size(); ++bus)
        result->lmp[QString::number(network ? network->buses[bus].number : 1)] = result->busLmp[bus];
    for (const ResourceDispatch& unit : result->resources)
        result->basePoints[unit.name] = unit.basePointMw;
    for (BindingConstraint& constraint : result->constraints)
        for (double& factor : constraint.byBus)
            factor = std::round(factor * 1e7) / 1e7 + 0.0;
    return result;
}

} // namespace nodal
