#include "core/commitment/search/decomposed.h"

#include "core/base/text.h"
#include "core/commitment/program/compact_program.h"
#include "core/commitment/program/tune.h"
#include "core/commitment/search/dive.h"
#include "core/commitment/search/polish.h"
#include "core/commitment/search/whole.h"

#include <algorithm>

namespace nodal::engine {

namespace {

// Keeps each plant on wherever both the earlier schedule and the relaxation have it on at all, which leaves the dive
// little to do but what has changed.
void followWarmStart(Master& master, const WarmStart& warmStart) {
    const Model& model = master.model();
    if (warmStart.on.size() != model.problem.units.size())
        return;
    for (int plant = 0; plant < model.plantCount(); ++plant) {
        const PlantMix& mix = master.mix(plant);
        const Pattern earlier =
            model.plants[plant].patternOf([&](int unit) -> const OnByHour& { return warmStart.on[unit]; });
        const bool isUsed = std::any_of(mix.choices().begin(), mix.choices().end(), [](const PlantMix::Choice& choice) {
            return choice.weight > 0 && std::any_of(choice.plan.pattern.begin(), choice.plan.pattern.end(),
                                                    [](int state) { return state != off; });
        });
        Allowed allowed = mix.allowed();
        for (int hour = 0; hour < model.hours(); ++hour)
            if (earlier[hour] != off && allowed[hour].has(earlier[hour]) &&
                (tune("warmall", 0) || (tune("warmused", 0) ? isUsed : mix.share(hour, earlier[hour]) > 0)))
                allowed[hour] = States::only(earlier[hour]);
        master.restrict(plant, allowed);
    }
    master.optimise({1e-3, 2, unbounded, false});
}

// Gives the relaxation's answer, for later dives to start from.
Opening findFirstSchedule(const Context& context, Incumbent& incumbent, const CommitmentOptions& options,
                          const Progress& progress) {
    progress.report(0, Text::tr("Pricing each unit"));
    TRACE(1, "%.2f model\n", clock() * 1e-6 + tally(0));
    Master master(context, findOpening(context, incumbent.cuts()), {everyState(context.model)});
    TRACE(1, "%.2f opened\n", clock() * 1e-6 + tally(0));
    progress.report(0.3, Text::tr("Proving a lower bound"));
    master.optimise({std::clamp(options.gap * tune("roottol", 0.1), 1e-6, tune("rootmax", 1e-3))});
    Opening root = master.opening();
    incumbent.raiseBound(master.provedBound());
    incumbent.setRelaxed(root.duals);
    TRACE(1, "%.2f root %.2f %.2f lp %.2f screen %.2f dp %.2f it %.0f n %.0f\n", clock() * 1e-6 + tally(0),
          master.objective(), master.bound(), tally(0), tally(1), tally(2), tally(8), tally(9));
    progress.report(0.6, Text::tr("Choosing commitments"));
    followWarmStart(master, options.warmStart);
    dive(master, {context.model.hasNetwork() ? tune("coarse", 0.03) : std::clamp(options.gap, 1e-3, 0.03)});
    incumbent.addCuts(master.limits().known());
    if (!incumbent.offer(master.schedule()))
        offerPatterns(context, incumbent, master.heaviestPatterns());
    return root;
}

} // namespace

void searchDecomposed(const Context& context, Incumbent& incumbent, const CommitmentOptions& options,
                      const Progress& progress) {
    const Opening root = findFirstSchedule(context, incumbent, options, progress.part(0, options.polishes ? 0.2 : 1));
    if (options.polishes && incumbent.exists() && !incumbent.isProved())
        polish(context, incumbent, root, progress.part(0.2, 1));
}

} // namespace nodal::engine
