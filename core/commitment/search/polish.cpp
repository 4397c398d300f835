#include "core/commitment/search/polish.h"

#include "core/base/text.h"
#include "core/commitment/search/dive.h"
#include "core/commitment/search/neighbourhoods.h"
#include "core/commitment/search/whole.h"

#include <algorithm>
#include <cmath>

namespace nodal::engine {

namespace {

constexpr int lanes = 2;
constexpr double mostIdleWork = 3e8;
// In plant-hours.
constexpr double firstSize = 400;
constexpr double leastSize = 50;
constexpr double mostSize = 5000;
// As shares of the gap that is left.
constexpr double sweepTolerance = 0.04;
constexpr double localTolerance = 0.03;
constexpr double realGain = 0.03;
constexpr double leastRelaxationGain = 0.15;

struct Attempt {
    Neighbourhood place;
    DiveOptions options;
    std::optional<Schedule> found;
    double objective = unbounded;
    bool wasTooSmall = false; // Its relaxation had little to offer, so a larger one is needed.
    Cuts cuts;
    double work = 0;
};

class Polisher {
public:
    Polisher(const Context& context, Incumbent& incumbent, const Opening& root)
        : m_context(context), m_model(context.model), m_incumbent(incumbent), m_root(root),
          m_places(context, root.duals) {}

    void sweep(const Progress& progress) {
        const int stride = m_model.hours() <= 48 ? m_model.hours() : 24;
        const int overlap = 8;
        const int windows = (m_model.hours() + stride - 1) / stride;
        // A pair of windows lie far apart, so that both results can be kept. A lone one is dived in two ways.
        const int pairs = (windows + 1) / 2;
        for (int pair = 0; pair < pairs && !m_incumbent.isProved(); ++pair) {
            progress.report(1.0 * pair / pairs, Text::tr("Improving the schedule"));
            std::vector<Attempt> attempts;
            for (int lane = 0; lane < lanes; ++lane) {
                const bool isRepeat = pair + lane * pairs >= windows;
                const int first = stride * (isRepeat ? pair : pair + lane * pairs);
                attempts.push_back({m_places.window(m_incumbent.schedule(), first - overlap, first + stride + overlap),
                                    {toleranceFor(sweepTolerance) / windows, cutoff(), isRepeat ? ++m_seed : 0}});
            }
            run(attempts);
            for (const Attempt& attempt : attempts)
                m_sweepWork += attempt.work;
        }
    }

    void searchLocally(const Progress& progress) {
        double size = firstSize;
        double mark = m_incumbent.objective();
        for (double idleWork = 0; idleWork < patience() && !m_incumbent.isProved();) {
            progress.report(idleWork / patience(), Text::tr("Improving the schedule"));
            std::vector<Attempt> attempts;
            attempts.reserve(lanes);
            for (int lane = 0; lane < lanes; ++lane)
                attempts.push_back({m_places.next(m_incumbent.schedule(), static_cast<int>(size)),
                                    {toleranceFor(localTolerance), cutoff(), ++m_seed}});
            run(attempts);
            for (const Attempt& attempt : attempts) {
                const double growth = attempt.wasTooSmall ? 1.1 : (attempt.found ? 1 : 0.97);
                size = std::clamp(size * growth, leastSize, mostSize);
                idleWork += std::max(attempt.work, m_sweepWork / 30);
            }
            if (mark - m_incumbent.objective() > realGain * gapCost()) {
                mark = m_incumbent.objective();
                idleWork = 0;
            }
        }
    }

private:
    // The work to spend without a real gain. It is more when the gap asked for is nearly proved.
    double patience() const {
        const bool isNear = gapCost() < 1.5 * m_incumbent.gapWanted() * scale();
        return std::min(2 * m_sweepWork, mostIdleWork) * (isNear ? 4 : 1);
    }
    double gapCost() const { return m_incumbent.objective() - m_incumbent.bound(); }
    double scale() const { return m_incumbent.scale(); }
    double toleranceFor(double shareOfGap) const { return std::clamp(shareOfGap * gapCost() / scale(), 1e-6, 1e-3); }
    double cutoff() const { return m_incumbent.objective() - 0.001 * gapCost(); }

    // The incumbent's own plans come first, so that the master starts from a schedule that works.
    Opening openingFor(const Neighbourhood& place) const {
        Opening opening{m_root.duals, m_root.typicalPrice};
        for (int plant = 0; plant < m_model.plantCount(); ++plant) {
            opening.plans.push_back({m_incumbent.planOf(plant)});
            for (const Plan& plan : m_root.plans[plant])
                if (permits(place.allowed[plant], plan.pattern))
                    opening.plans.back().push_back(plan);
        }
        for (const Cut& cut : m_root.tightCuts)
            if (cut->hour() >= place.firstHour && cut->hour() < place.endHour)
                opening.tightCuts.push_back(cut);
        opening.slackCuts = m_incumbent.cuts();
        return opening;
    }

    void search(Attempt& attempt) const {

        Master master(m_context.alone(), openingFor(attempt.place), attempt.place);
        master.optimise({attempt.options.tolerance / 10, 50, attempt.options.cutoff, false});

        attempt.wasTooSmall = m_incumbent.objective() - master.objective() < leastRelaxationGain * gapCost();
        if (dive(master, attempt.options) && master.objective() < attempt.options.cutoff) {
            attempt.found = master.schedule();
            attempt.objective = master.objective();
        }
        attempt.cuts = master.limits().known();
        attempt.work = master.work();
    }

    // The better finding is taken; and then both together, in case they change different things.
    void run(std::vector<Attempt>& attempts) {
        m_context.forEach(lanes, [&](int lane, int) { search(attempts[lane]); });
        const std::vector<Pattern> before = m_model.patternsOf(m_incumbent.schedule());
        for (const Attempt& attempt : attempts)
            m_incumbent.addCuts(attempt.cuts);
        if (attempts[1].objective < attempts[0].objective)
            std::swap(attempts[0], attempts[1]);
        if (!attempts[0].found)
            return;
        const std::vector<Pattern> better = m_model.patternsOf(*attempts[0].found);
        const bool isTaken = m_incumbent.offer(*attempts[0].found);
        if (m_incumbent.isProved())
            return;
        if (attempts[1].found)
            if (const auto both = merged(before, better, m_model.patternsOf(*attempts[1].found));
                both && offerPatterns(m_context, m_incumbent, *both))
                return;
        if (!isTaken)
            offerPatterns(m_context, m_incumbent, better);
    }

    // None if they change the same hours of a plant, or if a plant cannot follow both.
    std::optional<std::vector<Pattern>> merged(const std::vector<Pattern>& before, std::vector<Pattern> first,
                                               const std::vector<Pattern>& second) const {
        Planner planner(m_model.problem);
        for (int plant = 0; plant < m_model.plantCount(); ++plant) {
            if (second[plant] == before[plant])
                continue;
            for (int hour = 0; hour < m_model.hours(); ++hour) {
                if (second[plant][hour] == before[plant][hour])
                    continue;
                if (first[plant][hour] != before[plant][hour])
                    return std::nullopt;
                first[plant][hour] = second[plant][hour];
            }
            planner.load(m_model.plants[plant], freePrices(m_model.problem, m_model.plants[plant]));
            if (!planner.best(exactly(first[plant])))
                return std::nullopt;
        }
        return first;
    }

    const Context& m_context;
    const Model& m_model;
    Incumbent& m_incumbent;
    const Opening& m_root;
    Neighbourhoods m_places;
    unsigned m_seed = 0;
    double m_sweepWork = 0;
};

} // namespace

void polish(const Context& context, Incumbent& incumbent, const Opening& root, const Progress& progress) {
    Polisher polisher(context, incumbent, root);
    polisher.sweep(progress.part(0, 0.5));
    polisher.searchLocally(progress.part(0.5, 1));
}

} // namespace nodal::engine
