#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/outage/steps/instructions.h"
#include "core/outage/steps/scheduler.h"
#include "core/scenario/scenario.h"
#include "core/training/detail/forecasts.h"
#include "core/training/simulation.h"

#include <algorithm>

// The calls that no prompt makes for the trainee: what each shows beforehand, and what follows from it.
namespace nodal {
namespace {

bool isUnitWarning(const DrillEvent& event) {
    return event.kind == EventKind::FailedStart || event.kind == EventKind::Trip;
}

double instructedMw(const Case& grid, const QStringList& outages) {
    double mw = 0;
    for (const QString& id : outages)
        mw += outageMw(grid, *resourceOutage(grid, id));
    return mw;
}

} // namespace

void Simulation::warn(const DrillEvent& event) {
    DrillEvent dated = event;
    dated.from = std::max(now(), event.from.value_or(now()));
    m_calls.push_back({dated, now(), event.resource});
    if (!isUnitWarning(event))
        changeWeather(event);
    if (!event.isForecast)
        m_alarms.report({"warning-" + QString::number(m_timeline.size()),
                         AlarmPriority::Low,
                         event.text,
                         {},
                         Text::tr("Read the message, and act on it if need be."),
                         {}},
                        now());
    measureForecast();
}

Inputs Simulation::forewarned() const {
    Inputs inputs = m_seen;
    for (const JudgementCall& call : m_calls) {
        const DrillEvent& event = call.event;
        if (!event.isWarned || event.isForecast || (isUnitWarning(event) && call.settled))
            continue;
        inputs.grid = caseAfter(inputs, isUnitWarning(event) ? GridChange{.kind = ChangeKind::Trip,
                                                                          .start = event.from,
                                                                          .end = *event.from + fromHours(event.hours),
                                                                          .resource = event.resource}
                                                             : weatherOf(event));
    }
    return inputs;
}

QStringList Simulation::unfitOutages() const {
    QStringList outages;
    for (const JudgementCall& call : m_calls)
        for (const Outage& outage : Fleet(m_seen.grid).outages())
            if (call.event.isWarned && isUnitWarning(call.event) && outage.resource == call.subject)
                outages << outage.id;
    return outages;
}

// The last issued go first, for as long as the forecast keeps its margin without them.
QStringList Simulation::spareOutages() const {
    Inputs inputs = forewarned();
    const std::vector<OutageDelay> delays = Fleet(m_seen.grid).delays();
    QStringList spare;
    for (auto delay = delays.rbegin(); delay != delays.rend(); ++delay) {
        const Outcome<Case> without =
            delay->stands() && delay->start > now() ? withoutInstruction(inputs, *delay, "-") : Problems();
        if (!without || shortfallAheadMw(*without, m_drill->end) > 0)
            continue;
        inputs.grid = *without;
        spare << delay->outage;
    }
    return spare;
}

bool Simulation::hasNeedFallen() const {
    return std::any_of(m_calls.begin(), m_calls.end(),
                       [](const JudgementCall& call) { return call.event.isForecast && !call.settled; });
}

void Simulation::settleCalls() {
    const Time emergencyStart = m_emergencyStart.value_or(m_drill->end);
    for (JudgementCall& call : m_calls) {
        if (call.settled)
            continue;
        if (call.event.kind == EventKind::Exemption) {
            settleExemption(call, emergencyStart);
        } else if (isUnitWarning(call.event) && now() >= *call.event.from) {
            call.settled = now();
            call.isMisjudged = isUnderDelay(Fleet(m_seen.grid).delays(), call.subject, emergencyStart);
            failUnit(call);
        } else if (call.event.isForecast) {
            // An outage that misses its start has lost its crew, so a later withdrawal gives the QSE nothing.
            Time deadline = emergencyStart;
            for (const OutageDelay& delay : Fleet(m_seen.grid).delays())
                deadline = delay.stands() && delay.start > call.raised ? std::min(deadline, delay.start) : deadline;
            if (now() + drillTick < deadline)
                continue;
            call.settled = now();
            call.spareMw = instructedMw(m_seen.grid, spareOutages());
            call.isMisjudged = call.spareMw > instructedMw(m_seen.grid, instructedOutages(m_seen.grid)) / 3;
        }
    }
}

// A unit that had good cause, and was kept in service, fails an hour into the emergency.
void Simulation::settleExemption(JudgementCall& call, Time emergencyStart) {
    const Exemption exemption = *findBy(m_seen.grid.rows<Exemption>(), &Exemption::id, call.subject);
    const bool isGranted = exemption.state == ExemptionState::Granted;
    call.isMisjudged = exemption.state == ExemptionState::Requested || isGranted != *call.event.isFounded;
    if (now() < emergencyStart + Hours(1))
        return;
    call.settled = now();
    if (*call.event.isFounded && !isGranted && isUnderDelay(Fleet(m_seen.grid).delays(), exemption.resource, now()))
        loseCapacity({.kind = EventKind::Trip,
                      .resource = exemption.resource,
                      .hours = call.event.hours,
                      .text = Text::tr("Its exemption was refused: %1").arg(exemption.reason)});
}

void Simulation::failUnit(const JudgementCall& call) {
    const Fleet fleet(m_seen.grid);
    const int row = fleet.rowOf(call.subject);
    const Availability hour = availability(m_seen.grid, {floorHour(now()), 1});
    if (hour[row][0].status != CopStatus::Out)
        loseCapacity(
            {.kind = EventKind::Trip, .resource = call.subject, .hours = call.event.hours, .text = call.event.text});
}

} // namespace nodal
