#include "core/commitment/program/limit_rows.h"

#include <algorithm>
#include <cmath>

namespace nodal::engine {

namespace {

constexpr double passedMw = 1e-4;
constexpr double leastFactor = 1e-8;
constexpr double slackMarginMw = 1;
constexpr int mostSlackRounds = 2;

bool isSameDispatch(const std::vector<double>& a, const std::vector<double>& b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [](double x, double y) { return std::abs(x - y) < 1e-6; });
}

} // namespace

LimitRows::LimitRows(const Context& context, LinearProgram& lp)
    : m_context(context), m_lp(lp), m_hours(context.model.hasNetwork() ? context.model.hours() : 0) {}

double LimitRows::coefficient(const LimitCut& cut, int site) const {

    const double factor = cut.factors[site] - cut.commonFactor;
    return std::abs(factor) > leastFactor ? factor : 0;
}

void LimitRows::addInjection(int hour, int site, LpColumn column, double mw) {
    if (m_hours.empty() || mw == 0)
        return;
    m_hours[hour].injections.push_back({site, column, mw});
    for (const Watch& watch : m_hours[hour].watches)
        if (watch.row)
            m_lp.addEntry(watch.row, column, coefficient(*watch.cut, site) * mw);
}

void LimitRows::addImbalance(int hour, LpColumn column, double sign) {
    if (!m_hours.empty())
        m_hours[hour].imbalances.push_back({column, sign});
}

// The common factor applies to total injection, which is the demand less the imbalance.
void LimitRows::addRow(Watch& watch) {
    const LimitCut& cut = *watch.cut;
    Hour& hour = m_hours[cut.hour()];
    watch.row = m_lp.addRow(-unbounded, cut.boundMw - cut.commonFactor * m_context.model.problem.demandMw[cut.hour()]);
    LpColumn& slack = m_context.model.problem.chargesBranchOnce ? hour.sharedSlacks[cut.element()] : watch.slack;
    if (!slack) {
        slack = m_lp.addColumn(cut.penalty, 0, unbounded);
        m_penalties.push_back({slack, cut.penalty});
    }
    m_lp.addEntry(watch.row, slack, -1);
    watch.slackRounds = 0;
    for (const Injection& injection : hour.injections)
        m_lp.addEntry(watch.row, injection.column, coefficient(cut, injection.site) * injection.mw);
    if (std::abs(cut.commonFactor) > 1e-10)
        for (const LpTerm& imbalance : hour.imbalances)
            m_lp.addEntry(watch.row, imbalance.column, -cut.commonFactor * imbalance.value);
}

double LimitRows::paidMw(const LimitCut& cut, const LpSolution& solution) const {
    const auto& slacks = m_hours[cut.hour()].sharedSlacks;
    const auto found = slacks.find(cut.element());
    return found == slacks.end() ? 0 : solution.value(found->second);
}

double LimitRows::penaltyPaid(const LpSolution& solution) const {
    double paid = 0;
    for (const auto& [slack, penalty] : m_penalties)
        paid += penalty * solution.value(slack);
    return paid;
}

LimitRows::Watch* LimitRows::learn(const Cut& cut) {
    Hour& hour = m_hours[cut->hour()];
    const auto isKnown = [&hour](const WatchedLimit& member) { return hour.known.contains(member); };
    if (std::any_of(cut->members.begin(), cut->members.end(), isKnown))
        return nullptr;
    hour.known.insert(cut->members.begin(), cut->members.end());
    return &hour.watches.emplace_back(Watch{cut});
}

void LimitRows::hold(const Cuts& cuts) {
    for (const Cut& cut : cuts) {
        m_context.stopIfDue();
        if (Watch* watch = learn(cut))
            addRow(*watch);
    }
}

void LimitRows::remember(const Cuts& cuts) {
    for (const Cut& cut : cuts)
        learn(cut);
}

std::vector<double> LimitRows::siteMw(int hour, const LpSolution& solution) const {
    std::vector<double> mw(m_context.model.sites.size());
    for (const Injection& injection : m_hours[hour].injections)
        mw[injection.site] += injection.mw * solution.value(injection.column);
    return mw;
}

int LimitRows::holdViolated(const LpSolution& solution, bool screens) {

    std::vector<std::vector<Watch*>> recalled(m_hours.size());
    std::vector<Cuts> found(m_hours.size());
    m_context.forEach(static_cast<int>(m_hours.size()), [&](int index, int) {
        Hour& hour = m_hours[index];
        std::vector<double> mw = siteMw(index, solution);
        for (Watch& watch : hour.watches)
            if (!watch.row && watch.cut->excessMw(mw) > passedMw + paidMw(*watch.cut, solution))
                recalled[index].push_back(&watch);
        if (!screens || !recalled[index].empty() || isSameDispatch(mw, hour.screenedMw))
            return;
        found[index] = findCuts(m_context.model, index, mw, hour.known, true);
        if (found[index].empty())
            hour.screenedMw = std::move(mw);
    });
    std::size_t count = 0;
    for (std::size_t hour = 0; hour < m_hours.size(); ++hour) {
        for (Watch* watch : recalled[hour])
            addRow(*watch);
        hold(found[hour]);
        count += recalled[hour].size() + found[hour].size();
    }
    return static_cast<int>(count);
}

void LimitRows::releaseSlack(const LpSolution& solution) {
    for (int index = 0; index < std::ssize(m_hours); ++index) {
        const std::vector<double> mw = siteMw(index, solution);
        for (Watch& watch : m_hours[index].watches) {
            if (!watch.row)
                continue;
            const bool isSlack =
                solution.dual(watch.row) == 0 && watch.cut->excessMw(mw) < paidMw(*watch.cut, solution) - slackMarginMw;
            watch.slackRounds = isSlack ? watch.slackRounds + 1 : 0;
            if (watch.slackRounds < mostSlackRounds)
                continue;
            m_lp.remove(std::exchange(watch.row, {}));
            if (watch.slack)
                m_lp.remove(std::exchange(watch.slack, {}));
        }
    }
}

Cuts LimitRows::held() const {
    Cuts cuts;
    for (const Hour& hour : m_hours)
        for (const Watch& watch : hour.watches)
            if (watch.row)
                cuts.push_back(watch.cut);
    return cuts;
}

Cuts LimitRows::known() const {
    Cuts cuts;
    for (const Hour& hour : m_hours)
        for (const Watch& watch : hour.watches)
            cuts.push_back(watch.cut);
    return cuts;
}

std::vector<Duals::OfCut> LimitRows::duals(const LpSolution& solution) const {
    std::vector<Duals::OfCut> duals;
    for (const Hour& hour : m_hours)
        for (const Watch& watch : hour.watches)
            if (const double price = -solution.dual(watch.row); price > 1e-9)
                duals.push_back({watch.cut, price});
    return duals;
}

} // namespace nodal::engine
