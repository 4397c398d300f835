#include "core/commitment/search/dive.h"

#include "core/commitment/program/tune.h"

#include <algorithm>

namespace nodal::engine {

namespace {

constexpr double nearlyOne = 1 - 1e-6;

struct Rounding {
    int plant = 0;
    double share = 0;
    Allowed allowed;
};

// Forces on the hours in which the plant is most nearly, but not wholly, on.
Rounding roundingOf(const Master& master, int plant) {
    const PlantMix& mix = master.mix(plant);
    Rounding rounding{plant, 0, mix.allowed()};
    const PlantMix::Choice* guide = &mix.heaviest();
    for (const PlantMix::Choice& choice : mix.choices()) {
        for (int hour = 0; choice.weight > 0 && hour < master.model().hours(); ++hour) {
            const int state = choice.plan.pattern[hour];
            const double share = state == off ? 0 : mix.share(hour, state);
            if (share < nearlyOne && (share > rounding.share + 1e-9 ||
                                      (share > rounding.share - 1e-9 && share > 0 && choice.weight > guide->weight))) {
                rounding.share = share;
                guide = &choice;
            }
        }
    }
    if (rounding.share == 0)
        return {plant, 1, exactly(guide->plan.pattern)};
    static const bool keepsWhole = tune("keepon", 0) != 0;
    for (int hour = 0; hour < master.model().hours(); ++hour) {
        const int state = guide->plan.pattern[hour];
        const double share = state == off ? 0 : mix.share(hour, state);
        if (share > rounding.share - 1e-9 && (share < nearlyOne || keepsWhole))
            rounding.allowed[hour] = States::only(state);
    }
    return rounding;
}

void pinWholeHours(Master& master) {
    for (int plant = 0; plant < master.model().plantCount(); ++plant) {
        const PlantMix& mix = master.mix(plant);
        Allowed allowed = mix.allowed();
        const Pattern& pattern = mix.heaviest().plan.pattern;
        for (int hour = 0; hour < master.model().hours(); ++hour)
            if (pattern[hour] != off && mix.share(hour, pattern[hour]) >= nearlyOne)
                allowed[hour] = States::only(pattern[hour]);
        master.restrict(plant, allowed);
    }
}

} // namespace

bool dive(Master& master, const DiveOptions& options) {
    for (int round = 1; !master.isWhole(); ++round) {
        if (round > tune("pin", 20))
            pinWholeHours(master);
        std::vector<Rounding> roundings;
        for (int plant = 0; plant < master.model().plantCount(); ++plant)
            if (!master.mix(plant).isWhole())
                roundings.push_back(roundingOf(master, plant));
        std::stable_sort(roundings.begin(), roundings.end(),
                         [](const Rounding& a, const Rounding& b) { return a.share > b.share; });
        const std::size_t fractional = roundings.size();
        roundings.resize(1 + static_cast<std::size_t>((roundings.size() - 1) * tune("third", 0.33)));
        for (const Rounding& rounding : roundings)
            master.restrict(rounding.plant, rounding.allowed);
        master.optimise({options.tolerance, static_cast<int>(tune("diverounds", 3)), options.cutoff});
        TRACE(1, " dive %d frac %zu share %.2f..%.2f obj %.2f bound %.2f lp %.2f\n", round, fractional,
              roundings.front().share, roundings.back().share, master.objective(), master.bound(), tally(0));
        if (master.bound() >= options.cutoff)
            return false;
    }
    return true;
}

} // namespace nodal::engine
