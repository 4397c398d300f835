#include "core/commitment/search/incumbent.h"

#include "core/commitment/program/security_first.h"

#include <algorithm>
#include <cmath>

namespace nodal::engine {

namespace {

std::vector<int> easedUnitsOf(const Model& model) {
    std::vector<int> units;
    for (const Plant& plant : model.plants)
        for (const Mode& mode : plant.modes)
            if (plant.isEased)
                units.push_back(mode.index);
    std::sort(units.begin(), units.end());
    return units;
}

} // namespace

std::vector<ScheduleFault> withoutEased(const Model& model, std::vector<ScheduleFault> faults) {
    using Rule = ScheduleFault::Rule;
    const std::vector<int> eased = easedUnitsOf(model);
    std::erase_if(faults, [&eased](const ScheduleFault& fault) {
        const Rule rule = fault.rule;
        const bool givesWay = rule == Rule::MinUpTime || rule == Rule::MinDownTime || rule == Rule::StartLimit ||
                              rule == Rule::StopLimit || rule == Rule::TrainMove ||
                              (rule == Rule::Ramp && fault.hour == 0);
        return givesWay && std::binary_search(eased.begin(), eased.end(), fault.index);
    });
    return faults;
}

Incumbent::Incumbent(const Context& context, const CommitmentOptions& options)
    : m_context(context), m_options(options) {
    m_result.easedUnits = easedUnitsOf(context.model);
}

bool Incumbent::adopt(Schedule schedule, double mustBeBelow) {
    ScheduleVerdict verdict = checkSchedule(m_context.model.problem, schedule);
    verdict.faults = withoutEased(m_context.model, std::move(verdict.faults));
    if (!verdict.faults.empty())
        m_lastFault = describeFault(m_context.model.problem, verdict.faults.front());
    if (!verdict.faults.empty() || verdict.totals.objective >= mustBeBelow)
        return false;
    if (!std::exchange(m_exists, true))
        m_result.firstScheduleSeconds = m_context.deadline.elapsedSeconds();
    m_result.schedule = std::move(schedule);
    m_result.totals = std::move(verdict.totals);
    return true;
}

bool Incumbent::offer(Schedule schedule) {
    const bool isBetter = adopt(std::move(schedule), m_exists ? objective() - 1e-9 * std::abs(objective()) : unbounded);
    if (isBetter && m_options.onSchedule)
        m_options.onSchedule(result());
    return isBetter;
}

void Incumbent::replaceWithPriced(Schedule schedule, const Duals& duals) {
    if (adopt(std::move(schedule), unbounded))
        m_result.prices = pricesOf(m_context.model, duals);
}

void Incumbent::raiseBound(double bound) {
    m_result.lowerBound = std::max(m_result.lowerBound, bound);
}

void Incumbent::setRelaxed(const Duals& duals, Cuts tight) {
    m_tightCuts = std::move(tight);
    m_result.relaxedPrices = pricesOf(m_context.model, duals);
}

void Incumbent::addCuts(const Cuts& cuts) {
    const auto isKnown = [this](const WatchedLimit& member) { return m_known.contains(member); };
    for (const Cut& cut : cuts) {
        if (std::any_of(cut->members.begin(), cut->members.end(), isKnown))
            continue;
        m_known.insert(cut->members.begin(), cut->members.end());
        m_cuts.push_back(cut);
    }
}

Cuts Incumbent::pressedCuts() const {
    constexpr double withinMw = 1;
    const Model& model = m_context.model;
    std::vector<std::vector<double>> siteMw(model.hours(), std::vector<double>(model.sites.size()));
    for (int hour = 0; hour < model.hours(); ++hour) {
        for (std::size_t unit = 0; unit < schedule().units.size(); ++unit)
            siteMw[hour][model.siteOfUnit[unit]] += schedule().units[unit].mw[hour];
        for (int store = 0; store < std::ssize(schedule().stores); ++store)
            siteMw[hour][model.siteOfStore(store)] +=
                schedule().stores[store].dischargeMw[hour] - schedule().stores[store].chargeMw[hour];
    }
    Cuts pressed;
    std::ranges::copy_if(m_cuts, std::back_inserter(pressed),
                         [&](const Cut& cut) { return cut->excessMw(siteMw[cut->hour()]) > -withinMw; });
    return pressed;
}

Plan Incumbent::planOf(int plant) const {
    const Model& model = m_context.model;
    const Plant& stated = model.plants[plant];
    Plan plan{stated.patternOf([this](int unit) -> const OnByHour& { return schedule().units[unit].on; }),
              ByHour(model.hours()), std::vector<double>(model.products() * model.hours())};
    for (const Mode& mode : stated.modes) {
        const UnitSchedule& unit = schedule().units[mode.index];
        plan.cost += m_result.totals.unitCosts[mode.index];
        for (int hour = 0; hour < model.hours(); ++hour) {
            plan.mw[hour] += unit.mw[hour];
            for (int product = 0; product < model.products(); ++product)
                plan.reserveMw[product * model.hours() + hour] += unit.reserveMw[product][hour];
        }
    }
    return plan;
}

double Incumbent::scale() const {
    const Model& model = m_context.model;
    return model.scaleOf(objective(), m_exists ? securityPenaltyOf(model.problem, schedule(), m_result.totals) : 0);
}

bool Incumbent::isSecure() const {
    return m_exists && securityPenaltyOf(m_context.model.problem, schedule(), m_result.totals) == 0;
}

bool Incumbent::isProved() const {
    return m_exists && objective() - bound() <= (m_options.gap + 1e-8) * scale();
}

CommitmentResult Incumbent::result() const {
    CommitmentResult result = m_result;
    result.lowerBound = std::min(result.lowerBound, result.totals.objective); // They can cross only by rounding.
    result.seconds = m_context.deadline.elapsedSeconds();
    for (const Cut& cut : m_cuts)
        if (cut->members.size() == 1)
            result.watched.push_back(cut->members.front());
    return result;
}

} // namespace nodal::engine
