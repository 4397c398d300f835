#include "core/commitment/search/dive.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <random>

namespace nodal::engine {

namespace {

constexpr double leastShareToRoundUp = 0.3;
constexpr double loosestToleranceForWork = 0.03;
constexpr double stepsToDoubleTolerance = 40;
constexpr int stepsBetweenScreenings = 6;
constexpr double costOfOpenWeight = 0.2; // About what it costs to round each dollar of undecided capacity.
// As shares of the tolerated cost.
constexpr double costlyStep = 0.2;
constexpr double timeOfStep = 0.05;
constexpr double negligibleCost = 0.025;
constexpr double pinsLargeBelow = 2;
constexpr double pinsAllBelow = 0.1;

// A state that a plant is partly in, in one hour.
struct Rounding {
    int plant = 0;
    Allowed before;
    int hour = 0;
    int state = off;
    double share = 0;
    double sizeMw = 0;
    double weight = 0; // The market value of the plant's undecided capacity.
    bool isUp = true;
    double regret = unbounded; // Of one rounded down: how much more rounding it up would cost by now.

    double distance() const { return isUp ? 1 - share : share; }
    bool isNear(const Rounding& other) const { return std::abs(hour - other.hour) <= 1; }
};
using Roundings = std::vector<Rounding>;

double weightOf(const Roundings& roundings) {
    return std::accumulate(roundings.begin(), roundings.end(), 0.0,
                           [](double sum, const Rounding& each) { return sum + each.weight; });
}

double highMwOf(const Plant& plant, int mode, int hour) {
    const ModeHour& now = plant.modes[mode].hours[hour];
    return std::abs(now.lowMw + now.spanMw);
}

class Dive {
public:
    Dive(Master& master, const DiveOptions& options)
        : m_master(master), m_model(master.model()), m_options(options), m_random(options.seed),
          m_scale(master.scale()) {}

    bool run() {
        for (int step = 1; m_master.bound() < m_options.cutoff; ++step) {
            m_screens = step % stepsBetweenScreenings == 0;
            const double doublings = m_master.work() / m_options.doublingWork;
            m_tolerance = std::min(loosestToleranceForWork, m_options.tolerance * std::exp2(doublings)) *
                          std::exp2(step / stepsToDoubleTolerance);
            if (m_master.isWhole()) {
                m_master.optimise({.tolerance = m_tolerance / 10, .rounds = 0});
                if (m_master.isWhole())
                    return true;
            }
            Roundings batch = ranked(openRoundings());
            const double weight = weightOf(batch);
            if (weight < (m_tolerance >= loosestToleranceForWork ? pinsLargeBelow : pinsAllBelow) * toleratedCost())
                pinFrom(0);
            else if (weight < pinsLargeBelow * toleratedCost())
                pinFrom(batch.front().sizeMw / 2);
            else
                batch.resize(std::min(m_batchSize, 1 + batch.size() / 3));
            const double before = m_master.objective();
            take(batch);
            record(batch, m_master.objective() - before);
            backtrack();
        }
        return false;
    }

private:
    double toleratedCost() const { return m_tolerance * m_scale; }
    double uniform() { return static_cast<double>(m_random() % 1000) / 1000; }
    // What the dive is likely to end at.
    double forecast() const {
        return std::max(m_master.bound(), m_master.objective() + costOfOpenWeight * weightOf(openRoundings()));
    }

    // In the hour in which the plant is most nearly on; among equals, the one with the highest price.
    Rounding roundingOf(int plant) const {
        const PlantMix& mix = m_master.mix(plant);
        const Plant& stated = m_model.plants[plant];
        Rounding rounding{plant, mix.allowed()};
        double bestScore = -unbounded;
        for (int hour = 0; hour < stated.hours(); ++hour) {
            for (int state = 0; state < stated.modeCount() && !mix.isSettled(hour); ++state) {
                const double share = std::min(1.0, mix.share(hour, state));
                const double sizeMw = highMwOf(stated, state, hour);
                const double price = std::max(1e-9, m_master.priceAt(plant, hour));
                rounding.weight += sizeMw * price * share * (1 - share);
                if (const double score = share + 1e-4 * std::log(price); share > 0 && score > bestScore) {
                    bestScore = score;
                    rounding.hour = hour;
                    rounding.state = state;
                    rounding.share = share;
                    rounding.sizeMw = sizeMw;
                }
            }
        }
        return rounding;
    }

    Roundings openRoundings() const {
        Roundings open;
        for (int plant = 0; plant < m_model.plantCount(); ++plant)
            if (!m_master.mix(plant).isWhole())
                open.push_back(roundingOf(plant));
        return open;
    }

    // The weightiest first, each with its direction.
    Roundings ranked(Roundings open) {
        const bool varies = m_options.seed != 0;
        std::vector<double> ranks(m_model.plants.size());
        for (Rounding& each : open) {
            const double upCost = each.weight / each.share / 2;
            each.isUp = each.share >= leastShareToRoundUp * (varies ? 0.3 + 1.4 * uniform() : 1) ||
                        upCost < negligibleCost * m_options.tolerance * m_scale;
            each.regret = each.isUp ? unbounded : upCost;
            ranks[each.plant] = each.weight * (varies ? std::exp(2 * uniform()) : 1);
        }
        std::ranges::stable_sort(open, std::greater(), [&ranks](const Rounding& each) { return ranks[each.plant]; });
        return open;
    }

    bool round(const Rounding& rounding, bool isUp) {
        Allowed allowed = m_master.mix(rounding.plant).allowed();
        allowed[rounding.hour] = isUp ? States::only(rounding.state) : rounding.before[rounding.hour];
        if (!isUp)
            allowed[rounding.hour].remove(rounding.state);
        return m_master.restrict(rounding.plant, allowed);
    }

    // Keeps plants of this size and above on wherever they are mostly on. The last fractions can then move only to
    // smaller plants, and cannot wander for long.
    void pinFrom(double sizeMw) {
        for (int plant = 0; plant < m_model.plantCount(); ++plant) {
            Allowed allowed = m_master.mix(plant).allowed();
            const Pattern& pattern = m_master.mix(plant).heaviest().plan.pattern;
            for (int hour = 0; hour < m_model.hours(); ++hour)
                if (pattern[hour] != off && highMwOf(m_model.plants[plant], pattern[hour], hour) >= sizeMw)
                    allowed[hour] = States::only(pattern[hour]);
            m_master.restrict(plant, allowed);
        }
    }

    void settle(double cutoff = unbounded) {
        m_master.optimise({m_tolerance / 10, 2, std::min(cutoff, m_options.cutoff), m_screens});
    }

    void take(Roundings& batch) {
        const double before = m_master.objective();
        for (Rounding& each : batch) {
            const bool isPinned = m_master.mix(each.plant).allowed() != each.before;
            each.isUp = each.isUp || isPinned;
            each.regret = isPinned ? unbounded : each.regret;
            if (!isPinned)
                round(each, each.isUp);
        }
        settle();
        const double rise = m_master.objective() - before;
        const double costly = costlyStep * toleratedCost();
        m_batchSize = 2 * batch.size();
        if (rise <= costly)
            return;
        Rounding* worst = nullptr;
        double blame = costly;
        for (Rounding& each : batch) {
            const double loss = m_master.lossOf(each.plant, each.before) * each.distance();
            if (loss > blame && (each.isUp || 4 * rise * each.share > costly)) {
                blame = loss;
                worst = &each;
            }
        }
        m_batchSize = worst ? (batch.size() + 1) / 2 : batch.size();
        if (worst)
            tryOtherWay(*worst);
    }

    void tryOtherWay(Rounding& rounding) {
        const double first = forecast();
        const Allowed taken = m_master.mix(rounding.plant).allowed();
        m_master.restrict(rounding.plant, rounding.before);
        round(rounding, !rounding.isUp);
        settle(first);
        const double second = forecast();
        if (second < first) {
            rounding.isUp = !rounding.isUp;
        } else {
            m_master.restrict(rounding.plant, taken);
            settle();
        }
        rounding.regret = rounding.isUp ? unbounded : std::abs(first - second);
    }

    // What a step cost is charged to the plants that were refused near its hours.
    void record(const Roundings& batch, double rise) {
        const double cost = std::max(0.0, rise) + timeOfStep * toleratedCost();
        const double weight = weightOf(batch) + 1e-12;
        for (Rounding& earlier : m_taken)
            for (const Rounding& each : batch)
                earlier.regret -= earlier.isNear(each) ? cost * each.weight / weight : 0;
        m_taken.insert(m_taken.end(), batch.begin(), batch.end());
    }

    // Rounding down looks cheap, since another plant fills in by a fraction, until none is left. So once a refusal has
    // cost more than it saved, that plant is tried on, in place of the roundings made near it since.
    void backtrack() {
        const auto refused = std::ranges::min_element(m_taken, {}, &Rounding::regret);
        if (refused->regret >= 0)
            return;
        const double kept = forecast();
        const Rounding chosen = *refused;
        std::map<int, Allowed> saved;
        for (auto later = m_taken.rbegin(); later != std::reverse_iterator(refused); ++later) {
            if (!later->isNear(chosen))
                continue;
            Allowed allowed = m_master.mix(later->plant).allowed();
            saved.try_emplace(later->plant, allowed);
            allowed[later->hour] = later->before[later->hour];
            m_master.restrict(later->plant, allowed);
        }
        refused->regret = unbounded;
        if (round(chosen, true)) {
            settle(kept + toleratedCost());
            refused->regret = forecast() - kept;
        }
        if (refused->regret < costlyStep * toleratedCost()) {
            const auto isUndone = [&chosen](const Rounding& each) { return each.isNear(chosen); };
            m_taken.erase(std::remove_if(refused, m_taken.end(), isUndone), m_taken.end());
            return;
        }
        for (const auto& [plant, allowed] : saved)
            m_master.restrict(plant, allowed);
        settle();
    }

    Master& m_master;
    const Model& m_model;
    DiveOptions m_options;
    std::mt19937 m_random;
    double m_scale;
    double m_tolerance = 0;
    Roundings m_taken;
    std::size_t m_batchSize = 1000;
    bool m_screens = false;
};

} // namespace

bool dive(Master& master, const DiveOptions& options) {
    return Dive(master, options).run();
}

} // namespace nodal::engine
