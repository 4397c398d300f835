#include "core/commitment/checker.h"

#include "core/base/text.h"
#include "core/commitment/check/unit_audit.h"
#include "core/network/hourly_network.h"

#include <algorithm>
#include <cmath>

namespace nodal {

namespace {

class SystemAudit {
public:
    SystemAudit(const CommitmentProblem& problem, const Schedule& schedule)
        : m_problem(problem), m_schedule(schedule) {}

    ScheduleVerdict run() {
        if (!hasShape())
            return {{{Rule::Shape}}};
        audit::auditUnits(m_problem, m_schedule, m_verdict);
        for (int store = 0; store < std::ssize(m_problem.stores); ++store)
            for (int hour = 0; hour < m_problem.hours(); ++hour)
                auditStore(store, hour);
        auditSideColumns();
        auditSideRows();
        auditReserves();
        auditPower();
        m_verdict.totals.objective = m_verdict.totals.cost + m_penalties;
        return std::move(m_verdict);
    }

    std::vector<ScheduleFault> runOnCommitments() {
        if (!hasShape())
            return {{Rule::Shape}};
        audit::auditUnits(m_problem, m_schedule, m_verdict);
        std::erase_if(m_verdict.faults, [](const ScheduleFault& fault) {
            return fault.rule != Rule::ForcedState && fault.rule != Rule::MinUpTime &&
                   fault.rule != Rule::MinDownTime && fault.rule != Rule::TrainMove;
        });
        return std::move(m_verdict.faults);
    }

private:
    using Rule = ScheduleFault::Rule;
    static constexpr double slackMw = audit::slackMw;

    struct Injected {
        Site site;
        double mw;
    };

    static bool isWithin(double value, double lower, double upper) {
        return value >= lower - slackMw && value <= upper + slackMw;
    }

    void require(bool holds, Rule rule, int index, int hour) {
        if (!holds)
            m_verdict.faults.push_back({rule, index, hour});
    }

    // An unbounded penalty forbids what it is charged on.
    void penalise(double amount, double penalty, Rule rule, int index, int hour) {
        if (std::isfinite(penalty))
            m_penalties += amount * penalty;
        else
            require(amount <= 5 * slackMw, rule, index, hour);
    }

    // What is left of a difference once the solver's rounding is set aside.
    static double beyondRounding(double amount) { return amount > 1e-5 ? amount : 0; }

    bool hasShape() const {
        const auto isFinite = [](const std::vector<double>& list) {
            return std::all_of(list.begin(), list.end(), [](double value) { return std::isfinite(value); });
        };
        const auto isHourly = [&](const ByHour& list) {
            return std::ssize(list) == m_problem.hours() && isFinite(list);
        };
        const auto isByProduct = [&](const std::vector<ByHour>& lists) {
            return lists.size() == m_problem.reserves.size() && std::all_of(lists.begin(), lists.end(), isHourly);
        };
        bool has = m_schedule.units.size() == m_problem.units.size() &&
                   m_schedule.stores.size() == m_problem.stores.size() &&
                   m_schedule.sideValues.size() == m_problem.sideColumns.size() && isFinite(m_schedule.sideValues);
        for (const UnitSchedule& unit : m_schedule.units)
            has = has && std::ssize(unit.on) == m_problem.hours() && isHourly(unit.mw) && isByProduct(unit.reserveMw);
        for (const StoreSchedule& store : m_schedule.stores)
            has = has && isHourly(store.chargeMw) && isHourly(store.dischargeMw) && isHourly(store.storedMwh) &&
                  isByProduct(store.reserveMw);
        return has;
    }

    void auditStore(int index, int hour) {
        const Store& store = m_problem.stores[index];
        const Store::Hour& now = store.hours[hour];
        const StoreSchedule& plan = m_schedule.stores[index];
        const double chargeMw = plan.chargeMw[hour];
        const double dischargeMw = plan.dischargeMw[hour];
        const double storedMwh = plan.storedMwh[hour];
        double highestMw = dischargeMw - chargeMw;
        double lowestMw = highestMw;
        double emptiestMwh = storedMwh;
        double fullestMwh = storedMwh;
        bool isOffered = isWithin(chargeMw, 0, now.chargeMw) && isWithin(dischargeMw, 0, now.dischargeMw);
        for (int k = 0; k < std::ssize(m_problem.reserves); ++k) {
            const ReserveBid bid = audit::bidFor(now.reserves, k);
            const double mw = plan.reserveMw[k][hour];
            isOffered = isOffered && isWithin(mw, 0, bid.onlineMw);
            m_verdict.totals.cost += mw * bid.price;
            if (m_problem.reserves[k].isUp) {
                highestMw += mw;
                emptiestMwh -= mw * m_problem.reserves[k].sustainHours / store.dischargeEfficiency;
            } else {
                lowestMw -= mw;
                fullestMwh += mw * m_problem.reserves[k].sustainHours * store.chargeEfficiency;
            }
        }
        require(isOffered && highestMw <= now.dischargeMw + slackMw && lowestMw >= -now.chargeMw - slackMw,
                Rule::StoreLimit, index, hour);
        const double expectedMwh = (hour > 0 ? plan.storedMwh[hour - 1] : store.initialMwh) +
                                   chargeMw * store.chargeEfficiency - dischargeMw / store.dischargeEfficiency;
        require(isWithin(storedMwh, expectedMwh, expectedMwh) && emptiestMwh >= now.leastMwh - slackMw &&
                    fullestMwh <= now.mostMwh + slackMw,
                Rule::StoreEnergy, index, hour);
        m_verdict.totals.cost += dischargeMw * now.dischargeCost - chargeMw * now.chargeValue;
        m_penalties += beyondRounding(now.targetMwh - storedMwh) * now.belowTargetCost +
                       beyondRounding(storedMwh - now.targetMwh) * now.aboveTargetCost;
    }

    void auditSideColumns() {
        for (int i = 0; i < std::ssize(m_problem.sideColumns); ++i) {
            const SideColumn& column = m_problem.sideColumns[i];
            const double value = m_schedule.sideValues[i];
            require(isWithin(value, column.lower, column.upper) &&
                        (!column.isInteger || std::abs(value - std::round(value)) < 1e-5),
                    Rule::SideColumn, i, 0);
            m_verdict.totals.cost += value * column.cost;
        }
    }

    double quantityOf(const SideTerm& term) const {
        if (term.of == SideTerm::Of::Column)
            return m_schedule.sideValues[term.index];
        const UnitSchedule& plan = m_schedule.units[term.index];
        if (term.of == SideTerm::Of::Output)
            return plan.mw[term.hour];
        if (term.of == SideTerm::Of::Reserve)
            return plan.reserveMw[term.product][term.hour];
        const bool wasOn = term.hour > 0 ? plan.on[term.hour - 1] : m_problem.units[term.index].initialHours > 0;
        return plan.on[term.hour] && (term.of == SideTerm::Of::On || !wasOn) ? 1 : 0;
    }

    void auditSideRows() {
        for (int i = 0; i < std::ssize(m_problem.sideRows); ++i) {
            const SideRow& row = m_problem.sideRows[i];
            double sum = 0;
            for (const SideTerm& term : row.terms)
                sum += term.value * quantityOf(term);
            penalise(beyondRounding(std::max(row.lower - sum, sum - row.upper)), row.penalty, Rule::SideRow, i, 0);
        }
    }

    void auditReserves() {
        std::vector<ByHour>& awarded = m_verdict.totals.reserveMw;
        awarded.assign(m_problem.reserves.size(), ByHour(m_problem.hours()));
        m_verdict.totals.reserveShortMw = awarded;
        for (std::size_t i = 0; i < m_problem.sideColumns.size(); ++i)
            for (const SideColumn::Award& award : m_problem.sideColumns[i].awards)
                awarded[award.product][award.hour] += award.mw * m_schedule.sideValues[i];
        for (int k = 0; k < std::ssize(awarded); ++k) {
            for (int hour = 0; hour < m_problem.hours(); ++hour) {
                for (const UnitSchedule& unit : m_schedule.units)
                    awarded[k][hour] += unit.reserveMw[k][hour];
                for (const StoreSchedule& store : m_schedule.stores)
                    awarded[k][hour] += store.reserveMw[k][hour];
                auditDemandCurve(k, hour, awarded[k][hour]);
            }
        }
    }

    void auditDemandCurve(int product, int hour, double awardedMw) {
        ReserveProduct::Hour demand = m_problem.reserves[product].hours[hour];
        penalise(beyondRounding(demand.requiredMw - awardedMw), unbounded, Rule::ReserveRequirement, product, hour);
        std::sort(demand.curve.begin(), demand.curve.end(), [](PriceStep a, PriceStep b) { return a.price > b.price; });
        double leftMw = std::max(0.0, awardedMw - demand.requiredMw);
        for (const PriceStep& step : demand.curve) {
            const double unmetMw = beyondRounding(step.mw - leftMw);
            m_verdict.totals.reserveShortMw[product][hour] += unmetMw;
            m_penalties += unmetMw * std::max(0.0, step.price);
            leftMw = std::max(0.0, leftMw - step.mw);
        }
    }

    void auditPower() {
        std::vector<std::vector<Injected>> byBids(m_problem.hours());
        for (std::size_t i = 0; i < m_problem.sideColumns.size(); ++i)
            for (const SideColumn::Injection& each : m_problem.sideColumns[i].injections)
                byBids[each.hour].push_back({{-1, each.bus}, each.mw * m_schedule.sideValues[i]});
        for (int hour = 0; hour < m_problem.hours(); ++hour) {
            std::vector<Injected> injected = std::move(byBids[hour]);
            for (std::size_t i = 0; i < m_problem.units.size(); ++i)
                injected.push_back({m_problem.units[i].site, m_schedule.units[i].mw[hour]});
            for (std::size_t i = 0; i < m_problem.stores.size(); ++i)
                injected.push_back({m_problem.stores[i].site,
                                    m_schedule.stores[i].dischargeMw[hour] - m_schedule.stores[i].chargeMw[hour]});
            double shortMw = m_problem.demandMw[hour];
            for (const Injected& each : injected)
                shortMw -= each.mw;
            m_verdict.totals.shortfallMw.push_back(beyondRounding(shortMw));
            m_verdict.totals.surplusMw.push_back(beyondRounding(-shortMw));
            penalise(beyondRounding(shortMw), m_problem.shortfallPenalty, Rule::Balance, 0, hour);
            penalise(beyondRounding(-shortMw), m_problem.surplusPenalty, Rule::Balance, 0, hour);
            if (m_problem.network)
                auditFlows(hour, injected);
        }
    }

    void auditFlows(int hour, const std::vector<Injected>& injected) {
        const HourlyNetwork& network = *m_problem.network;
        std::vector<double> resourceMw;
        std::vector<double> busMw(network.network().buses.size());
        for (const auto& [site, mw] : injected) {
            if (site.resource >= std::ssize(resourceMw))
                resourceMw.resize(site.resource + 1);
            (site.resource >= 0 ? resourceMw[site.resource] : busMw[site.bus]) += mw;
        }
        std::vector<LimitFlow> charged;
        for (const LimitFlow& flow : network.screen(
                 hour, resourceMw,
                 {.worstOnly = m_problem.chargesBranchOnce, .intactOnly = !m_problem.securesContingencies}, busMw)) {
            const bool isRepeat = m_problem.chargesBranchOnce && !charged.empty() &&
                                  charged.back().limit.kind == flow.limit.kind &&
                                  charged.back().limit.element == flow.limit.element;
            if (!isRepeat)
                charged.push_back(flow);
            else if (flow.excessMw() > charged.back().excessMw() + 1e-6)
                charged.back() = flow;
        }
        for (const LimitFlow& flow : charged) {
            m_verdict.totals.overloads.push_back({hour, flow});
            m_penalties += flow.excessMw() * m_problem.penaltyFor(hour, flow.limit);
        }
    }

    const CommitmentProblem& m_problem;
    const Schedule& m_schedule;
    ScheduleVerdict m_verdict;
    double m_penalties = 0;
};

} // namespace

ScheduleVerdict checkSchedule(const CommitmentProblem& problem, const Schedule& schedule) {
    return SystemAudit(problem, schedule).run();
}

std::vector<ScheduleFault> checkCommitments(const CommitmentProblem& problem, const Schedule& schedule) {
    return SystemAudit(problem, schedule).runOnCommitments();
}

QString describeFault(const CommitmentProblem& problem, const ScheduleFault& fault) {
    using Rule = ScheduleFault::Rule;
    const QString hour = QString::number(fault.hour + 1);
    const auto ofUnit = [&](const QString& sentence) { return sentence.arg(problem.units[fault.index].name, hour); };
    switch (fault.rule) {
    case Rule::Shape:
        break;
    case Rule::ForcedState:
        return ofUnit(Text::tr("%1 is not in the state that it must be in, in hour %2 of the study."));
    case Rule::MinUpTime:
        return ofUnit(Text::tr("%1 stops before its minimum up time, in hour %2 of the study."));
    case Rule::MinDownTime:
        return ofUnit(Text::tr("%1 starts before its minimum down time, in hour %2 of the study."));
    case Rule::OutputLimit:
        return ofUnit(Text::tr("%1 is outside its output limits in hour %2 of the study."));
    case Rule::Ramp:
    case Rule::StartLimit:
    case Rule::StopLimit:
        return ofUnit(Text::tr("%1 changes its output too fast in hour %2 of the study."));
    case Rule::ReserveAward:
        return ofUnit(Text::tr("%1 holds reserve that it cannot give, in hour %2 of the study."));
    case Rule::TrainMove:
        return ofUnit(Text::tr("%1 makes a transition that its train does not allow, in hour %2 of the study."));
    case Rule::StoreLimit:
    case Rule::StoreEnergy:
        return Text::tr("%1 is outside its power or energy limits in hour %2 of the study.")
            .arg(problem.stores[fault.index].name, hour);
    case Rule::SideColumn:
        return Text::tr("A bid or offer is awarded outside its limits.");
    case Rule::SideRow:
        return Text::tr("The constraint %1 is not met.").arg(problem.sideRows[fault.index].name);
    case Rule::Balance:
        return Text::tr("Supply and demand differ in hour %1 of the study.").arg(hour);
    case Rule::ReserveRequirement:
        return Text::tr("There is too little %1 in hour %2 of the study.")
            .arg(problem.reserves[fault.index].name, hour);
    }
    return Text::tr("The schedule does not match the study.");
}

} // namespace nodal
