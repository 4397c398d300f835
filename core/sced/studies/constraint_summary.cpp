#include "core/sced/studies/constraint_summary.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/load.h"
#include "core/network/hourly_network.h"
#include "core/sced/sced_day.h"

#include <algorithm>
#include <set>

namespace nodal {
namespace {

QDate firstOfMonth(QDate day) {
    return {day.year(), day.month(), 1};
}

Interval monthHolding(QDate day) {
    return {hoursOf(firstOfMonth(day)).start, hoursOf(firstOfMonth(day).addMonths(1)).start};
}

// ERCOT's runs come a few seconds early or late, and sometimes between the five-minute marks.
Time endOfRun(const std::set<Time>& runs, Time start) {
    const auto next = runs.upper_bound(start);
    return next != runs.end() && *next - start < Seconds(scedInterval) * 3 / 2 ? *next : start + scedInterval;
}

void addConstraintMonths(std::vector<ConstraintMonth>& all, const std::map<Time, const ConstraintRecord*>& records,
                         const std::set<Time>& runs, const ShadowCapRules& rules) {
    std::map<QDate, ConstraintMonth> months;
    std::vector<Interval> violations;
    for (const auto& [time, record] : records) {
        const Interval run{time, endOfRun(runs, time)};
        const double hours = hoursBetween(run.start, run.end);
        const double violationMw = record->flowMw - record->limitMw;
        const bool isViolated = violationMw > 0.005 && record->shadowPrice > 0;
        if (isViolated || record->isOverridden)
            violations.push_back(run);
        if (record->shadowPrice <= 0 && !record->isOverridden)
            continue;
        const QDate first = firstOfMonth(operatingDay(time));
        ConstraintMonth& month =
            months.try_emplace(first, ConstraintMonth{first, record->constraint, record->contingency}).first->second;
        month.bindingHours += hours;
        month.violatedHours += isViolated || record->isOverridden ? hours : 0;
        month.meanShadowPrice += hours * record->shadowPrice;
        month.highestShadowPrice = std::max(month.highestShadowPrice, record->shadowPrice);
        month.worstViolationMw = std::max(month.worstViolationMw, isViolated ? violationMw : 0);
        month.rent += hours * record->shadowPrice * record->limitMw;
    }
    const std::optional<IrresolvableTrigger> trigger = irresolvableTrigger(violations, rules);
    for (auto& [first, month] : months) {
        month.meanShadowPrice /= month.bindingHours;
        if (trigger && firstOfMonth(trigger->day) <= first)
            month.trigger = trigger;
        all.push_back(month);
    }
}

ReportTable manualOverrideTable(const Case& grid, const Interval& period) {
    ReportTable table{Text::tr("Manual overrides"),
                      {{Text::tr("Resource")},
                       {Text::tr("Start")},
                       {Text::tr("End")},
                       {Text::tr("LDL (MW)"), 1},
                       {Text::tr("HDL (MW)"), 1},
                       {Text::tr("Reason")}},
                      {},
                      Text::tr("No dispatch limit was overridden.")};
    for (const DispatchOverride& row : Fleet(grid).overrides())
        if (period.overlaps({row.start, row.end}))
            table.rows.push_back({{row.resource, row.start, row.end, row.ldlMw ? Cell(*row.ldlMw) : Cell(),
                                   row.hdlMw ? Cell(*row.hdlMw) : Cell(), row.reason},
                                  Tone::Normal,
                                  row.resource});
    return table;
}

} // namespace

std::vector<ConstraintMonth> summariseConstraints(const std::vector<ConstraintRecord>& records,
                                                  const ShadowCapRules& rules) {
    std::set<Time> runs;
    std::map<std::pair<QString, QString>, std::map<Time, const ConstraintRecord*>> byConstraint;
    for (const ConstraintRecord& record : records) {
        runs.insert(record.time);
        byConstraint[{record.constraint, record.contingency}][record.time] = &record;
    }
    std::vector<ConstraintMonth> months;
    for (const auto& [name, own] : byConstraint)
        addConstraintMonths(months, own, runs, rules);
    std::stable_sort(months.begin(), months.end(), [](const ConstraintMonth& a, const ConstraintMonth& b) {
        return a.month != b.month ? a.month < b.month : a.rent > b.rent;
    });
    return months;
}

Outcome<ConstraintSummary> runConstraintSummary(const Inputs& inputs, const ConstraintSummaryOptions& options,
                                                const Progress& progress) {
    const ShadowCapRules rules = inputs.rules.get<ScedRules>().caps;
    const Interval month =
        monthHolding(options.month.isValid() ? options.month : operatingDay(defaultScedTime(inputs.grid)));
    if (const std::vector<ConstraintRecord>& history = inputs.grid.rows<ConstraintRecord>(); !history.empty()) {
        const auto [first, last] = std::minmax_element(history.begin(), history.end(),
                                                       [](const auto& a, const auto& b) { return a.time < b.time; });
        const Interval period = options.month.isValid() ? month : Interval{first->time, last->time + scedInterval};
        ConstraintSummary summary{true, period.start, period.end, summariseConstraints(history, rules)};
        if (options.month.isValid())
            std::erase_if(summary.constraints,
                          [&](const ConstraintMonth& row) { return row.month != firstOfMonth(options.month); });
        return summary;
    }
    const Horizon loaded = loadHorizon(inputs.grid);
    const Interval period{std::max(month.start, loaded.start), std::min(month.end, loaded.end())};
    if (period.start >= period.end)
        return Problem::badInput(
            Text::tr("There is no load for %1.").arg(operatingDay(month.start).toString("yyyy-MM")), "load.csv");
    std::vector<ConstraintRecord> records;
    const Outcome<Done> ran = forEachScedRun(inputs, period, {true}, progress,
                                             [&records](const ScedRun& run) { appendConstraintRecords(run, records); });
    if (!ran)
        return ran.problems();
    return {ConstraintSummary{false, period.start, period.end, summariseConstraints(records, rules)}, ran.problems()};
}

QString describeTrigger(const IrresolvableTrigger& trigger, const ShadowCapRules& rules) {
    const QString day = trigger.day.toString(Qt::ISODate);
    if (trigger.isByConsecutiveDays)
        return Text::tr("It became irresolvable on %1: violated for more than %2 hours on end, on more than %3 days in "
                        "a row (Attachment P, 3.6.1).")
            .arg(day, exactNumber(rules.triggerRunHours), QString::number(rules.triggerDays));
    return Text::tr(
               "It became irresolvable on %1: violated for more than %2 hours within %3 days (Attachment P, 3.6.1).")
        .arg(day, exactNumber(rules.triggerTotalHours), QString::number(rules.triggerWindowDays));
}

ReportTable constraintSummaryTable(const Inputs& inputs, const std::vector<ConstraintMonth>& months) {
    ReportTable table{Text::tr("Constraints"),
                      {{Text::tr("Month")},
                       {Text::tr("Element")},
                       {Text::tr("Contingency")},
                       {Text::tr("Binding (h)"), 2},
                       {Text::tr("Violated (h)"), 2},
                       {Text::tr("Mean ($/MW)"), 2},
                       {Text::tr("Highest ($/MW)"), 2},
                       {Text::tr("Worst violation (MW)"), 1},
                       {Text::tr("Rent ($)")},
                       {Text::tr("Irresolvable from")}},
                      {},
                      Text::tr("No constraint bound.")};
    const ShadowCapRules rules = inputs.rules.get<ScedRules>().caps;
    const Network* network = inputs.grid.network.get();
    for (const ConstraintMonth& row : months) {
        const int branch = network ? network->branchIndex(row.constraint) : -1;
        const QString element =
            branch < 0 ? row.constraint : QStringLiteral("%1 (%2)").arg(row.constraint, network->branchEnds(branch));
        table.rows.push_back({{row.month.toString("yyyy-MM"), element,
                               row.contingency.isEmpty() ? Text::tr("Base case") : row.contingency, row.bindingHours,
                               row.violatedHours, row.meanShadowPrice, row.highestShadowPrice, row.worstViolationMw,
                               row.rent, row.trigger ? Cell(row.trigger->day) : Cell()},
                              row.trigger             ? Tone::Alarm
                              : row.violatedHours > 0 ? Tone::Caution
                                                      : Tone::Normal,
                              row.constraint,
                              Text::tr("The prices are its Shadow Prices while it bound, and the rent is each one "
                                       "times its limit and the time.") +
                                  (row.trigger ? u'\n' + describeTrigger(*row.trigger, rules) : QString())});
    }
    return table;
}

Report constraintSummaryReport(const Inputs& inputs, const ConstraintSummary& summary) {
    const QString source = summary.isFromHistory ? Text::tr("From the case's constraint history, %1 to %2.")
                                                 : Text::tr("From Step 2 of a SCED run every five minutes, %1 to %2.");
    return {Text::tr("Monthly constraint summary"),
            {source.arg(displayTime(summary.start), displayTime(summary.end))},
            {constraintSummaryTable(inputs, summary.constraints),
             manualOverrideTable(inputs.grid, {summary.start, summary.end})}};
}

} // namespace nodal
