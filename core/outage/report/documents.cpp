#include "core/outage/report/documents.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/load.h"
#include "core/model/resource.h"
#include "core/outage/clocks.h"
#include "core/outage/report/desk_reports.h"
#include "core/outage/report/ode_report.h"
#include "core/outage/steps/declaration.h"
#include "core/outage/steps/scheduler.h"
#include "core/rules/market_rules.h"

#include <QRegularExpression>

namespace nodal {
namespace {

QString studyCopyLine(const Inputs& inputs) {
    return Text::
        tr("Case: %1. Rule set: %2. A study and training document: it does not come from ERCOT, and nothing was sent.")
            .arg(inputs.grid.settings.name, inputs.rules.name());
}

// System totals only, so that it can be posted to everyone.
ReportTable forecastTable(const Case& grid) {
    const Horizon horizon = Horizon::covering(grid.settings.emergency->interval());
    ReportTable table{Text::tr("Inputs by hour (MW)"),
                      {{Text::tr("Hour from")},
                       {Text::tr("Load")},
                       {Text::tr("DC Tie imports")},
                       {Text::tr("Wind")},
                       {Text::tr("Solar")},
                       {Text::tr("Planned out")},
                       {Text::tr("Other out")},
                       {Text::tr("Available")},
                       {Text::tr("Reserve target")}}};
    QSet<QString> planned;
    QSet<QString> all;
    for (const Outage& outage : Fleet(grid).outages()) {
        if (outage.isInForce())
            all.insert(outage.id);
        if (outage.isInForce() && outage.type == OutageType::Planned)
            planned.insert(outage.id);
    }
    const Availability plan = availability(grid, horizon);
    const std::vector<double> availableNow = availableMw(grid, plan, horizon.hours);
    const std::vector<double> withPlanned = availableMw(grid, availability(grid, horizon, planned), horizon.hours);
    const std::vector<double> withAll = availableMw(grid, availability(grid, horizon, all), horizon.hours);
    const std::vector<std::optional<double>> load = systemLoadMw(grid, horizon);
    const std::vector<double> imports = tieImportMw(grid, horizon);
    for (int t = 0; t < horizon.hours; ++t) {
        std::map<Category, double> mw;
        for (size_t r = 0; r < plan.size(); ++r)
            mw[grid.rows<Resource>()[r].category] += plan[r][t].hslMw;
        table.rows.push_back({{horizon.at(t), load[t] ? Cell(*load[t]) : Cell(), imports[t], mw[Category::Wind],
                               mw[Category::Solar], withPlanned[t] - availableNow[t], withAll[t] - withPlanned[t],
                               availableNow[t], grid.settings.reserveTargetMw}});
    }
    return table;
}

QStringList instructionTerms(const Inputs& inputs, const DeskTerms& terms) {
    const QString cap = formatDollars(inputs.rules.get<MarketRules>().realTimeOfferCap, 0);
    QStringList lines{
        Text::tr("Each outage below that is under a standing %1 is delayed. Update its COP and the Outage Scheduler.")
            .arg(terms.instruction),
        Text::tr("During the period shown, only RUC may commit the Resource. It may not self-commit or opt out "
                 "(Section %1).")
            .arg(terms.section("3.1.6.9(7)"))};
    if (terms.isAdopted)
        lines << Text::tr("Offer its energy at RTSWCAP, %1/MWh, from 0 MW to HSL, and submit no Three-Part Supply "
                          "Offer to the DAM for those days.")
                     .arg(cap);
    else
        lines << Text::tr("While RUC-committed it is offered at SWCAP, %1/MWh (Section 6.5.7.3).").arg(cap);
    const int days = inputs.rules.get<OutageRules>().rescheduleWithinDays;
    lines << (days > 0 ? Text::tr("The moved outage may not start before the period ends, and must be finished within "
                                  "%1 days of that end.")
                             .arg(QString::number(days))
                       : Text::tr("ERCOT will work with the QSE in good faith to reschedule the outage."));
    return lines << Text::tr("The cost of the delay may be claimed under Section 5.6.5.");
}

} // namespace

Outcome<QStringList> declarationText(const Inputs& inputs) {
    const DeskTerms terms(inputs.rules);
    const std::vector<Declaration> versions = declarationVersions(inputs.grid);
    if (const Declaration* ending = endingNotice(inputs.grid))
        return QStringList{Text::tr("To all QSEs and affected Market Participants. Issued at %1 under Section %2.")
                               .arg(displayTime(ending->at), terms.section("3.1.4.6(1)")),
                           (ending->at > ending->start ? Text::tr("The emergency of %1 is over.")
                                                       : Text::tr("The emergency of %1 is called off."))
                               .arg(spanText({ending->start, ending->end})),
                           Text::tr("Reason: %1").arg(ending->description)};
    if (versions.empty())
        return Problem::badInput(Text::tr("There is no %1 yet.").arg(terms.notice));
    const Declaration& last = versions.back();
    const auto stated = [](const QString& text) { return text.isEmpty() ? Text::tr("The case gives no text.") : text; };
    QStringList lines;
    lines << Text::tr("To all QSEs and affected Market Participants. Issued at %1 under Section %2.")
                 .arg(displayTime(versions.front().at), terms.section("3.1.4.6(1)"));
    if (versions.size() > 1)
        lines << Text::tr("Last updated at %1.").arg(displayTime(last.at));
    lines << Text::tr("Reliability problem: %1").arg(stated(last.description))
          << Text::tr("Period: %1.").arg(spanText(inputs.grid.settings.emergency->interval()))
          << Text::tr("Actions that ERCOT may take: %1").arg(stated(last.actions));
    if (last.soughtMw)
        lines << Text::tr("Capacity sought from delayed outages: %1.").arg(formatMw(*last.soughtMw));
    lines << Text::tr("The earliest %1 is at %2. Before then, QSEs should enter any voluntary delay or "
                      "cancellation, and name any Resource that needs an exemption.")
                 .arg(terms.isAdopted ? terms.instruction : terms.study, displayTime(waitClocks(inputs)->earliest()));
    return lines;
}

Outcome<Report> declarationDocument(const Inputs& inputs) {
    const Outcome<QStringList> text = declarationText(inputs);
    if (!text)
        return text.problems();
    Report report{DeskTerms(inputs.rules).noticeTitle, *text + QStringList{studyCopyLine(inputs)}};
    if (!endingNotice(inputs.grid))
        report.tables.push_back(forecastTable(withoutInstructions(inputs.grid)));
    if (endingNotice(inputs.grid) || declarationVersions(inputs.grid).size() > 1) {
        report.tables.push_back(declarationsTable(inputs));
        report.tables.back().title = Text::tr("Versions");
    }
    return report;
}

QStringList instructedQses(const Case& grid) {
    QStringList qses;
    for (const OutageDelay& delay : Fleet(grid).delays())
        qses << qseOf(grid, delay.resource);
    qses.removeDuplicates();
    qses.sort();
    return qses;
}

Outcome<Report> qseNoticeDocument(const Inputs& inputs, const QString& qse) {
    const DeskTerms terms(inputs.rules);
    if (!instructedQses(inputs.grid).contains(qse))
        return Problem::badInput(Text::tr("No %1 has been issued to %2.").arg(terms.instruction, qse));
    Report report{
        Text::tr("%1: notice to %2").arg(terms.instructionTitle, qse.isEmpty() ? QStringLiteral("QSE") : qse)};
    report.paragraphs << Text::tr("As it stands at %1.").arg(displayTime(inputs.grid.settings.now));
    bool anyStands = false;
    for (const OutageDelay& delay : Fleet(inputs.grid).delays()) {
        if (qseOf(inputs.grid, delay.resource) != qse)
            continue;
        anyStands = anyStands || delay.stands();
        if (!delay.stands())
            report.paragraphs << Text::tr("%1, on outage %2 of %3, was withdrawn at %4.")
                                     .arg(delay.id, delay.outage, delay.resource,
                                          displayTime(delay.withdrawn.value_or(delay.issued)));
    }
    if (anyStands)
        report.paragraphs << instructionTerms(inputs, terms);
    report.paragraphs << studyCopyLine(inputs);
    for (const ReportTable& table :
         {instructionsTable(inputs, qse), outageMovesTable(inputs, qse), exemptionsTable(inputs, qse)})
        if (!table.rows.empty())
            report.tables.push_back(table);
    return report;
}

NamedDocument evaluationDocument(const Inputs& inputs, const OdeResult& ode) {
    Report report = odeReport(inputs, ode);
    if (!ode.verification)
        report.paragraphs << Text::tr("The selection was not verified with RUC, so there is no RUC evidence.");
    report.paragraphs << studyCopyLine(inputs);
    report.tables.insert(report.tables.begin(), forecastTable(inputs.grid));
    for (const ReportTable& table : {exemptionsTable(inputs), outageMovesTable(inputs)})
        if (!table.rows.empty())
            report.tables.push_back(table);
    return {DeskTerms(inputs.rules).study.toLower() + "-report", report};
}

ReportTable issuedTable(const Inputs& before, const Case& after) {
    ReportTable table{
        Text::tr("What was issued"),
        {{DeskTerms(before.rules).instruction}, {Text::tr("Outage")}, {Text::tr("Resource")}, {Text::tr("Reason")}},
        {},
        Text::tr("Nothing has been issued from this evaluation.")};
    const std::vector<SparedOutage>& spared = after.rows<SparedOutage>();
    for (size_t i = before.grid.rows<SparedOutage>().size(); i < spared.size(); ++i)
        table.rows.push_back(
            {{Text::tr("Spared"), spared[i].outage, Fleet(after).outage(spared[i].outage)->resource, spared[i].reason},
             Tone::Strong});
    for (const OutageDelay& delay : Fleet(after).delays())
        if (!findBy(Fleet(before.grid).delays(), &OutageDelay::id, delay.id))
            table.rows.push_back({{delay.id, delay.outage, delay.resource, delay.reason}});
    return table;
}

std::vector<NamedDocument> noticeDocuments(const Inputs& inputs) {
    static const QRegularExpression unsafe("[^A-Za-z0-9_-]");
    std::vector<NamedDocument> documents;
    if (const Outcome<Report> declaration = declarationDocument(inputs))
        documents.push_back({DeskTerms(inputs.rules).isAdopted ? "aan" : "declaration", *declaration});
    QSet<QString> taken;
    for (const QString& qse : instructedQses(inputs.grid)) {
        QString name = "notice-" + qse.left(80).replace(unsafe, "_");
        while (taken.contains(name.toLower()))
            name += u'_';
        taken.insert(name.toLower());
        documents.push_back({name, *qseNoticeDocument(inputs, qse)});
    }
    return documents;
}

} // namespace nodal
