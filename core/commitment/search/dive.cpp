#include "core/commitment/search/dive.h"

#include "core/commitment/program/tune.h"

#include <algorithm>
#include <cmath>
#include <random>

namespace nodal::engine {

namespace {

// A state that a plant is partly in, in one hour.
struct Branch {
    int plant = 0;
    Allowed before;
    int hour = 0;
    int state = off;
    double share = 0;
    double weight = 0; // The market value of the plant's undecided capacity.
    bool isUp = true;

    double distance() const { return isUp ? 1 - share : share; }
};

class Dive {
public:
    Dive(Master& master, const DiveOptions& options)
        : m_master(master), m_options(options), m_random(options.seed),
          m_troubleCost(options.care * std::max(1.0, std::abs(master.objective()))) {}

    bool run() {
        for (int step = 1; m_master.bound() < m_options.cutoff; ++step) {
            m_screens = step % static_cast<int>(tune("screenstep", 6)) == 0;
            if (m_master.isWhole()) {
                m_master.optimise({m_options.care / 10, 0});
                if (m_master.isWhole())
                    return true;
            }
            std::vector<Branch> branches = rankedBranches();
            double weight = 0;
            for (const Branch& branch : branches)
                weight += branch.weight;
            const std::size_t n = branches.size();
            const bool isFinishing = weight < tune("finish", 2) * m_troubleCost || step > tune("steps", 300);
            if (!isFinishing)
                branches.resize(std::min(m_batch, 1 + static_cast<std::size_t>(n * tune("third", 0.33))));
            take(branches, isFinishing);
            TRACE(2, " dive %d frac %zu batch %zu share %.2f w %.0f fin %d obj %.2f bound %.2f lp %.2f\n", step, n,
                  branches.size(), branches[0].share, weight, isFinishing, m_master.objective(), m_master.bound(),
                  tally(0));
        }
        return false;
    }

private:
    // The hour in which the plant is most nearly on; among equals, the one with the highest price.
    Branch branchOf(int plant) {
        const PlantMix& mix = m_master.mix(plant);
        const Plant& stated = m_master.model().plants[plant];
        Branch branch{plant, mix.allowed()};
        double bestScore = -unbounded;
        for (int hour = 0; hour < stated.hours(); ++hour) {
            for (int state = 0; state < stated.modeCount() && !mix.isSettled(hour); ++state) {
                const double share = std::min(1.0, mix.share(hour, state));
                const ModeHour& now = stated.modes[state].hours[hour];
                const double price = std::max(1e-9, m_master.priceAt(plant, hour));
                branch.weight += (now.lowMw + now.spanMw) * price * share * (1 - share);
                if (const double score = share + 1e-4 * std::log(price); share > 0 && score > bestScore) {
                    bestScore = score;
                    branch.hour = hour;
                    branch.state = state;
                    branch.share = share;
                }
            }
        }
        branch.isUp = branch.share >= tune("upfrom", 0.3) * (m_options.seed != 0 ? 0.3 + 1.4 * uniform() : 1);
        return branch;
    }

    double uniform() { return static_cast<double>(m_random() % 1000) / 1000; }

    std::vector<Branch> rankedBranches() {
        std::vector<std::pair<double, Branch>> ranked;
        for (int plant = 0; plant < m_master.model().plantCount(); ++plant) {
            if (m_master.mix(plant).isWhole())
                continue;
            Branch branch = branchOf(plant);
            const double rank = branch.weight * (m_options.seed != 0 ? std::exp(tune("dnoise", 2) * uniform()) : 1);
            ranked.emplace_back(-rank, std::move(branch));
        }
        std::stable_sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
        std::vector<Branch> branches;
        branches.reserve(ranked.size());
        for (auto& [rank, branch] : ranked)
            branches.push_back(std::move(branch));
        return branches;
    }

    void round(const Branch& branch, bool isUp) {
        Allowed allowed = branch.before;
        if (isUp)
            allowed[branch.hour] = States::only(branch.state);
        else
            allowed[branch.hour].remove(branch.state);
        m_master.restrict(branch.plant, allowed);
    }

    // Keeps a plant on wherever it is mostly on, so that the last small fractions cannot wander from plant to plant.
    Allowed pinned(int plant) const {
        const PlantMix& mix = m_master.mix(plant);
        Allowed allowed = mix.allowed();
        const Pattern& pattern = mix.heaviest().plan.pattern;
        for (int hour = 0; hour < m_master.model().hours(); ++hour)
            if (pattern[hour] != off)
                allowed[hour] = States::only(pattern[hour]);
        return allowed;
    }

    double settle(double cutoff = unbounded) {
        m_master.optimise({m_options.care / 10, static_cast<int>(tune("diverounds", 2)),
                           std::min(cutoff, m_options.cutoff), m_screens});
        return m_master.objective();
    }

    void take(const std::vector<Branch>& branches, bool pins) {
        const double before = m_master.objective();
        for (int plant = 0; pins && plant < m_master.model().plantCount(); ++plant)
            m_master.restrict(plant, pinned(plant));
        for (const Branch& branch : branches)
            if (!pins || m_master.mix(branch.plant).allowed() == branch.before)
                round(branch, branch.isUp);
        const double first = settle();
        const double dear = tune("probe", 0.2) * m_troubleCost;
        m_batch = 2 * branches.size();
        if (first - before <= dear)
            return;
        const Branch* worst = nullptr;
        double blame = dear;
        for (const Branch& branch : branches) {
            const double loss = m_master.lossOf(branch.plant, branch.before) * branch.distance();
            if (loss > blame && (branch.isUp || (first - before) * branch.share * tune("downprobe", 4) > dear)) {
                blame = loss;
                worst = &branch;
            }
        }
        m_batch = worst ? (branches.size() + 1) / 2 : branches.size();
        if (!worst)
            return;
        const Allowed taken = m_master.mix(worst->plant).allowed();
        round(*worst, !worst->isUp);
        const double second = settle(first);
        TRACE(2, "   probe %d h %d share %.2f first %.0f second %.0f\n", worst->plant, worst->hour, worst->share,
              first - before, second - before);
        if (second < first && m_master.bound() < first)
            return;
        m_master.restrict(worst->plant, taken);
        settle();
    }

    Master& m_master;
    DiveOptions m_options;
    std::mt19937 m_random;
    double m_troubleCost;
    std::size_t m_batch = 1000;
    bool m_screens = false;
};

} // namespace

bool dive(Master& master, const DiveOptions& options) {
    return Dive(master, options).run();
}

} // namespace nodal::engine
