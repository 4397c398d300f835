#include "core/training/detail/duty_lines.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/outage/clocks.h"
#include "core/outage/steps/reschedule.h"
#include "core/training/drill_text.h"

#include <algorithm>

namespace nodal {
namespace {

Lapse exemptionLapse(const Simulation& run, const JudgementCall& call) {
    const Exemption& exemption = *findBy(run.seen().grid.rows<Exemption>(), &Exemption::id, call.subject);
    const QString done = exemption.state == ExemptionState::Granted   ? Text::tr("The exemption of %1 was granted.")
                         : exemption.state == ExemptionState::Refused ? Text::tr("The exemption of %1 was refused.")
                                                                      : Text::tr("The request of %1 was not decided.");
    return {exemption.decided.value_or(call.raised),
            "judgement",
            exemption.resource + ": " + exemption.reason,
            done.arg(exemption.resource),
            *call.event.isFounded
                ? Text::tr("Grant it: the unit cannot safely stay in service.")
                : Text::tr("Refuse it: cost and convenience are neither reliability nor beyond the QSE's control."),
            true};
}

std::optional<Lapse> lapseIn(const Simulation& run, const JudgementCall& call, bool isNeedUnmet) {
    const DrillEvent& event = call.event;
    if (event.kind == EventKind::Exemption)
        return call.isMisjudged ? std::optional(exemptionLapse(run, call)) : std::nullopt;
    const QString seen = event.isForecast ? eventText(event) : event.text;
    if (call.isMisjudged && event.isForecast)
        return Lapse{call.raised, "judgement", seen,
                     Text::tr("%1 stayed delayed that was no longer needed.").arg(formatMw(call.spareMw)),
                     Text::tr("Withdraw the instructions that the margin can spare, before their outages are due.")};
    if (call.isMisjudged)
        return Lapse{call.raised,
                     "judgement",
                     seen,
                     Text::tr("%1 was instructed, and counted on.").arg(call.subject),
                     Text::tr("Pass over that unit, give the reason, and take the next in the ranking."),
                     true};
    if (isNeedUnmet)
        return Lapse{call.raised,
                     "judgement",
                     seen,
                     Text::tr("Allowing for the warning, the emergency began %1 short.")
                         .arg(formatMw(run.unmetNeedMw().value_or(0))),
                     Text::tr("Go on down the ranking until the warning is covered too, and give it as the reason."),
                     true};
    return std::nullopt;
}

} // namespace

ScoreLine scoreLine(const char* code, const QString& name, double outOf, double share, const QString& reason,
                    std::vector<Lapse> lapses) {
    return {code, name, outOf * std::clamp(share, 0.0, 1.0), outOf, reason, std::move(lapses)};
}

ScoreLine readBackLine(const Simulation& run) {
    const Seconds allowed = fromHours(run.drill().allowances.readBackMinutes / 60);
    std::vector<Lapse> lapses;
    QStringList uncorrected;
    int caught = 0;
    int corrected = 0;
    for (const ReadBackSlip& slip : run.slips()) {
        corrected += slip.corrected ? 1 : 0;
        if (!slip.corrected)
            uncorrected << slip.instruction;
        if (slip.corrected && *slip.corrected - slip.heard <= allowed)
            ++caught;
        else
            lapses.push_back({slip.heard, "read_backs", slip.instruction + ": " + slip.words,
                              Text::tr("The wrong read-back was not put right in time."),
                              Text::tr("Compare each read-back with its instruction, and reissue one that differs."),
                              slip.takesOutage && !slip.corrected});
    }
    int confirmed = 0;
    int issued = 0;
    int reissued = 0;
    const std::vector<InstructionMessage>& messages = run.seen().grid.rows<InstructionMessage>();
    for (auto message = messages.begin(); message != messages.end(); ++message) {
        reissued += message->at >= run.drill().start && message->kind == MessageKind::Reissued ? 1 : 0;
        if (message->at < run.drill().start || message->kind != MessageKind::Issued)
            continue;
        ++issued;
        const bool isInTime = std::any_of(message, messages.end(), [&](const InstructionMessage& later) {
            return later.instruction == message->instruction && later.kind == MessageKind::Confirmed &&
                   later.at - message->at <= 2 * allowed;
        });
        confirmed += isInTime && !uncorrected.contains(message->instruction) ? 1 : 0;
        if (!isInTime && lapses.empty())
            lapses.push_back({message->at, "read_backs", Text::tr("Read-backs are waiting for your answer."),
                              Text::tr("%1 was not confirmed in time.").arg(message->instruction),
                              Text::tr("Confirm each one that is right, and reissue any that is wrong.")});
    }
    // Reissuing them all would otherwise catch every error unread.
    const int needless = reissued - corrected;
    const auto wrong = static_cast<int>(run.slips().size());
    const double confirmedShare = issued > 0 ? 1.0 * confirmed / issued : 1;
    QString reason =
        Text::tr(
            "%1 of %2 wrong read-backs were reissued within %3, and %4 of %5 instructions were confirmed within %6.")
            .arg(QString::number(caught), QString::number(wrong), durationText(allowed), QString::number(confirmed),
                 QString::number(issued), durationText(2 * allowed));
    if (needless > 0)
        reason += u' ' + Text::tr("Reissued though they were right: %1.").arg(needless);
    return scoreLine("read_backs", Text::tr("Read-back errors caught"), 10,
                     wrong + needless > 0 ? (confirmedShare + 1.0 * caught / (wrong + needless)) / 2 : confirmedShare,
                     reason, lapses);
}

ScoreLine acknowledgementLine(const Simulation& run) {
    const Seconds allowed = fromHours(run.drill().allowances.acknowledgeMinutes / 60);
    const Time leftAt = run.leftAt().value_or(run.now());
    int calls = 0;
    int inTime = 0;
    Seconds slowest{0};
    std::vector<Lapse> lapses;
    // To leave before answering any alarm is to leave them all unanswered.
    const bool hasAnswered = std::any_of(run.alarms().calls().begin(), run.alarms().calls().end(),
                                         [](const AlarmCall& call) { return call.answered.has_value(); });
    for (const AlarmCall& call : run.alarms().calls()) {
        const Seconds taken = call.answered.value_or(hasAnswered ? leftAt : run.now()) - call.raised;
        if (!call.answered && taken <= allowed)
            continue;
        ++calls;
        inTime += taken <= allowed ? 1 : 0;
        if (taken > std::max(slowest, allowed))
            lapses = {{call.raised, "acknowledgement", call.notice.cause,
                       Text::tr("The alarm waited %1.").arg(durationText(taken)),
                       Text::tr("Acknowledge each alarm within %1.").arg(durationText(allowed))}};
        slowest = std::max(slowest, taken);
    }
    return scoreLine(
        "acknowledgement", Text::tr("Time to acknowledge"), 10, calls > 0 ? 1.0 * inTime / calls : 1,
        Text::tr("%1 of %2 alarms were acknowledged within %3. The longest wait was %4.")
            .arg(QString::number(inTime), QString::number(calls), durationText(allowed), durationText(slowest)),
        lapses);
}

ScoreLine judgementLine(const Simulation& run, bool isNeedUnmet) {
    std::vector<Lapse> lapses;
    for (const JudgementCall& call : run.judgementCalls())
        if (const std::optional<Lapse> lapse = lapseIn(run, call, isNeedUnmet))
            lapses.push_back(*lapse);
    const size_t calls = run.judgementCalls().size();
    QStringList reason{Text::tr("%1 of %2 calls were right.").arg(calls - lapses.size()).arg(calls)};
    for (const Lapse& lapse : lapses)
        reason << lapse.done;
    // A guess is right half of the time, and earns nothing.
    return scoreLine("judgement", Text::tr("Judgement"), 45,
                     1 - 2 * static_cast<double>(lapses.size()) / static_cast<double>(calls), reason.join(u' '),
                     lapses);
}

Outcome<ScoreLine> newDatesLine(const Simulation& run, const Progress& progress) {
    const Case& grid = run.seen().grid;
    const Outcome<Proposal> proposal =
        awaitingDates(grid).isEmpty() ? Outcome<Proposal>(Proposal()) : proposeDates(run.seen(), {}, progress);
    if (progress.cancelled())
        return Problem::cancelled();
    QStringList left;
    for (const NewStart& start : proposal ? proposal->starts() : std::vector<NewStart>())
        left << start.outage;
    const QString name = Text::tr("New dates found");
    if (left.isEmpty())
        return scoreLine("dates", name, 10, 1, Text::tr("No outage that could have new dates was left without."));
    const QString reason = Text::tr("Left with no dates, though dates would fit: %1.").arg(listSome(left));
    return scoreLine("dates", name, 10,
                     1 - static_cast<double>(left.size()) / static_cast<double>(reschedulable(grid).size()), reason,
                     {{run.issues().empty() ? run.drill().start : run.issues().back().before.grid.settings.now, "dates",
                       Text::tr("Delayed outages were waiting on the Reschedule tab."), reason,
                       Text::tr("Find new dates for the delayed outages.")}});
}

ScoreLine emergencyLine(const EmergencyDesk& desk) {
    const auto lapses = static_cast<double>(desk.lapses().size());
    // Timely orders count up to a point, so that a long run of small ones cannot bury the lapses.
    const double weight = std::clamp(desk.timelyOrders(), 1, 8);
    return scoreLine("emergency", Text::tr("Emergency steps"), 40, 1 - lapses / weight,
                     Text::tr("Orders that PRC called for: %1. Late, early or needless: %2.")
                         .arg(desk.timelyOrders())
                         .arg(desk.lapses().size()),
                     desk.lapses());
}

} // namespace nodal
