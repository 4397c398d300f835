#include "core/training/reference.h"

#include "core/base/text.h"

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
    actions.push_back(whenever(Condition::ExemptionRequested, ActionKind::Grant, 10));
    actions.push_back(whenever(Condition::WaitOver, ActionKind::Issue, 15));
    return actions;
}

Outcome<std::vector<DrillAction>> referenceFrom(const Simulation& run) {
    using K = ActionKind;
    const std::map<QString, ActionKind> restated{{"declare", K::Declare},         {"update_declaration", K::Update},
                                                 {"post_inputs", K::PostInputs},  {"grant_exemption", K::Grant},
                                                 {"refuse_exemption", K::Refuse}, {"issue_odi", K::Issue},
                                                 {"issue_local", K::IssueLocal},  {"issue_ruc", K::Ruc}};
    std::vector<DrillAction> actions = routineAnswers();
    Problems warnings;
    for (const DrillAction& taken : run.actions()) {
        const QString step = taken.patch["step"].toString();
        if (taken.kind < K::Reissue || taken.kind == K::Withdraw || taken.kind == K::Ruc)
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
