#include "core/settlement/settle_study.h"

#include "core/base/text.h"
#include "core/base/warnings.h"
#include "core/dam/dam_model.h"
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

// The days of the range from the first that the studies could run to the last. None if they could run none.
std::optional<DayRange> runnableDays(const Case& grid, const DayRange& days) {
    std::optional<DayRange> found;
    for (const ZoneLoad& row : grid.rows<ZoneLoad>())
        if (const QDate day = operatingDay(row.start);
            days.first <= day && day <= days.second && !whyNotAhead(grid, day))
            found = {std::min(found ? found->first : day, day), std::max(found ? found->second : day, day)};
    return found;
}

// With no `days`, the one that the DAM would clear.
Outcome<SettlementSource> studiedSource(const Inputs& inputs, std::optional<DayRange> days, const Progress& progress) {
    if (!days) {
        const Outcome<Horizon> next = damHours(inputs.grid, {});
        if (!next)
            return next.problems();
        days = {operatingDay(next->start), operatingDay(next->start)};
    }
    if (days->first.daysTo(days->second) >= mostStudiedDays)
        return Problem::badInput(
            Text::tr("The case has no meters for those days, and the studies can run at most %1 days at a time.")
                .arg(mostStudiedDays));
    if (const std::optional<Problem> begun = whyNotAhead(inputs.grid, days->first);
        begun && damHours(inputs.grid, days->first))
        return *begun;
    const Outcome<std::vector<MarketDay>> ran = runMarketDays(inputs, days->first, days->second, progress);
    if (!ran)
        return ran.problems();
    SettlementSource source{{ran->back().after, inputs.rules, inputs.isWhatIf}, days->first, days->second};
    for (const MarketDay& day : *ran)
        source.studies.push_back(day.summary);
    return {std::move(source), ran.problems()};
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
    // With no meters, CRRs settle from their own table, so load only decides which of their days the studies add to.
    const std::optional<DayRange> term = grid.rows<MeterReading>().empty() ? termOfCrrs(grid) : std::nullopt;
    if (!days && term && !damHours(grid, {}))
        days = term;
    const bool hasCrrs = days && term && term->first <= days->second && days->first <= term->second;
    const std::optional<DayRange> studied = hasCrrs ? runnableDays(grid, *days) : days;
    // A day with prices and no meters is settled too, so that the gaps are reported and not papered over.
    const bool hasTables = days && (hasRowsIn<MeterReading>(grid, *days) || hasRowsIn<RealTimePrice>(grid, *days));
    if (days && (hasTables || !studied || (term && grid.rows<ZoneLoad>().empty())))
        return SettlementSource{inputs, days->first, days->second};
    Outcome<SettlementSource> source = studiedSource(inputs, studied, progress);
    if (source && days)
        std::tie(source->firstDay, source->lastDay) = *days;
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
    Warnings said;
    said.take(first);
    said.take(second);
    SettlementComparison both{*std::move(first), *std::move(second)};
    for (Settlement* each : {&both.first, &both.second}) {
        each->hasLines = false;
        each->lines.clear();
        each->bases.clear();
        each->rucIntervals.clear();
    }
    return said.with(std::move(both));
}

} // namespace nodal
