#include "core/commitment/program/window.h"

#include "core/network/hourly_network.h"

#include <algorithm>

namespace nodal::engine {

namespace {

class WindowCutter {
public:
    WindowCutter(const CommitmentProblem& whole, const Schedule& before, int firstHour, int hours)
        : m_whole(whole), m_before(before), m_first(firstHour), m_hours(hours),
          m_columnOf(whole.sideColumns.size(), -1) {}

    Window cut() {
        CommitmentProblem& part = m_window.problem;
        part = {.demandMw = slice(m_whole.demandMw),
                .shortfallPenalty = m_whole.shortfallPenalty,
                .surplusPenalty = m_whole.surplusPenalty,
                .trains = m_whole.trains,
                .stores = m_whole.stores,
                .reserves = m_whole.reserves,
                .securesContingencies = m_whole.securesContingencies,
                .overloadPenalty = m_whole.overloadPenalty,
                .chargesBranchOnce = m_whole.chargesBranchOnce,
                .ranksSecurityFirst = m_whole.ranksSecurityFirst};
        m_window.firstHour = m_first;
        if (m_whole.network)
            part.network = std::make_shared<const HourlyNetwork>(m_whole.network->during(m_first, m_hours));
        part.limitPenalty = [&whole = m_whole, first = m_first](int hour, const Limit& limit) {
            return whole.penaltyFor(first + hour, limit);
        };
        for (ReserveProduct& product : part.reserves)
            product.hours = slice(product.hours);
        for (std::size_t i = 0; i < part.stores.size(); ++i) {
            part.stores[i].hours = slice(part.stores[i].hours);
            if (m_first > 0)
                part.stores[i].initialMwh = m_before.stores[i].storedMwh[m_first - 1];
        }
        for (std::size_t i = 0; i < m_whole.units.size(); ++i)
            part.units.push_back(unitFrom(m_whole.units[i], m_before.units[i]));
        for (int i = 0; i < std::ssize(m_whole.sideColumns); ++i)
            addColumn(i);
        for (int i = 0; i < std::ssize(m_whole.sideRows); ++i)
            addRow(i);
        return std::move(m_window);
    }

private:
    template <class T>
    std::vector<T> slice(const std::vector<T>& byHour) const {
        return {byHour.begin() + m_first, byHour.begin() + m_first + m_hours};
    }
    bool holds(int hour) const { return hour >= m_first && hour < m_first + m_hours; }

    Unit unitFrom(const Unit& whole, const UnitSchedule& before) const {
        Unit unit{whole.name,
                  whole.site,
                  slice(whole.hours),
                  whole.minUpHours,
                  whole.minDownHours,
                  whole.startAfterHours,
                  whole.initialHours,
                  whole.initialMw,
                  whole.rampUpMw,
                  whole.rampDownMw,
                  whole.startLimitMw,
                  whole.stopLimitMw,
                  whole.limitsReplaceRamps,
                  whole.givesSpin};
        if (m_first == 0)
            return unit;
        const int last = m_first - 1;
        const bool isOn = before.on[last];
        int held = 1;
        while (held < m_first && before.on[last - held] == isOn)
            ++held;
        if (held == m_first && isOn == (whole.initialHours > 0))
            held += std::clamp(std::abs(whole.initialHours), 1, 1'000'000);
        unit.initialHours = isOn ? held : -held;
        unit.initialMw = before.mw[last] - whole.hours[last].lowMw + unit.hours[0].lowMw;
        // Its last hour was not dispatched for a stop.
        if (isOn && before.on[m_first])
            unit.hours[0].state = MustBe::On;
        return unit;
    }

    void addColumn(int index) {
        const SideColumn& whole = m_whole.sideColumns[index];
        const auto isInside = [this](const auto& each) { return holds(each.hour); };
        if (!std::ranges::all_of(whole.injections, isInside) || !std::ranges::all_of(whole.awards, isInside))
            return;
        m_columnOf[index] = static_cast<int>(m_window.columns.size());
        SideColumn& column = m_window.problem.sideColumns.emplace_back(whole);
        int firstHour = m_hours;
        for (SideColumn::Injection& each : column.injections)
            firstHour = std::min(firstHour, each.hour -= m_first);
        for (SideColumn::Award& each : column.awards)
            firstHour = std::min(firstHour, each.hour -= m_first);
        m_window.columns.push_back({index, firstHour % m_hours});
    }

    // The least and the most that a term can add to its row.
    std::pair<double, double> rangeOf(const SideTerm& term) const {
        double least = 0;
        double most = 1;
        if (term.of == SideTerm::Of::Column) {
            least = m_whole.sideColumns[term.index].lower;
            most = m_whole.sideColumns[term.index].upper;
        } else if (term.of == SideTerm::Of::Output || term.of == SideTerm::Of::Reserve) {
            const UnitHour& hour = m_whole.units[term.index].hours[term.hour];
            least = std::min(0.0, hour.lowMw);
            most = hour.highMw - least;
        }
        return std::minmax({term.value * least, term.value * most});
    }

    void addRow(int index) {
        const SideRow& whole = m_whole.sideRows[index];
        SideRow row{whole.name, whole.lower, whole.upper, {}, whole.penalty, whole.isFirm};
        int firstHour = m_hours;
        for (SideTerm term : whole.terms) {
            const bool isColumn = term.of == SideTerm::Of::Column;
            if (isColumn ? m_columnOf[term.index] >= 0 : holds(term.hour)) {
                term.index = isColumn ? m_columnOf[term.index] : term.index;
                term.hour = isColumn ? m_window.columns[term.index].hour : term.hour - m_first;
                firstHour = std::min(firstHour, term.hour);
                row.terms.push_back(term);
            } else if (term.value != 0) {
                const auto [least, most] = rangeOf(term);
                row.lower -= most;
                row.upper -= least;
            }
        }
        if (row.terms.empty())
            return;
        m_window.problem.sideRows.push_back(std::move(row));
        m_window.rows.push_back({index, firstHour});
    }

    const CommitmentProblem& m_whole;
    const Schedule& m_before;
    int m_first;
    int m_hours;
    std::vector<int> m_columnOf; // By side column of the whole; -1 for one that is left out.
    Window m_window;
};

} // namespace

Window windowOf(const CommitmentProblem& whole, const Schedule& before, int firstHour, int hours) {
    return WindowCutter(whole, before, firstHour, hours).cut();
}

void writeWindow(const Window& window, const Schedule& part, Schedule& whole) {
    const auto write = [&window](const auto& from, auto& to) {
        std::copy(from.begin(), from.end(), to.begin() + window.firstHour);
    };
    for (std::size_t i = 0; i < part.units.size(); ++i) {
        write(part.units[i].on, whole.units[i].on);
        write(part.units[i].mw, whole.units[i].mw);
        for (std::size_t k = 0; k < part.units[i].reserveMw.size(); ++k)
            write(part.units[i].reserveMw[k], whole.units[i].reserveMw[k]);
    }
    for (std::size_t i = 0; i < part.stores.size(); ++i) {
        for (const auto list : {&StoreSchedule::chargeMw, &StoreSchedule::dischargeMw, &StoreSchedule::storedMwh})
            write(part.stores[i].*list, whole.stores[i].*list);
        for (std::size_t k = 0; k < part.stores[i].reserveMw.size(); ++k)
            write(part.stores[i].reserveMw[k], whole.stores[i].reserveMw[k]);
    }
    for (std::size_t i = 0; i < part.sideValues.size(); ++i)
        whole.sideValues[window.columns[i].index] = part.sideValues[i];
}

} // namespace nodal::engine
