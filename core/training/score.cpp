#include "core/training/score.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/outage/clocks.h"
#include "core/outage/steps/instructions.h"
#include "core/outage/steps/scheduler.h"
#include "core/ruc/ruc_study.h"
#include "core/rules/market_rules.h"
#include "core/training/ruc_desk.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

// How far past its allowance each measure has to go to earn nothing.
constexpr double hoursForNothing = 2;
constexpr double shedShareForNothing = 0.01; // Of one hour's peak load.

double roundedTo(double value, double step) {
    return std::round(value / step) / (1 / step) + 0.0;
}

ScoreLine scoreLine(const char* code, const QString& name, double outOf, double share, const QString& reason) {
    return {code, name, roundedTo(outOf * std::clamp(share, 0.0, 1.0), 0.1), outOf, reason};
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
        const QStringList picks = ode ? pendingPicks(grid, *ode) : QStringList();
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
                     faults.isEmpty() ? Text::tr("Every wait that applied was kept.") : faults.join(u' '));
}

ScoreLine readBackLine(const Simulation& run) {
    const Case& grid = run.seen().grid;
    const Seconds allowed = fromHours(run.drill().allowances.readBackMinutes / 60);
    int wrong = 0;
    int caught = 0;
    int confirmed = 0;
    int issued = 0;
    const std::vector<InstructionMessage>& messages = grid.rows<InstructionMessage>();
    for (auto message = messages.begin(); message != messages.end(); ++message) {
        const auto isFollowedBy = [&](MessageKind kind, Seconds within) {
            return std::any_of(message, messages.end(), [&](const InstructionMessage& later) {
                return later.instruction == message->instruction && later.kind == kind &&
                       later.at - message->at <= within;
            });
        };
        if (message->at < run.drill().start)
            continue;
        wrong += message->kind == MessageKind::Differs ? 1 : 0;
        caught += message->kind == MessageKind::Differs && isFollowedBy(MessageKind::Reissued, allowed) ? 1 : 0;
        issued += message->kind == MessageKind::Issued ? 1 : 0;
        confirmed += message->kind == MessageKind::Issued && isFollowedBy(MessageKind::Confirmed, 2 * allowed) ? 1 : 0;
    }
    const double confirmedShare = issued > 0 ? 1.0 * confirmed / issued : 1;
    return scoreLine(
        "read_backs", Text::tr("Read-back errors caught"), 10,
        wrong > 0 ? (confirmedShare + 1.0 * caught / wrong) / 2 : confirmedShare,
        Text::tr(
            "%1 of %2 wrong read-backs were reissued within %3, and %4 of %5 instructions were confirmed within %6.")
            .arg(QString::number(caught), QString::number(wrong), durationText(allowed), QString::number(confirmed),
                 QString::number(issued), durationText(2 * allowed)));
}

ScoreLine acknowledgementLine(const Simulation& run) {
    const Seconds allowed = fromHours(run.drill().allowances.acknowledgeMinutes / 60);
    const Time leftAt = run.leftAt().value_or(run.now());
    int calls = 0;
    int inTime = 0;
    Seconds slowest{0};
    for (const AlarmCall& call : run.alarms().calls()) {
        const Seconds taken = call.answered.value_or(leftAt) - call.raised;
        if (!call.answered && taken <= allowed)
            continue;
        ++calls;
        inTime += taken <= allowed ? 1 : 0;
        slowest = std::max(slowest, taken);
    }
    return scoreLine(
        "acknowledgement", Text::tr("Time to acknowledge"), 10, calls > 0 ? 1.0 * inTime / calls : 1,
        Text::tr("%1 of %2 alarms were acknowledged within %3. The longest wait was %4.")
            .arg(QString::number(inTime), QString::number(calls), durationText(allowed), durationText(slowest)));
}

std::vector<ScoreLine> instructionLines(const Simulation& run, const IssueFindings& findings) {
    const double beyondMw = std::max(0.0, findings.excessMw - run.drill().allowances.excessMw);
    return {waitsLine(run, findings),
            scoreLine("order", Text::tr("Order followed"), 10,
                      1 - 2.0 * static_cast<double>(findings.unordered.size()) / std::max(1, findings.issued),
                      findings.unordered.isEmpty()
                          ? Text::tr("Every instruction followed the ranking, or relieved a limit.")
                          : Text::tr("Skipped, or taken out of turn: %1.").arg(listSome(findings.unordered))),
            scoreLine("excess", Text::tr("MW delayed beyond need"), 10,
                      1 - 2 * beyondMw / std::max(1.0, findings.delayedMw),
                      Text::tr("%1 was delayed, of which %2 was not needed.")
                          .arg(formatMw(findings.delayedMw), formatMw(findings.excessMw))),
            readBackLine(run)};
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
        totals.hoursShort += sample.eeaLevel > 0 || isOverLimit ? hours : 0;
        totals.hoursOverLimit += isOverLimit ? hours : 0;
        totals.shedMwh += sample.shedMw * hours;
        totals.energyCost += (sample.loadMw - sample.shedMw) * sample.price * hours;
        totals.leastPrcMw = std::min(totals.leastPrcMw, sample.prcMw);
        totals.worstEea = std::max(totals.worstEea, sample.eeaLevel);
        totals.peakPrice = std::max(totals.peakPrice, sample.price);
    }
    for (const IssueRecord& issue : run.issues())
        totals.delayedMw += outagesMw(issue.before.grid, issue.outages);
    totals.rucCost = rucCostOf(run.seen(), {run.drill().start, run.now()});
    totals.shedCost = totals.shedMwh * run.seen().rules.get<MarketRules>().valueOfLostLoad;
    for (double* figure : {&totals.hoursShort, &totals.hoursOverLimit, &totals.shedMwh, &totals.leastPrcMw,
                           &totals.peakPrice, &totals.energyCost, &totals.rucCost, &totals.shedCost})
        *figure = roundedTo(*figure, 0.01);
    return totals;
}

Outcome<std::vector<ScoreLine>> scoreOf(const Simulation& run, const Progress& progress) {
    const Outcome<IssueFindings> findings = judgeIssues(run, progress);
    if (!findings)
        return findings.problems();
    const RunTotals totals = totalsOf(run);
    const DrillAllowances& allowed = run.drill().allowances;
    const double unmetMw = run.unmetNeedMw().value_or(run.forecastShortfallMw());
    std::vector<ScoreLine> lines = instructionLines(run, *findings);
    // Issuing nothing breaks no rule of issuing, and earns those points only where nothing was needed.
    if (findings->issued == 0 && (unmetMw > 0 || totals.hoursShort > allowed.hoursShort))
        for (ScoreLine& line : lines)
            line = {line.code, line.name, 0, line.outOf,
                    Text::tr("No instruction was issued, and the grid needed one.")};
    const double peakMw =
        std::max_element(run.samples().begin(), run.samples().end(),
                         [](const DrillSample& one, const DrillSample& other) { return one.loadMw < other.loadMw; })
            ->loadMw;
    lines.push_back(scoreLine(
        "need", Text::tr("Forecast need met"), 10,
        1 - 2 * unmetMw / std::max(1.0, run.seen().grid.settings.reserveTargetMw),
        unmetMw > 0 ? Text::tr("The forecast was still %1 short as the emergency began.").arg(formatMw(unmetMw))
                    : Text::tr("The forecast showed no shortfall as the emergency began.")));
    lines.push_back(scoreLine(
        "hours_short", Text::tr("Hours short"), 20, 1 - (totals.hoursShort - allowed.hoursShort) / hoursForNothing,
        Text::tr("%1 h in an EEA or over a limit, of which %2 h over a limit. The drill allows %3 h.")
            .arg(formatNumber(totals.hoursShort, 2), formatNumber(totals.hoursOverLimit, 2),
                 formatNumber(allowed.hoursShort, 2))));
    lines.push_back(scoreLine("load_shed", Text::tr("Load shed"), 20,
                              1 - (totals.shedMwh - allowed.shedMwh) / std::max(1.0, shedShareForNothing * peakMw),
                              Text::tr("%1 MWh of firm load was not served. The drill allows %2 MWh.")
                                  .arg(formatNumber(totals.shedMwh), formatNumber(allowed.shedMwh))));
    lines.push_back(acknowledgementLine(run));
    return lines;
}

double totalPoints(const std::vector<ScoreLine>& lines) {
    double points = 0;
    for (const ScoreLine& line : lines)
        points += line.points;
    return roundedTo(points, 0.1);
}

} // namespace nodal
