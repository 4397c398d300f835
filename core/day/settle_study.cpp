#include "core/settlement/settle_study.h"

#include "core/base/text.h"
#include "core/day/market_day.h"
#include "core/model/crr.h"
#include "core/model/load.h"
#include "core/model/settlement_tables.h"
#include "core/settlement/settle_tables.h"

#include <algorithm>

namespace nodal {
namespace {

constexpr int mostStudiedDays = 31;

using DayRange = std::pair<QDate, QDate>;

std::optional<DayRange> meteredDays(const Case& grid) {
    const std::vector<MeterReading>& meters = grid.rows<MeterReading>();
    if (meters.empty())
        return std::nullopt;
    const auto [first, last] = std::minmax_element(
        meters.begin(), meters.end(), [](const MeterReading& a, const MeterReading& b) { return a.start < b.start; });
    return DayRange(operatingDay(first->start), operatingDay(last->start));
}

std::optional<DayRange> termOfCrrs(const Case& grid) {
    std::optional<DayRange> term;
    for (const Crr& crr : grid.rows<Crr>())
        term = {std::min(term ? term->first : crr.firstDay, crr.firstDay),
                std::max(term ? term->second : crr.lastDay, crr.lastDay)};
    return term;
}

template <class Row>
bool hasRowsIn(const Case& grid, const DayRange& days) {
    const Interval period{hoursOf(days.first).start, hoursOf(days.second).end()};
    const std::vector<Row>& rows = grid.rows<Row>();
    return std::any_of(rows.begin(), rows.end(), [&period](const Row& row) { return period.contains(row.start); });
}

void appendOnce(Problems& problems, const Problems& more) {
    for (const Problem& problem : more)
        if (std::none_of(problems.begin(), problems.end(),
                         [&problem](const Problem& known) { return known.cause == problem.cause; }))
            problems.push_back(problem);
}

// With no `days`, the one that the DAM would clear.
Outcome<SettlementSource> studiedSource(const Inputs& inputs, const std::optional<DayRange>& days,
                                        const Progress& progress) {
    const qint64 count = days ? days->first.daysTo(days->second) + 1 : 1;
    if (count > mostStudiedDays)
        return Problem::badInput(
            Text::tr("The case has no meters for those days, and the studies can run at most %1 days at a time.")
                .arg(mostStudiedDays));
    SettlementSource source{inputs};
    Problems problems;
    for (qint64 i = 0; i < count; ++i) {
        const Progress part = progress.part(static_cast<double>(i) / count, static_cast<double>(i + 1) / count);
        Outcome<MarketDay> day = runMarketDay(source.inputs, days ? days->first.addDays(i) : QDate(), part);
        if (!day)
            return day.problems();
        appendOnce(problems, day.problems());
        source.inputs.grid = std::move(day->after);
        source.studies.push_back(day->summary);
    }
    source.firstDay = source.studies.front().day;
    source.lastDay = source.studies.back().day;
    return {std::move(source), std::move(problems)};
}

} // namespace

Outcome<SettlementSource> settlementSource(const Inputs& inputs, const SettleOptions& options,
                                           const Progress& progress) {
    const Case& grid = inputs.grid;
    std::optional<DayRange> days;
    if (options.firstDay.isValid() || options.lastDay.isValid())
        days = {options.firstDay.isValid() ? options.firstDay : options.lastDay,
                options.lastDay.isValid() ? options.lastDay : options.firstDay};
    if (days && days->second < days->first)
        return Problem::badInput(Text::tr("The last day is before the first."));
    if (options.runsStudies)
        return studiedSource(inputs, days, progress);
    if (!days)
        days = meteredDays(grid);
    const bool hasOnlyCrrs =
        grid.rows<ZoneLoad>().empty() && grid.rows<MeterReading>().empty() && !grid.rows<Crr>().empty();
    if (!days && hasOnlyCrrs)
        days = termOfCrrs(grid);
    // A day with prices and no meters is settled too, so that the gaps are reported and not papered over.
    const bool hasTables = days && (hasRowsIn<MeterReading>(grid, *days) || hasRowsIn<RealTimePrice>(grid, *days));
    if (days && (hasTables || hasOnlyCrrs))
        return SettlementSource{inputs, days->first, days->second};
    Outcome<SettlementSource> source = studiedSource(inputs, days, progress);
    if (!source || !hasRowsIn<RealTimePrice>(grid, {source->firstDay, source->lastDay}))
        return source;
    Problems problems = source.problems();
    problems.push_back(
        Problem::warning(Text::tr("The case has real-time prices and no meters. Both come from the studies here.")));
    return {*std::move(source), std::move(problems)};
}

Outcome<Settlement> runSettlement(const Inputs& inputs, const SettleOptions& options, const Progress& progress) {
    const Outcome<SettlementSource> source = settlementSource(inputs, options, progress.part(0, 0.9));
    if (!source)
        return source.problems();
    Outcome<Settlement> result = settleTables(source->inputs, source->firstDay, source->lastDay, options.qse,
                                              progress.part(source->studies.empty() ? 0 : 0.9, 1));
    if (!result)
        return result;
    result->studies = source->studies;
    Problems warnings = source.problems();
    append(warnings, result.problems());
    return {*std::move(result), std::move(warnings)};
}

Outcome<SettlementComparison> compareSettlements(const Inputs& inputs, const SettlementComparisonOptions& options,
                                                 const Progress& progress) {
    const Outcome<RuleSet> other = RuleSet::fromJsonObject(options.otherRules);
    Outcome<Settlement> first = other ? runSettlement(inputs, options, progress.part(0, 0.5)) : other.problems();
    Outcome<Settlement> second =
        first ? runSettlement({inputs.grid, *other}, options, progress.part(0.5, 1)) : first.problems();
    if (!second)
        return second.problems();
    Problems warnings = first.problems();
    appendOnce(warnings, second.problems());
    SettlementComparison both{*std::move(first), *std::move(second)};
    for (Settlement* each : {&both.first, &both.second}) {
        each->hasLines = false;
        each->lines.clear();
        each->bases.clear();
        each->rucIntervals.clear();
    }
    return {std::move(both), std::move(warnings)};
}

} // namespace nodal
