#include "tests/core/commitment/problems.h"

#include "core/commitment/checker.h"
#include "tests/support/values.h"

namespace nodal::test {

namespace {

// The dispatch of one commitment, written as plainly as it can be. It leaves out storage and the network.
class PlainDispatch {
public:
    PlainDispatch(const CommitmentProblem& problem, Schedule schedule)
        : m_problem(problem), m_schedule(std::move(schedule)), m_one(m_lp.addColumn(0, 1, 1)) {
        for (int hour = 0; hour < problem.hours(); ++hour)
            addSystem(hour);
        m_output.resize(problem.units.size());
        m_reserve.resize(problem.units.size());
        for (int unit = 0; unit < std::ssize(problem.units); ++unit)
            for (int hour = 0; hour < problem.hours(); ++hour)
                addUnitHour(unit, hour);
        addSides();
    }

    // As the checker counts it.
    std::optional<double> objective() {
        const LpSolution solution = valueOf(m_lp.solve());
        if (!solution.hasValues())
            return std::nullopt;
        for (std::size_t unit = 0; unit < m_output.size(); ++unit) {
            for (int hour = 0; hour < m_problem.hours(); ++hour) {
                m_schedule.units[unit].mw[hour] = solution.value(m_output[unit][hour]);
                for (std::size_t k = 0; k < m_problem.reserves.size(); ++k)
                    m_schedule.units[unit].reserveMw[k][hour] = solution.value(m_reserve[unit][hour][k]);
            }
        }
        const ScheduleVerdict verdict = checkSchedule(m_problem, m_schedule);
        if (!verdict.faults.empty())
            throw std::logic_error(describeFault(m_problem, verdict.faults[0]).toStdString());
        return verdict.totals.objective;
    }

private:
    void addSystem(int hour) {
        m_balance.push_back(m_lp.addRow(m_problem.demandMw[hour], m_problem.demandMw[hour]));
        m_lp.addColumn(m_problem.shortfallPenalty, 0, unbounded, {{m_balance.back(), 1}});
        m_lp.addColumn(m_problem.surplusPenalty, 0, unbounded, {{m_balance.back(), -1}});
        m_wanted.emplace_back();
        for (const ReserveProduct& product : m_problem.reserves) {
            m_wanted.back().push_back(m_lp.addRow(product.hours[hour].requiredMw, unbounded));
            for (const PriceStep& step : product.hours[hour].curve)
                m_lp.addColumn(-step.price, 0, step.mw, {{m_wanted.back().back(), -1}});
        }
    }

    bool isOn(int unit, int hour) const {
        return hour < 0 ? m_problem.units[unit].initialHours > 0 : m_schedule.units[unit].on[hour];
    }

    ReserveBid bidOf(int unit, int hour, int product) const {
        if (m_problem.reserves[product].sharesRamp)
            return {product, 0, m_problem.units[unit].givesSpin ? unbounded : 0};
        for (ReserveBid bid : m_problem.units[unit].hours[hour].reserves) {
            if (!m_problem.trains.empty() && (unit == 1 || (unit == 0 && isOn(1, hour))))
                bid.offlineMw = 0;
            if (bid.product == product)
                return bid;
        }
        return {};
    }

    void addUnitHour(int unit, int hour) {
        const UnitHour& now = m_problem.units[unit].hours[hour];
        const bool on = isOn(unit, hour);
        const LpColumn output = m_lp.addColumn(0, on * now.lowMw, on * now.highMw, {{m_balance[hour], 1}});
        m_output[unit].push_back(output);
        const LpRow steps = m_lp.addRow(on * now.lowMw, on * now.lowMw, {{output, 1}});
        for (const PriceStep& step : now.steps)
            m_lp.addColumn(step.price, 0, &step == &now.steps.back() ? unbounded : step.mw, {{steps, -1}});
        const LpRow top = m_lp.addRow(-unbounded, now.highMw, {{output, 1}});
        const LpRow bottom = m_lp.addRow(on * now.lowMw, unbounded, {{output, 1}});
        m_reserve[unit].emplace_back();
        for (int k = 0; k < std::ssize(m_problem.reserves); ++k) {
            const ReserveBid bid = bidOf(unit, hour, k);
            const LpEntry room = m_problem.reserves[k].isUp || !on ? LpEntry{top, 1} : LpEntry{bottom, -1};
            m_reserve[unit].back().push_back(
                m_lp.addColumn(bid.price, 0, on ? bid.onlineMw : bid.offlineMw, {{m_wanted[hour][k], 1}, room}));
        }
        addRamps(unit, hour);
    }

    void addRamps(int index, int hour) {
        const Unit& unit = m_problem.units[index];
        const bool on = isOn(index, hour);
        const bool wasOn = isOn(index, hour - 1);
        if (hour == 0 && wasOn && !unit.initialMw)
            return;
        const bool spins = !m_problem.reserves.empty() && m_problem.reserves[0].sharesRamp;
        const auto spin = [&](int at) { return spins && at >= 0 ? m_reserve[index][at][0] : LpColumn{}; };
        const double initialMw = wasOn ? unit.initialMw.value_or(0) : 0;
        const LpColumn before = hour > 0 ? m_output[index][hour - 1] : m_lp.addColumn(0, initialMw, initialMw);
        const LpColumn output = m_output[index][hour];
        const bool startIsLimited = on && !wasOn && unit.startLimitMw;
        const bool stopIsLimited = !on && wasOn && unit.stopLimitMw;
        if (startIsLimited)
            m_lp.addRow(-unbounded, *unit.startLimitMw, {{output, 1}, {spin(hour), 1}});
        if (stopIsLimited)
            m_lp.addRow(-unbounded, *unit.stopLimitMw, {{before, 1}, {spin(hour - 1), 1}});
        if ((startIsLimited || stopIsLimited) && unit.limitsReplaceRamps)
            return;
        const double shiftMw = on * unit.hours[hour].lowMw - wasOn * unit.hours[std::max(0, hour - 1)].lowMw;
        m_lp.addRow(-unbounded, shiftMw + unit.rampUpMw, {{output, 1}, {spin(hour), 1}, {before, -1}});
        m_lp.addRow(shiftMw - unit.rampDownMw, unbounded, {{output, 1}, {before, -1}});
    }

    LpTerm termOf(const SideTerm& term) const {
        switch (term.of) {
        case SideTerm::Of::Column:
            return {m_one, term.value * m_schedule.sideValues[term.index]};
        case SideTerm::Of::On:
            return {m_one, term.value * isOn(term.index, term.hour)};
        case SideTerm::Of::Start:
            return {m_one, term.value * (isOn(term.index, term.hour) && !isOn(term.index, term.hour - 1))};
        case SideTerm::Of::Output:
            return {m_output[term.index][term.hour], term.value};
        case SideTerm::Of::Reserve:
            break;
        }
        return {m_reserve[term.index][term.hour][term.product], term.value};
    }

    void addSides() {
        for (std::size_t i = 0; i < m_problem.sideColumns.size(); ++i)
            for (const SideColumn::Injection& each : m_problem.sideColumns[i].injections)
                m_lp.addEntry(m_balance[each.hour], m_one, each.mw * m_schedule.sideValues[i]);
        for (const SideRow& row : m_problem.sideRows) {
            LpTerms terms{{m_lp.addColumn(row.penalty, 0, unbounded), -1}};
            for (const SideTerm& term : row.terms)
                terms.push_back(termOf(term));
            m_lp.addRow(row.lower, row.upper, terms);
        }
    }

    const CommitmentProblem& m_problem;
    Schedule m_schedule;
    LinearProgram m_lp;
    LpColumn m_one;
    std::vector<LpRow> m_balance;
    std::vector<std::vector<LpRow>> m_wanted;
    std::vector<std::vector<LpColumn>> m_output;
    std::vector<std::vector<std::vector<LpColumn>>> m_reserve;
};

} // namespace

std::optional<double> enumeratedOptimum(const CommitmentProblem& problem) {
    Schedule schedule = idleSchedule(problem);
    const std::size_t choices = problem.units.size() * problem.hours() + problem.sideColumns.size();
    std::optional<double> best;
    for (unsigned bits = 0; bits < 1U << choices; ++bits) {
        unsigned left = bits;
        const auto take = [&left] { return std::exchange(left, left / 2) % 2 == 1; };
        for (UnitSchedule& unit : schedule.units)
            for (int hour = 0; hour < problem.hours(); ++hour)
                unit.on[hour] = take();
        for (double& value : schedule.sideValues)
            value = take() ? 1 : 0;
        if (!checkCommitments(problem, schedule).empty())
            continue;
        if (const std::optional<double> objective = PlainDispatch(problem, schedule).objective())
            best = std::min(*objective, best.value_or(unbounded));
    }
    return best;
}

} // namespace nodal::test
