#include "app/cli/invocation.h"
#include "core/settlement/claims.h"

namespace nodal::cli {
namespace {

Outcome<Done> listClaims(Invocation& call) {
    const Outcome<Inputs> inputs = call.inputs();
    if (!inputs)
        return inputs.problems();
    const std::vector<DelayClaim> claims = delayClaims(*inputs);
    return call.print(QJsonObject{{"claims", toJson(claims)}}, claimsReport(claims));
}

Outcome<Done> addClaimedCost(Invocation& call) {
    const ClaimItem item{call.argument(1), call.choice<CostItem>("item", Field::required()).value_or(CostItem::Other),
                         call.number("amount", Field::required()).value_or(0), call.text("why"), call.has("denied")};
    const Outcome<Session*> session = call.session();
    return session ? call.commit(addClaimItem((*session)->inputs(), item)) : session.problems();
}

Outcome<Done> recordClaimStep(Invocation& call) {
    const ClaimStep step = call.choice<ClaimStep>("step", Field::required()).value_or(ClaimStep::Returned);
    const std::optional<QDate> date = call.date("date");
    const Outcome<Session*> session = call.session();
    if (!session)
        return session.problems();
    const Inputs& inputs = (*session)->inputs();
    return call.commit(
        recordClaimEvent(inputs, {call.argument(1), step, date.value_or(operatingDay(inputs.grid.settings.now))}));
}

std::vector<Command> claimCommands() {
    return {{"claim list",
             "CASE",
             Text::tr("Claims for delayed outages, with their deadlines (5.6.5)."),
             {},
             Role::Report,
             {{"rules", "NAME", Text::tr("The rule set: 2012, nprr930, rtc or a rule file.")}},
             listClaims},
            {"claim add",
             "SESSION INSTRUCTION",
             Text::tr("Add a cost to the claim on an ODI or OSA."),
             "  nodaldesk-cli claim add demo.nodaldesk ODI-1 --item equipment_rental --amount 18000 --why Crane",
             Role::Step,
             {{"item", "CODE", codeList<CostItem>().join(", ")},
              {"amount", "DOLLARS", Text::tr("What it cost.")},
              {"denied", {}, Text::tr("ERCOT denied it.")}},
             addClaimedCost},
            {"claim record",
             "SESSION INSTRUCTION",
             Text::tr("Record the day on which a step of a claim was taken."),
             "  nodaldesk-cli claim record demo.nodaldesk ODI-1 --step documented --date 2026-06-01",
             Role::Step,
             {{"step", "CODE", codeList<ClaimStep>().join(", ")},
              {"date", "DATE", Text::tr("By default the case's own day.")}},
             recordClaimStep}};
}

const Registration claimRegistration(claimCommands);

} // namespace
} // namespace nodal::cli
