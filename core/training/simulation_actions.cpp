#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/step.h"
#include "core/outage/steps/declaration.h"
#include "core/outage/steps/instructions.h"
#include "core/outage/steps/read_back.h"
#include "core/outage/steps/reschedule.h"
#include "core/outage/steps/responses.h"
#include "core/training/case_patch.h"
#include "core/training/read_backs.h"
#include "core/training/simulation.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

Outcome<Change> decideRequests(Inputs inputs, QStringList names, bool grants, const QString& reason,
                               const QStringList& unfounded) {
    if (names.isEmpty())
        for (const Exemption& exemption : inputs.grid.rows<Exemption>())
            if (exemption.state == ExemptionState::Requested)
                names << exemption.id;
    Outcome<Change> all = Problem::refused(Text::tr("No exemption is waiting for a decision."));
    for (const QString& name : names) {
        const QString before = all ? all->what + u' ' : QString();
        all = decideExemption(inputs, name, grants && !unfounded.contains(name), reason);
        if (!all)
            break;
        all->what.prepend(before);
        inputs.grid = all->after;
    }
    return all;
}

} // namespace

bool Simulation::isFailure(const Problems& problems) {
    return std::any_of(problems.begin(), problems.end(), [](const Problem& problem) {
        return problem.kind == Problem::Kind::Failure || problem.kind == Problem::Kind::Cancelled;
    });
}

Outcome<Done> Simulation::act(const DrillAction& action, const Progress& progress) {
    if (isOver())
        return Problem::refused(Text::tr("The drill is over. Rewind it to try something else."));
    if (action.kind == ActionKind::Caption) {
        log(EntryKind::Caption, "caption", action.text, action.workspace);
        return Done{};
    }
    Outcome<Done> done = perform(action, progress);
    if (isFailure(done.problems()))
        return done;
    DrillAction& taken = m_actions.emplace_back(action);
    taken.trigger = {now()};
    taken.repeats = false;
    if (!done)
        log(EntryKind::Refused, codeOf(action.kind), describe(done.problems()));
    measureDesk();
    return done;
}

Outcome<Done> Simulation::perform(const DrillAction& action, const Progress& progress) {
    using K = ActionKind;
    if (action.kind == K::Acknowledge || action.kind == K::Shelve || action.kind == K::Unshelve)
        return handleAlarms(action);
    if (action.kind == K::Ruc) {
        const size_t before = m_timeline.size();
        Outcome<Done> committed = runRuc(progress);
        if (committed && m_timeline.size() == before)
            log(EntryKind::Action, "ruc", Text::tr("Ran RUC. No commitment is due."), "ruc");
        else if (committed)
            m_timeline.back().kind = EntryKind::Action;
        return committed;
    }
    if (action.kind == K::Leave) {
        m_leftAt = m_leftAt.value_or(now());
        log(EntryKind::System, "leave",
            Text::tr("The trainee left the desk. The rest is played with no further action."));
        return Done{};
    }
    if (action.kind == K::Inject) {
        const DrillEvent event = action.event.value_or(DrillEvent());
        if (Problems problems = eventProblems(event, m_seen.grid); !problems.empty())
            return problems;
        if (event.trigger == Trigger())
            fire(event);
        else
            m_events.push_back({event, {}, {}});
        return Done{};
    }
    if (action.kind == K::Order)
        return giveOrder(action);
    const Outcome<Change> step = stepFor(action);
    if (step)
        accept(*step, action.text);
    if (action.kind == K::Reschedule)
        m_undatable = awaitingDates(m_seen.grid);
    if (!step)
        return step.problems();
    return Done{};
}

Outcome<Done> Simulation::giveOrder(const DrillAction& action) {
    if (!m_orders)
        return Problem::refused(Text::tr("In this drill a simulated colleague runs real time."));
    std::optional<std::pair<EmergencyMeasure, double>> next =
        action.measure ? std::pair(*action.measure, action.amount) : m_orders->dueOrder();
    // Bounded, since a rule set with no deadband could undo each order as it is given.
    for (int given = 0; next && given < 12; ++given) {
        const Outcome<QString> words = m_orders->order(next->first, next->second, now());
        if (!words)
            return words.problems();
        log(EntryKind::Action, "order_" + codeOf(next->first), *words, "trainer");
        m_hasRealTimeNews = true;
        next = action.measure ? std::nullopt : m_orders->dueOrder();
    }
    return Done{};
}

Outcome<Change> Simulation::issueStep(const DrillAction& action) const {
    const Outcome<OdeResult> ode = runOde(m_seen, {});
    if (!ode)
        return ode.problems();
    IssueRequest request{action.names, action.text, action.until};
    if (const Outcome<OdeResult> wiser =
            action.heeds && action.names.isEmpty() ? runOde(forewarned(), {}) : Problems()) {
        QStringList picks = pendingPicks(m_seen.grid, *wiser);
        picks.removeIf([unfit = unfitOutages()](const QString& id) { return unfit.contains(id); });
        if (picks != pendingPicks(m_seen.grid, *ode))
            request = {picks,
                       action.text.isEmpty() ? Text::tr("The forecast does not allow for the warning.") : action.text,
                       action.until};
    }
    return issueDelays(m_seen, *ode, request);
}

Outcome<Change> Simulation::stepFor(const DrillAction& action) const {
    using K = ActionKind;
    const QString reason =
        action.text.isEmpty() ? Text::tr("Capacity is forecast to fall short of load and reserve.") : action.text;
    const std::optional<double> soughtMw = m_shortfallMw > 0 ? std::optional(std::ceil(m_shortfallMw)) : std::nullopt;
    const DeclarationContent content{reason, action.from, action.until,
                                     Text::tr("Delay planned Resource outages, and commit by RUC."), soughtMw};
    switch (action.kind) {
    case K::Declare:
        return declareEmergency(m_seen, content);
    case K::Update:
        return updateDeclaration(m_seen, content);
    case K::PostInputs:
        return postInputs(m_seen);
    case K::Grant:
    case K::Refuse: {
        QStringList unfounded;
        for (const JudgementCall& call : m_calls)
            if (action.heeds && !call.event.isFounded.value_or(true))
                unfounded << call.subject;
        return decideRequests(m_seen, action.names, action.kind == K::Grant,
                              action.text.isEmpty() ? Text::tr("Judged on the QSE's stated reason.") : action.text,
                              unfounded);
    }
    case K::Issue:
        return issueStep(action);
    case K::IssueLocal:
        return issueLocalDelays(m_seen, {action.names, action.text, action.until});
    case K::Reissue:
        return challengeReadBacks(m_seen, action.names.isEmpty() ? wrongReadBacks() : action.names);
    case K::Confirm:
        return confirmDelays(m_seen, action.names);
    case K::Withdraw:
        return withdrawDelays(m_seen, action.names.isEmpty() ? spareOutages() : action.names,
                              action.text.isEmpty() ? Text::tr("The need has passed.") : action.text);
    case K::Reschedule: {
        const Outcome<Proposal> proposal = proposeDates(m_seen, {action.names});
        return proposal ? rescheduleOutages(m_seen, proposal->starts(), action.text) : proposal.problems();
    }
    default:
        return patched(m_seen.grid, action.patch);
    }
}

void Simulation::accept(const Change& change, const QString& why) {
    const Case& before = m_seen.grid;
    const std::optional<Step> step = stepOf(change);
    IssueRecord issue{forewarned(), {}, step == Step::IssueLocal, unfitOutages()};
    for (const OutageDelay& delay : Fleet(change.after).delays())
        if (!findBy(Fleet(before).delays(), &OutageDelay::id, delay.id))
            issue.outages << delay.outage;
    if (!issue.outages.isEmpty())
        m_issues.push_back(issue);
    log(EntryKind::Action, change.action, (change.what + u' ' + why).trimmed(),
        step && isRucStep(*step) ? "ruc" : "outages");
    // New dates lie past the emergency, and give RUC nothing to do.
    setCase(change.after, step != Step::Reschedule && Fleet(change.after).outages() != Fleet(before).outages());
    readBack();
}

Outcome<Done> Simulation::handleAlarms(const DrillAction& action) {
    QStringList keys = action.names;
    QString what =
        Text::tr("Shelved until %1: %2").arg(displayTime(action.until.value_or(now() + Hours(1))), action.text);
    if (action.kind == ActionKind::Shelve) {
        if (Outcome<Done> shelved = m_alarms.shelve(keys, now(), action.until.value_or(now() + Hours(1)), action.text);
            !shelved)
            return shelved;
        what += " (" + m_alarms.find(keys.front())->notice.cause + u')';
    } else {
        const bool acknowledges = action.kind == ActionKind::Acknowledge;
        keys = acknowledges ? m_alarms.acknowledge(keys, now()) : m_alarms.unshelve(keys, now());
        what = (acknowledges ? Text::tr("Alarms acknowledged: %1.") : Text::tr("Alarms taken off the shelf: %1."))
                   .arg(keys.size());
    }
    if (!keys.isEmpty())
        log(EntryKind::Action, codeOf(action.kind), what);
    return Done{};
}

} // namespace nodal
