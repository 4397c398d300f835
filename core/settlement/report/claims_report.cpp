#include "core/base/text.h"
#include "core/settlement/claims.h"

namespace nodal {
namespace {

QString verdictName(ItemVerdict verdict) {
    switch (verdict) {
    case ItemVerdict::Allowed:
        return Text::tr("Allowed");
    case ItemVerdict::AllowedByBoard:
        return Text::tr("Allowed by the Board");
    case ItemVerdict::NeedsBoard:
        return Text::tr("Needs the Board's approval");
    case ItemVerdict::Denied:
        return Text::tr("Denied by ERCOT");
    case ItemVerdict::NotAllowed:
        return Text::tr("Not recoverable");
    }
    return {};
}

Cell claimDateCell(const std::optional<QDate>& date) {
    return date ? Cell(*date) : Cell();
}

// The earliest that is running or overdue. Null if there is none.
const ClaimDeadline* nextDeadline(const DelayClaim& claim) {
    const ClaimDeadline* next = nullptr;
    for (const ClaimDeadline& deadline : claim.deadlines)
        if ((deadline.state == DeadlineState::Open || deadline.state == DeadlineState::Overdue) &&
            (!next || deadline.due < next->due))
            next = &deadline;
    return next;
}

ReportRow deadlineRow(const DelayClaim& claim, const ClaimDeadline& deadline) {
    std::pair<QString, Tone> state;
    switch (deadline.state) {
    case DeadlineState::Waiting:
        state = {Text::tr("Not running yet"), Tone::Muted};
        break;
    case DeadlineState::Open:
        state = {Text::tr("Still to do"), Tone::Normal};
        break;
    case DeadlineState::Met:
        state = {Text::tr("Done in time"), Tone::Normal};
        break;
    case DeadlineState::Late:
        state = {Text::tr("Done late"), Tone::Caution};
        break;
    case DeadlineState::Overdue:
        state = {Text::tr("Overdue"), Tone::Alarm};
        break;
    case DeadlineState::Lapsed:
        state = {Text::tr("Lapsed"), Tone::Muted};
        break;
    }
    return {{claim.instruction, claimStepName(deadline.step), claimDateCell(deadline.due), claimDateCell(deadline.done),
             state.first,
             claimStepName(deadline.after) + (deadline.from ? ", " + deadline.from->toString(Qt::ISODate) : QString()),
             deadline.section},
            state.second,
            claim.resource};
}

} // namespace

QString costItemName(CostItem item) {
    switch (item) {
    case CostItem::Staff:
        return Text::tr("Staff or contractor time");
    case CostItem::Replanning:
        return Text::tr("Replanning");
    case CostItem::EquipmentRental:
        return Text::tr("Equipment rental");
    case CostItem::FacilityRental:
        return Text::tr("Facility rental");
    case CostItem::Incidental:
        return Text::tr("Incidental costs");
    case CostItem::MovedOutage:
        return Text::tr("Moving another outage");
    case CostItem::Hedge:
        return Text::tr("Moving a hedge");
    case CostItem::Materials:
        return Text::tr("Materials to be installed");
    case CostItem::Other:
        return Text::tr("A cost that is not listed");
    }
    return {};
}

QString claimStepName(ClaimStep step) {
    switch (step) {
    case ClaimStep::Returned:
        return Text::tr("Resource returns to service");
    case ClaimStep::InitialStatement:
        return Text::tr("Initial Statement is issued");
    case ClaimStep::Disputed:
        return Text::tr("QSE files the dispute");
    case ClaimStep::Attested:
        return Text::tr("QSE's officer attests");
    case ClaimStep::Documented:
        return Text::tr("QSE sends the documents");
    case ClaimStep::InformationAsked:
        return Text::tr("ERCOT asks for more");
    case ClaimStep::InformationGiven:
        return Text::tr("QSE sends more");
    case ClaimStep::Rejected:
        return Text::tr("ERCOT rejects costs");
    case ClaimStep::BoardAsked:
        return Text::tr("QSE asks the Board");
    case ClaimStep::BoardApproved:
        return Text::tr("Board approves");
    case ClaimStep::Paid:
        return Text::tr("ERCOT pays");
    case ClaimStep::TrueUp:
        return Text::tr("True-Up Statement is issued");
    case ClaimStep::Invoiced:
        return Text::tr("ERCOT invoices the remainder");
    }
    return {};
}

ClaimTables claimTables(const std::vector<DelayClaim>& claims) {
    const ReportColumn instruction{Text::tr("Instruction")};
    ReportTable summary{Text::tr("Claims"),
                        {instruction,
                         {Text::tr("Resource")},
                         {Text::tr("Claimed ($)"), 2},
                         {Text::tr("Approved ($)"), 2},
                         {Text::tr("Filed in time")},
                         {Text::tr("Next deadline")}},
                        {},
                        Text::tr("No outage has been delayed by instruction, so there is nothing to claim. "
                                 "Instructions are issued on the outage desk.")};
    ReportTable items{
        Text::tr("Cost items"),
        {instruction, {Text::tr("Cost")}, {Text::tr("Amount ($)"), 2}, {Text::tr("Verdict")}, {Text::tr("Note")}},
        {},
        Text::tr("No cost has been claimed.")};
    ReportTable deadlines{Text::tr("Deadlines"),
                          {instruction,
                           {Text::tr("Step")},
                           {Text::tr("Due")},
                           {Text::tr("Done")},
                           {Text::tr("State")},
                           {Text::tr("Counted from")},
                           {Text::tr("Section")}},
                          {},
                          Text::tr("No deadline is running.")};
    for (const DelayClaim& claim : claims) {
        const ClaimDeadline* next = nextDeadline(claim);
        summary.rows.push_back(
            {{claim.instruction, claim.resource, claim.claimed.dollars(), claim.approved.dollars(), claim.isFiled,
              next ? claimDateCell(next->due) : Cell()},
             next && next->state == DeadlineState::Overdue ? Tone::Alarm : Tone::Normal,
             claim.resource,
             Text::tr("The allowed items of a claim that was filed in time are added to the RUC Guarantee (5.6.5).")});
        for (const JudgedItem& item : claim.items) {
            const bool isAllowed = item.verdict == ItemVerdict::Allowed || item.verdict == ItemVerdict::AllowedByBoard;
            items.rows.push_back(
                {{claim.instruction, costItemName(item.item), item.amount, verdictName(item.verdict), item.note},
                 isAllowed ? Tone::Normal : Tone::Caution,
                 claim.resource});
        }
        for (const ClaimDeadline& deadline : claim.deadlines)
            deadlines.rows.push_back(deadlineRow(claim, deadline));
    }
    return {summary, items, deadlines};
}

Report claimsReport(const std::vector<DelayClaim>& claims) {
    const auto [summary, items, deadlines] = claimTables(claims);
    return {Text::tr("Claims for delayed outages (5.6.5)"), {}, {summary, items, deadlines}};
}

} // namespace nodal
