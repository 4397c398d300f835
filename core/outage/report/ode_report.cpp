#include "core/outage/report/ode_report.h"

#include "core/base/text.h"
#include "core/model/resource.h"
#include "core/network/hourly_network.h"
#include "core/outage/clocks.h"

#include "core/fleet/fleet.h"
#include "core/fleet/links.h"
#include "core/outage/steps/scheduler.h"

namespace nodal {
namespace {

struct Finding {
    QString text;
    QString explanation;
    Tone tone = Tone::Normal;
};

std::optional<Finding> verifiedFinding(const Verification& verified, const QString& id) {
    if (verified.tooLate.contains(id))
        return Finding{Text::tr("Cannot start in time"),
                       Text::tr("Its Resource cannot be on line in the hours that need it, so it is no relief to RUC."),
                       Tone::Caution};
    if (verified.dropped.contains(id) || verified.droppable.contains(id))
        return Finding{Text::tr("Unnecessary"),
                       Text::tr("The other picks meet both the reserve target and RUC without this one."), Tone::Muted};
    if (verified.unnecessary.contains(id))
        return Finding{
            Text::tr("Unnecessary alone"),
            Text::tr("It could be left out by itself, but not along with all the picks marked Unnecessary.")};
    if (verified.added.contains(id))
        return Finding{Text::tr("Added by RUC"),
                       Text::tr("Without it the units that can start in time, or the network, would fall short.")};
    if (verified.noRelief.contains(id))
        return Finding{Text::tr("Passed over"),
                       Text::tr("The selection does as well without it, for both the reserve target and RUC."),
                       Tone::Muted};
    return std::nullopt;
}

QHash<QString, Finding> findingsOf(const Case& grid, const OdeResult& ode) {
    QHash<QString, Finding> findings;
    const QSet<QString> selected = outageSet(ode.selected);
    qsizetype ahead = ode.shortfallAfterMw > 0 ? -1 : selected.size();
    for (const RankedOutage& entry : ode.ranked) {
        Finding finding{Text::tr("Not needed"), Text::tr("The outages ranked before it are enough.")};
        if (selected.contains(entry.outage)) {
            finding = {Text::tr("Selected"), Text::tr("It adds capacity in an hour that was still short.")};
            --ahead;
        } else if (ahead != 0) {
            finding = {Text::tr("Passed over"), Text::tr("It adds nothing to an hour that was still short."),
                       Tone::Muted};
        }
        findings.insert(entry.outage, ode.verification
                                          ? verifiedFinding(*ode.verification, entry.outage).value_or(finding)
                                          : finding);
    }
    for (const QString& id : ode.lostByWait)
        findings[id] = {Text::tr("Begins too soon"),
                        Text::tr("It begins before the wait ends, and then cannot be delayed."),
                        ode.selected.contains(id) ? Tone::Caution : Tone::Muted};
    for (const QString& id : ode.afterWait)
        findings[id] = {Text::tr("Selected"), Text::tr("It adds capacity in an hour that was still short.")};
    const QMap<QString, QString> spared = sparedOutages(grid);
    for (auto each = spared.begin(); each != spared.end(); ++each)
        findings[each.key()] = {Text::tr("Spared"), Text::tr("The operator spared it: %1").arg(each.value()),
                                Tone::Muted};
    return findings;
}

QString rankExplanation(const Outage& outage, const RankedOutage& entry, RankOrder order, const QString& section) {
    QString text = Text::tr("%1, %2. It lasts %3 days and was submitted at %4.")
                       .arg(outageText(outage), spanText(outage.interval()), formatNumber(outageDays(outage), 2),
                            displayTime(outage.submitted));
    text +=
        u'\n' +
        (order == RankOrder::Lifo
             ? Text::tr("The latest submission goes first (Section %1).")
             : Text::tr("The shortest duration bucket goes first, and within it the latest submission (Section %1)."))
            .arg(section);
    if (entry.isRecall)
        text +=
            u'\n' + Text::tr("It has begun, and its QSE agrees that it could return, so it ranks after all others.");
    return text;
}

QString overloadPlace(const Case& grid, const EvidenceOverload& overload) {
    return describeLimit(grid.network.get(), overload.kind, overload.branch, overload.contingency.value_or(QString()));
}

QString unmetText(const RucEvidence& evidence) {
    if (evidence.shortfallMw.empty())
        return Text::tr("what was not studied");
    if (evidence.isClear())
        return Text::tr("no shortfall and no overload");
    if (evidence.overloads.empty())
        return Text::tr("%1 MWh of shortfall").arg(formatNumber(evidence.shortfallMwh(), 1));
    if (evidence.shortfallMwh() == 0)
        return Text::tr("%1 MWh of overload").arg(formatNumber(evidence.overloadMwh(), 1));
    return Text::tr("%1 MWh of shortfall and %2 MWh of overload")
        .arg(formatNumber(evidence.shortfallMwh(), 1), formatNumber(evidence.overloadMwh(), 1));
}

ReportTable hourlyMarginTable(const Inputs& inputs, const OdeResult& result) {
    ReportTable table{Text::tr("Margin by hour"),
                      {{Text::tr("Hour from")},
                       {Text::tr("Load (MW)")},
                       {Text::tr("Reserve target (MW)")},
                       {Text::tr("Available (MW)")},
                       {Text::tr("Margin before (MW)")},
                       {Text::tr("Margin after (MW)")}}};
    for (const OdeHour& hour : result.hours)
        table.rows.push_back(
            {{hour.start, hour.loadMw, inputs.grid.settings.reserveTargetMw, hour.availableMw, hour.marginBeforeMw,
              hour.marginAfterMw},
             hour.marginAfterMw < 0 ? Tone::Alarm : Tone::Normal,
             {},
             Text::tr("Margin is available HSL, less load net of DC Tie imports, less the reserve target.")});
    return table;
}

} // namespace

ReportTable rankingTable(const Inputs& inputs, const std::vector<RankedOutage>& ranked, RankOrder order,
                         const Margins& margins, const QStringList& chosen, const DelayCosts& costs,
                         const OdeResult* ode) {
    const Case& grid = inputs.grid;
    ReportTable table{Text::tr("Ranked outages"),
                      {{Text::tr("Outage")},
                       {Text::tr("Rank")},
                       {Text::tr("Resource")},
                       {QStringLiteral("MW")},
                       {Text::tr("Sum (MW)")},
                       {Text::tr("Short (MW)")},
                       {Text::tr("Finding")},
                       {Text::tr("Est. cost ($)")},
                       {Text::tr("Days"), 1},
                       {Text::tr("Submitted")},
                       {QStringLiteral("QSE")},
                       {Text::tr("Bucket")},
                       {Text::tr("Linked outages")}},
                      {},
                      Text::tr("No outage can be delayed. The excluded list says why.")};
    const QHash<QString, int> outages = indexBy(Fleet(grid).outages(), &Outage::id);
    const QHash<QString, int> resources = indexBy(grid.rows<Resource>(), &Resource::name);
    const QHash<QString, Finding> findings = ode ? findingsOf(grid, *ode) : QHash<QString, Finding>();
    const QString section = inputs.rules.section("outage", "order");
    const OutageLinks links(grid);

    const QSet<QString> isChosen = outageSet(chosen);
    std::vector<double> margin = margins.marginMw();
    const auto worstHour = std::min_element(margin.begin(), margin.end()) - margin.begin();
    QSet<QString> delayed;
    QString group;
    int rank = 0;
    for (const RankedOutage& entry : ranked) {
        const QString heading = entry.isRecall             ? Text::tr("Recalls")
                                : order == RankOrder::Lifo ? QString()
                                                           : Text::tr("%1 days").arg(entry.bucket);
        if (std::exchange(group, heading) != heading) {
            table.rows.push_back({Cells(table.columns.size()), Tone::Strong});
            table.rows.back().cells[0] = heading;
        }
        const Outage& outage = Fleet(grid).outages()[outages[entry.outage]];
        const Resource& resource = grid.rows<Resource>()[resources[outage.resource]];
        Cell sumMw;
        Cell shortMw;
        if (isChosen.contains(outage.id)) {
            const std::vector<double> gain = margins.gainMw(outage, delayed);
            std::transform(margin.begin(), margin.end(), gain.begin(), margin.begin(), std::plus());
            delayed.insert(outage.id);
            sumMw = margin[worstHour] - margins.marginMw()[worstHour];
            shortMw = worstShortfallMw(margin);
        }
        const Finding finding = findings.value(outage.id);
        const DelayCost cost = costs.value(outage.id);
        const QStringList explanation{rankExplanation(outage, entry, order, section), finding.explanation,
                                      Text::tr("Sum is what the chosen outages down to this one add to the worst hour. "
                                               "Short is the worst shortfall that they leave."),
                                      cost.explanation};
        table.rows.push_back({{outage.id, static_cast<double>(++rank), outage.resource,
                               std::min(outage.mw.value_or(resource.hslMw), resource.hslMw), sumMw, shortMw,
                               finding.text, cost.cell(), outageDays(outage), outage.submitted, resource.qse,
                               entry.bucket, links.followersOf(outage.id).join(", ")},
                              finding.tone,
                              outage.id,
                              explanation.join(u'\n')});
    }
    return table;
}

ReportTable exclusionsTable(const Inputs& inputs, const std::vector<ExcludedOutage>& excluded) {
    const Case& grid = inputs.grid;
    const DeskTerms terms(inputs.rules);
    ReportTable table{Text::tr("Excluded outages"),
                      {{Text::tr("Outage")},
                       {Text::tr("Resource")},
                       {Text::tr("Reason")},
                       {Text::tr("Section")},
                       {Text::tr("Start")},
                       {Text::tr("End")}},
                      {},
                      Text::tr("No outage is excluded.")};
    const QHash<QString, int> outages = indexBy(Fleet(grid).outages(), &Outage::id);
    for (const ExcludedOutage& entry : excluded) {
        const Outage& outage = Fleet(grid).outages()[outages[entry.outage]];
        QString reason = exclusionText(entry.reason);
        if (outage.status == OutageStatus::Delayed) {
            const OutageDelay* delay = standingDelay(grid, outage.id);
            reason = delay ? Text::tr("Delayed by %1").arg(delay->id) : Text::tr("Delayed by its QSE");
        }
        const QString section = exclusionSection(entry.reason, terms);
        table.rows.push_back(
            {{outage.id, outage.resource, reason, section, outage.start, outage.end},
             Tone::Normal,
             outage.id,
             Text::tr("%1 cannot take an %2: %3.").arg(outageText(outage), terms.instruction, reason)});
    }
    return table;
}

ReportTable evidenceTable(const Case& grid, const Verification& verification) {
    ReportTable table{
        Text::tr("RUC evidence"),
        {{Text::tr("RUC run")}, {Text::tr("Hour from")}, {Text::tr("Unmet (MW)"), 1}, {Text::tr("Where")}}};
    const auto add = [&](const QString& name, const RucEvidence& evidence, Tone tone) {
        if (evidence.isClear() && !evidence.shortfallMw.empty())
            table.rows.push_back({{name, Cell(), 0.0, unmetText(evidence)}});
        for (size_t t = 0; t < evidence.shortfallMw.size(); ++t)
            if (evidence.shortfallMw[t] > 0)
                table.rows.push_back(
                    {{name, Time(evidence.start + Hours(t)), evidence.shortfallMw[t], Text::tr("System shortfall")},
                     tone});
        for (const EvidenceOverload& overload : evidence.overloads)
            table.rows.push_back(
                {{name, Time(evidence.start + Hours(overload.hour)), overload.excessMw, overloadPlace(grid, overload)},
                 tone,
                 overload.branch});
    };
    add(Text::tr("Verified selection"), verification.after, Tone::Alarm);
    if (!verification.added.isEmpty() || !verification.dropped.isEmpty())
        add(Text::tr("Plain selection"), verification.withPlain, Tone::Normal);
    if (!verification.plain.isEmpty())
        add(Text::tr("No selection"), verification.before, Tone::Normal);
    return table;
}

QStringList verificationFindings(const Case& grid, const Verification& verification) {
    QStringList sentences{Text::tr("N-1 RUC shows %1 with this selection, against %2 without it.")
                              .arg(unmetText(verification.after), unmetText(verification.before))};
    if (!verification.added.isEmpty())
        sentences << Text::tr("The plain selection left %1, so RUC added %2.")
                         .arg(unmetText(verification.withPlain), listSome(verification.added));
    if (!verification.dropped.isEmpty())
        sentences << Text::tr("Dropped from the plain selection: %1.").arg(listSome(verification.dropped));
    if (const auto late = std::ranges::max_element(verification.lateMw); late != verification.lateMw.end() && *late > 0)
        sentences << Text::tr("Up to %1 cannot start in time, and is left out of the margin after the delays.")
                         .arg(formatMw(*late));
    if (!verification.isShortest)
        sentences << Text::tr(
            "The search stopped early. RUC has confirmed this selection, and some of it may not be needed.");
    const RucEvidence& left = verification.after;
    const auto shortest = std::max_element(left.shortfallMw.begin(), left.shortfallMw.end());
    if (left.shortfallMwh() > 0)
        sentences << Text::tr("No remaining outage relieves the shortfall, which is worst at %1: %2.")
                         .arg(displayTime(left.start + Hours(shortest - left.shortfallMw.begin())),
                              formatMw(*shortest, 1));
    const auto worst = std::max_element(left.overloads.begin(), left.overloads.end(),
                                        [](const auto& a, const auto& b) { return a.excessMw < b.excessMw; });
    if (worst != left.overloads.end())
        sentences << Text::tr("No remaining outage relieves the overloads. The worst is %1 on %2, at %3.")
                         .arg(formatMw(worst->excessMw, 1), overloadPlace(grid, *worst),
                              displayTime(left.start + Hours(worst->hour)));
    if (!verification.unnecessary.isEmpty())
        sentences << Text::tr("Made unnecessary by the other picks: %1.").arg(listSome(verification.unnecessary));
    if (verification.droppable != verification.unnecessary)
        sentences
            << Text::tr("Of those, these can all be left out together: %1.").arg(listSome(verification.droppable));
    return sentences;
}

QStringList selectionNotes(const Case& grid, const OdeResult& result) {
    QStringList notes;
    QStringList lost;
    for (const QString& id : result.lostByWait)
        if (const Outage* outage = Fleet(grid).outage(id); outage && result.selected.contains(id))
            lost << QStringLiteral("%1 (%2)").arg(id, displayTime(outage->start));
    if (!lost.isEmpty())
        notes << Text::tr("%1 of the ranked outages begin before the wait ends, and will be lost. Of the picks: %2.")
                     .arg(QString::number(result.lostByWait.size()), listSome(lost))
              << (result.afterWait.isEmpty()
                      ? Text::tr("No useful outage is left by then.")
                      : Text::tr("From those that are left, the picks are %1.").arg(result.afterWait.join(", ")));
    if (result.cushionMw > 0)
        notes << Text::tr("The selection seeks a cushion of %1 above the reserve target.")
                     .arg(formatMw(result.cushionMw));
    const QMap<QString, QString> spared = sparedOutages(grid);
    for (const QString& id : result.spared)
        notes << Text::tr("%1 is spared: %2").arg(id, spared.value(id));
    return notes;
}

Report odeReport(const Inputs& inputs, const OdeResult& result) {
    const DeskTerms terms(inputs.rules);
    const Case& grid = inputs.grid;
    const Margins margins = *emergencyMargins(grid);
    Report report{terms.studyTitle};
    report.paragraphs << Text::tr("Run at %1 for the emergency of %2. Order: %3.")
                             .arg(displayTime(result.at), spanText(grid.settings.emergency->interval()),
                                  rankOrderName(result.order));
    if (!result.earliestStart)
        report.paragraphs
            << Text::tr("This is a preview: there is no %1 yet, so nothing can be issued from it.").arg(terms.notice);
    else
        report.paragraphs << (result.isPreview ? Text::tr("This is a preview: the wait lasts until %1.")
                                               : Text::tr("The wait ended at %1."))
                                 .arg(displayTime(*result.earliestStart));
    report.paragraphs
        << Text::tr("Ranked %1, excluded %2, selected %3. The worst hour is %4 short before the delays, and %5 after.")
               .arg(QString::number(result.ranked.size()), QString::number(result.excluded.size()),
                    QString::number(result.selected.size()), formatMw(result.shortfallBeforeMw),
                    formatMw(result.shortfallAfterMw));
    report.paragraphs << selectionNotes(grid, result);
    if (result.shortfallAfterMw > 0)
        report.paragraphs << Text::tr(
            "The ranking ran out before the reserve target was met. The hourly margins show when.");
    if (!result.linked.isEmpty())
        report.paragraphs << Text::tr("Linked transmission outages follow: %1.").arg(result.linked.join(", "));
    for (const QStringList& cycle : result.linkCycles)
        report.paragraphs << linkCycleText(cycle);
    report.tables = {rankingTable(inputs, result.ranked, result.order, margins, result.selected,
                                  delayCosts(inputs, outageIds(result.ranked)), &result),
                     exclusionsTable(inputs, result.excluded), hourlyMarginTable(inputs, result)};
    if (result.verification) {
        report.paragraphs << verificationFindings(grid, *result.verification);
        report.tables.push_back(evidenceTable(grid, *result.verification));
    }
    return report;
}

} // namespace nodal
