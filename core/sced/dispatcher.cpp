#include "core/sced/dispatcher.h"

#include "core/base/text.h"
#include "core/sced/pricing/price_adders.h"

#include <algorithm>

namespace nodal {

struct Dispatcher::State {
    DispatchOptions options;
    std::shared_ptr<const ScedTerms> terms;
    std::shared_ptr<const ScedFleet> fleet;
    std::shared_ptr<const GridMoment> moment; // That of the last run; none once the case has changed.
    std::optional<Time> lastRun;
    std::vector<UnitMemory> memory;
    ActiveConstraints constraints;
    ByService<double> awardedMw;
    std::optional<Time> nonSpinOnLineFrom;
    std::array<bool, 3> hasWarned{}; // Of each kind of changed offer.

    Outcome<ScedRun> advance(Time time, double extraLoadMw, const Progress& progress);

private:
    Problems offerWarnings(const std::vector<ScedUnit>& units);
    void moveStorage(Time time);
    std::vector<ScedUnit> unitsAt(Time time, double demandMw);
    void restoreConstraints(TwoStepRun& run, bool isSameMoment, bool isSameHour) const;
    void remember(ScedRun& result, const TwoStepRun& run);
};

namespace {

double socAfter(double socMwh, double mw, double hours, const Storage& storage) {
    const double drawnMwh = mw * hours * (mw < 0 ? storage.roundTripEfficiency : 1);
    return std::max(storage.minSocMwh, std::min(socMwh - drawnMwh, storage.maxSocMwh));
}

} // namespace

// Each kind once, as the names change from hour to hour.
Problems Dispatcher::State::offerWarnings(const std::vector<ScedUnit>& units) {
    const auto newly = [&](size_t kind, const auto& holds) {
        QStringList names;
        for (size_t r = 0; r < units.size() && !hasWarned.at(kind); ++r)
            if (holds(units[r]))
                names << units[r].name;
        hasWarned.at(kind) = hasWarned.at(kind) || !names.isEmpty();
        return names;
    };
    Problems warnings =
        estimatedOfferWarnings(newly(0, [](const ScedUnit& unit) { return unit.proxy == ProxyKind::Estimate; }));
    if (const QStringList names = newly(1, std::mem_fn(&ScedUnit::hasMadeUpSchedule)); !names.isEmpty())
        warnings.push_back(Problem::warning(
            Text::tr("With no valid offer, these are scheduled at their output (6.4.3(3)): %1.").arg(listSome(names))));
    if (const QStringList names = newly(2, std::mem_fn(&ScedUnit::isRaised)); !names.isEmpty())
        warnings.push_back(Problem::warning(
            Text::tr("The curves of %1 are raised where they hold reserve (6.4.3.1, 6.4.3.2).").arg(listSome(names))));
    return warnings;
}

void Dispatcher::State::moveStorage(Time time) {
    for (size_t r = 0; lastRun && r < memory.size(); ++r)
        if (UnitMemory& unit = memory[r]; fleet->storage[r] && unit.socMwh)
            unit.socMwh = socAfter(*unit.socMwh, unit.mw.value_or(0), std::max(0.0, hoursBetween(*lastRun, time)),
                                   *fleet->storage[r]);
}

// Non-Spin is ordered when the capacity that SCED may use runs short, and comes on line some runs later. A first run
// takes the order to have been given in time.
std::vector<ScedUnit> Dispatcher::State::unitsAt(Time time, double demandMw) {
    const ScedRules& rules = terms->sced;
    const Seconds elapsed = std::max<Seconds>(scedInterval, time - lastRun.value_or(time));
    UnitCircumstances now{time, static_cast<double>(elapsed.count()) / 60, options.smoothsLoad};
    std::vector<ScedUnit> units = scedUnits(*fleet, *moment, *terms, memory, now);
    double marginMw = -demandMw;
    for (const ScedUnit& unit : units)
        marginMw += unit.followsSced ? (unit.storage ? unit.hdlMw : unit.hslMw - unit.heldMw) : unit.hdlMw;
    if (moment->coOptimises)
        marginMw -= moment->planMw[Service::RegUp] + moment->planMw[Service::Rrs];
    if (!options.deploysNonSpin || marginMw > rules.nonSpinRecallAboveMw)
        nonSpinOnLineFrom.reset();
    else if (marginMw < rules.nonSpinDeployBelowMw && !nonSpinOnLineFrom)
        nonSpinOnLineFrom = time + Minutes(lastRun ? rules.nonSpinStartMinutes : 0);
    now.deploysAllNonSpin = nonSpinOnLineFrom && *nonSpinOnLineFrom <= time;
    return now.deploysAllNonSpin ? scedUnits(*fleet, *moment, *terms, memory, now) : units;
}

// A constraint found non-competitive stays so for the rest of the hour (3.19.4).
void Dispatcher::State::restoreConstraints(TwoStepRun& run, bool isSameMoment, bool isSameHour) const {
    for (size_t r = 0; isSameHour && r < memory.size(); ++r)
        if (memory[r].isMitigated)
            run.subjectToMitigation()[r] = true;
    if (isSameMoment)
        return run.keep(constraints);
    for (const std::shared_ptr<const ActiveConstraint>& old : constraints) {
        const HourlyNetwork& network = moment->network;
        const std::optional<Limit> limit = network.limitNamed(0, old->kind, old->element, old->contingency);
        if (!limit || limit->kind == LimitKind::Island || !std::isfinite(network.limitMw(0, *limit)))
            continue;
        const std::vector<int>& splitting = network.topology(0).splittingContingencies();
        if (limit->contingency < 0 ||
            std::find(splitting.begin(), splitting.end(), limit->contingency) == splitting.end())
            run.activate(*limit, old->direction, !isSameHour || old->isCompetitive);
    }
}

void Dispatcher::State::remember(ScedRun& result, const TwoStepRun& run) {
    const bool isSameHour = lastRun && floorHour(*lastRun) == floorHour(result.time);
    for (size_t r = 0; r < memory.size(); ++r) {
        const ScedUnit& unit = run.units()[r];
        ResourceDispatch& shown = result.resources[r];
        memory[r] = {shown.basePointMw, std::nullopt, unit.isInService, isSameHour && memory[r].isMitigated};
        if (!unit.storage)
            continue;
        memory[r].socMwh = unit.startSocMwh;
        shown.socMwh = tidyFigure(
            socAfter(unit.startSocMwh, shown.basePointMw, hoursBetween({}, Time(scedInterval)), *unit.storage));
    }
    constraints.clear();
    for (size_t c = 0; c < run.constraints().size(); ++c) {
        const std::shared_ptr<const ActiveConstraint>& constraint = run.constraints()[c];
        for (const int r : constraint->mitigated)
            memory[r].isMitigated = true;
        if (run.outcome().flowsMw[c] >=
            constraint->limitMw - (1 - terms->sced.activeLoading) * std::abs(constraint->limitMw) - 1e-3)
            constraints.push_back(constraint);
    }
    awardedMw = run.outcome().awardedMw;
    lastRun = result.time;
}

Outcome<ScedRun> Dispatcher::State::advance(Time time, double extraLoadMw, const Progress& progress) {
    Problems warnings;
    const bool isSameMoment = moment && moment->lasts.contains(time);
    if (!isSameMoment) {
        const Outcome<std::shared_ptr<const GridMoment>> next = gridMomentAt(fleet->grid, *terms, time);
        if (!next)
            return next.problems();
        moment = *next;
        warnings = next.problems();
        append(warnings, fleet->book.warningsDuring(moment->lasts));
        if (!lastRun)
            append(warnings, fleet->book.fuel().warningsFrom(time));
        if (options.screensContingencies && !moment->network.prepare(progress))
            return Problem::cancelled();
    }
    const LoadRelief relief = LoadRelief::at(fleet->grid, terms->sced.adder, time);
    const double changeMw =
        extraLoadMw + (options.smoothsLoad ? moment->smoothing(moment->loadChangeMw, time) : 0) - relief.totalMw();
    StepDemand demand = StepDemand::of(moment->network.demandMw(0) + changeMw, *terms);
    demand.services = moment->coOptimises ? &moment->demand : nullptr;
    demand.likelyAwardMw = lastRun ? awardedMw : moment->planMw;

    moveStorage(time);
    TwoStepRun run(*fleet, *moment, *terms, unitsAt(time, demand.energyMw), demand);
    append(warnings, offerWarnings(run.units()));
    restoreConstraints(run, isSameMoment, lastRun && floorHour(*lastRun) == moment->hour);
    if (const Outcome<Done> cleared = run.clearSecurely(options.screensContingencies, progress); !cleared)
        return cleared.problems();
    ScedRun result = run.result(time);
    result.loadShedMw = relief.loadShedMw;
    addReserves(result, run.units(), *moment, terms->sced);
    const double servedMw = moment->loadMw + changeMw + relief.tieImportMw - result.unservedMw;
    for (size_t p = 0; p < result.points.size(); ++p)
        result.points[p].loadMw = moment->points[p].loadShare * servedMw;
    remember(result, run);
    if (const Outcome<Done> added = addReliabilityAdders(result, std::move(run), relief, *terms); !added)
        return added.problems();
    return {std::move(result), std::move(warnings)};
}

Dispatcher::Dispatcher(const Inputs& inputs, const DispatchOptions& options) {
    auto state = std::make_shared<State>();
    state->options = options;
    state->terms = std::make_shared<const ScedTerms>(inputs.rules);
    m_state = std::move(state);
    setCase(inputs.grid);
}

void Dispatcher::setCase(const Case& grid) {
    auto state = std::make_shared<State>(*m_state);
    state->fleet = std::make_shared<const ScedFleet>(grid, *state->terms);
    state->moment = nullptr;
    state->memory.clear();
    for (const Resource& resource : grid.rows<Resource>()) {
        const int r = m_state->fleet ? m_state->fleet->index.value(resource.name, -1) : -1;
        state->memory.push_back(r < 0 ? UnitMemory() : m_state->memory[r]);
    }
    m_state = std::move(state);
}

Outcome<ScedRun> Dispatcher::run(Time time, double extraLoadMw, const Progress& progress) {
    auto state = std::make_shared<State>(*m_state);
    Outcome<ScedRun> result = state->advance(time, extraLoadMw, progress);
    if (result)
        m_state = std::move(state);
    return result;
}

} // namespace nodal
