#include "core/commitment/search/first_schedule.h"

#include "core/base/text.h"
#include "core/commitment/program/compact_program.h"
#include "core/commitment/search/dive.h"
#include "core/commitment/search/rounding.h"
#include "core/commitment/search/whole.h"

#include <algorithm>

namespace nodal::engine {

namespace {

constexpr double hurriedDoublingWork = 5e6; // The first schedule is wanted soon; polish can take care later.
constexpr int storesThawedForBound = 24;

// Keeps each plant on wherever both the earlier schedule and the relaxation have it on at all, which leaves the dive
// little to do but what has changed.
void keepEarlierRuns(Master& master, const std::vector<Pattern>& earlier) {
    for (int plant = 0; plant < std::ssize(earlier); ++plant) {
        const PlantMix& mix = master.mix(plant);
        Allowed allowed = mix.allowed();
        for (int hour = 0; hour < std::ssize(allowed); ++hour)
            if (const int state = earlier[plant][hour]; state != off && mix.share(hour, state) > 0)
                allowed[hour] = States::only(state);
        master.restrict(plant, allowed);
    }
    master.optimise({.tolerance = 1e-3, .rounds = 2, .screens = false});
}

// The relaxation of a large problem, with the dispatch of fixed plants frozen until it would gain by moving.
void relaxLarge(const Context& context, Incumbent& incumbent, Opening& root, Depth depth) {
    const Model& model = context.model;
    std::vector<Plan> plans;
    plans.reserve(root.plans.size());
    for (const std::vector<Plan>& each : root.plans)
        plans.push_back(each.front());
    const Schedule likeliest = likeliestSchedule(model, plans, root);
    root.slackCuts = incumbent.cuts();
    Neighbourhood place = frozenAbout(model, likeliest, everyState(model));
    place.mostStoresThawed = storesThawedForBound;
    Master master(context, root, place);
    master.optimise({std::clamp(incumbent.gapWanted() / 10, 1e-4, 1e-3)});
    incumbent.addCuts(master.limits().known());
    const double bound = lagrangianBound(context, master.duals());
    if (bound >= incumbent.bound()) {
        root = master.opening();
        root.duals = master.duals();
        incumbent.raiseBound(bound);
        incumbent.setRelaxed(root.duals, root.tightCuts);
    }
    // The ranking penalties dwarf all cost, so a gap of less than the cost leaves no security to gain.
    const bool isAsSecureAsCanBe = model.problem.ranksSecurityFirst && incumbent.exists() &&
                                   incumbent.objective() - incumbent.bound() < incumbent.scale() / 4;
    if (incumbent.isProved() || (depth == Depth::Rounded && isAsSecureAsCanBe))
        return;
    dive(master, {.tolerance = std::clamp(incumbent.gapWanted(), 1e-3, 0.03), .doublingWork = hurriedDoublingWork});
    incumbent.addCuts(master.limits().known());
    if (!incumbent.offer(master.schedule()) && model.hasIntegerColumns())
        offerPatterns(context, incumbent, master.heaviestPatterns());
}

Opening findLargeSchedule(const Context& context, Incumbent& incumbent, const std::vector<Pattern>& earlier,
                          Depth depth, const Progress& progress) {
    Opening root = findOpening(context, incumbent.cuts());
    incumbent.raiseBound(lagrangianBound(context, root.duals));
    incumbent.setRelaxed(root.duals, root.tightCuts);
    progress.report(0.3, Text::tr("Choosing commitments"));
    roundOpening(context, incumbent, root, earlier);
    if (incumbent.isProved() || (depth == Depth::Rounded && incumbent.isSecure()))
        return root;
    progress.report(0.6, Text::tr("Proving a lower bound"));
    relaxLarge(context, incumbent, root, depth);
    return root;
}

} // namespace

Opening findFirstSchedule(const Context& context, Incumbent& incumbent, const std::vector<Pattern>& earlier,
                          Depth depth, const Progress& progress) {
    progress.report(0, Text::tr("Pricing each unit"));
    if (context.model.isLarge())
        return findLargeSchedule(context, incumbent, earlier, depth, progress);
    Master master(context, findOpening(context, incumbent.cuts()), {everyState(context.model)});
    progress.report(0.3, Text::tr("Proving a lower bound"));
    master.optimise({std::clamp(incumbent.gapWanted() / 10, 1e-6, 1e-3)});
    Opening root = master.opening();
    incumbent.raiseBound(master.provedBound());
    incumbent.setRelaxed(root.duals, root.tightCuts);
    progress.report(0.6, Text::tr("Choosing commitments"));
    if (!earlier.empty()) {
        incumbent.addCuts(master.limits().known());
        offerPatterns(context, incumbent, earlier);
        if (incumbent.isProved())
            return root;
        keepEarlierRuns(master, earlier);
    }
    dive(master, {.tolerance = std::clamp(incumbent.gapWanted(), 1e-3, 0.03), .doublingWork = hurriedDoublingWork});
    incumbent.addCuts(master.limits().known());
    if (!incumbent.offer(master.schedule()))
        offerPatterns(context, incumbent, master.heaviestPatterns());
    return root;
}

std::vector<Pattern> nearestPatterns(const Model& model, const std::vector<OnByHour>& on) {
    constexpr double forKeepingState = 1e9; // Dollars an hour: far above any real cost.
    std::vector<Pattern> patterns;
    if (on.size() != model.problem.units.size())
        return patterns;
    Planner planner(model.problem);
    for (const Plant& plant : model.plants) {
        const Pattern wanted = plant.patternOf([&on](int unit) -> const OnByHour& { return on[unit]; });
        PlantPrices prices = freePrices(model.problem, plant);
        for (int mode = 0; mode < plant.modeCount(); ++mode)
            for (int hour = 0; hour < model.hours(); ++hour)
                prices[mode].on[hour] = wanted[hour] == mode ? forKeepingState : -forKeepingState / 2;
        planner.load(plant, prices);
        patterns.push_back(planner.nearlyBest(plant.allowed).value().pattern);
    }
    return patterns;
}

} // namespace nodal::engine
