#include "core/dam/pricing_run.h"

#include "core/base/text.h"
#include "core/commitment/checker.h"
#include "core/dam/detail/dam_prices.h"

#include <algorithm>

namespace nodal {
namespace {

bool isDecided(const SideColumn& column) {
    return column.isInteger || column.lower == column.upper;
}

// A COP can leave a unit no way to keep its minimum times or its train's moves.
bool isEased(const ScheduleFault& fault, const std::vector<int>& easedUnits) {
    using Rule = ScheduleFault::Rule;
    return (fault.rule == Rule::MinUpTime || fault.rule == Rule::MinDownTime || fault.rule == Rule::TrainMove) &&
           std::ranges::count(easedUnits, fault.index) > 0;
}

// The first hour in which each row has something left to decide, and each column an effect; -1 for none.
struct SideHours {
    explicit SideHours(const CommitmentProblem& problem) {
        for (const SideColumn& column : problem.sideColumns)
            columns.push_back(!column.injections.empty() ? column.injections.front().hour
                              : column.awards.empty()    ? -1
                                                         : column.awards.front().hour);
        for (const SideRow& row : problem.sideRows) {
            int& hour = rows.emplace_back(-1);
            for (const SideTerm& term : row.terms) {
                if (term.of == SideTerm::Of::Reserve || term.of == SideTerm::Of::Output)
                    hour = term.hour;
                else if (term.of == SideTerm::Of::Column && !isDecided(problem.sideColumns[term.index]))
                    hour = std::max(hour, columns[term.index]);
            }
            for (const SideTerm& term : row.terms)
                if (term.of == SideTerm::Of::Column && columns[term.index] < 0)
                    columns[term.index] = hour;
        }
    }

    std::vector<int> columns;
    std::vector<int> rows;
};

// The hours from `first` up to `end`, as a problem in which only dispatch is left to decide.
class PricedStretch {
public:
    PricedStretch(const CommitmentProblem& day, const Schedule& schedule, const SideHours& sideHours, int first,
                  int end)
        : m_first(first), m_end(end) {
        m_problem = {.demandMw = part(day.demandMw),
                     .shortfallPenalty = day.shortfallPenalty,
                     .surplusPenalty = day.surplusPenalty,
                     .overloadPenalty = day.overloadPenalty,
                     .limitPenalty = day.limitPenalty};
        for (const ReserveProduct& product : day.reserves)
            m_problem.reserves.push_back({product.name, part(product.hours), product.isUp});
        addUnits(day, schedule);
        for (int i = 0; i < std::ssize(day.sideColumns); ++i)
            if (isDecided(day.sideColumns[i]) || holds(sideHours.columns[i]))
                addColumn(day.sideColumns[i], i, schedule.sideValues[i]);
        for (size_t i = 0; i < day.sideRows.size(); ++i)
            if (holds(sideHours.rows[i]))
                addRow(day.sideRows[i]);
    }

    Outcome<Done> solveInto(CommitmentResult& result, const DamModel& model, const Progress& progress);

private:
    template <class T>
    std::vector<T> part(const std::vector<T>& byHour) const {
        return {byHour.begin() + m_first, byHour.begin() + m_end};
    }
    bool holds(int hour) const { return m_first <= hour && hour < m_end; }
    void addUnits(const CommitmentProblem& day, const Schedule& schedule);
    void addColumn(const SideColumn& whole, int index, double value);
    void addRow(SideRow row);
    void writeBack(const CommitmentResult& solved, CommitmentResult& result) const;

    int m_first;
    int m_end;
    CommitmentProblem m_problem;
    Schedule m_fixed;
    std::map<int, int> m_columns; // From the day's to its own.
};

void PricedStretch::addUnits(const CommitmentProblem& day, const Schedule& schedule) {
    for (size_t r = 0; r < day.units.size(); ++r) {
        Unit unit{day.units[r].name, day.units[r].site, part(day.units[r].hours)};
        const OnByHour on = part(schedule.units[r].on);
        for (size_t t = 0; t < on.size(); ++t) {
            unit.hours[t].state = on[t] ? MustBe::On : MustBe::Off;
            unit.hours[t].startCosts.clear();
        }
        unit.initialHours = on.front() ? 1 : -1;
        m_problem.units.push_back(std::move(unit));
        m_fixed.units.push_back({on});
    }
    m_problem.trains = day.trains; // A train gives Off-Line reserve only while all of it is off.
}

void PricedStretch::addColumn(const SideColumn& whole, int index, double value) {
    SideColumn column{whole.cost, isDecided(whole) ? value : whole.lower, isDecided(whole) ? value : whole.upper};
    for (const auto& [hour, bus, mw] : whole.injections)
        if (holds(hour))
            column.injections.push_back({hour - m_first, bus, mw});
    for (const auto& [hour, product, mw] : whole.awards)
        if (holds(hour))
            column.awards.push_back({hour - m_first, product, mw});
    if (isDecided(whole) && (value == 0 || (column.injections.empty() && column.awards.empty())))
        return;
    m_columns[index] = static_cast<int>(m_problem.sideColumns.size());
    m_problem.sideColumns.push_back(std::move(column));
}

void PricedStretch::addRow(SideRow row) {
    std::erase_if(row.terms, [this](const SideTerm& term) {
        return term.of == SideTerm::Of::Column && !m_columns.contains(term.index);
    });
    for (SideTerm& term : row.terms) {
        if (term.of == SideTerm::Of::Column)
            term.index = m_columns.at(term.index);
        else
            term.hour -= m_first;
    }
    m_problem.sideRows.push_back(std::move(row));
}

Outcome<Done> PricedStretch::solveInto(CommitmentResult& result, const DamModel& model, const Progress& progress) {
    if (model.problem.network)
        m_problem.network = std::make_shared<const HourlyNetwork>(model.network->during(m_first, m_end - m_first));
    std::vector<WatchedLimit> watched;
    for (const WatchedLimit& each : result.watched)
        if (holds(each.hour))
            watched.push_back({each.hour - m_first, each.limit, each.direction});
    std::vector<DamColumnRole> roles(m_problem.sideColumns.size());
    for (const BidColumn& column : model.bidColumns)
        if (const auto own = m_columns.find(column.column); own != m_columns.end())
            roles[own->second] = {model.bids[column.bid].id,
                                  model.bidsForecast && model.bids[column.bid].kind == BidKind::EnergyBid};
    Outcome<CommitmentResult> solved = dispatchCommitment(m_problem, m_fixed, watched, progress);
    const Outcome<Done> checked = solved ? settleDamPrices(m_problem, roles, *solved) : solved.problems();
    if (!checked)
        return checked;
    writeBack(*solved, result);
    return Done{};
}

void PricedStretch::writeBack(const CommitmentResult& solved, CommitmentResult& result) const {
    const auto write = [this](const ByHour& from, ByHour& to) {
        std::copy(from.begin(), from.end(), to.begin() + m_first);
    };
    const CommitmentPrices& found = solved.prices.value();
    CommitmentPrices& prices = result.prices.value();
    write(found.energy, prices.energy);
    for (size_t p = 0; p < prices.reserve.size(); ++p)
        write(found.reserve[p], prices.reserve[p]);
    for (size_t r = 0; r < solved.schedule.units.size(); ++r) {
        write(solved.schedule.units[r].mw, result.schedule.units[r].mw);
        for (size_t p = 0; p < prices.reserve.size(); ++p)
            write(solved.schedule.units[r].reserveMw[p], result.schedule.units[r].reserveMw[p]);
    }
    for (const auto& [ofDay, own] : m_columns)
        result.schedule.sideValues[ofDay] = solved.schedule.sideValues[own];
    std::erase_if(result.watched, [this](const WatchedLimit& each) { return holds(each.hour); });
    for (const WatchedLimit& each : solved.watched)
        result.watched.push_back({each.hour + m_first, each.limit, each.direction});
    std::erase_if(prices.limits, [this](const BindingLimit& each) { return holds(each.watched.hour); });
    for (const auto& [each, price] : found.limits)
        prices.limits.push_back({{each.hour + m_first, each.limit, each.direction}, price});
}

} // namespace

Outcome<CommitmentResult> priceHours(const DamModel& model, const CommitmentProblem& problem, CommitmentResult result,
                                     const std::vector<bool>& isMarked, const Progress& progress) {
    const int hours = problem.hours();
    if (!result.prices)
        result.prices = CommitmentPrices{ByHour(hours), std::vector(problem.reserves.size(), ByHour(hours))};
    const SideHours sideHours(problem);
    for (int first = 0, end = 1; first < hours; first = end++) {
        for (int t = first; t < end; ++t)
            for (const BidColumn& block : model.bidColumns)
                if (block.firstHour == t && !isDecided(problem.sideColumns[block.column]))
                    end = std::max(end, block.endHour);
        if (std::find(isMarked.begin() + first, isMarked.begin() + end, true) == isMarked.begin() + end)
            continue;
        PricedStretch stretch(problem, result.schedule, sideHours, first, end);
        if (const Outcome<Done> solved = stretch.solveInto(result, model, progress); !solved)
            return solved.problems();
    }
    std::vector<BindingLimit>& limits = result.prices->limits;
    std::sort(limits.begin(), limits.end(),
              [](const BindingLimit& a, const BindingLimit& b) { return a.watched < b.watched; });
    ScheduleVerdict verdict = checkSchedule(problem, result.schedule);
    for (const ScheduleFault& fault : verdict.faults)
        if (!isEased(fault, result.easedUnits))
            return Problem::failure(Text::tr("No schedule passed the check. %1").arg(describeFault(problem, fault)));
    result.totals = std::move(verdict.totals);
    return result;
}

} // namespace nodal
