#include "core/settlement/report/settlement_reports.h"

#include "core/base/text.h"

#include <set>

namespace nodal {
namespace {

Cells determinantCells(Determinant determinant, const Cells& more) {
    Cells cells{codeOf(determinant), determinantName(determinant)};
    cells.insert(cells.end(), more.begin(), more.end());
    return cells;
}

ReportTable determinantTable(const QString& title, const std::vector<ReportColumn>& more) {
    ReportTable table{
        title, {{Text::tr("Determinant")}, {Text::tr("Description")}}, {}, Text::tr("Nothing is paid or charged.")};
    table.columns.insert(table.columns.end(), more.begin(), more.end());
    return table;
}

ReportTable marketTotals(const Settlement& result) {
    ReportTable table = determinantTable(Text::tr("Market totals"),
                                         {{Text::tr("Amount ($)"), 2}, {Text::tr("Net of its group ($)"), 2}});
    std::map<Determinant, Money> totals;
    std::map<Determinant, Money> nets;
    std::set<Determinant> shared;
    for (const Charge& charge : result.charges) {
        totals[charge.determinant] += charge.amount;
        nets[allocatedFrom(charge.determinant)] += charge.amount;
        if (allocatedFrom(charge.determinant) != charge.determinant)
            shared.insert(allocatedFrom(charge.determinant));
    }
    for (const auto& [determinant, total] : totals)
        table.rows.push_back(
            {determinantCells(determinant, {total.dollars(),
                                            shared.contains(determinant) ? Cell(nets[determinant].dollars()) : Cell()}),
             shared.contains(determinant) && !nets[determinant].isZero() ? Tone::Caution : Tone::Normal,
             {},
             Text::tr("Paid to a QSE is negative. A payment and the charges that recover it add up to zero.")});
    return table;
}

ReportTable chargesByQse(const Settlement& result) {
    ReportTable table{Text::tr("Charges by QSE"),
                      {{"QSE"}, {Text::tr("Determinant")}, {Text::tr("Description")}, {Text::tr("Amount ($)"), 2}},
                      {},
                      Text::tr("Nothing is paid or charged.")};
    for (const Charge& charge : result.charges)
        table.rows.push_back(
            {{charge.qse, codeOf(charge.determinant), determinantName(charge.determinant), charge.amount.dollars()},
             Tone::Normal,
             charge.qse});
    return table;
}

// "RTSPP = 30; LSL/4 = 25".
QString inputsText(const Figure& figure) {
    QStringList inputs;
    for (const Figure& part : figure.parts)
        if (!part.start)
            inputs << part.name + " = " + figureText(part.value);
    if (figure.remark)
        inputs << remarkText(*figure.remark);
    return inputs.join("; ");
}

// A row for every figure that has a formula or parts of its own. Plain inputs are named in their parent's row.
void addWorkingRows(const QString& item, Time start, const Figure& figure, ReportTable& table) {
    if (figure.formula.isEmpty() && figure.parts.empty() && !figure.remark)
        return;
    table.rows.push_back({{item, figure.start.value_or(start), figure.name, figure.value, figure.formula,
                           inputsText(figure), figure.section},
                          Tone::Normal,
                          item});
    for (const Figure& part : figure.parts)
        addWorkingRows(item, figure.start.value_or(start), part, table);
}

ReportRow comparedRow(Cells cells, Money first, Money second) {
    cells.insert(cells.end(), {first.dollars(), second.dollars(), (second - first).dollars()});
    return {std::move(cells), first == second ? Tone::Muted : Tone::Normal};
}

} // namespace

QString settledDaysText(const Settlement& result) {
    const QString first = result.firstDay.toString(Qt::ISODate);
    return result.firstDay == result.lastDay ? first
                                             : Text::tr("%1 to %2").arg(first, result.lastDay.toString(Qt::ISODate));
}

QString statementTitle(const Settlement& result, const QString& qse) {
    return Text::tr("Statement of %1 for %2").arg(qse, settledDaysText(result));
}

QStringList settlementSummary(const Settlement& result) {
    QStringList lines{settledDaysText(result) + ". " +
                      Text::tr("Rules: %1. Settlement Intervals: %2. Paid to a QSE is negative.")
                          .arg(result.rules, formatNumber(result.intervals))};
    for (const StudiedDay& day : result.studies) {
        lines << Text::tr("%1 was run by the studies. Resources committed by the DAM: %2, and by RUC: %3. Mean price: "
                          "%4/MWh day-ahead, %5/MWh in real time.")
                     .arg(day.day.toString(Qt::ISODate), QString::number(day.damCommitments),
                          QString::number(day.rucCommitments), formatDollars(day.meanDayAheadPrice),
                          formatDollars(day.meanRealTimePrice));
        if (day.unservedMwh >= 0.5)
            lines.last() += u' ' + Text::tr("Load not served: %1 MWh.").arg(formatNumber(day.unservedMwh));
    }
    for (const SettledClaim& claim : result.claims)
        lines << claim.text();
    if (result.imbalance().isZero())
        lines << Text::tr("Revenue neutral: the payments and the charges that recover them add up to $0.00.");
    if (!result.missing.empty())
        lines << Text::tr("Incomplete: amounts that need missing data are held back, and %1 could not be shared out.")
                     .arg(formatDollars(result.unallocated.dollars()));
    return lines;
}

ReportTable netByQseTable(const Settlement& result) {
    std::map<QString, Money> nets;
    for (const Charge& charge : result.charges)
        nets[charge.qse] += charge.amount;
    ReportTable table{
        Text::tr("Net by QSE"), {{"QSE"}, {Text::tr("Net ($)"), 2}}, {}, Text::tr("Nothing is paid or charged.")};
    for (const auto& [qse, net] : nets)
        table.rows.push_back({{qse, net.dollars()}, Tone::Normal, qse, Text::tr("Paid to a QSE is negative.")});
    return table;
}

ReportTable missingDataTable(const Settlement& result) {
    ReportTable table{Text::tr("Missing data"), {{Text::tr("What is missing")}}, {}, Text::tr("Nothing is missing.")};
    for (const DataGap& gap : result.missing)
        table.rows.push_back({{gap.text()}, Tone::Caution, gap.name});
    return table;
}

QString caseCaption(const CaseSettings& settings) {
    const QString named = settings.name.isEmpty() ? QString() : Text::tr("Case: %1.").arg(settings.name);
    return QStringList{named, settings.description, Text::tr("This is a study, and not ERCOT's settlement.")}
        .join(u' ')
        .simplified();
}

Report settlementReport(const Inputs& inputs, const Settlement& result) {
    Report report = result.qse.isEmpty() ? marketReport(result) : statementReport(result, result.qse);
    report.paragraphs << caseCaption(inputs.grid.settings);
    return report;
}

Report marketReport(const Settlement& result) {
    Report report{Text::tr("Settlement for %1").arg(settledDaysText(result)),
                  settlementSummary(result),
                  {marketTotals(result), netByQseTable(result), chargesByQse(result)}};
    if (!result.missing.empty())
        report.tables.push_back(missingDataTable(result));
    return report;
}

Report statementReport(const Settlement& result, const QString& qse) {
    ReportTable totals = determinantTable(Text::tr("Totals"), {{Text::tr("Amount ($)"), 2}});
    Money net;
    for (const Charge& charge : result.charges) {
        if (charge.qse == qse) {
            totals.rows.push_back({determinantCells(charge.determinant, {charge.amount.dollars()})});
            net += charge.amount;
        }
    }
    totals.rows.push_back({{Text::tr("Net"), Cell(), net.dollars()}, Tone::Strong});

    const auto columns = [](const QString& name, const ReportColumn& value) {
        return std::vector<ReportColumn>{
            {Text::tr("For")},    {Text::tr("From")},   {name}, value, {Text::tr("Formula")},
            {Text::tr("Inputs")}, {Text::tr("Section")}};
    };
    ReportTable lines{Text::tr("Lines"),
                      columns(Text::tr("Determinant"), {Text::tr("Amount ($)"), 2}),
                      {},
                      result.hasLinesOf(qse)
                          ? Text::tr("None.")
                          : Text::tr("Settle this QSE alone to see its lines for so long a period.")};
    ReportTable workings{
        Text::tr("Workings"), columns(Text::tr("Figure"), {Text::tr("Value"), 4}), {}, Text::tr("None.")};
    std::set<int> shown;
    for (const StatementLine& line : result.lines) {
        if (line.qse != qse)
            continue;
        const Figure figure = result.workingsOf(line);
        lines.rows.push_back({{line.item, line.start, figure.name, line.amount.dollars(), figure.formula,
                               inputsText(figure), figure.section},
                              line.amount.isZero() ? Tone::Muted : Tone::Normal,
                              line.item,
                              workingsText(figure, 3)});
        // Load Ratio Shares would bury the rest, and their lines say enough.
        if (!line.item.isEmpty() && (!line.basis || shown.insert(*line.basis).second))
            for (const Figure& part : figure.parts)
                addWorkingRows(line.item, line.start, part, workings);
    }
    Report report{statementTitle(result, qse), settlementSummary(result), {totals, lines, workings}};
    if (!result.missing.empty())
        report.tables.push_back(missingDataTable(result));
    return report;
}

Report settlementComparisonReport(const Inputs& /*inputs*/, const SettlementComparison& both) {
    const std::vector<ReportColumn> amounts{
        {both.first.rules + " ($)", 2}, {both.second.rules + " ($)", 2}, {Text::tr("Change ($)"), 2}};
    std::map<Determinant, std::array<Money, 2>> byDeterminant;
    std::map<QString, std::array<Money, 2>> byQse;
    std::map<std::pair<QString, Determinant>, std::array<Money, 2>> byBoth;
    for (size_t i = 0; i < 2; ++i) {
        for (const Charge& charge : (i == 0 ? both.first : both.second).charges) {
            byDeterminant[charge.determinant][i] += charge.amount;
            byQse[charge.qse][i] += charge.amount;
            byBoth[{charge.qse, charge.determinant}][i] += charge.amount;
        }
    }
    ReportTable market = determinantTable(Text::tr("Market totals"), amounts);
    ReportTable net{Text::tr("Net by QSE"), {{"QSE"}}, {}, market.whenEmpty};
    ReportTable detail{Text::tr("Charges by QSE"), {{"QSE"}, {Text::tr("Determinant")}}, {}, market.whenEmpty};
    for (ReportTable* table : {&net, &detail})
        table->columns.insert(table->columns.end(), amounts.begin(), amounts.end());
    for (const auto& [determinant, money] : byDeterminant)
        market.rows.push_back(comparedRow(determinantCells(determinant, {}), money[0], money[1]));
    for (const auto& [qse, money] : byQse)
        net.rows.push_back(comparedRow({qse}, money[0], money[1]));
    for (const auto& [key, money] : byBoth)
        detail.rows.push_back(comparedRow({key.first, codeOf(key.second)}, money[0], money[1]));
    return {Text::tr("%1 under %2 and under %3").arg(settledDaysText(both.first), both.first.rules, both.second.rules),
            {settlementSummary(both.first).join(u' '), settlementSummary(both.second).join(u' ')},
            {market, net, detail}};
}

} // namespace nodal
