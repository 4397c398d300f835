#include "app/cli/commands/outage_step.h"
#include "core/outage/clocks.h"
#include "core/outage/steps/declaration.h"
#include "core/outage/steps/responses.h"

// From the declaration to the evaluation.
namespace nodal::cli {
namespace {

DeclarationContent declaredContent(Invocation& call) {
    return {call.text("problem"), call.time("start"), call.time("end"), call.text("actions"),
            call.number("mw", Field::optional().between(0, 1e7))};
}

Outcome<Change> moveCaseClock(const OutageCall& at) {
    if (at.call.has("to") == at.call.has("to-earliest"))
        return Problem::badInput(Text::tr("Give either --to or --to-earliest."));
    if (at.call.has("to"))
        return advanceClock(at.inputs, at.call.time("to").value_or(Time{}));
    const std::optional<WaitClocks> clocks = waitClocks(at.inputs);
    if (!clocks)
        return Problem::badInput(Text::tr("There is no %1 yet.").arg(DeskTerms(at.inputs.rules).notice));
    return advanceClock(at.inputs, clocks->earliest());
}

std::vector<Command> describeDeclaring() {
    const std::vector<Option> content{
        {"problem", "TEXT", Text::tr("The reliability problem.")},
        {"actions", "TEXT", Text::tr("What ERCOT may do about it.")},
        {"start", "TIME", Text::tr("When the emergency takes effect. The default is the case's.")},
        {"end", "TIME", Text::tr("When it ends. The default is the case's.")},
        {"mw", "MW", Text::tr("The capacity sought. The default is the worst hour's shortfall.")}};
    return {
        outageStep("declare", {}, Text::tr("Declare an Emergency Condition, or under rtc issue an AAN."),
                   "nodaldesk-cli outage declare storm.nodaldesk --problem \"Heat wave\" --actions \"Delay outages\"",
                   content, [](const OutageCall& at) { return declareEmergency(at.inputs, declaredContent(at.call)); }),
        outageStep("update", {}, Text::tr("Update the declaration or AAN."),
                   Text::tr("What is left out stays as it was. The evaluation must then be run again."), content,
                   [](const OutageCall& at) { return updateDeclaration(at.inputs, declaredContent(at.call)); }),
        outageStep("end", {}, Text::tr("End the emergency, or call it off."),
                   Text::tr("Instructions that still run are withdrawn. Give the reason with --why."), {},
                   [](const OutageCall& at) { return endEmergency(at.inputs, at.why()); }),
        outageStep("post-inputs", {}, Text::tr("Record that the OAE inputs were posted (rtc)."), {}, {},
                   [](const OutageCall& at) { return postInputs(at.inputs); }),
        outageStep(
            "clock", {}, Text::tr("Move the case's clock forward."),
            "nodaldesk-cli outage clock storm.nodaldesk --to-earliest",
            {{"to", "TIME", Text::tr("The new time.")}, {"to-earliest", {}, Text::tr("To the end of the wait.")}},
            moveCaseClock)};
}

std::vector<Command> describeResponses() {
    const QString needsWhy = Text::tr("Give the reason with --why.");
    const Option received{"received", "TIME", Text::tr("When the QSE's word came in, if it is logged late.")};
    return {
        outageStep("delay", "OUTAGE", Text::tr("Record that a QSE delays an outage of its own accord."), {},
                   {{"start", "TIME", Text::tr("Its new start. Without one, it waits to be rescheduled.")}, received},
                   [](const OutageCall& at) {
                       return asReceivedAt(at.inputs, at.call.time("received"), [&at](const Inputs& then) {
                           return delayVoluntarily(then, at.ode, at.subject(), at.call.time("start"), at.why());
                       });
                   }),
        outageStep("cancel", "OUTAGE", Text::tr("Record that a QSE cancels an outage of its own accord."), {},
                   {received},
                   [](const OutageCall& at) {
                       return asReceivedAt(at.inputs, at.call.time("received"), [&at](const Inputs& then) {
                           return cancelVoluntarily(then, at.ode, at.subject(), at.why());
                       });
                   }),
        outageStep("retract", "OUTAGE", Text::tr("Take back a voluntary delay or cancellation."), needsWhy, {},
                   [](const OutageCall& at) { return retractMove(at.inputs, at.subject(), at.why()); }),
        outageStep("exempt", "RESOURCE", Text::tr("Record a QSE's request to exempt a Resource."), needsWhy,
                   {{"start", "TIME", Text::tr("From this time, not the emergency's start.")},
                    {"end", "TIME", Text::tr("Until this time, not the emergency's end.")},
                    received},
                   [](const OutageCall& at) {
                       return asReceivedAt(at.inputs, at.call.time("received"), [&at](const Inputs& then) {
                           return requestExemption(then, at.ode, at.subject(), at.why(), at.call.time("start"),
                                                   at.call.time("end"));
                       });
                   }),
        outageStep("grant", "EXEMPTION", Text::tr("Grant an exemption, such as EX-1."), needsWhy, {},
                   [](const OutageCall& at) { return decideExemption(at.inputs, at.subject(), true, at.why()); }),
        outageStep("refuse", "EXEMPTION", Text::tr("Refuse an exemption."), needsWhy, {},
                   [](const OutageCall& at) { return decideExemption(at.inputs, at.subject(), false, at.why()); }),
        outageStep("force", "OUTAGE", Text::tr("Convert an outage to a Forced Outage."), needsWhy, {},
                   [](const OutageCall& at) { return convertToForced(at.inputs, at.subject(), at.why()); }),
        outageStep("consent", "OUTAGE", Text::tr("Record that a Resource already on outage could return (rtc)."), {},
                   {}, [](const OutageCall& at) { return consentToRecall(at.inputs, at.subject(), at.why()); })};
}

const Registration declaringRegistration(describeDeclaring);
const Registration responsesRegistration(describeResponses);

} // namespace
} // namespace nodal::cli
