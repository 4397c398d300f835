#include "core/commitment/search/rounding.h"

#include "core/commitment/program/compact_program.h"
#include "core/commitment/search/whole.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace nodal::engine {

namespace {

constexpr std::size_t thawedAtFirst = 50; // In each hour.
constexpr double sureShare = 0.9;
constexpr int mostFinishes = 3;
constexpr double usefulShare = 0.02;
constexpr double roundingTolerance = 3e-3;
constexpr double pricingTolerance = 1e-3;
// Each step turns on the hours that have this share.
constexpr double firstShareToRoundUp = 0.6;
constexpr double shareStep = 0.2;
constexpr double mostShareToRoundDown = 0.3;

double sizeMwOf(const Plant& plant) {
    double mw = 0;
    for (const Mode& mode : plant.modes)
        for (const ModeHour& hour : mode.hours)
            mw = std::max(mw, hour.lowMw + hour.spanMw);
    return mw;
}

// The states that a plant must keep, and a plan that keeps them.
struct Floor {
    Allowed allowed;
    Plan plan;
};

Floor floorOf(const Model& model, const Opening& opening, const PriceBook& book, int plant, const Pattern* earlier,
              double leastShare) {
    const Plant& stated = model.plants[plant];
    const std::vector<Plan>& plans = opening.plans[plant];
    const std::vector<double>& weights = opening.weights[plant];
    const Pattern& wanted = earlier ? *earlier : plans.front().pattern;
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    Floor floor{stated.allowed};
    for (int hour = 0; hour < model.hours(); ++hour) {
        double share = 0;
        for (std::size_t i = 0; i < plans.size(); ++i)
            share += plans[i].pattern[hour] == wanted[hour] ? weights[i] / total : 0;
        if (wanted[hour] != off && share >= leastShare)
            floor.allowed[hour] = States::only(wanted[hour]);
    }
    const auto found =
        std::ranges::find_if(plans, [&](const Plan& plan) { return permits(floor.allowed, plan.pattern); });
    if (found != plans.end()) {
        floor.plan = *found;
        return floor;
    }
    PlantPrices prices;
    Planner planner(model.problem);
    book.fill(stated, prices);
    planner.load(stated, prices);
    floor.plan = planner.best(floor.allowed).value();
    return floor;
}

class Rounder {
public:
    explicit Rounder(Master& master) : m_master(master), m_model(master.model()) {}

    void run() {
        m_master.optimise({.tolerance = roundingTolerance, .rounds = 2, .keepsEveryLimit = false});
        double largeMw = unbounded;
        for (double share = firstShareToRoundUp; share > 1e-6; share -= shareStep) {
            largeMw = std::min(largeMw, largestOpenMw()) / 2;
            roundAll(share, largeMw);
            settle();
            if (reopenCostly())
                settle();
        }
        for (int pass = 1; !finish(pass < mostFinishes); ++pass)
            settle();
    }

private:
    // A plant that has been kept off in hours of which it had a small share.
    struct Refusal {
        Allowed before;
        double worthReversing = 0; // What it must be able to gain before it is let back.
    };

    void settle() { m_master.optimise({.tolerance = roundingTolerance, .rounds = 1, .keepsEveryLimit = false}); }

    void roundAll(double leastShare, double largeMw) {
        for (int plant = 0; plant < m_model.plantCount(); ++plant)
            if (!m_master.mix(plant).isWhole())
                round(plant, leastShare, sizeMwOf(m_model.plants[plant]) >= largeMw);
    }

    // Rounds up all that is left, and dispatches that. If it then pays penalties that more plants could lessen, they
    // are let in and it gives false.
    bool finish(bool mayGoOn) {
        roundAll(0, unbounded);
        const std::vector<Pattern> patterns = m_master.roundedPatterns();
        for (int plant = 0; plant < m_model.plantCount(); ++plant)
            m_master.restrict(plant, exactly(patterns[plant]));
        m_master.optimise({.tolerance = roundingTolerance, .rounds = 1});
        if (!mayGoOn || !m_master.paysPenalties())
            return true;
        bool isDone = true;
        for (int plant = 0; plant < m_model.plantCount(); ++plant) {
            Allowed wider = m_model.plants[plant].allowed;
            for (int hour = 0; hour < m_model.hours(); ++hour)
                wider[hour] = patterns[plant][hour] == off ? wider[hour] : States::only(patterns[plant][hour]);
            if (isFixed(wider) || m_master.lossOf(plant, wider) <= 1e-6)
                continue;
            m_master.widen(plant, wider);
            isDone = false;
        }
        return isDone;
    }

    double largestOpenMw() const {
        double mw = 0;
        for (int plant = 0; plant < m_model.plantCount(); ++plant)
            if (!m_master.mix(plant).isWhole())
                mw = std::max(mw, sizeMwOf(m_model.plants[plant]));
        return mw;
    }

    void round(int plant, double leastShare, bool mayRefuse) {
        const PlantMix& mix = m_master.mix(plant);
        const Plant& stated = m_model.plants[plant];
        Allowed up = mix.allowed();
        Allowed both = mix.allowed();
        double refusedShare = 0;
        double refusedCost = 0;
        for (int hour = 0; hour < m_model.hours(); ++hour) {
            if (mix.isSettled(hour))
                continue;
            int state = 0;
            for (int mode = 1; mode < stated.modeCount(); ++mode)
                state = mix.share(hour, mode) > mix.share(hour, state) ? mode : state;
            const double share = 1 - mix.share(hour, off);
            if (share >= leastShare) {
                up[hour] = both[hour] = States::only(state);
            } else if (mayRefuse && share < mostShareToRoundDown && !m_reopened.contains(plant)) {
                both[hour] = States::only(off);
                refusedShare = std::max(refusedShare, share);
                refusedCost += stated.modes[state].hours[hour].onCost;
            }
        }
        if (!m_master.restrict(plant, up)) {
            m_master.restrict(plant, exactly(mix.heaviest().plan.pattern));
            return;
        }
        if (both == up || !m_master.restrict(plant, both))
            return;
        Refusal& refusal = m_refusals.try_emplace(plant, Refusal{up}).first->second;
        refusal.worthReversing += refusedCost / refusedShare;
    }

    bool reopenCostly() {
        return std::erase_if(m_refusals, [this](const auto& entry) {
                   const auto& [plant, refusal] = entry;
                   Allowed wider = m_master.mix(plant).allowed();
                   for (int hour = 0; hour < m_model.hours(); ++hour)
                       wider[hour] = wider[hour].isOnly(off) ? refusal.before[hour] : wider[hour];
                   if (m_master.lossOf(plant, wider) <= refusal.worthReversing)
                       return false;
                   m_reopened.insert(plant);
                   m_master.widen(plant, wider);
                   return true;
               }) > 0;
    }

    Master& m_master;
    const Model& m_model;
    std::map<int, Refusal> m_refusals;
    std::set<int> m_reopened;
};

struct Rounded {
    Schedule schedule;
    Cuts cuts;
};

Rounded roundFrom(const Context& context, Opening opening, const std::vector<Pattern>& earlier, double leastShare) {
    const Model& model = context.model;
    const PriceBook book(model, opening.duals);
    std::vector<Allowed> allowed;
    std::vector<Plan> plans;
    for (int plant = 0; plant < model.plantCount(); ++plant) {
        Floor floor = floorOf(model, opening, book, plant, earlier.empty() ? nullptr : &earlier[plant], leastShare);
        allowed.push_back(std::move(floor.allowed));
        plans.push_back(floor.plan);
        opening.plans[plant].insert(opening.plans[plant].begin(), std::move(floor.plan));
    }
    const Schedule likeliest = likeliestSchedule(model, plans, opening);
    Master master(context, opening, frozenAbout(model, likeliest, std::move(allowed)));
    Rounder(master).run();
    return {master.schedule(), master.limits().known()};
}

} // namespace

Schedule likeliestSchedule(const Model& model, const std::vector<Plan>& plans, const Opening& opening) {
    Schedule schedule = model.emptySchedule();
    for (int plant = 0; plant < model.plantCount(); ++plant) {
        const Plan& plan = plans[plant];
        for (int hour = 0; hour < model.hours(); ++hour) {
            UnitSchedule& unit = schedule.units[model.plants[plant].modes[std::max<int>(plan.pattern[hour], 0)].index];
            unit.on[hour] = plan.pattern[hour] != off;
            unit.mw[hour] = plan.mw[hour];
            for (int product = 0; product < model.products(); ++product)
                unit.reserveMw[product][hour] = plan.reserveMw[product * model.hours() + hour];
        }
    }
    for (std::size_t store = 0; store < schedule.stores.size(); ++store)
        schedule.stores[store] = opening.stores[store].value_or(StoreSchedule{});
    return schedule;
}

Neighbourhood frozenAbout(const Model& model, const Schedule& schedule, std::vector<Allowed> allowed) {
    FrozenHours frozen{&schedule, {allowed.size(), std::vector<bool>(model.hours())}};
    for (const StoreSchedule& store : schedule.stores)
        frozen.isStoreFrozen.push_back(!store.storedMwh.empty());
    std::vector<bool> rampsFreely(allowed.size());
    for (int hour = 0; hour < model.hours(); ++hour) {
        std::vector<std::pair<double, int>> inside;
        for (int plant = 0; plant < model.plantCount(); ++plant) {
            const Allowed& states = allowed[plant];
            if (!states[hour].isFixed() || states[hour].has(off))
                continue;
            const Mode& mode = model.plants[plant].modes[states[hour].first()];
            const bool isInRun =
                (hour > 0 ? states[hour - 1] : States::only(model.plants[plant].initialState)) == states[hour] &&
                (hour + 1 == model.hours() || states[hour + 1] == states[hour]);
            if (mode.spins || (!isFixed(states) && (mode.rampsBind || !isInRun)))
                continue;
            frozen.isFrozen[plant][hour] = true;
            const double aboveMw = schedule.units[mode.index].mw[hour] - mode.hours[hour].lowMw;
            if (const double roomMw = std::min(aboveMw, mode.hours[hour].spanMw - aboveMw); roomMw > 1e-3)
                inside.emplace_back(-roomMw, plant);
        }
        std::ranges::sort(inside);
        inside.resize(std::min(inside.size(), thawedAtFirst));
        for (const auto& [roomMw, plant] : inside) {
            frozen.isFrozen[plant][hour] = false;
            if (model.plants[plant].modes[allowed[plant][hour].first()].rampsBind)
                rampsFreely[plant] = true;
        }
    }
    for (std::size_t plant = 0; plant < allowed.size(); ++plant)
        if (rampsFreely[plant])
            frozen.isFrozen[plant].assign(model.hours(), false);
    return {std::move(allowed), std::move(frozen)};
}

void roundOpening(const Context& context, Incumbent& incumbent, const Opening& opening,
                  const std::vector<Pattern>& earlier) {
    // An earlier schedule is also tried with all its runs, so that the answer to an unchanged problem is no worse.
    const std::vector<double> leastShares = earlier.empty() ? std::vector{sureShare} : std::vector{usefulShare, 0.0};
    std::vector<Rounded> found(leastShares.size());
    context.forEach(static_cast<int>(found.size()), [&](int lane, int) {
        found[lane] = roundFrom(found.size() > 1 ? context.alone() : context, opening, earlier, leastShares[lane]);
    });
    for (const auto& [schedule, cuts] : found) {
        incumbent.addCuts(cuts);
        if (!incumbent.offer(schedule) && context.model.hasIntegerColumns())
            offerPatterns(context, incumbent, context.model.patternsOf(schedule));
    }
}

void priceLargeSchedule(const Context& context, Incumbent& incumbent) {
    const Model& model = context.model;
    const Schedule before = incumbent.schedule();
    Opening opening{{std::vector<double>(model.rows.size())}, 1, {}, incumbent.pressedCuts(), incumbent.cuts()};
    for (int plant = 0; plant < model.plantCount(); ++plant)
        opening.plans.push_back({incumbent.planOf(plant)});
    Master master(context, opening, frozenAbout(model, before, exactly(model.patternsOf(before))));
    master.optimise({.tolerance = pricingTolerance, .rounds = 4});
    incumbent.addCuts(master.limits().known());
    incumbent.replaceWithPriced(master.schedule(), master.duals());
}

} // namespace nodal::engine
