#include "app/cli/invocation.h"
#include "app/cli/terminal.h"
#include "core/io/import/import_plan.h"
#include "core/session/input_files.h"
#include "core/settlement/charges/crr_auction.h"
#include "core/settlement/report/settlement_reports.h"

#include <QFileInfo>

namespace nodal::cli {
namespace {

// The case with any --with files imported. A lone CSV file, such as an auction's results, makes a case by itself.
Outcome<Inputs> settlementInputs(Invocation& call) {
    QStringList files = call.has("with") ? call.list("with") : QStringList();
    const bool isLoneFile = QFileInfo(call.argument(0)).suffix().compare("csv", Qt::CaseInsensitive) == 0;
    if (isLoneFile)
        files.prepend(call.argument(0));
    const Outcome<RuleSet> rules = loadRules(call.has("rules") ? call.text("rules") : CaseSettings().rules);
    Outcome<Inputs> inputs = !isLoneFile ? call.inputs() : rules ? Outcome(Inputs{{}, *rules}) : rules.problems();
    if (!inputs || files.isEmpty())
        return inputs;
    const ImportPlan plan = planImport(inputs->grid, files, {}, call.progress());
    if (hasErrors(plan.problems))
        return plan.problems;
    printProblems(plan.problems);
    for (const QString& note : plan.notes)
        printProblems({Problem::warning(note)});
    for (const UnmatchedName& name : plan.unmatched)
        printProblems({Problem::warning(Text::tr("There is no Resource %1.").arg(name.name), name.file, name.line)});
    if (plan.change)
        inputs->grid = plan.change->after;
    return inputs;
}

SettleOptions settleOptionsOf(Invocation& call) {
    SettleOptions options{call.date("from").value_or(QDate()), call.date("to").value_or(QDate()), call.text("qse"),
                          call.has("run-studies")};
    const int ways =
        int(call.has("day")) + int(call.has("month")) + int(call.has("year")) + int(call.has("from") || call.has("to"));
    if (ways > 1)
        call.reject(call.has("day")     ? "day"
                    : call.has("month") ? "month"
                                        : "year",
                    Text::tr("Give only one of --day, --month, --year, and --from with --to."));
    if (const std::optional<QDate> day = call.date("day"))
        options.firstDay = options.lastDay = *day;
    if (call.has("month")) {
        options.firstDay = QDate::fromString(call.text("month") + "-01", Qt::ISODate);
        options.lastDay = options.firstDay.addMonths(1).addDays(-1);
        if (!options.firstDay.isValid() || call.text("month").size() != 7)
            call.reject("month", Text::tr("Expected a month, such as 2026-04."));
    }
    if (const std::optional<int> year = call.wholeNumber("year", Field::optional().between(1990, 2200))) {
        options.firstDay = QDate(*year, 1, 1);
        options.lastDay = QDate(*year, 12, 31);
    }
    return options;
}

Outcome<Done> settleCase(Invocation& call) {
    const SettleOptions options = settleOptionsOf(call);
    const Outcome<Inputs> inputs = call.checkOptions() ? settlementInputs(call) : call.checkOptions().problems();
    if (!inputs)
        return inputs.problems();
    if (!call.has("compare"))
        return call.run<SettleStudy>(options, *inputs);
    const Outcome<RuleSet> other = loadRules(call.text("compare"));
    return other ? call.run<SettleRulesStudy>(SettlementComparisonOptions{options, other->toJsonObject()}, *inputs)
                 : other.problems();
}

Outcome<Done> printSettled(Invocation& call, Report (*report)(const Inputs&, const Settlement&)) {
    const SettleOptions options = settleOptionsOf(call);
    const Outcome<Inputs> inputs = call.checkOptions() ? settlementInputs(call) : call.checkOptions().problems();
    Outcome<Settlement> result = inputs ? runSettlement(*inputs, options, call.progress()) : inputs.problems();
    if (!result)
        return result.problems();
    printProblems(result.problems());
    result->hasLines = false;
    result->lines.clear();
    result->bases.clear();
    return call.print(toJson(*result), report(*inputs, *result));
}

Outcome<Done> writeStudiedCase(Invocation& call) {
    SettleOptions options = settleOptionsOf(call);
    options.runsStudies = true;
    const Outcome<Inputs> inputs = call.inputs();
    const Outcome<SettlementSource> source =
        inputs ? settlementSource(*inputs, options, call.progress()) : inputs.problems();
    if (Outcome<Done> saved =
            source ? saveInputs(source->inputs, call.argument(1), call.ifExists()) : source.problems();
        !saved)
        return saved;
    printProblems(source.problems());
    return call.print(
        QJsonObject{{"folder", call.argument(1)}, {"studies", toJson(source->studies)}},
        {{},
         {Text::tr("Wrote the case with its awards, instructions, meters and prices to %1.").arg(call.argument(1))}});
}

Outcome<Done> printCrrPosting(Invocation& call) {
    const Outcome<Inputs> inputs = settlementInputs(call);
    const Outcome<Report> report =
        inputs ? crrPosting(*inputs, call.text("auction"), call.text("holder")) : inputs.problems();
    if (!report)
        return report.problems();
    printProblems(report.problems());
    QJsonArray tables;
    for (const ReportTable& table : report->tables) {
        QJsonArray columns;
        QJsonArray rows;
        for (const ReportColumn& column : table.columns)
            columns.append(column.title);
        for (const ReportRow& row : table.rows) {
            QJsonArray cells;
            for (const Cell& cell : row.cells)
                cells.append(std::holds_alternative<double>(cell) ? QJsonValue(std::get<double>(cell))
                                                                  : QJsonValue(exactText(cell)));
            rows.append(cells);
        }
        tables.append(QJsonObject{{"title", table.title}, {"columns", columns}, {"rows", rows}});
    }
    return call.print(QJsonObject{{"tables", tables}}, *report);
}

std::vector<Command> settleCommands() {
    const Option with{"with", "FILE,...", Text::tr("Import these meter, price or CRR files first.")};
    const std::vector<Option> days{{"day", "DATE", Text::tr("One Operating Day.")},
                                   {"from", "DATE", Text::tr("The first Operating Day.")},
                                   {"to", "DATE", Text::tr("The last Operating Day, which is included.")},
                                   {"month", "YYYY-MM", Text::tr("A whole month.")},
                                   {"year", "YYYY", Text::tr("A whole year.")}};
    const auto daysAnd = [&days](std::vector<Option> more) {
        more.insert(more.begin(), days.begin(), days.end());
        return more;
    };
    const Option rules{"rules", "NAME", Text::tr("The rule set: 2012, nprr930, 2025, rtc or a rule file.")};
    return {{"settle", "CASE", Text::tr("Settle make-whole, clawback, deviation and CRR amounts by QSE."),
             Text::tr("It settles the days that the meters cover. With no meters it runs the next day's DAM, RUC and "
                      "SCED to make them. CASE may also be a file of CRR Auction results.") +
                 "\n  nodaldesk-cli settle demo --qse QSE03 --export statement.xlsx\n  nodaldesk-cli settle demo "
                 "--compare rtc",
             Role::Study,
             daysAnd({with,
                      {"qse", "NAME", Text::tr("This QSE's statement, with each line's formula and inputs.")},
                      {"compare", "RULES", Text::tr("Settle under these rules too, side by side.")},
                      {"run-studies",
                       {},
                       Text::tr("Make the meters and prices by the studies, even where the case has them.")}}),
             settleCase},
            {"settle posting", "CASE", Text::tr("The monthly posting of RUC make-whole charges (5.7.4)."),
             "  nodaldesk-cli settle posting april --month 2026-04", Role::Report, daysAnd({with, rules}),
             [](Invocation& call) { return printSettled(call, makeWholePosting); }},
            {"settle annual", "CASE", Text::tr("The annual report on RUC activity (5.8)."),
             "  nodaldesk-cli settle annual history --year 2026", Role::Report, daysAnd({with, rules}),
             [](Invocation& call) {
                 return printSettled(call,
                                     [](const Inputs&, const Settlement& result) { return annualRucReport(result); });
             }},
            {"settle tables", "CASE OUT",
             Text::tr("Run the DAM, RUC and SCED, and write the case with the tables that they make."),
             Text::tr("Edit its meters or prices, then settle it."), Role::Plain, daysAnd({rules}), writeStudiedCase},
            {"crr",
             "CASE",
             Text::tr("The posting after a CRR Auction, without bidders' names (7.5.3.1)."),
             Text::tr("CASE may also be a file of CRR Auction results."),
             Role::Report,
             {with,
              rules,
              {"auction", "NAME", Text::tr("Only this auction.")},
              {"holder", "NAME", Text::tr("This holder's own record instead.")}},
             printCrrPosting}};
}

const Registration settleRegistration(settleCommands);

} // namespace
} // namespace nodal::cli
