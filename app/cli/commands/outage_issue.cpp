#include "app/cli/commands/outage_step.h"
#include "core/outage/steps/instructions.h"
#include "core/outage/steps/read_back.h"
#include "core/outage/steps/reschedule.h"

// From issuing to rescheduling.
namespace nodal::cli {
namespace {

Outcome<Change> issueStep(const OutageCall& at) {
    const IssueRequest request{at.subjects(), at.why(), at.call.time("until")};
    return at.call.has("local") ? issueLocalDelays(at.inputs, request) : issueDelays(at.inputs, at.ode, request);
}

Outcome<Change> readBackStep(const OutageCall& at) {
    Invocation& call = at.call;
    if (!call.has("resource") && !call.has("action") && !call.has("mw") && !call.has("until"))
        return recordCorrectReadBacks(at.inputs, at.subjects(), call.text("speaker"));
    if (at.subjects().size() != 1)
        return Problem::badInput(Text::tr("Name the one instruction that was read back."));
    const Outcome<OutageDelay> delay = findDelay(at.inputs.grid, at.subject());
    if (!delay)
        return delay.problems();
    const HeardInstruction meant = correctRepeat(at.inputs.grid, *delay);
    return recordReadBack(at.inputs, delay->id,
                          {call.has("resource") ? call.text("resource") : meant.resource,
                           call.choice<HeardAction>("action").value_or(meant.action),
                           call.number("mw").value_or(meant.mw), call.time("until").value_or(meant.until)},
                          call.text("speaker"));
}

Outcome<Change> rescheduleStep(const OutageCall& at) {
    if (at.call.has("start")) {
        if (at.subjects().size() != 1)
            return Problem::badInput(Text::tr("--start moves one outage. Name it."));
        return rescheduleOutages(
            at.inputs, {{at.subject(), at.call.time("start").value_or(Time{}), at.call.text("agreed-by")}}, at.why());
    }
    const Outcome<Proposal> proposal =
        proposeDates(at.inputs, {at.subjects(), at.call.time("preferred")}, at.call.progress());
    if (!proposal)
        return proposal.problems();
    std::vector<NewStart> starts = proposal->starts();
    for (NewStart& next : starts)
        next.agreedBy = at.call.text("agreed-by");
    const Outcome<Change> change = rescheduleOutages(at.inputs, starts, at.why());
    Problems problems = proposal.problems();
    append(problems, change.problems());
    for (const ProposedDates& dates : proposal->dates)
        if (!dates.start)
            problems.push_back(Problem::warning(Text::tr("No dates fit %1.").arg(dates.outage)));
    return change ? Outcome<Change>(*change, problems) : problems;
}

std::vector<Command> describeInstructing() {
    const QString allWaiting = Text::tr("With no instruction named, it acts on all that are waiting for this step.");
    return {
        outageStep(
            "issue", "[OUTAGE...]", Text::tr("Issue ODIs, or under rtc OSAs, from the session's latest evaluation."),
            Text::tr("With no outage named, it issues all that were selected. Leaving the ranked order needs --why."),
            {{"until", "TIME", Text::tr("The end of the RUC-only period. The default is the emergency's end.")},
             {"local", {}, Text::tr("The localised path, with no evaluation. Describe the problem with --why.")}},
            issueStep),
        outageStep("read-back", "[INSTRUCTION...]", Text::tr("Record a QSE's read-back of an instruction."),
                   Text::tr("What the options leave out was repeated correctly.") + u' ' + allWaiting,
                   {{"resource", "NAME", Text::tr("The Resource that the QSE named.")},
                    {"action", "ACTION", Text::tr("The action that it named: delay, cancel or proceed.")},
                    {"mw", "MW", Text::tr("The MW that it named.")},
                    {"until", "TIME", Text::tr("The time that it named.")},
                    {"speaker", "NAME", Text::tr("Who spoke for the QSE.")}},
                   readBackStep),
        outageStep("reissue", "[INSTRUCTION...]",
                   Text::tr("State an instruction again after a read-back that differs."), allWaiting, {},
                   [](const OutageCall& at) { return reissueDelays(at.inputs, at.subjects()); }),
        outageStep("confirm", "[INSTRUCTION...]", Text::tr("Confirm a correct read-back."), allWaiting, {},
                   [](const OutageCall& at) { return confirmDelays(at.inputs, at.subjects()); }),
        outageStep("withdraw", "INSTRUCTION...", Text::tr("Withdraw an instruction, and put its outage back."),
                   Text::tr("Give the reason with --why."), {},
                   [](const OutageCall& at) { return withdrawDelays(at.inputs, at.subjects(), at.why()); }),
        outageStep("reschedule", "[OUTAGE...]", Text::tr("Give delayed outages new dates."),
                   Text::tr("Without --start it takes the dates that \"outage propose\" gives."),
                   {{"start", "TIME", Text::tr("A new start of your own. One that leaves an hour short needs --why.")},
                    {"preferred", "TIME", Text::tr("The start that the QSE prefers. The nearest that fits is taken.")},
                    {"agreed-by", "NAME", Text::tr("Who accepted the dates for the QSE.")}},
                   rescheduleStep)};
}

const Registration instructingRegistration(describeInstructing);

} // namespace
} // namespace nodal::cli
