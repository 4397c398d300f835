#include "core/commitment/search/opening.h"

#include "core/commitment/plant/store_planner.h"
#include "core/commitment/search/moving_prices.h"

#include <cmath>
#include <numeric>
#include <random>

namespace nodal::engine {

namespace {

constexpr int sweepsOnOneBus = 20;
constexpr int sweepsOnNetwork = 60;
constexpr int mostSweepsSkipped = 3;
constexpr int sweepsBetweenScreenings = 6;
constexpr double averagedShare = 0.33;
constexpr double firstStiffness = 10;
constexpr double lastStiffness = 30;

void moveToward(std::vector<double>& from, const std::vector<double>& to, double share) {
    for (std::size_t i = 0; i < from.size(); ++i)
        from[i] = share == 1 ? to[i] : from[i] + share * (to[i] - from[i]);
}

void moveToward(Plan& from, const Plan& to, double share) {
    moveToward(from.mw, to.mw, share);
    moveToward(from.reserveMw, to.reserveMw, share);
    from.cost += share * (to.cost - from.cost);
}

class Opener {
public:
    Opener(const Context& context, const Cuts& known)
        : m_context(context), m_model(context.model), m_prices(context, known), m_planner(m_model.problem),
          m_blends(m_model.plants.size()), m_stores(m_model.storeColumns.size()), m_values(m_model.columns.size()),
          m_order(m_blends.size() + m_stores.size()) {
        std::iota(m_order.begin(), m_order.end(), 0);
    }

    Opening run() {
        const int sweeps = m_model.hasNetwork() ? sweepsOnNetwork : sweepsOnOneBus;
        m_prices.setStiffness(0);
        sweep();
        for (int round = 0; round < sweeps; ++round) {
            if (round % sweepsBetweenScreenings == 2)
                m_prices.screen();
            m_prices.setStiffness(firstStiffness * std::pow(lastStiffness / firstStiffness, 1.0 * round / sweeps));
            sweep();
            // Prices circle their best values, so their mean over the last sweeps gives a far better bound.
            const int averaged = m_model.isLarge() ? round - static_cast<int>(sweeps * (1 - averagedShare)) : 0;
            m_prices.moveAnchors(1.0 / std::max(1, averaged));
        }
        Opening opening{m_prices.duals(), m_prices.typicalPrice()};
        m_prices.sortCuts(opening.tightCuts, opening.slackCuts);
        for (Blend& blend : m_blends) {
            std::stable_sort(blend.parts.begin(), blend.parts.end(),
                             [](const Part& a, const Part& b) { return a.weight > b.weight; });
            opening.plans.emplace_back();
            opening.weights.emplace_back();
            for (Part& part : blend.parts) {
                opening.plans.back().push_back(std::move(part.plan));
                opening.weights.back().push_back(part.share);
            }
        }
        opening.stores = std::move(m_stores);
        return opening;
    }

private:
    struct Part {
        Plan plan;
        double weight; // It fades more slowly than the share.
        double share;
    };
    // The average of the plans that a plant has moved toward, and those of them that still count.
    struct Blend {
        Plan mean;
        std::vector<Part> parts;
        int idleVisits = 0; // In a row. A plant that has come to rest is visited less often.
        int sweepsToSkip = 0;
    };

    void sweep() {
        // Shuffled by hand, since std::shuffle differs between libraries.
        for (std::size_t i = m_order.size(); i > 1; --i)
            std::swap(m_order[i - 1], m_order[m_random() % i]);
        for (const int index : m_order) {
            m_context.stopIfDue();
            if (index >= m_model.plantCount())
                moveStore(index - m_model.plantCount());
            else if (m_blends[index].sweepsToSkip-- <= 0)
                movePlant(m_model.plants[index], m_blends[index]);
        }
        for (std::size_t i = 0; i < m_values.size(); ++i)
            moveColumn(m_model.columns[i], m_values[i]);
    }

    void movePlant(const Plant& plant, Blend& blend) {
        m_prices.fill(plant, m_plantPrices);
        m_planner.load(plant, m_plantPrices);
        Plan plan = m_planner.nearlyBest(plant.allowed).value();
        Plan& mean = blend.mean;
        mean.mw.resize(plan.mw.size());
        mean.reserveMw.resize(plan.reserveMw.size());
        const int site = m_model.siteOfUnit[plant.modes.back().index];
        const int hours = m_model.hours();
        m_changes.clear();
        for (int hour = 0; hour < hours; ++hour)
            if (plan.mw[hour] != mean.mw[hour])
                m_changes.push_back({hour, site, -1, plan.mw[hour] - mean.mw[hour]});
        for (int i = 0; i < std::ssize(plan.reserveMw); ++i)
            if (plan.reserveMw[i] != mean.reserveMw[i])
                m_changes.push_back({i % hours, site, i / hours, plan.reserveMw[i] - mean.reserveMw[i]});
        const double share = blend.parts.empty() ? 1 : m_prices.bestShare(m_changes, plan.cost - mean.cost);
        blend.idleVisits = share == 0 && m_model.isLarge() ? blend.idleVisits + 1 : 0;
        blend.sweepsToSkip = std::min(blend.idleVisits / 2, mostSweepsSkipped);
        if (share == 0)
            return;
        m_prices.apply(m_changes, share);
        moveToward(mean, plan, share);
        addPart(blend, std::move(plan), share);
    }

    // On a network, plans of one pattern are one part.
    void addPart(Blend& blend, Plan plan, double share) const {
        constexpr double least = 0.01;
        constexpr double keep = 0.2; // Of a plan that is wholly left, since the next sweep may well go back to it.
        Part added{std::move(plan), share, share};
        std::erase_if(blend.parts, [&](Part& part) {
            part.weight *= 1 - (1 - keep) * share;
            part.share *= 1 - share;
            if (part.plan.pattern != added.plan.pattern || (!m_model.hasNetwork() && part.plan.mw != added.plan.mw))
                return part.weight < least;
            added.weight += part.weight;
            added.share += part.share;
            if (m_model.hasNetwork())
                moveToward(added.plan, part.plan, part.share / added.share);
            return true;
        });
        blend.parts.push_back(std::move(added));
    }

    void moveStore(int index) {
        const Store& store = m_model.problem.stores[index];
        const int site = m_model.siteOfStore(index);
        const ByHour zeros(m_model.hours());
        ModePrices prices{.energy = zeros, .reserve = {m_model.problem.reserves.size(), zeros}};
        m_prices.fill(site, prices);
        const std::optional<StoreSchedule> plan = planStore(m_model.problem, store, prices);
        if (!plan)
            return;
        const bool isFirst = !m_stores[index];
        StoreSchedule& mean =
            isFirst ? m_stores[index].emplace(StoreSchedule{zeros, zeros, zeros, {plan->reserveMw.size(), zeros}})
                    : *m_stores[index];
        m_changes.clear();
        for (int hour = 0; hour < m_model.hours(); ++hour) {
            m_changes.push_back(
                {hour, site, -1,
                 plan->dischargeMw[hour] - plan->chargeMw[hour] - mean.dischargeMw[hour] + mean.chargeMw[hour]});
            for (int product = 0; product < m_model.products(); ++product)
                m_changes.push_back(
                    {hour, site, product, plan->reserveMw[product][hour] - mean.reserveMw[product][hour]});
        }
        std::erase_if(m_changes, [](const MovingPrices::Change& change) { return change.mw == 0; });
        const double share = isFirst ? 1 : m_prices.bestShare(m_changes, costOf(store, *plan) - costOf(store, mean));
        if (share == 0)
            return;
        m_prices.apply(m_changes, share);
        for (const auto list : {&StoreSchedule::chargeMw, &StoreSchedule::dischargeMw, &StoreSchedule::storedMwh})
            moveToward(mean.*list, *plan.*list, share);
        for (int product = 0; product < m_model.products(); ++product)
            moveToward(mean.reserveMw[product], plan->reserveMw[product], share);
    }

    // One that enters a side row or a store's would be misjudged here, and so stays at rest.
    void moveColumn(const SharedColumn& column, double& value) {
        m_changes.clear();
        for (const SharedColumn::Entry& entry : column.entries) {
            if (entry.row >= m_model.sideRow(0))
                return;
            m_changes.push_back({entry.row % m_model.hours(), 0, entry.row / m_model.hours() - 1, entry.value});
        }
        for (const SharedColumn::Injection& injection : column.injections)
            m_changes.push_back({injection.hour, injection.site, -1, injection.mw});
        double netCost = column.cost;
        for (const MovingPrices::Change& change : m_changes)
            netCost -= m_prices.priceOf(change);
        const double step = std::clamp(netCost < 0 ? column.upper : column.lower, -1e6, 1e6) - value;
        for (MovingPrices::Change& change : m_changes)
            change.mw *= step;
        const bool isOutside = value < column.lower || value > column.upper;
        const double share = step == 0 ? 0 : (isOutside ? 1 : m_prices.bestShare(m_changes, column.cost * step));
        if (share > 0)
            m_prices.apply(m_changes, share);
        value += share * step;
    }

    const Context& m_context;
    const Model& m_model;
    MovingPrices m_prices;
    Planner m_planner;
    PlantPrices m_plantPrices;
    std::vector<Blend> m_blends;
    std::vector<std::optional<StoreSchedule>> m_stores;
    std::vector<double> m_values; // Of the shared columns.
    std::vector<int> m_order;
    std::mt19937 m_random{1};
    std::vector<MovingPrices::Change> m_changes;
};

} // namespace

Opening findOpening(const Context& context, const Cuts& known) {
    return Opener(context, known).run();
}

} // namespace nodal::engine
