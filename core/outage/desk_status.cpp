#include "core/outage/desk_status.h"

#include "core/base/text.h"
#include "core/outage/clocks.h"
#include "core/outage/steps/declaration.h"
#include "core/outage/steps/instructions.h"
#include "core/outage/steps/reschedule.h"
#include "core/outage/steps/scheduler.h"

namespace nodal {
namespace {

// "10-06 13:00": the strip has no room for the year and zone, which the top of the window shows.
QString briefTime(Time time) {
    return displayTime(time).mid(5, 11);
}

std::vector<RunningClock> runningClocks(const Inputs& inputs, const DeskTerms& terms) {
    const Case& grid = inputs.grid;
    const Time now = grid.settings.now;
    std::vector<RunningClock> clocks;
    const auto add = [&](const QString& name, const std::optional<Time>& ends, const char* key, bool showsOverdue) {
        if (ends && (showsOverdue || *ends > now))
            clocks.push_back({name, *ends, inputs.rules.section("outage", key)});
    };
    if (const std::optional<WaitClocks> waits = waitClocks(inputs); waits && isDeclared(grid)) {
        add(Text::tr("Posting of inputs"), waits->postingDue, "posting_hours", true);
        add(Text::tr("%1-hour wait").arg(exactNumber(inputs.rules.get<OutageRules>().waitHours)), waits->elapsed,
            "wait_hours", false);
        add(terms.isAdopted ? Text::tr("Business Hours wait") : Text::tr("Business Day wait"), waits->business,
            "wait_business_hours", false);
        add(Text::tr("Notice of the update"), waits->notice, "growth_notice_hours", false);
    }
    if (const std::optional<Emergency>& emergency = grid.settings.emergency; emergency && now < emergency->end)
        clocks.push_back(now < emergency->start
                             ? RunningClock{Text::tr("Before the emergency"), emergency->start, "3.1.4.6"}
                             : RunningClock{Text::tr("In the emergency"), emergency->end, "3.1.4.6"});
    std::optional<Time> lastStart;
    for (const QString& id : awaitingDates(grid)) {
        const Outage outage = *resourceOutage(grid, id);
        if (const std::optional<Time> end = rescheduleLimits(inputs, outage).latestEnd)
            lastStart = std::min(lastStart.value_or(Time::max()), *end - (outage.end - outage.start));
    }
    add(Text::tr("Last start for a moved outage"), lastStart, "reschedule_within_days", true);
    std::stable_sort(clocks.begin(), clocks.end(), [](const auto& a, const auto& b) { return a.ends < b.ends; });
    return clocks;
}

// What the steps' states are drawn from.
struct DeskFacts {
    std::optional<WaitClocks> waits;
    bool isOpen = false; // Declared, and not yet over.
    bool hasWaited = false;
    bool isEvaluated = false;
    bool isOutdated = false;
    qsizetype selected = 0;
    qsizetype pending = 0;
    qsizetype issued = 0;
    qsizetype confirmed = 0;
    qsizetype awaiting = 0;
    qsizetype undecided = 0;
    double shortfallMw = 0;
};

DeskFacts gatherFacts(const Inputs& inputs, const std::optional<OdeResult>& ode) {
    const Case& grid = inputs.grid;
    DeskFacts facts{waitClocks(inputs), isDeclared(grid)};
    facts.hasWaited = facts.waits && grid.settings.now >= facts.waits->earliest();
    if (const Outcome<Margins> margins = emergencyMargins(grid))
        facts.shortfallMw = worstShortfallMw(margins->marginMw());
    for (const QString& outage : instructedOutages(grid)) {
        ++facts.issued;
        const OutageDelay& delay = *standingDelay(grid, outage);
        facts.confirmed += delay.state == DelayState::Confirmed || delay.end <= grid.settings.now ? 1 : 0;
    }
    facts.awaiting = awaitingDates(grid).size();
    for (const Exemption& exemption : grid.rows<Exemption>())
        facts.undecided += exemption.state == ExemptionState::Requested ? 1 : 0;
    const bool isBinding = odeHasBegun(grid, ode);
    facts.isOutdated = isBinding && !isOdeCurrent(inputs, *ode);
    facts.isEvaluated = isBinding && !facts.isOutdated;
    if (isBinding) {
        facts.selected = ode->selected.size();
        // A pick that the evaluation itself found unnecessary does not hold the process up.
        const QStringList spare = ode->verification ? ode->verification->droppable : QStringList();
        for (const QString& pick : pendingPicks(grid, *ode))
            facts.pending += spare.contains(pick) ? 0 : 1;
    }
    return facts;
}

std::vector<StepStatus> stepsOf(const Inputs& inputs, const DeskTerms& terms, const DeskFacts& facts) {
    const Case& grid = inputs.grid;
    const bool isOver = facts.waits && !facts.isOpen;
    // Instructions that cover the need settle the earlier steps, on the localised path too.
    const bool isCovered =
        isOver || (facts.issued > 0 && facts.shortfallMw == 0 && (facts.pending == 0 || !facts.isEvaluated));
    const auto count = [](qsizetype number) { return QString::number(number); };
    QString wait = Text::tr("not started");
    if (facts.waits)
        wait = (facts.hasWaited ? Text::tr("ended %1") : Text::tr("until %1")).arg(briefTime(facts.waits->earliest()));
    QString evaluation = facts.isOutdated && !isCovered ? Text::tr("out of date") : Text::tr("not run");
    if (facts.isEvaluated || (facts.isOutdated && isCovered))
        evaluation = Text::tr("%1 selected").arg(count(facts.selected));
    const bool isIssued = isCovered || (facts.isEvaluated && facts.pending == 0);
    return {{DeskStep::Declare, terms.isAdopted ? Text::tr("Issue AAN") : Text::tr("Declare"),
             facts.waits ? briefTime(*grid.settings.emergency->declared) : Text::tr("not yet"),
             facts.waits || isCovered},
            {DeskStep::Wait, Text::tr("QSEs respond"), wait, facts.hasWaited || isCovered},
            {DeskStep::Evaluate, Text::tr("Run %1").arg(terms.study), evaluation, facts.isEvaluated || isCovered},
            {DeskStep::Issue, Text::tr("Issue %1s").arg(terms.instruction),
             Text::tr("%1 issued").arg(count(facts.issued)), isIssued},
            {DeskStep::Confirm, Text::tr("Read back"),
             Text::tr("%1 of %2 confirmed").arg(count(facts.confirmed), count(facts.issued)),
             isIssued && facts.confirmed == facts.issued},
            {DeskStep::Reschedule, Text::tr("Reschedule"), Text::tr("%1 waiting").arg(count(facts.awaiting)),
             isIssued && facts.awaiting == 0}};
}

QString nextAdvice(const Inputs& inputs, const DeskTerms& terms, const DeskFacts& facts, DeskStep current) {
    const QString need =
        facts.shortfallMw > 0
            ? Text::tr("The worst hour is %1 short of load plus reserve.").arg(formatMw(facts.shortfallMw)) + u' '
            : QString();
    if (facts.isOpen && facts.undecided > 0 && current <= DeskStep::Issue)
        return Text::tr("Decide the exemption requests that are open: %1.").arg(QString::number(facts.undecided));
    if (const QString advice = extensionAdvice(inputs); !advice.isEmpty())
        return need + advice;
    if (facts.waits && !facts.isOpen && !endingNotice(inputs.grid))
        return Text::tr("The emergency has passed. End it, to give notice.");
    switch (current) {
    case DeskStep::Declare:
        if (!inputs.grid.settings.emergency) {
            const std::optional<HoursAtRisk> risk = hoursAtRisk(inputs.grid);
            return risk ? Text::tr("%1 is up to %2 short of load plus reserve. Start with the %3.")
                              .arg(spanText(risk->hours), formatMw(risk->shortfallMw), terms.notice)
                        : Text::tr("No emergency is foreseen. If you forecast one, start with the %1.")
                              .arg(terms.notice);
        }
        return need + (terms.isAdopted
                           ? Text::tr("Issue an AAN to start the wait. Until it ends, an OAE is preliminary.")
                           : Text::tr("Declare the emergency to start the wait. Until it ends, an ODE is a preview."));
    case DeskStep::Wait:
        return need + Text::tr("Record what QSEs move or ask to exempt. From %1 the %2 can be run for issue.")
                          .arg(displayTime(facts.waits->earliest()), terms.study);
    case DeskStep::Evaluate:
        return need + (facts.isOutdated ? Text::tr("The case has changed, so run the %1 again.")
                                        : Text::tr("Run the %1 to choose which outages to delay."))
                          .arg(terms.study);
    case DeskStep::Issue:
        return need + Text::tr("Review the selected outages, then issue the %1s.").arg(terms.instruction);
    case DeskStep::Confirm:
        return need + Text::tr("Take each QSE's read-back. Confirm one that is right, and reissue one that differs.");
    case DeskStep::Reschedule:
        return need + Text::tr("Find new dates for the delayed outages.");
    case DeskStep::Finished:
        break;
    }
    const QString done = need + Text::tr("Nothing more is waiting at this desk.");
    return facts.isOpen && facts.issued > 0
               ? done + u' ' + Text::tr("The instructed Resources run only if RUC commits them.")
               : done;
}

} // namespace

QString RunningClock::text(Time now) const {
    return ends >= now ? Text::tr("%1: %2 left").arg(name, durationText(ends - now))
                       : Text::tr("%1: %2 overdue").arg(name, durationText(now - ends));
}

DeskStatus deskStatus(const Inputs& inputs, const std::optional<OdeResult>& ode) {
    const DeskTerms terms(inputs.rules);
    const DeskFacts facts = gatherFacts(inputs, ode);
    DeskStatus status{inputs.grid.settings.now, stepsOf(inputs, terms, facts)};
    const auto open =
        std::find_if(status.steps.begin(), status.steps.end(), [](const StepStatus& step) { return !step.isDone; });
    status.current = open == status.steps.end() ? DeskStep::Finished : open->step;
    status.next = nextAdvice(inputs, terms, facts, status.current);
    status.clocks = runningClocks(inputs, terms);
    if (facts.waits)
        status.earliestStart = facts.waits->earliest();
    return status;
}

ReportTable clocksTable(const DeskStatus& status) {
    ReportTable clocks{Text::tr("Clocks"),
                       {{Text::tr("Clock")}, {Text::tr("Ends")}, {Text::tr("Section")}},
                       {},
                       Text::tr("No clock is running.")};
    for (const RunningClock& clock : status.clocks)
        clocks.rows.push_back({{clock.text(status.now), clock.ends, clock.section},
                               clock.ends < status.now ? Tone::Alarm : Tone::Normal});
    return clocks;
}

Report deskStatusReport(const DeskStatus& status) {
    ReportTable steps{Text::tr("Steps"), {{Text::tr("Step")}, {Text::tr("State")}, {Text::tr("Detail")}}};
    for (const StepStatus& step : status.steps) {
        const bool isNext = step.step == status.current;
        steps.rows.push_back({{step.title,
                               isNext        ? Text::tr("Next")
                               : step.isDone ? Text::tr("Done")
                                             : QString(),
                               step.detail},
                              isNext ? Tone::Strong : Tone::Normal});
    }
    return {Text::tr("Outage desk at %1").arg(displayTime(status.now)), {status.next}, {steps, clocksTable(status)}};
}

} // namespace nodal
