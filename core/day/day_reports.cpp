#include "core/base/text.h"
#include "core/day/impact.h"
#include "core/settlement/report/settlement_reports.h"

#include <algorithm>

namespace nodal {
namespace {

// "$4.2 million", or whole dollars below that.
QString roundDollars(double dollars) {
    const double size = std::abs(dollars);
    if (size >= 1e9)
        return Text::tr("%1 billion").arg(formatDollars(size / 1e9, 2));
    return size >= 1e6 ? Text::tr("%1 million").arg(formatDollars(size / 1e6, 1)) : formatDollars(size, 0);
}

QString energyText(double mwh) {
    return formatNumber(mwh, mwh > 0 && mwh < 10 ? 1 : 0) + " MWh";
}

QString causeText(ShortageCause cause, const QString& mw, const DayShortage& shortage) {
    switch (cause) {
    case ShortageCause::Foreseen:
        return Text::tr("RUC foresaw %1 of shortfall, and had nothing more to commit").arg(mw);
    case ShortageCause::Outturn:
        return Text::tr("load ran %1 above the forecast").arg(mw);
    case ShortageCause::WithinHour:
        return Text::tr("load at that minute was %1 above the hourly figure that RUC covers").arg(mw);
    case ShortageCause::LostCapacity:
        return Text::tr("%1 that RUC counted on was not there (%2)").arg(mw, listSome(shortage.lostResources, 3));
    case ShortageCause::Ramp:
        return Text::tr("%1 on line could not ramp up in five minutes").arg(mw);
    case ShortageCause::Storage:
        return Text::tr("storage lacked the charge for %1 that RUC had scheduled").arg(mw);
    case ShortageCause::Transmission:
        return Text::tr("transmission limits held back %1").arg(mw);
    case ShortageCause::Reserve:
        return Text::tr("%1 that RUC had scheduled was held in reserve").arg(mw);
    case ShortageCause::DearOffers:
        return Text::tr("%1 on line was offered above the power balance penalty").arg(mw);
    case ShortageCause::Ordered:
        return Text::tr("%1 of load was ordered off").arg(mw);
    }
    return {};
}

QString causesText(const DayShortage& shortage) {
    std::multimap<double, ShortageCause, std::greater<>> largestFirst;
    for (const auto& [cause, mw] : shortage.causesMw)
        largestFirst.emplace(mw, cause);
    QStringList causes;
    for (const auto& [mw, cause] : largestFirst)
        causes << causeText(cause, formatMw(mw, mw < 10 ? 1 : 0), shortage);
    return causes.isEmpty() ? Text::tr("too little was on line, and no RUC could still act") : causes.join("; ");
}

struct DayFigure {
    QString name;
    double OperatingDay::*value;
    QString explanation;
};

std::vector<DayFigure> dayFigures() {
    using D = OperatingDay;
    return {{Text::tr("Load not served (MWh)"), &D::unservedMwh,
             Text::tr("What SCED could not serve once held reserve was used, and load that was ordered off.")},
            {Text::tr("Least PRC (MW)"), &D::leastPrcMw,
             Text::tr("The lowest Physical Responsive Capability of any SCED run.")},
            {Text::tr("Hours in EEA"), &D::eeaHours, Text::tr("The time with PRC at or below the level of EEA 1.")},
            {Text::tr("Mean price ($/MWh)"), &D::meanPrice,
             Text::tr("Real-time zone prices, with adders, weighted by load.")},
            {Text::tr("Paid by load for energy ($)"), &D::loadPayment,
             Text::tr("All load served, at real-time prices. Hedges and DAM purchases would offset part of it.")},
            {Text::tr("Make-whole payments ($)"), &D::makeWhole,
             Text::tr("Those of the DAM (4.6.2.3) and of RUC (5.7.1).")},
            {Text::tr("Net paid for delayed outages ($)"), &D::delayCost,
             Text::tr("RUC make-whole payments to the delayed Resources, with approved claims, less their clawback.")}};
}

ReportTable shortageTable(const std::vector<std::pair<QString, const OperatingDay*>>& days) {
    ReportTable table{Text::tr("Why load was not served"),
                      {{Text::tr("Day")},
                       {Text::tr("From")},
                       {Text::tr("Until")},
                       {"MWh", 1},
                       {Text::tr("Worst (MW)"), 1},
                       {Text::tr("Cause")}},
                      {},
                      Text::tr("All load was served.")};
    for (const auto& [name, day] : days)
        for (const DayShortage& each : day->shortages)
            table.rows.push_back({{name, each.start, each.end, each.mwh, each.worstMw, causesText(each)},
                                  Tone::Alarm,
                                  {},
                                  shortageText(each)});
    return table;
}

ReportTable impactFigures(const Impact& impact, const QString& without, const QString& with) {
    ReportTable table{Text::tr("The day"), {{Text::tr("Figure")}, {without, 1}, {with, 1}, {Text::tr("Change"), 1}}};
    for (const auto& [name, value, explanation] : dayFigures()) {
        const double before = impact.without.*value;
        const double after = impact.with.*value;
        table.rows.push_back({{name, before, after, after - before}, Tone::Normal, {}, explanation});
    }
    return table;
}

ReportTable impactByQse(const Impact& impact) {
    std::map<QString, QseDay> changes;
    for (const auto& [day, sign] : {std::pair(&impact.without, -1), {&impact.with, 1}}) {
        for (const QseDay& each : day->qses) {
            QseDay& change = changes[each.qse];
            change = {each.qse, change.energyRevenue + sign * each.energyRevenue,
                      change.loadPayment + sign * each.loadPayment, change.charges + sign * each.charges};
        }
    }
    ReportTable table{Text::tr("Who gains and loses"),
                      {{"QSE"},
                       {Text::tr("Gain ($)")},
                       {Text::tr("On energy sold ($)")},
                       {Text::tr("On its load ($)")},
                       {Text::tr("On other charges ($)")}}};
    for (const auto& [qse, change] : changes)
        table.rows.push_back(
            {{qse, change.net(), change.energyRevenue, -change.loadPayment, -change.charges},
             Tone::Normal,
             qse,
             Text::tr("A loss is negative. Energy is valued at real-time prices, before fuel and hedges.")});
    std::ranges::stable_sort(table.rows, std::greater(),
                             [](const ReportRow& row) { return std::get<double>(row.cells[1]); });
    return table;
}

ReportTable impactByHour(const Impact& impact, const QString& without, const QString& with) {
    ReportTable table{Text::tr("By hour"), {{Text::tr("Hour")}}};
    for (const auto& [title, decimals] : {std::pair(Text::tr("%1: price ($/MWh)"), 2),
                                          {Text::tr("%1: unserved (MWh)"), 0},
                                          {Text::tr("%1: PRC (MW)"), 0}})
        for (const QString& name : {without, with})
            table.columns.push_back({title.arg(name), decimals});
    for (size_t t = 0; t < std::min(impact.without.hours.size(), impact.with.hours.size()); ++t) {
        const DayHour& a = impact.without.hours[t];
        const DayHour& b = impact.with.hours[t];
        table.rows.push_back({{a.start, a.price, b.price, a.unservedMwh, b.unservedMwh, a.leastPrcMw, b.leastPrcMw},
                              b.unservedMwh >= 0.5 ? Tone::Alarm : Tone::Normal});
    }
    return table;
}

} // namespace

QString shortageText(const DayShortage& shortage) {
    return Text::tr("From %1 to %2, %3 was not served. At the worst, %4: %5.")
        .arg(displayTime(shortage.start), displayTime(shortage.end), energyText(shortage.mwh),
             formatMw(shortage.worstMw, 1), causesText(shortage));
}

Report operatingDayReport(const Inputs& inputs, const OperatingDay& day) {
    Report report{Text::tr("Operating Day %1").arg(day.day.toString(Qt::ISODate)),
                  {(day.shortages.empty() ? Text::tr("All load was served.")
                                          : Text::tr("Load not served: %1.").arg(energyText(day.unservedMwh))) +
                   u' ' +
                   Text::tr("Load paid %1, at %2/MWh on average, and PRC fell to %3.")
                       .arg(roundDollars(day.loadPayment), formatDollars(day.meanPrice), formatMw(day.leastPrcMw))}};
    if (!day.shortages.empty())
        report.paragraphs << shortageText(std::ranges::max(day.shortages, {}, &DayShortage::mwh));
    for (const SettledClaim& claim : day.claims)
        report.paragraphs << claim.text();
    ReportTable figures{Text::tr("The day"), {{Text::tr("Figure")}, {Text::tr("Value"), 1}}};
    for (const auto& [name, value, explanation] : dayFigures())
        figures.rows.push_back({{name, day.*value}, Tone::Normal, {}, explanation});
    ReportTable steps{Text::tr("Studies before real time"),
                      {{Text::tr("Study")},
                       {Text::tr("Time")},
                       {Text::tr("Resources committed")},
                       {Text::tr("Shortfall foreseen (MWh)")}},
                      {},
                      Text::tr("None.")};
    for (const DayStep& step : day.steps)
        steps.rows.push_back({{step.study, step.time, static_cast<double>(step.commitments), step.shortfallMwh},
                              step.shortfallMwh >= 0.5 ? Tone::Caution : Tone::Normal});
    ReportTable hours{Text::tr("By hour"),
                      {{Text::tr("Hour")},
                       {Text::tr("Load served (MWh)")},
                       {Text::tr("DAM price ($/MWh)"), 2},
                       {Text::tr("Real-time price ($/MWh)"), 2},
                       {Text::tr("Load not served (MWh)")},
                       {Text::tr("Least PRC (MW)")}}};
    for (const DayHour& hour : day.hours)
        hours.rows.push_back({{hour.start, hour.loadMwh, hour.dayAheadPrice ? Cell(*hour.dayAheadPrice) : Cell(),
                               hour.price, hour.unservedMwh, hour.leastPrcMw},
                              hour.unservedMwh >= 0.5 ? Tone::Alarm : Tone::Normal});
    ReportTable charges{Text::tr("Charges by QSE"),
                        {{"QSE"}, {Text::tr("Description")}, {Text::tr("Determinant")}, {Text::tr("Amount ($)"), 2}},
                        {},
                        Text::tr("Nothing is paid or charged.")};
    for (const Charge& charge : day.charges)
        if (!charge.amount.isZero())
            charges.rows.push_back(
                {{charge.qse, determinantName(charge.determinant), codeOf(charge.determinant), charge.amount.dollars()},
                 Tone::Normal,
                 charge.qse});
    report.tables = {figures, steps, shortageTable({{day.day.toString(Qt::ISODate), &day}}), hours, charges};
    report.paragraphs << caseCaption(inputs.grid.settings);
    return report;
}

QString impactHeadline(const Impact& impact) {
    const QString day = impact.with.day.toString(Qt::ISODate);
    if (impact.delayed.isEmpty() && !impact.changesRules)
        return Text::tr("No outage needs to be delayed, so %1 is the same either way.").arg(day);
    QString subject = impact.delayed.size() == 1 ? Text::tr("delaying outage %1").arg(impact.delayed.front())
                                                 : Text::tr("delaying %1 outages").arg(impact.delayed.size());
    if (impact.changesRules)
        subject = impact.delayed.isEmpty()
                      ? Text::tr("the rule set %1 in place of %2").arg(impact.with.rules, impact.without.rules)
                      : Text::tr("%1 under the rule set %2").arg(subject, impact.with.rules);
    const QString before = energyText(impact.without.unservedMwh);
    const QString after = energyText(impact.with.unservedMwh);
    const double savedMwh = impact.without.unservedMwh - impact.with.unservedMwh;
    QString reliability = Text::tr("leaves unserved load at %1").arg(after);
    if (std::abs(savedMwh) >= 0.05)
        reliability = (savedMwh > 0 ? Text::tr("cuts unserved load from %1 to %2")
                                    : Text::tr("raises unserved load from %1 to %2"))
                          .arg(before, after);
    const double more = impact.with.loadPayment - impact.without.loadPayment;
    const QString money = std::abs(more) < 0.5 ? Text::tr("does not change what load pays for energy")
                          : more < 0 ? Text::tr("lowers what load pays for energy by %1").arg(roundDollars(more))
                                     : Text::tr("raises what load pays for energy by %1").arg(roundDollars(more));
    const double uplift = impact.with.makeWhole - impact.without.makeWhole;
    const QString cost = std::abs(uplift) < 0.5 ? Text::tr("no change in make-whole payments")
                         : uplift > 0           ? Text::tr("%1 more in make-whole payments").arg(roundDollars(uplift))
                                                : Text::tr("%1 less in make-whole payments").arg(roundDollars(uplift));
    return Text::tr("On %1, %2 %3 and %4, with %5.").arg(day, subject, reliability, money, cost);
}

Report impactReport(const Inputs& inputs, const Impact& impact) {
    const bool isOfRules = impact.delayed.isEmpty() && impact.with.rules != impact.without.rules;
    const QString without = isOfRules ? impact.without.rules : Text::tr("Without");
    const QString with = isOfRules ? impact.with.rules : Text::tr("With");
    Report report{Text::tr("Impact on %1").arg(impact.with.day.toString(Qt::ISODate)),
                  {impactHeadline(impact)},
                  {impactFigures(impact, without, with), impactByQse(impact), impactByHour(impact, without, with),
                   shortageTable({{without, &impact.without}, {with, &impact.with}})}};
    if (impact.delayed.size() > 1)
        report.paragraphs << Text::tr("Outages delayed: %1.").arg(listSome(impact.delayed, 20));
    for (const SettledClaim& claim : impact.with.claims)
        report.paragraphs << claim.text();
    report.paragraphs << caseCaption(inputs.grid.settings);
    return report;
}

} // namespace nodal
