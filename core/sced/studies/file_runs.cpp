#include "core/sced/studies/file_runs.h"

#include "core/base/text.h"
#include "core/model/load.h"
#include "core/sced/pricing/two_step.h"

#include <set>

namespace nodal {
namespace {

// Far above any cost, so that a limit gives way only where it cannot be met.
constexpr double hardLimitPrice = 1e6;
constexpr int piecesOfHigherPolynomial = 200;

double polynomialSlopeAt(const std::vector<double>& coefficients, double mw) {
    double sum = 0;
    for (size_t power = coefficients.size(); power-- > 1;)
        sum = sum * mw + coefficients[power] * static_cast<double>(power);
    return sum;
}

// `isConvex` is cleared where the marginal cost falls, and has to be held level.
OfferCurve marginalCost(const NetworkGenerator& generator, bool& isConvex) {
    OfferCurve curve;
    const auto add = [&](double mw, double price) {
        isConvex = isConvex && (curve.isEmpty() || price > curve.points.back().price - 1e-6);
        curve.extendTo(mw, price);
    };
    const std::vector<double>& mw = generator.costPointsMw;
    const std::vector<double>& dollars = generator.costPointsDollarsPerHour;
    for (size_t i = 1; i < mw.size(); ++i)
        for (const double end : {mw[i - 1], mw[i]})
            if (mw[i] > mw[i - 1])
                add(end, (dollars[i] - dollars[i - 1]) / (mw[i] - mw[i - 1]));
    const int pieces = generator.costPolynomial.size() > 3 ? piecesOfHigherPolynomial : 1;
    for (int i = 0; i <= pieces && mw.empty(); ++i) {
        const double at = generator.minMw + (generator.maxMw - generator.minMw) * i / pieces;
        add(at, polynomialSlopeAt(generator.costPolynomial, at));
    }
    return curve.between(generator.minMw, generator.maxMw);
}

// The buses' own loads and shunts as one zone, and a Resource for each row of the generator table.
Case caseOfNetworkFile(const Case& from) {
    Network network = *from.network;
    double loadMw = 0;
    for (Bus& bus : network.buses) {
        bus.loadMw += std::exchange(bus.shuntMw, 0);
        bus.area = 1;
        loadMw += bus.loadMw;
    }
    std::vector<Resource> resources;
    for (const NetworkGenerator& generator : network.generators)
        resources.push_back({QStringLiteral("G%1").arg(resources.size() + 1), {}, network.buses[generator.bus].number});
    Case grid;
    grid.settings = from.settings;
    grid.network = std::make_shared<const Network>(std::move(network));
    grid.set(std::move(resources));
    grid.add(ZoneLoad{floorHour(grid.settings.now), QStringLiteral("1"), loadMw});
    return grid;
}

ScedTerms plainTerms(const RuleSet& rules) {
    ScedTerms terms(rules);
    terms.demandCurves.reset();
    terms.sced.shiftFactorCutoff = 0;
    terms.sced.capsPricesAtVoll = false;
    terms.sced.caps.baseCase = hardLimitPrice;
    return terms;
}

ScedUnit unitOnCurve(const QString& name, OfferCurve curve) {
    ScedUnit unit;
    unit.name = name;
    unit.status = CopStatus::On;
    unit.isInService = true;
    unit.lslMw = unit.ldlMw = curve.points.front().mw;
    unit.hslMw = unit.hdlMw = curve.points.back().mw;
    unit.stepOne = std::move(curve);
    return unit;
}

Outcome<Time> publishedRunAt(const std::vector<PublishedDispatch>& rows, std::optional<Time> at) {
    std::set<Time> times;
    for (const PublishedDispatch& row : rows)
        times.insert(row.time);
    if (!at)
        return *times.begin();
    // Runs are stamped some seconds after the time that they are known by.
    const auto next = times.lower_bound(*at + Minutes(1));
    if (next == times.begin() || *at - *std::prev(next) >= settlementInterval)
        return Problem::badInput(Text::tr("The report has no SCED run at %1. Its runs are from %2 to %3.")
                                     .arg(displayTime(*at), displayTime(*times.begin()), displayTime(*times.rbegin())));
    return *std::prev(next);
}

} // namespace

Outcome<ScedRun> dispatchNetworkFile(const Inputs& inputs, const Progress& progress) {
    const Case grid = caseOfNetworkFile(inputs.grid);
    ScedTerms terms = plainTerms(inputs.rules);
    terms.sced.penaltyMargin = hardLimitPrice;
    const Outcome<std::shared_ptr<const GridMoment>> moment = gridMomentAt(grid, terms, grid.settings.now);
    if (!moment)
        return moment.problems();
    const std::vector<NetworkGenerator>& generators = grid.network->generators;
    std::vector<ScedUnit> units(generators.size());
    Problems warnings;
    for (size_t g = 0; g < generators.size(); ++g) {
        bool isConvex = true;
        units[g].name = grid.rows<Resource>()[g].name;
        if (generators[g].inService && !(*moment)->network.isCutOff(0, generators[g].bus))
            units[g] = unitOnCurve(units[g].name, marginalCost(generators[g], isConvex));
        if (!isConvex)
            warnings.push_back(Problem::warning(
                Text::tr("The marginal cost of %1 falls, and is taken as level there.").arg(units[g].name)));
    }
    const auto hasCost = [](const NetworkGenerator& each) {
        return !each.costPolynomial.empty() || !each.costPointsMw.empty();
    };
    if (std::none_of(generators.begin(), generators.end(), hasCost))
        warnings.push_back(Problem::warning(Text::tr("The file gives no generator costs, so every price is zero.")));

    const ScedFleet fleet(grid, terms);
    TwoStepRun run(fleet, **moment, terms, std::move(units),
                   {(*moment)->network.demandMw(0), {}, hardLimitPrice, -hardLimitPrice});
    if (const Outcome<Done> cleared = run.clearSecurely(false, progress); !cleared)
        return cleared.problems();
    ScedRun result = run.result(grid.settings.now);
    result.unservedMw = std::max(0.0, result.shortfallMw) + (*moment)->network.unservedMw(0);
    result.points.clear();
    result.cost = 0;
    for (size_t g = 0; g < generators.size(); ++g) {
        result.cost += result.resources[g].isInService ? generators[g].dollarsPerHourAt(run.outcome().mw[g]) : 0;
        result.resources[g].referenceLmp = result.resources[g].lmp;
    }
    result.cost = tidyFigure(result.cost);
    return {std::move(result), std::move(warnings)};
}

Outcome<ScedRun> dispatchPublishedRun(const Inputs& inputs, std::optional<Time> at) {
    const std::vector<PublishedDispatch>& rows = inputs.grid.rows<PublishedDispatch>();
    const Outcome<Time> time = publishedRunAt(rows, at);
    if (!time)
        return time.problems();
    std::vector<ScedUnit> units;
    double demandMw = 0;
    for (const PublishedDispatch& row : rows) {
        if (row.time != *time)
            continue;
        const OfferCurve offer = row.offerCurve().value_or(OfferCurve());
        const auto clipped = [&row](double mw) { return std::min(std::max(mw, row.ldlMw), row.hdlMw); };
        const double lowMw = clipped(offer.isEmpty() ? 0 : offer.points.front().mw);
        units.push_back(
            unitOnCurve(row.resource, offer.between(lowMw, clipped(offer.isEmpty() ? 0 : offer.points.back().mw))));
        units.back().submitted = offer;
        demandMw += row.basePointMw;
    }
    Case grid;
    grid.add(ZoneLoad{floorHour(*time), {}, demandMw});
    const ScedTerms terms = plainTerms(inputs.rules);
    // Where no curve can follow the load, the price is the rule set's penalty, unless the report's own prices pass
    // that.
    StepDemand demand{demandMw, {}, terms.sced.topPenalty(terms.market), terms.market.offerFloor};
    for (const ScedUnit& unit : units) {
        demand.topPenalty = std::max(demand.topPenalty, unit.stepOne.points.back().price);
        demand.overGenerationPrice = std::min(demand.overGenerationPrice, unit.stepOne.points.front().price);
    }
    const Outcome<std::shared_ptr<const GridMoment>> moment = gridMomentAt(grid, terms, *time);
    if (!moment)
        return moment.problems();
    const ScedFleet fleet(grid, terms);
    TwoStepRun run(fleet, **moment, terms, std::move(units), demand);
    if (const Outcome<Done> cleared = run.clear(); !cleared)
        return cleared.problems();
    ScedRun result = run.result(*time);
    result.points.clear();
    for (ResourceDispatch& unit : result.resources)
        unit.lmp = result.systemLambda;
    return result;
}

} // namespace nodal
