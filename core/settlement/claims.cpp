#include "core/settlement/claims.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/calendar.h"
#include "core/model/outage_delay.h"
#include "core/settlement/settlement_rules.h"

#include <algorithm>

namespace nodal {
namespace {

using StepDates = std::map<ClaimStep, QDate>;

std::optional<QDate> dateOf(const StepDates& dates, ClaimStep step) {
    const auto found = dates.find(step);
    return found == dates.end() ? std::nullopt : std::optional(found->second);
}

ItemVerdict verdictOn(const ClaimItem& item, const SettlementRules& rules, bool hasBoardApproval) {
    if (item.item == CostItem::Materials || (item.item == CostItem::Hedge && !rules.allowsHedgeLosses))
        return ItemVerdict::NotAllowed;
    if (item.item != CostItem::Other && !item.isDenied)
        return ItemVerdict::Allowed;
    if (hasBoardApproval)
        return ItemVerdict::AllowedByBoard;
    if (item.isDenied)
        return ItemVerdict::Denied;
    return rules.hasAdoptedClaims ? ItemVerdict::NotAllowed : ItemVerdict::NeedsBoard;
}

// A step that need not be taken lapses, and is never overdue.
ClaimDeadline judged(ClaimDeadline deadline, const StepDates& dates, QDate today, bool isOptionalStep) {
    deadline.from = dateOf(dates, deadline.after);
    deadline.done = dateOf(dates, deadline.step);
    if (deadline.done)
        deadline.state = deadline.due && *deadline.done > *deadline.due ? DeadlineState::Late : DeadlineState::Met;
    else if (deadline.due && today > *deadline.due)
        deadline.state = isOptionalStep ? DeadlineState::Lapsed : DeadlineState::Overdue;
    else if (deadline.due)
        deadline.state = DeadlineState::Open;
    return deadline;
}

std::vector<ClaimDeadline> deadlinesOf(const Case& grid, const SettlementRules& rules, const StepDates& dates,
                                       bool hasUnlisted) {
    using S = ClaimStep;
    const QDate today = operatingDay(grid.settings.now);
    std::vector<ClaimDeadline> list;
    const auto add = [&](S step, S after, int days, const char* section, bool isOptionalStep = false) {
        const std::optional<QDate> from = dateOf(dates, after);
        list.push_back(judged({step, after, section, from ? std::optional(from->addDays(days)) : std::nullopt}, dates,
                              today, isOptionalStep));
    };
    if (rules.hasAdoptedClaims) {
        for (const S step : {S::Disputed, S::Attested, S::Documented})
            add(step, S::InitialStatement, rules.claimDays, "5.6.5");
        ClaimDeadline invoice{S::Invoiced, S::TrueUp, "5.6.5"};
        if (const std::optional<QDate> trueUp = dateOf(dates, S::TrueUp))
            invoice.due = BusinessCalendar(grid.rows<Holiday>()).addBusinessDays(*trueUp, rules.invoiceBusinessDays);
        list.push_back(judged(invoice, dates, today, true));
        return list;
    }
    add(S::Documented, S::Returned, rules.claimDays, "5.6.5(3)");
    add(S::InformationAsked, S::Documented, rules.answerDays, "5.6.5(4)", true);
    const bool wasAsked = dates.contains(S::InformationAsked);
    add(S::Paid, wasAsked ? S::InformationGiven : S::Documented, rules.answerDays, "5.6.5(5)",
        dates.contains(S::Rejected));
    if (dates.contains(S::Rejected))
        add(S::BoardAsked, S::Rejected, rules.boardDays, "5.6.5(6)", true);
    else if (hasUnlisted)
        add(S::BoardAsked, S::Returned, rules.boardDays, "5.6.5(2)", true);
    return list;
}

Outcome<const OutageDelay*> claimable(const Inputs& inputs, const QString& instruction) {
    if (!inputs.rules.get<SettlementRules>().settlesDelays)
        return Problem::refused(Text::tr("The rule set %1 has no claims for delayed outages.").arg(inputs.rules.name()),
                                "5.6.5");
    if (const OutageDelay* delay = findBy(Fleet(inputs.grid).delays(), &OutageDelay::id, instruction))
        return delay;
    return Problem::badInput(Text::tr("There is no instruction %1.").arg(instruction));
}

} // namespace

Codes<ClaimStep> codesOf(ClaimStep /*tag*/) {
    using S = ClaimStep;
    return {{S::Returned, "returned"},
            {S::InitialStatement, "initial_statement"},
            {S::Disputed, "disputed"},
            {S::Attested, "attested"},
            {S::Documented, "documented"},
            {S::InformationAsked, "information_asked"},
            {S::InformationGiven, "information_given"},
            {S::Rejected, "rejected"},
            {S::BoardAsked, "board_asked"},
            {S::BoardApproved, "board_approved"},
            {S::Paid, "paid"},
            {S::TrueUp, "true_up"},
            {S::Invoiced, "invoiced"}};
}

std::vector<ClaimStep> claimSteps(const RuleSet& rules) {
    using S = ClaimStep;
    if (rules.get<SettlementRules>().hasAdoptedClaims)
        return {S::InitialStatement, S::Disputed, S::Attested, S::Documented, S::Rejected, S::TrueUp, S::Invoiced};
    return {S::Returned, S::Documented, S::InformationAsked, S::InformationGiven,
            S::Rejected, S::BoardAsked, S::BoardApproved,    S::Paid};
}

Codes<ItemVerdict> codesOf(ItemVerdict /*tag*/) {
    using V = ItemVerdict;
    return {{V::Allowed, "allowed"},
            {V::AllowedByBoard, "allowed_by_board"},
            {V::NeedsBoard, "needs_board"},
            {V::Denied, "denied"},
            {V::NotAllowed, "not_allowed"}};
}

Codes<DeadlineState> codesOf(DeadlineState /*tag*/) {
    using S = DeadlineState;
    return {{S::Waiting, "waiting"}, {S::Open, "open"},       {S::Met, "met"},
            {S::Late, "late"},       {S::Overdue, "overdue"}, {S::Lapsed, "lapsed"}};
}

DelayClaim claimOn(const Inputs& inputs, const OutageDelay& delay) {
    const auto rules = inputs.rules.get<SettlementRules>();
    StepDates dates;
    for (const ClaimEvent& event : inputs.grid.rows<ClaimEvent>())
        if (event.instruction == delay.id)
            dates[event.step] = event.date;
    DelayClaim claim{delay.id, delay.resource};
    for (const ClaimItem& item : inputs.grid.rows<ClaimItem>())
        if (item.instruction == delay.id)
            claim.items.push_back({item});
    const bool hasUnlisted = std::any_of(claim.items.begin(), claim.items.end(),
                                         [](const ClaimItem& item) { return item.item == CostItem::Other; });
    claim.deadlines = deadlinesOf(inputs.grid, rules, dates, hasUnlisted);

    claim.isFiled = true;
    bool hasBoardApproval = !rules.hasAdoptedClaims && dates.contains(ClaimStep::BoardApproved);
    for (const ClaimDeadline& deadline : claim.deadlines) {
        const ClaimStep step = deadline.step;
        if (step == ClaimStep::Disputed || step == ClaimStep::Attested || step == ClaimStep::Documented)
            claim.isFiled = claim.isFiled && deadline.state == DeadlineState::Met;
        if (step == ClaimStep::BoardAsked && deadline.state == DeadlineState::Late)
            hasBoardApproval = false;
    }
    // A rejection that marks no item denies them all.
    const bool deniesAll =
        dates.contains(ClaimStep::Rejected) &&
        std::none_of(claim.items.begin(), claim.items.end(), [](const ClaimItem& item) { return item.isDenied; });
    for (JudgedItem& item : claim.items) {
        item.isDenied = item.isDenied || deniesAll;
        item.verdict = verdictOn(item, rules, hasBoardApproval);
        const Money amount = Money::of(Exact::of(item.amount));
        claim.claimed += amount;
        if (claim.isFiled && (item.verdict == ItemVerdict::Allowed || item.verdict == ItemVerdict::AllowedByBoard))
            claim.approved += amount;
    }
    return claim;
}

std::vector<DelayClaim> delayClaims(const Inputs& inputs) {
    std::vector<DelayClaim> claims;
    if (inputs.rules.get<SettlementRules>().settlesDelays)
        for (const OutageDelay& delay : Fleet(inputs.grid).delays())
            claims.push_back(claimOn(inputs, delay));
    return claims;
}

Outcome<Change> addClaimItem(const Inputs& inputs, const ClaimItem& item) {
    const Outcome<const OutageDelay*> delay = claimable(inputs, item.instruction);
    if (!delay)
        return delay.problems();
    if (!(item.amount >= 0.01 && item.amount <= 1e10))
        return Problem::badInput(
            Text::tr("The amount must be from %1 to %2.").arg(formatDollars(0.01), formatDollars(1e10, 0)));
    Change change{inputs.grid, "add_claim_item",
                  Text::tr("Claimed %1 for %2 under %3: %4.")
                      .arg(formatDollars(item.amount), (*delay)->resource, item.instruction, costItemName(item.item)),
                  item.note, true};
    change.after.add(item);
    return change;
}

Outcome<Change> editClaimItem(const Inputs& inputs, const QString& instruction, int index,
                              const std::optional<ClaimItem>& item) {
    Outcome<Change> change = item ? addClaimItem(inputs, *item) : Change{inputs.grid, "add_claim_item", {}, {}, true};
    if (!change)
        return change;
    std::vector<ClaimItem> items = inputs.grid.rows<ClaimItem>();
    int before = index;
    const auto edited = std::ranges::find_if(
        items, [&](const ClaimItem& each) { return each.instruction == instruction && before-- == 0; });
    if (edited == items.end())
        return Problem::badInput(Text::tr("The claim on %1 has no cost %2.").arg(instruction).arg(index + 1));
    const ClaimItem& shown = item ? *item : *edited;
    change->what = (!item            ? Text::tr("Removed a cost from the claim on %1: %2, %3.")
                    : item->isDenied ? Text::tr("Denied a cost of the claim on %1: %2, %3.")
                                     : Text::tr("Changed a cost of the claim on %1 to: %2, %3."))
                       .arg(instruction, costItemName(shown.item), formatDollars(shown.amount));
    if (item)
        *edited = *item;
    else
        items.erase(edited);
    change->after.set(std::move(items));
    return change;
}

Outcome<Change> fileClaim(const Inputs& inputs, const QString& instruction, const std::vector<ClaimItem>& items,
                          QDate date) {
    using S = ClaimStep;
    const Outcome<const OutageDelay*> delay = claimable(inputs, instruction);
    if (!delay)
        return delay.problems();
    Inputs state = inputs;
    Outcome<Change> change = Change{inputs.grid};
    for (auto item = items.begin(); item != items.end() && change; ++item)
        if (change = addClaimItem(state, *item); change)
            state.grid = change->after;
    const bool isAdopted = inputs.rules.get<SettlementRules>().hasAdoptedClaims;
    for (const S step : isAdopted ? std::vector{S::Disputed, S::Attested, S::Documented} : std::vector{S::Documented}) {
        const auto isTaken = [&](const ClaimEvent& each) {
            return each.instruction == instruction && each.step == step;
        };
        if (change && std::ranges::none_of(state.grid.rows<ClaimEvent>(), isTaken))
            if (change = recordClaimEvent(state, {instruction, step, date}); change)
                state.grid = change->after;
    }
    if (!change)
        return change;
    const DelayClaim claim = claimOn(state, **delay);
    if (claim.items.empty())
        return Problem::badInput(Text::tr("The claim on %1 has no costs yet.").arg(instruction));
    return Change{
        state.grid,
        "record_claim_event",
        Text::tr("Filed the claim on %1: %2 claimed, %3 approved.")
            .arg(instruction, formatDollars(claim.claimed.dollars()), formatDollars(claim.approved.dollars())),
        {},
        true};
}

QDate earliestClaimDate(const Case& grid, const OutageDelay& delay, ClaimStep step) {
    const Outage* outage = step == ClaimStep::Returned ? Fleet(grid).outage(delay.outage) : nullptr;
    return operatingDay(outage ? std::max(delay.issued, outage->start) : delay.issued);
}

Outcome<Change> recordClaimEvent(const Inputs& inputs, const ClaimEvent& event) {
    const Outcome<const OutageDelay*> delay = claimable(inputs, event.instruction);
    if (!delay)
        return delay.problems();
    if (const std::vector<ClaimStep> steps = claimSteps(inputs.rules);
        std::find(steps.begin(), steps.end(), event.step) == steps.end())
        return Problem::refused(Text::tr("A claim under the rule set %1 has no such step: %2.")
                                    .arg(inputs.rules.name(), claimStepName(event.step)),
                                "5.6.5");
    if (!event.date.isValid() || event.date < operatingDay((*delay)->issued))
        return Problem::badInput(Text::tr("No step of a claim can come before %1 was issued, on %2.")
                                     .arg(event.instruction, operatingDay((*delay)->issued).toString(Qt::ISODate)));
    if (const QDate earliest = earliestClaimDate(inputs.grid, **delay, event.step); event.date < earliest)
        return Problem::refused(Text::tr("%1 cannot return to service before its outage starts, on %2.")
                                    .arg((*delay)->resource, earliest.toString(Qt::ISODate)),
                                "5.6.5(3)");
    std::vector<ClaimEvent> events = inputs.grid.rows<ClaimEvent>();
    std::erase_if(events, [&event](const ClaimEvent& old) {
        return old.instruction == event.instruction && old.step == event.step;
    });
    events.push_back(event);
    Change change{inputs.grid,
                  "record_claim_event",
                  Text::tr("Claim on %1: %2, on %3.")
                      .arg(event.instruction, claimStepName(event.step), event.date.toString(Qt::ISODate)),
                  {},
                  true};
    change.after.set(std::move(events));
    return change;
}

} // namespace nodal
