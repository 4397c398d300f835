#include "core/commitment/search/neighbourhoods.h"

#include "core/commitment/program/compact_program.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nodal::engine {

namespace {

constexpr double sureShareOfPrices = 0.6;
constexpr double rankingNoise = 1.5;
constexpr std::size_t freeInHour = 40;
constexpr int storesThawed = 8;
constexpr int shortestHours = 12;
constexpr int longestHours = 32;

// The indices of the `count` least scores that are finite, least first.
std::vector<int> leastScores(const std::vector<double>& scores, std::size_t count) {
    std::vector<int> order;
    for (int i = 0; i < std::ssize(scores); ++i)
        if (std::isfinite(scores[i]))
            order.push_back(i);
    std::stable_sort(order.begin(), order.end(), [&scores](int a, int b) { return scores[a] < scores[b]; });
    order.resize(std::min(order.size(), count));
    return order;
}

} // namespace

Neighbourhoods::Neighbourhoods(const Context& context, const Duals& relaxed)
    : m_context(context), m_model(context.model), m_relaxed(relaxed), m_book(m_model, relaxed), m_pricing(context),
      m_bestPlans(m_model.plants.size()) {
    m_pricing.forEachPlant(m_book, [&](int plant, Planner& planner, const PlantPrices&) {
        m_bestPlans[plant] = planner.best(m_model.plants[plant].allowed).value();
    });
    Duals lower = relaxed;
    for (double& dual : lower.rows)
        dual *= sureShareOfPrices;
    for (Duals::OfCut& each : lower.cuts)
        each.price *= sureShareOfPrices;
    m_surePatterns.resize(m_model.plants.size());
    m_pricing.forEachPlant(PriceBook(m_model, lower), [&](int plant, Planner& planner, const PlantPrices&) {
        m_surePatterns[plant] = planner.nearlyBest(m_model.plants[plant].allowed).value().pattern;
    });
}

Neighbourhoods::Focus Neighbourhoods::pickFocus(const Schedule& schedule) {
    ByHour lossByHour(m_model.hours(), 1e-9);
    const std::vector<Pattern> patterns = m_model.patternsOf(schedule);
    std::vector<std::optional<Plan>> plans(patterns.size());
    m_pricing.forEachPlant(m_book, [&](int plant, Planner& planner, const PlantPrices&) {
        if (patterns[plant] != m_bestPlans[plant].pattern)
            plans[plant] = planner.dispatch(patterns[plant]);
    });
    std::vector<Focus> foci;
    std::vector<double> weights;
    for (int plant = 0; plant < m_model.plantCount(); ++plant) {
        if (!plans[plant])
            continue;
        std::vector<int> hours;
        for (int hour = 0; hour < m_model.hours(); ++hour)
            if (patterns[plant][hour] != m_bestPlans[plant].pattern[hour])
                hours.push_back(hour);
        for (const int hour : hours)
            lossByHour[hour] +=
                (plans[plant]->netCost - m_bestPlans[plant].netCost) / static_cast<double>(hours.size());
    }
    const double total = std::accumulate(lossByHour.begin(), lossByHour.end(), 0.0);
    for (int hour = 0; hour < m_model.hours(); ++hour) {
        foci.push_back({hour});
        weights.push_back(0.5 * lossByHour[hour] / total + 0.5 / m_model.hours());
    }
    double cutTotal = 0;
    for (const auto& [cut, price] : m_relaxed.cuts) {
        double reach = 0;
        for (const double factor : cut->factors)
            reach = std::max(reach, std::abs(factor - cut->commonFactor));
        foci.push_back({cut->hour(), cut});
        weights.push_back(std::sqrt(price * reach));
        cutTotal += weights.back();
    }
    for (std::size_t i = m_model.hours(); i < weights.size(); ++i)
        weights[i] /= cutTotal + 1e-12;
    std::partial_sum(weights.begin(), weights.end(), weights.begin());
    return foci[std::lower_bound(weights.begin(), weights.end(), uniform() * weights.back()) - weights.begin()];
}

// By what each would lose, for each MW of effect, if it did otherwise in the focus hour.
std::vector<int> Neighbourhoods::rankPlants(const Focus& focus, const std::vector<Pattern>& patterns) {
    std::vector<double> scores(patterns.size(), unbounded);
    std::vector<double> losses(patterns.size(), unbounded);
    m_pricing.forEachPlant(m_book, [&](int plant, Planner& planner, const PlantPrices&) {
        Allowed allowed = m_model.plants[plant].allowed;
        if (isFixed(allowed))
            return;
        allowed[focus.hour].remove(patterns[plant][focus.hour]);
        const std::optional<Plan> other = planner.nearlyBest(allowed);
        losses[plant] = other ? std::max(0.0, other->netCost - m_bestPlans[plant].netCost) : 1e30;
    });

    for (std::size_t plant = 0; plant < patterns.size(); ++plant) {
        const Mode& mode = m_model.plants[plant].modes.back();
        const double sizeMw = 1e-3 + mode.hours[focus.hour].lowMw + mode.hours[focus.hour].spanMw;
        const double effect =
            focus.cut ? 1e-4 + std::abs(focus.cut->factors[m_model.siteOfUnit[mode.index]] - focus.cut->commonFactor)
                      : 1;
        const double floor = 0.1 * std::abs(m_relaxed.rows[Model::balanceRow(focus.hour)]) + 1e-6;
        scores[plant] = (losses[plant] / sizeMw + floor) / effect * std::exp(rankingNoise * (2 * uniform() - 1));
    }
    return leastScores(scores, scores.size());
}

// In each hour near the window, the dispatch of the plants nearest the margin stays free. All else is held as it is.
void Neighbourhoods::freeze(const Schedule& schedule, Neighbourhood& neighbourhood) {

    const std::vector<Allowed>& allowed = neighbourhood.allowed;
    neighbourhood.frozen = {&schedule,
                            {allowed.size(), std::vector<bool>(m_model.hours(), true)},
                            std::vector<bool>(m_model.storeColumns.size(), m_model.isLarge())};
    for (int hour = neighbourhood.firstHour; hour < neighbourhood.endHour; ++hour) {
        std::vector<double> scores(allowed.size(), unbounded);
        for (std::size_t plant = 0; plant < allowed.size(); ++plant) {
            const auto near = allowed[plant].begin() + hour;
            const bool isHeld = m_model.plants[plant].modes[0].rampsBind
                                    ? isFixed(allowed[plant])
                                    : std::all_of(near - (hour > 0), near + 1 + (hour + 1 < m_model.hours()),
                                                  [](States states) { return states.isFixed(); });
            if (!isHeld)
                neighbourhood.frozen.isFrozen[plant][hour] = false;
            if (!isHeld || allowed[plant][hour].has(off))
                continue;
            const Mode& mode = m_model.plants[plant].modes[allowed[plant][hour].first()];
            const double price = m_book.energyPrice(hour, m_model.siteOfUnit[mode.index]);
            const double aboveMw = schedule.units[mode.index].mw[hour] - mode.hours[hour].lowMw;
            double fromMw = 0;
            for (const PriceStep& step : mode.steps(hour)) {
                if (aboveMw > fromMw + 1e-6)
                    scores[plant] = std::min(scores[plant], price - step.price);
                fromMw += step.mw;
                if (aboveMw < fromMw - 1e-6)
                    scores[plant] = std::min(scores[plant], step.price - price);
            }
        }
        for (const int plant : leastScores(scores, freeInHour))
            neighbourhood.frozen.isFrozen[plant][hour] = false;
    }
}

Neighbourhood Neighbourhoods::around(const Schedule& schedule, const std::vector<int>& plants, int first, int end) {
    constexpr int rampHours = 2;
    const bool keepsSure = m_model.hasNetwork() && plants.size() == m_model.plants.size();
    Neighbourhood place{exactly(m_model.patternsOf(schedule)),
                        {},
                        std::max(0, first - rampHours),
                        std::min(m_model.hours(), end + rampHours)};
    for (const int plant : plants)
        for (int hour = std::max(0, first); hour < std::min(end, m_model.hours()); ++hour)
            if (const int sure = m_surePatterns[plant][hour];
                !keepsSure || sure == off || !place.allowed[plant][hour].has(sure))
                place.allowed[plant][hour] = m_model.plants[plant].allowed[hour];
    if (m_model.hasNetwork())
        freeze(schedule, place);
    place.mostStoresThawed = storesThawed;
    return place;
}

Neighbourhood Neighbourhoods::window(const Schedule& schedule, int first, int end) {
    std::vector<int> plants(m_model.plants.size());
    std::iota(plants.begin(), plants.end(), 0);
    return around(schedule, plants, first, end);
}

Neighbourhood Neighbourhoods::next(const Schedule& schedule, int size) {
    const Focus focus = pickFocus(schedule);
    std::vector<int> plants = rankPlants(focus, m_model.patternsOf(schedule));
    const int length =
        std::min(m_model.hours(), shortestHours + static_cast<int>((longestHours - shortestHours) * uniform()));
    const int first =
        std::clamp(focus.hour - static_cast<int>(length * (0.25 + 0.5 * uniform())), 0, m_model.hours() - length);
    plants.resize(std::min<std::size_t>(plants.size(), std::max(2, size / length)));
    return around(schedule, plants, first, first + length);
}

} // namespace nodal::engine
