#include "core/commitment/search/master.h"

#include "core/base/text.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nodal::engine {

namespace {

constexpr double boxShareOfPrice = 0.01;
constexpr int mostIdleRounds = 8;
constexpr int mostRoundsThatDrop = 200; // Past this, dropping rows and columns may be what keeps it going.

// Far above any price that the problem could have, yet not so far as to drown its costs in rounding.
double hardPenaltyOf(const Model& model, const Opening& opening) {
    double highest = 1;
    for (const double dual : opening.duals.rows)
        highest = std::max(highest, std::abs(dual));
    for (const SharedRow& row : model.rows)
        highest = std::max(highest, std::isfinite(row.belowPenalty) ? row.belowPenalty / 100 : 0);
    const double usual = std::clamp(1e4 * highest, 1e4, 1e8);
    const double shortfall = model.problem.shortfallPenalty;
    return std::isfinite(shortfall) ? std::max(usual, 10 * shortfall) : usual;
}

std::vector<double> boxWidthsOf(const Model& model, const Opening& opening) {
    if (model.hasNetwork())
        return {};
    return std::vector<double>(model.sideRow(0), boxShareOfPrice * opening.typicalPrice);
}

} // namespace

Master::Master(const Context& context, const Opening& opening, const Neighbourhood& place)
    : m_context(context), m_system(context, hardPenaltyOf(context.model, opening), place.frozen), m_pricing(context),
      m_box(m_system, hardPenaltyOf(context.model, opening), opening.duals, boxWidthsOf(context.model, opening)),
      m_book(std::in_place, context.model, opening.duals), m_planner(context.model.problem),
      m_boundDuals(opening.duals), m_typicalPrice(opening.typicalPrice) {
    if (model().isLarge() && place.frozen.schedule)
        m_thawing.emplace(context, place.mostStoresThawed);
    m_mixes.reserve(opening.plans.size());
    for (int plant = 0; plant < model().plantCount(); ++plant) {
        context.stopIfDue();
        PlantMix& mix = m_mixes.emplace_back(m_system, model().plants[plant], place.allowed[plant], place.frozen,
                                             opening.plans[plant].front());
        for (const Plan& plan : opening.plans[plant])
            if (!mix.isHourly() || (!isFixed(mix.allowed()) && permits(mix.allowed(), plan.pattern)))
                mix.add(plan);
    }
    limits().hold(opening.tightCuts);
    limits().remember(opening.slackCuts);
}

std::optional<Plan> Master::bestPlan(int plant, const Allowed& allowed) {
    PlantPrices prices;
    m_book->fill(model().plants[plant], prices);
    m_planner.load(model().plants[plant], prices);
    return m_planner.best(allowed);
}

bool Master::restrict(int plant, const Allowed& allowed) {
    PlantMix& mix = m_mixes[plant];
    if (allowed == mix.allowed())
        return true;
    const auto keepsWeight = [&](const PlantMix::Choice& choice) {
        return choice.weight == 0 || permits(allowed, choice.plan.pattern);
    };
    std::optional<Plan> plan;
    if (!std::all_of(mix.choices().begin(), mix.choices().end(), keepsWeight)) {
        plan = bestPlan(plant, allowed);
        if (!plan)
            return false;
    }
    mix.restrict(allowed);
    if (plan)
        mix.add(*plan);
    m_bound = m_provedBound = -unbounded;
    return true;
}

void Master::widen(int plant, const Allowed& allowed) {
    restrict(plant, allowed);
    m_mixes[plant].add(bestPlan(plant, allowed).value());
}

void Master::solve() {
    using Method = LpOptions::Method;
    m_solution = m_system.solve({std::exchange(m_nextMethod, Method::Automatic)});
    m_work += (m_solution.iterations + 50.0) * static_cast<double>(m_solution.values.size() + m_solution.duals.size());
    if (!m_solution.hasValues())
        throw SearchStopped{
            {Problem::failure(Text::tr("The cost can fall without limit: a price or a limit is missing."))}};
}

int Master::addBetterPlans(double leastGain) {
    Duals duals = m_system.duals(m_solution);
    m_book.emplace(model(), duals);
    std::vector<double> netCosts(m_mixes.size());
    std::vector<std::optional<Plan>> better(m_mixes.size());
    std::vector<double> gains(m_mixes.size());
    m_pricing.forEachPlant(*m_book, [&](int plant, Planner& planner, const PlantPrices& prices) {
        PlantMix& mix = m_mixes[plant];
        if (m_thawing)
            m_thawing->notePlant(plant, mix, planner, prices);
        Plan plan = planner.best(mix.allowed()).value();
        netCosts[plant] = plan.netCost;
        if (mix.isHourly() && plan.pattern == mix.heaviest().plan.pattern)
            return;
        gains[plant] = mix.netCost(planner, prices) - plan.netCost;
        if (gains[plant] > leastGain)
            better[plant] = std::move(plan);
    });
    if (m_thawing)
        m_thawing->noteStores(m_system, *m_book);
    const double proved = std::accumulate(netCosts.begin(), netCosts.end(), m_book->boundWithoutPlants());
    if (proved > m_provedBound) {
        m_provedBound = proved;
        m_boundDuals = std::move(duals);
    }
    m_bound =
        std::max({m_bound, proved,
                  objective() - std::accumulate(gains.begin(), gains.end(), m_thawing ? m_thawing->gain() : 0.0)});
    if (isMostlyFrozen())
        return 0;
    int added = 0;
    for (int plant = 0; plant < model().plantCount(); ++plant)
        added += better[plant] && m_mixes[plant].add(*better[plant]);
    return added;
}

// Prices are then set by what cannot move, and would call for plans that are of no use.
bool Master::isMostlyFrozen() const {
    constexpr double shareOfScale = 0.1;
    return m_thawing && m_thawing->gain() > shareOfScale * scale();
}

Opening Master::opening() const {
    Opening opening{m_boundDuals, m_typicalPrice, {}, m_system.limits().held(), m_system.limits().known()};
    for (const PlantMix& mix : m_mixes) {
        opening.plans.emplace_back();
        for (const PlantMix::Choice& choice : mix.choices())
            if (choice.weight > 0 || choice.idleRounds < 2)
                opening.plans.back().push_back(choice.plan);
    }
    return opening;
}

bool Master::optimise(const Effort& effort) {
    for (int round = 1;; ++round) {
        solve();
        const int newLimits = limits().holdViolated(m_solution, effort.screens);
        if (newLimits > 0)
            solve();
        const std::size_t heldLimits = limits().held().size();
        for (PlantMix& mix : m_mixes)
            mix.takeWeights(m_solution);
        const double scale = this->scale();
        const double boundBefore = m_provedBound;
        const int newPlans = addBetterPlans(0.1 * effort.tolerance * scale / model().plantCount() + 1e-7);
        const bool shouldThaw = m_thawing && m_thawing->gain() > effort.tolerance * scale / 2;
        const bool isClose = (newPlans == 0 && !shouldThaw) || objective() - m_bound <= effort.tolerance * scale;
        const bool isSpent = round >= effort.rounds && !isMostlyFrozen();
        const bool isBoxed = m_box.binds(m_solution);
        if (m_bound >= effort.cutoff)
            return false;
        if ((isClose || isSpent) && !isBoxed &&
            (newLimits == 0 || !effort.keepsEveryLimit || limits().holdViolated(m_solution, effort.screens) == 0))
            return isClose;
        if (m_provedBound > boundBefore || isClose || round >= effort.rounds)
            m_box.follow(m_solution, isClose || round >= effort.rounds ? 4 : 1.5);
        if (limits().held().size() == heldLimits)
            m_nextMethod = LpOptions::Method::Primal;
        if (round < mostRoundsThatDrop) {
            limits().releaseSlack(m_solution);
            for (PlantMix& mix : m_mixes)
                mix.dropIdle(mostIdleRounds);
        }
        if (shouldThaw && !isSpent) {
            m_thawing->thaw(m_system, m_mixes);
            m_nextMethod = LpOptions::Method::Dual;
        }
    }
}

double Master::priceAt(int plant, int hour) const {
    double price = m_book->energyPrice(hour, model().siteOfUnit[model().plants[plant].modes[0].index]);
    for (int product = 0; product < model().products(); ++product)
        price = std::max(price, m_solution.dual(m_system.row(model().reserveRow(product, hour))));
    return price;
}

double Master::lossOf(int plant, const Allowed& wider) {
    return bestPlan(plant, m_mixes[plant].allowed()).value().netCost - bestPlan(plant, wider).value().netCost;
}

bool Master::isWhole() const {
    return std::all_of(m_mixes.begin(), m_mixes.end(), [](const PlantMix& mix) { return mix.isWhole(); });
}

std::vector<Pattern> Master::heaviestPatterns() const {
    std::vector<Pattern> patterns;
    patterns.reserve(m_mixes.size());
    for (const PlantMix& mix : m_mixes)
        patterns.push_back(mix.heaviest().plan.pattern);
    return patterns;
}

std::vector<Pattern> Master::roundedPatterns() {
    std::vector<Pattern> patterns = heaviestPatterns();
    for (int plant = 0; plant < model().plantCount(); ++plant)
        if (!permits(m_mixes[plant].allowed(), patterns[plant]))
            patterns[plant] = bestPlan(plant, m_mixes[plant].allowed()).value().pattern;
    return patterns;
}

Schedule Master::schedule() const {
    Schedule schedule = model().emptySchedule();
    m_system.read(m_solution, schedule);
    for (const PlantMix& mix : m_mixes)
        mix.read(m_solution, schedule);
    return schedule;
}

} // namespace nodal::engine
