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

Outcome<Done> fileWholeClaim(Invocation& call) {
    std::vector<ClaimItem> items;
    for (const QString& cost : call.list("costs")) {
        bool isNumber = false;
        const double amount = cost.section(u'=', 1).toDouble(&isNumber);
        if (const std::optional<CostItem> item = fromCode<CostItem>(cost.section(u'=', 0, 0)); item && isNumber)
            items.push_back({call.argument(1), *item, amount, call.text("why")});
        else
            call.reject("costs", Text::tr("Expected a cost such as staff=18000. The kinds are %1.")
                                     .arg(codeList<CostItem>().join(", ")));
    }
    const std::optional<QDate> date = call.date("date");
    const Outcome<Session*> session = call.session();
    if (!session)
        return session.problems();
    const Inputs& inputs = (*session)->inputs();
    return call.commit(
        fileClaim(inputs, call.argument(1), items, date.value_or(operatingDay(inputs.grid.settings.now))));
}

Outcome<Done> editClaimedCost(Invocation& call) {
    const std::optional<double> amount = call.number("amount");
    const std::optional<CostItem> kind = call.choice<CostItem>("item");
    const Outcome<Session*> session = call.session();
    if (!session)
        return session.problems();
    const int index = call.argument(2).toInt() - 1;
    std::optional<ClaimItem> item;
    const std::vector<DelayClaim> claims = delayClaims((*session)->inputs());
    if (const DelayClaim* claim = findBy(claims, &DelayClaim::instruction, call.argument(1));
        claim && index >= 0 && index < std::ssize(claim->items) && !call.has("remove")) {
        const ClaimItem& old = claim->items[index];
        item = {old.instruction, kind.value_or(old.item), amount.value_or(old.amount),
                call.has("why") ? call.text("why") : old.note,
                call.has("denied") || (old.isDenied && !call.has("allowed"))};
    }
    return call.commit(editClaimItem((*session)->inputs(), call.argument(1), index, item));
}

std::vector<Command> claimCommands() {
    return {{"claim list",
             "CASE",
             Text::tr("Claims for delayed outages, with their deadlines (5.6.5)."),
             {},
             Role::Report,
             {{"rules", "NAME", Text::tr("The rule set: 2012, nprr930, 2025, rtc or a rule file.")}},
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
            {"claim file",
             "SESSION INSTRUCTION",
             Text::tr("File a claim in one step: its costs, and all that the QSE must send."),
             "  nodaldesk-cli claim file demo.nodaldesk ODI-1 --costs staff=18000,equipment_rental=4500",
             Role::Step,
             {{"costs", "KIND=DOLLARS,...", codeList<CostItem>().join(", ")},
              {"date", "DATE", Text::tr("By default the case's own day.")}},
             fileWholeClaim},
            {"claim edit",
             "SESSION INSTRUCTION NUMBER",
             Text::tr("Change, deny or remove a cost of a claim, counted from 1."),
             "  nodaldesk-cli claim edit demo.nodaldesk ODI-1 2 --denied",
             Role::Step,
             {{"item", "CODE", codeList<CostItem>().join(", ")},
              {"amount", "DOLLARS", Text::tr("What it cost.")},
              {"denied", {}, Text::tr("ERCOT denied it.")},
              {"allowed", {}, Text::tr("It is no longer denied.")},
              {"remove", {}, Text::tr("Take it off the claim.")}},
             editClaimedCost},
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
