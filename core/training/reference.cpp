#include "core/training/reference.h"

#include "core/base/text.h"
#include "core/model/load.h"

namespace nodal {
namespace {

DrillAction whenever(Condition condition, ActionKind kind, int afterMinutes) {
    return {kind, {{}, condition, 0, afterMinutes}, true};
}

std::vector<DrillAction> routineAnswers() {
    return {whenever(Condition::Alarm, ActionKind::Acknowledge, 5),
            whenever(Condition::ReadBackWrong, ActionKind::Reissue, 5),
            whenever(Condition::ReadBackWaiting, ActionKind::Confirm, 5)};
}

} // namespace

std::vector<DrillAction> standardReference() {
    std::vector<DrillAction> actions = routineAnswers();
    actions.push_back({ActionKind::Declare, {{}, Condition::Shortfall, 0, 10}});
    actions.push_back(whenever(Condition::PostingDue, ActionKind::PostInputs, 10));
    actions.emplace_back(whenever(Condition::ExemptionRequested, ActionKind::Grant, 10)).heeds = true;
    actions.emplace_back(whenever(Condition::WaitOver, ActionKind::Issue, 15)).heeds = true;
    actions.push_back(whenever(Condition::InstructionsSpare, ActionKind::Withdraw, 30));
    actions.push_back(whenever(Condition::DatesAwaited, ActionKind::Reschedule, 30));
    actions.push_back(whenever(Condition::OrderDue, ActionKind::Order, 5));
    return actions;
}

// No prompt reissues, withdraws or gives a real-time order. The exemption's form opens on Grant.
std::vector<DrillAction> blindActions() {
    return {whenever(Condition::Alarm, ActionKind::Acknowledge, 0),
            {ActionKind::Declare, {{}, Condition::Shortfall}},
            whenever(Condition::PostingDue, ActionKind::PostInputs, 0),
            whenever(Condition::ExemptionRequested, ActionKind::Grant, 0),
            whenever(Condition::WaitOver, ActionKind::Issue, 5),
            whenever(Condition::ReadBackWaiting, ActionKind::Confirm, 0),
            whenever(Condition::DatesAwaited, ActionKind::Reschedule, 5)};
}

Drill draftDrill(const Inputs& inputs) {
    Drill drill{"draft", inputs};
    const CaseSettings& settings = inputs.grid.settings;
    drill.title = settings.name.isEmpty() ? Text::tr("New drill") : settings.name;
    const Horizon load = loadHorizon(inputs.grid);
    drill.start = std::max(ceilHour(settings.now), load.start);
    const Time wanted = settings.emergency && settings.emergency->end > drill.start
                            ? ceilHour(settings.emergency->end) + Hours(1)
                            : drill.start + Hours(24);
    drill.end =
        std::clamp(std::min(wanted, load.end()), drill.start + Hours(1), drill.start + Hours(24 * longestDrillDays));
    drill.reference = standardReference();
    drill.asksForDates = true;
    return drill;
}

Outcome<std::vector<DrillAction>> referenceFrom(const Simulation& run) {
    using K = ActionKind;
    const std::map<QString, ActionKind> restated{{"declare", K::Declare},         {"update_declaration", K::Update},
                                                 {"post_inputs", K::PostInputs},  {"grant_exemption", K::Grant},
                                                 {"refuse_exemption", K::Refuse}, {"issue_odi", K::Issue},
                                                 {"issue_local", K::IssueLocal},  {"issue_ruc", K::Ruc},
                                                 {"reschedule", K::Reschedule},   {"withdraw_odi", K::Withdraw}};
    std::vector<DrillAction> actions = routineAnswers();
    Problems warnings;
    // Real-time orders follow PRC, which differs with the seed.
    if (run.emergencyDesk())
        actions.push_back(whenever(Condition::OrderDue, K::Order, 5));
    for (const DrillAction& taken : run.actions()) {
        const QString step = taken.patch["step"].toString();
        if (taken.kind < K::Reissue || taken.kind == K::Withdraw || taken.kind == K::Ruc || taken.kind == K::Reschedule)
            actions.push_back(taken);
        if (taken.kind != K::Change || step == u"reissue" || step == u"confirm")
            continue;
        if (!restated.contains(step)) {
            warnings.push_back(Problem::warning(Text::tr("Left out: %1").arg(taken.patch["what"].toString())));
            continue;
        }
        DrillAction action{.kind = restated.at(step), .trigger = taken.trigger, .text = taken.text};
        if (const Outcome<Emergency> declared = fromJson<Emergency>(taken.patch["emergency"]);
            declared && action.kind <= K::Update) {
            action.from = declared->start;
            action.until = declared->end;
        }
        if (action.kind == K::Grant || action.kind == K::Refuse)
            action.trigger.when = Condition::ExemptionRequested;
        // With no reason given it was the ODE's own selection, which may differ under another seed.
        for (const IssueRecord& issue : run.issues())
            if (issue.before.grid.settings.now == taken.trigger.at && !action.text.isEmpty() &&
                action.kind == (issue.isLocal ? K::IssueLocal : K::Issue))
                action.names = issue.outages;
        actions.push_back(action);
    }
    return {actions, warnings};
}

} // namespace nodal
