#include "core/training/score.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/outage/clocks.h"
#include "core/outage/steps/instructions.h"
#include "core/outage/steps/scheduler.h"
#include "core/ruc/ruc_study.h"
#include "core/rules/market_rules.h"
#include "core/training/detail/duty_lines.h"
#include "core/training/ruc_desk.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

// How far past its allowance each measure has to go to earn nothing.
constexpr double hoursForNothing = 2;
constexpr double shedShareForNothing = 0.01; // Of one hour's peak load.
// A run as good as the reference still differs from it by this share, through the timing of its steps.
constexpr double attainableSlack = 0.15;

double roundedTo(double value, double step) {
    return std::round(value / step) / (1 / step) + 0.0;
}

double outagesMw(const Case& grid, const QStringList& outages) {
    double mw = 0;
    for (const QString& id : outages)
        mw += outageMw(grid, *resourceOutage(grid, id));
    return mw;
}

struct IssueFindings {
    int issued = 0;
    QStringList early;     // With no wait, and no local problem that they relieved.
    QStringList unordered; // Skipped, or taken from outside the selection to no purpose.
    double delayedMw = 0;
    double excessMw = 0;
    std::optional<Lapse> firstDeparture;
};

// The MWh of shortfall and overload that RUC leaves over the emergency, with these outages delayed.
Outcome<double> unmetMwh(const Inputs& inputs, const Interval& window, const QStringList& delayed,
                         const Progress& progress) {
    RucOptions options = repeatableRuc(Horizon::covering(window));
    options.delay = delayed;
    const Outcome<RucResult> result = runRuc(inputs, options, progress);
    if (!result || progress.cancelled())
        return result ? Problems{Problem::cancelled()} : result.problems();
    double mwh = 0;
    for (const double mw : result->shortfallMw)
        mwh += mw;
    for (const RucLimit& limit : result->overloads)
        mwh += limit.excessMw;
    return mwh;
}

// Those outside the selection that RUC shows no use for, taken in the order issued.
Outcome<QStringList> uselessOf(const IssueRecord& issue, const Interval& window, QStringList delayed,
                               const Progress& progress) {
    QStringList useless;
    std::optional<double> unmet;
    for (const QString& id : issue.outages) {
        if (delayed.contains(id))
            continue;
        const Outcome<double> before = unmet ? *unmet : unmetMwh(issue.before, window, delayed, progress);
        const Outcome<double> after = before && *before > notableOverloadMw
                                          ? unmetMwh(issue.before, window, delayed + QStringList{id}, progress)
                                          : before;
        if (!after)
            return after.problems();
        const bool helps = *after < *before - std::max(notableOverloadMw, 0.05 * *before);
        (helps ? delayed : useless) << id;
        unmet = helps ? *after : *before;
    }
    return useless;
}

Outcome<IssueFindings> judgeIssues(const Simulation& run, const Progress& progress) {
    IssueFindings findings;
    const Case& last = run.seen().grid;
    for (const IssueRecord& issue : run.issues()) {
        const Case& grid = issue.before.grid;
        const Outcome<OdeResult> ode = runOde(issue.before, {});
        QStringList picks = ode ? pendingPicks(grid, *ode) : QStringList();
        picks.removeIf([&issue](const QString& id) { return issue.unfit.contains(id); });
        const OutageDelay* first = findBy(Fleet(last).delays(), &OutageDelay::outage, issue.outages.front());
        const Interval window =
            grid.settings.emergency || !first
                ? grid.settings.emergency.value_or(Emergency{{}, grid.settings.now, run.drill().end}).interval()
                : Interval{first->start, std::min(first->end, run.drill().end)};
        const Outcome<QStringList> useless = uselessOf(issue, window, issue.isLocal ? QStringList() : picks, progress);
        if (!useless)
            return useless.problems();
        QStringList passed;
        for (const QString& pick : issue.isLocal ? QStringList() : picks) {
            if (issue.outages.contains(pick))
                findings.unordered << std::exchange(passed, {});
            else
                passed << pick;
        }
        QStringList spare = *useless;
        findings.unordered << spare;
        if (issue.isLocal)
            findings.early << spare;
        // An outage taken in place of one that was selected is out of order, but is not extra MW.
        QStringList untaken = picks;
        untaken.removeIf([&issue](const QString& id) { return issue.outages.contains(id); });
        spare.removeIf([&last](const QString& id) { return !standingDelay(last, id); });
        findings.excessMw += std::max(0.0, outagesMw(grid, spare) - outagesMw(grid, untaken));
        findings.delayedMw += outagesMw(grid, issue.outages);
        if (!findings.firstDeparture && !findings.unordered.isEmpty())
            findings.firstDeparture = {
                grid.settings.now, "order",
                Text::tr("The need called for: %1.").arg(picks.isEmpty() ? QStringLiteral("–") : listSome(picks)),
                Text::tr("Instructed: %1.").arg(listSome(issue.outages)),
                Text::tr("Follow the ranking, and stop when the need is met.")};
        findings.issued += static_cast<int>(issue.outages.size());
    }
    findings.unordered.removeDuplicates();
    return findings;
}

ScoreLine waitsLine(const Simulation& run, const IssueFindings& findings) {
    QStringList faults;
    const std::optional<WaitClocks> clocks = waitClocks(run.seen());
    for (const TimelineEntry& entry : run.timeline())
        if (entry.kind == EntryKind::Refused && entry.code == codeOf(ActionKind::Issue) &&
            (!clocks || entry.time < clocks->earliest()))
            faults << Text::tr("An instruction was attempted at %1, before the wait was over.")
                          .arg(displayTime(entry.time));
    if (!findings.early.isEmpty())
        faults << Text::tr("%1 skipped the wait with no local problem to resolve.").arg(listSome(findings.early));
    for (const Declaration& version : declarationVersions(run.seen().grid)) {
        const Seconds allowed = fromHours(run.seen().rules.get<OutageRules>().postingHours);
        if (allowed > Seconds(0) && version.at >= run.drill().start &&
            version.inputsPosted.value_or(run.now()) > version.at + allowed)
            faults << Text::tr("The inputs for the notice of %1 were not posted in time.").arg(displayTime(version.at));
    }
    return scoreLine("waits", Text::tr("Waits kept"), 10, 1 - 0.5 * static_cast<double>(faults.size()),
                     faults.isEmpty() ? Text::tr("Every wait that applied was kept.") : faults.join(u' '),
                     {{run.issues().empty() ? run.drill().start : run.issues().front().before.grid.settings.now,
                       "waits", Text::tr("The outage desk showed the clocks that were running."), faults.join(u' '),
                       Text::tr("Keep to the desk's clocks.")}});
}

std::vector<ScoreLine> instructionLines(const Simulation& run, const IssueFindings& findings) {
    const double beyondMw = std::max(0.0, findings.excessMw - run.drill().allowances.excessMw);
    std::vector<Lapse> lapses;
    if (findings.firstDeparture)
        lapses.push_back(*findings.firstDeparture);
    return {waitsLine(run, findings),
            scoreLine("order", Text::tr("Order followed"), 10,
                      1 - 2.0 * static_cast<double>(findings.unordered.size()) / std::max(1, findings.issued),
                      findings.unordered.isEmpty()
                          ? Text::tr("Every instruction followed the ranking, or relieved a limit.")
                          : Text::tr("Skipped, or taken out of turn: %1.").arg(listSome(findings.unordered)),
                      lapses),
            scoreLine("excess", Text::tr("MW delayed beyond need"), 10,
                      1 - 2 * beyondMw / std::max(1.0, findings.delayedMw),
                      Text::tr("%1 was delayed, of which %2 was not needed.")
                          .arg(formatMw(findings.delayedMw), formatMw(findings.excessMw)),
                      lapses),
            readBackLine(run)};
}

Lapse nothingIssued(const Simulation& run) {
    Lapse lapse{run.drill().start,
                "need",
                run.drill().briefing,
                Text::tr("No instruction was issued, and the grid needed one."),
                Text::tr("Declare in time for the wait to end, and delay outages before they begin."),
                true};
    for (const AlarmCall& call : run.alarms().calls()) {
        if (call.notice.key == u"shortfall" || call.notice.key == u"wait_over") {
            lapse.time = call.raised;
            lapse.seen = call.notice.cause;
        }
        if (call.notice.key == u"wait_over")
            break;
    }
    return lapse;
}

// What the grid may suffer at no cost in points.
RunTotals allowedTotals(const Simulation& run, const RunTotals& attainable) {
    const DrillAllowances& allowances = run.drill().allowances;
    return {.hoursShort = std::max(allowances.hoursShort, (1 + attainableSlack) * attainable.hoursShort),
            .shedMwh = std::max(allowances.shedMwh, (1 + attainableSlack) * attainable.shedMwh),
            .unmetNeedMw = (1 + attainableSlack) * attainable.unmetNeedMw};
}

std::vector<ScoreLine> gridLines(const Simulation& run, const RunTotals& totals, const RunTotals& allowed) {
    const double peakMw =
        std::max_element(run.samples().begin(), run.samples().end(),
                         [](const DrillSample& one, const DrillSample& other) { return one.loadMw < other.loadMw; })
            ->loadMw;
    QString need =
        totals.unmetNeedMw > 0
            ? Text::tr("The forecast was still %1 short as the emergency began.").arg(formatMw(totals.unmetNeedMw))
            : Text::tr("The forecast showed no shortfall as the emergency began.");
    if (totals.unmetNeedMw > 0 && allowed.unmetNeedMw > 0)
        need += u' ' + Text::tr("The drill allows %1.").arg(formatMw(allowed.unmetNeedMw));
    return {scoreLine("need", Text::tr("Forecast need met"), 10,
                      1 - 2 * (totals.unmetNeedMw - allowed.unmetNeedMw) /
                              std::max(1.0, run.seen().grid.settings.reserveTargetMw),
                      need),
            scoreLine("hours_short", Text::tr("Hours short"), 20,
                      1 - (totals.hoursShort - allowed.hoursShort) / hoursForNothing,
                      Text::tr("%1 h in an EEA or over a limit, of which %2 h over a limit. The drill allows %3 h.")
                          .arg(formatNumber(totals.hoursShort, 2), formatNumber(totals.hoursOverLimit, 2),
                               formatNumber(allowed.hoursShort, 2))),
            scoreLine("load_shed", Text::tr("Load shed"), 20,
                      1 - (totals.shedMwh - allowed.shedMwh) /
                              std::max({1.0, shedShareForNothing * peakMw, allowed.shedMwh / 2}),
                      Text::tr("%1 MWh of firm load was not served. The drill allows %2 MWh.")
                          .arg(formatNumber(totals.shedMwh), formatNumber(allowed.shedMwh)))};
}

// Rounds the running total, so that whole points come to exactly 100.
void scaleToHundred(std::vector<ScoreLine>& lines) {
    double all = 0;
    for (const ScoreLine& line : lines)
        all += line.outOf;
    double sum = 0;
    for (ScoreLine& line : lines) {
        const double outOf = std::round(100 * (sum + line.outOf) / all) - std::round(100 * sum / all);
        sum += line.outOf;
        line.points = roundedTo(outOf * line.points / line.outOf, 0.1);
        line.outOf = outOf;
    }
}

} // namespace

RunTotals totalsOf(const Simulation& run) {
    RunTotals totals;
    const std::vector<DrillSample>& samples = run.samples();
    totals.leastPrcMw = samples.front().prcMw;
    for (size_t i = 0; i < samples.size(); ++i) {
        const DrillSample& sample = samples[i];
        const double hours = hoursBetween(sample.time, i + 1 < samples.size() ? samples[i + 1].time : run.now());
        const bool isOverLimit = sample.overloadMw > notableOverloadMw;
        totals.hoursShort += sample.eeaLevel > 0 || sample.undeclaredEea > 0 || isOverLimit ? hours : 0;
        totals.hoursOverLimit += isOverLimit ? hours : 0;
        totals.shedMwh += sample.shedMw * hours;
        totals.energyCost += (sample.loadMw - sample.shedMw) * sample.price * hours;
        totals.leastPrcMw = std::min(totals.leastPrcMw, sample.prcMw);
        totals.worstEea = std::max({totals.worstEea, sample.eeaLevel, sample.undeclaredEea});
        totals.peakPrice = std::max(totals.peakPrice, sample.price);
    }
    for (const IssueRecord& issue : run.issues())
        totals.delayedMw += outagesMw(issue.before.grid, issue.outages);
    totals.unmetNeedMw = run.unmetNeedMw().value_or(run.forecastShortfallMw());
    totals.rucCost = rucCostOf(run.seen(), {run.drill().start, run.now()});
    totals.shedCost = totals.shedMwh * run.seen().rules.get<MarketRules>().valueOfLostLoad;
    for (double* figure : {&totals.hoursShort, &totals.hoursOverLimit, &totals.shedMwh, &totals.leastPrcMw,
                           &totals.peakPrice, &totals.energyCost, &totals.rucCost, &totals.shedCost})
        *figure = roundedTo(*figure, 0.01);
    return totals;
}

Outcome<std::vector<ScoreLine>> scoreOf(const Simulation& run, const Progress& progress) {
    return scoreAgainst(run, {}, progress);
}

Outcome<std::vector<ScoreLine>> scoreAgainst(const Simulation& run, const RunTotals& attainable,
                                             const Progress& progress) {
    const Outcome<IssueFindings> findings = judgeIssues(run, progress);
    if (!findings)
        return findings.problems();
    const RunTotals totals = totalsOf(run);
    const RunTotals allowed = allowedTotals(run, attainable);
    const double unmetMw = totals.unmetNeedMw - allowed.unmetNeedMw;
    const EmergencyDesk* orders = run.emergencyDesk();
    // A drill of real time alone gives no points for the outage desk.
    const bool hasOutageDesk = !orders || findings->issued > 0 || unmetMw > 0;
    std::vector<ScoreLine> lines = hasOutageDesk ? instructionLines(run, *findings) : std::vector<ScoreLine>();
    if (hasOutageDesk && run.drill().asksForDates) {
        const Outcome<ScoreLine> dates = newDatesLine(run, progress);
        if (!dates)
            return dates.problems();
        lines.push_back(*dates);
    }
    // Issuing nothing breaks no rule of issuing, and earns those points only where nothing was needed.
    if (findings->issued == 0 && (unmetMw > 0 || totals.hoursShort > allowed.hoursShort))
        for (const Lapse lapse = nothingIssued(run); ScoreLine & line : lines)
            line = {line.code, line.name, 0, line.outOf, lapse.done, {lapse}};
    for (const ScoreLine& line : gridLines(run, totals, allowed))
        if (hasOutageDesk || line.code != u"need")
            lines.push_back(line);
    lines.push_back(acknowledgementLine(run));
    if (!run.judgementCalls().empty())
        lines.push_back(judgementLine(run, unmetMw > run.seen().grid.settings.reserveTargetMw / 10));
    if (orders)
        lines.push_back(emergencyLine(*orders));
    scaleToHundred(lines);
    return lines;
}

double totalPoints(const std::vector<ScoreLine>& lines) {
    double points = 0;
    for (const ScoreLine& line : lines)
        points += line.points;
    return roundedTo(points, 0.1);
}

} // namespace nodal
