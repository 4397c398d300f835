#include "core/outage/evaluation/detail/relaxation.h"

namespace nodal {
namespace {

// Each is far enough above the next to come strictly before it.
constexpr double imbalanceWeight = 1e6;
constexpr double excessWeight = 1e3;
constexpr double preferenceWeight = 1e-2;
// Smaller shift factors are rounding.
constexpr double leastFactor = 1e-6;
// A round adds the worst of an hour's broken limits, since relieving those relieves many more.
constexpr size_t mostLimitsInRound = 40;

} // namespace

DispatchRelaxation::DispatchRelaxation(const Case& grid, HourlyNetwork network, const std::vector<double>& preference,
                                       const Progress& progress)
    : m_network(std::move(network)), m_hasLimits(grid.network != nullptr), m_resourceCount(Fleet(grid).size()),
      m_progress(progress), m_program(progress), m_hours(m_network.hours()) {
    for (const std::vector<int>& plant : Fleet(grid).plants()) {
        m_siteOfPlant.push_back(plant.front());
        // One column cannot stand for configurations that the network tells apart.
        for (const int r : plant)
            m_hasLimits = m_hasLimits && m_network.busOf(r) == m_network.busOf(plant.front());
    }
    for (int t = 0; t < m_network.hours(); ++t) {
        const LpRow balance = m_program.addRow(m_network.demandMw(t), m_network.demandMw(t));
        m_hours[t].shortfall = m_program.addColumn(imbalanceWeight, 0, unbounded, {{balance, 1}});
        m_program.addColumn(imbalanceWeight, 0, unbounded, {{balance, -1}});
        for (const double share : preference)
            m_hours[t].output.push_back(m_program.addColumn(preferenceWeight * share, 0, 0, {{balance, 1}}));
        m_hours[t].ranges.resize(preference.size());
    }
}

// False where the last solution is still the best: only bounds that it does not reach have tightened.
bool DispatchRelaxation::setRanges(const PlantRanges& ranges) {
    bool needsSolve = !m_solution.hasValues();
    for (int t = 0; t < m_network.hours(); ++t) {
        Hour& hour = m_hours[t];
        for (size_t p = 0; p < ranges.size(); ++p) {
            const PlantRange range =
                m_network.isCutOff(t, m_network.busOf(m_siteOfPlant[p])) ? PlantRange() : (*ranges[p])[t];
            const PlantRange before = std::exchange(hour.ranges[p], range);
            if (before == range)
                continue;
            m_program.setBounds(hour.output[p], range.lowMw, range.highMw);
            const double mw = m_solution.value(hour.output[p]);
            needsSolve = needsSolve || range.lowMw < before.lowMw || range.highMw > before.highMw ||
                         mw < range.lowMw - negligibleMw || mw > range.highMw + negligibleMw;
        }
    }
    return needsSolve;
}

Unmet DispatchRelaxation::unmet() const {
    Unmet sum;
    for (int t = 0; t < m_network.hours(); ++t) {
        sum.shortfallMwh += m_solution.value(m_hours[t].shortfall) + m_network.unservedMw(t);
        for (const auto& [element, column] : m_hours[t].excess)
            sum.overloadMwh += m_solution.value(column);
    }
    return sum;
}

bool DispatchRelaxation::addBrokenLimits(int t) {
    Hour& hour = m_hours[t];
    // An island that must balance by itself is left to RUC, and the hour's network with it.
    if (!m_hasLimits || std::ranges::any_of(m_network.islands(t), &Island::isEnergised))
        return false;
    std::vector<double> mw(m_resourceCount, 0.0);
    for (size_t p = 0; p < hour.output.size(); ++p)
        mw[m_siteOfPlant[p]] = m_solution.value(hour.output[p]);
    if (std::ranges::equal(mw, hour.screenedMw, [](double a, double b) { return std::abs(a - b) < negligibleMw; }))
        return false;
    std::vector<LimitFlow> broken = m_network.screen(t, mw, {.worstOnly = true});
    std::erase_if(broken, [&](const LimitFlow& flow) { return m_limits.contains({t, flow.limit, flow.direction()}); });
    std::ranges::stable_sort(broken, std::greater(), &LimitFlow::excessMw);
    broken.resize(std::min(broken.size(), mostLimitsInRound));
    for (const LimitFlow& flow : broken) {
        LpColumn& excess = hour.excess[{flow.limit.kind, flow.limit.element}];
        excess = excess ? excess : m_program.addColumn(excessWeight, 0, unbounded);
        const LimitRow row = m_network.row(t, flow.limit);
        const std::vector<double> factors = m_network.resourceFactors(row);
        LpTerms terms{{excess, -1}};
        for (size_t p = 0; p < hour.output.size(); ++p)
            if (const double factor = factors[m_siteOfPlant[p]]; std::abs(factor) >= leastFactor)
                terms.push_back({hour.output[p], flow.direction() * factor});
        m_limits[{t, flow.limit, flow.direction()}] =
            m_program.addRow(-unbounded, flow.limitMw - flow.direction() * row.constantMw, terms);
    }
    if (broken.empty())
        hour.screenedMw = std::move(mw);
    return !broken.empty();
}

Outcome<Unmet> DispatchRelaxation::leastUnmet(const PlantRanges& ranges,
                                              const std::function<bool(const Unmet&)>& isTooMuch) {
    for (bool needsSolve = setRanges(ranges);; needsSolve = true) {
        if (needsSolve) {
            Outcome<LpSolution> solved = m_program.solveToOptimum({.scales = false});
            if (!solved)
                return solved.problems();
            m_solution = *std::move(solved);
        }
        bool isAnyBroken = false;
        for (int t = 0; t < m_network.hours() && !isTooMuch(unmet()); ++t) {
            if (m_progress.cancelled())
                return Problem::cancelled();
            isAnyBroken = addBrokenLimits(t) || isAnyBroken;
        }
        if (!isAnyBroken)
            return unmet();
    }
}

std::vector<WatchedLimit> DispatchRelaxation::bindingLimits() const {
    std::vector<WatchedLimit> limits;
    for (const auto& [watched, row] : m_limits)
        if (m_solution.dual(row) != 0)
            limits.push_back(watched);
    return limits;
}

} // namespace nodal
