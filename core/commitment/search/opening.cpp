#include "core/commitment/search/opening.h"

#include "core/commitment/search/moving_prices.h"

#include <cmath>
#include <numeric>
#include <random>

namespace nodal::engine {

namespace {

constexpr int sweepsOnOneBus = 20;
constexpr int sweepsOnNetwork = 60;
constexpr int sweepsBetweenScreenings = 6;
constexpr double firstStiffness = 10;
constexpr double lastStiffness = 30;

class Opener {
public:
    Opener(const Context& context, const Cuts& known)
        : m_context(context), m_model(context.model), m_prices(context, known), m_planner(m_model.problem),
          m_blends(m_model.plants.size()), m_values(m_model.columns.size()), m_order(m_blends.size()) {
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
            m_prices.moveAnchors();
        }
        Opening opening{m_prices.duals(), m_prices.typicalPrice()};
        m_prices.sortCuts(opening.tightCuts, opening.slackCuts);
        for (Blend& blend : m_blends) {
            std::stable_sort(blend.parts.begin(), blend.parts.end(),
                             [](const Part& a, const Part& b) { return a.weight > b.weight; });
            opening.plans.emplace_back();
            for (Part& part : blend.parts)
                opening.plans.back().push_back(std::move(part.plan));
        }
        return opening;
    }

private:
    struct Part {
        Plan plan;
        double weight;
    };
    // The average of the plans that a plant has moved toward, and those of them that still count.
    struct Blend {
        Plan mean;
        std::vector<Part> parts;
    };

    void sweep() {
        // Shuffled by hand, since std::shuffle differs between libraries.
        for (std::size_t i = m_order.size(); i > 1; --i)
            std::swap(m_order[i - 1], m_order[m_random() % i]);
        for (const int plant : m_order) {
            m_context.stopIfDue();
            movePlant(m_model.plants[plant], m_blends[plant]);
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
        if (share == 0)
            return;
        m_prices.apply(m_changes, share);
        const auto moved = [share](double from, double to) { return share == 1 ? to : from + share * (to - from); };
        std::transform(mean.mw.begin(), mean.mw.end(), plan.mw.begin(), mean.mw.begin(), moved);
        std::transform(mean.reserveMw.begin(), mean.reserveMw.end(), plan.reserveMw.begin(), mean.reserveMw.begin(),
                       moved);
        mean.cost = moved(mean.cost, plan.cost);
        addPart(blend, std::move(plan), share);
    }

    // On a network the master needs only the patterns.
    void addPart(Blend& blend, Plan plan, double share) const {
        constexpr double least = 0.01;
        constexpr double keep = 0.2; // Of a plan that is wholly left, since the next sweep may well go back to it.
        double weight = share;
        std::erase_if(blend.parts, [&](Part& part) {
            part.weight *= 1 - (1 - keep) * share;
            const bool isSame = part.plan.pattern == plan.pattern && (m_model.hasNetwork() || part.plan.mw == plan.mw);
            weight += isSame ? part.weight : 0;
            return isSame || part.weight < least;
        });
        blend.parts.push_back({std::move(plan), weight});
    }

    // One that enters any other row, as storage does, would be misjudged here, and so stays at rest.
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
