#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/outage/steps/instructions.h"
#include "core/outage/steps/read_back.h"
#include "core/outage/steps/responses.h"
#include "core/outage/steps/scheduler.h"
#include "core/training/detail/forecasts.h"
#include "core/training/drill_text.h"
#include "core/training/read_backs.h"
#include "core/training/simulation.h"

#include <algorithm>

namespace nodal {
namespace {

QString withRemark(const QString& sentence, const DrillEvent& event) {
    return (sentence + u' ' + event.text).trimmed();
}

struct RunningUnit {
    QString name;
    double mw = 0;
};

// Largest first. Nuclear units, wind, solar and storage are taken only where the event names them or their category.
std::vector<RunningUnit> unitsRunning(const Case& grid, const DrillEvent& event, bool onlyStarting) {
    const Availability hours = availability(grid, {floorHour(grid.settings.now) - Hours(1), 2});
    std::vector<RunningUnit> units;
    for (size_t r = 0; r < hours.size(); ++r) {
        const Resource& resource = grid.rows<Resource>()[r];
        const bool isOrdinary = resource.category != Category::Nuclear && resource.category != Category::Storage &&
                                !isIrr(resource.category);
        const bool isMeant = !event.resource.isEmpty() ? resource.name == event.resource
                             : event.category          ? resource.category == *event.category
                                                       : isOrdinary;
        if (isMeant && isOnLine(hours[r][1].status) && hours[r][1].hslMw > 0 &&
            !(onlyStarting && isOnLine(hours[r][0].status)))
            units.push_back({resource.name, hours[r][1].hslMw});
    }
    std::stable_sort(units.begin(), units.end(),
                     [](const RunningUnit& one, const RunningUnit& other) { return one.mw > other.mw; });
    return units;
}

AlarmNotice lossNotice(const QString& key, const QString& cause) {
    return {key,
            AlarmPriority::Medium,
            cause,
            Text::tr("The grid has less to spare than was planned."),
            Text::tr("Check the margin and the limits over the emergency again."),
            "overview"};
}

// An instructed outage that has been given new dates goes back to those that its QSE has in mind.
Outcome<Change> forcedOnItsOwnDates(Inputs inputs, const QString& outage, const QString& reason) {
    const OutageDelay* delay = standingDelay(inputs.grid, outage);
    if (delay && resourceOutage(inputs.grid, outage)->status != OutageStatus::Delayed)
        if (const Outcome<Case> without = withoutInstruction(inputs, *delay, reason))
            inputs.grid = *without;
    return convertToForced(inputs, outage, reason);
}

} // namespace

Case Simulation::truth() const {
    Case grid = m_seen.grid;
    for (const DrillEvent& event : m_weather)
        grid = caseAfter({grid, m_seen.rules}, weatherOf(event));
    return grid;
}

void Simulation::fire(const DrillEvent& event) {
    using K = EventKind;
    const QString code = codeOf(event.kind);
    const QString key = code + u'-' + QString::number(m_timeline.size());
    if (event.isWarned) {
        warn(event);
    } else if (event.kind == K::Trip || event.kind == K::Derate) {
        loseCapacity(event);
    } else if (event.kind == K::LineTrip) {
        const Network& network = *m_seen.grid.network;
        const QString cause = Text::tr("Branch %1, %2, tripped.")
                                  .arg(event.branch, network.branchEnds(network.branchIndex(event.branch)));
        forceOut(event, {}, {});
        m_alarms.report(lossNotice(key, withRemark(cause, event)), now());
    } else if (event.kind == K::LoadMiss || event.kind == K::WindDrop) {
        changeWeather(event);
    } else if (event.kind == K::FailedStart || event.kind == K::WrongReadBack) {
        m_armed.push_back(event);
        log(EntryKind::Hidden, code, eventText(event));
    } else if (event.kind == K::Message) {
        m_alarms.report(
            {key, AlarmPriority::Low, event.text, {}, Text::tr("Read the message, and act on it if need be."), {}},
            now());
    } else if (const Outcome<Change> step = qseStep(event)) {
        setCase(step->after, event.kind != K::Exemption);
        log(EntryKind::Event, code, (step->what + u' ' + step->why).trimmed(), "outages");
        // Under rules that leave ERCOT no choice there is nothing to judge.
        if (event.isFounded && m_seen.grid.rows<Exemption>().back().state == ExemptionState::Requested)
            m_calls.push_back({event, now(), m_seen.grid.rows<Exemption>().back().id});
    } else {
        log(EntryKind::Hidden, code,
            Text::tr("Did not happen: %1 %2").arg(eventText(event), describe(step.problems())));
    }
    logNewAlarms();
}

void Simulation::forceOut(const DrillEvent& event, const QString& resource, std::optional<double> mw) {
    const GridChange trip{.kind = ChangeKind::Trip,
                          .end = now() + fromHours(event.hours),
                          .mw = mw,
                          .resource = resource,
                          .branch = resource.isEmpty() ? event.branch : QString()};
    setCase(caseAfter(m_seen, trip), true);
}

// A trip takes whole units until enough is lost. A derate with no Resource takes up to a third of each.
void Simulation::loseCapacity(const DrillEvent& event) {
    const bool isTrip = event.kind == EventKind::Trip;
    std::vector<RunningUnit> units = unitsRunning(m_seen.grid, event, false);
    if (!event.resource.isEmpty() && units.empty())
        units.push_back({event.resource, findBy(m_seen.grid.rows<Resource>(), &Resource::name, event.resource)->hslMw});
    QStringList names;
    double lostMw = 0;
    for (const RunningUnit& unit : units) {
        if (!names.isEmpty() && lostMw >= event.mw)
            break;
        const double mw =
            isTrip ? unit.mw : std::min(event.mw - lostMw, event.resource.isEmpty() ? std::ceil(unit.mw / 3) : unit.mw);
        forceOut(event, unit.name, isTrip ? std::nullopt : std::optional(mw));
        names << unit.name;
        lostMw += mw;
    }
    if (names.isEmpty())
        return log(EntryKind::Hidden, codeOf(event.kind),
                   Text::tr("Did not happen: %1 %2").arg(eventText(event), Text::tr("No such unit is running.")));
    const QString cause =
        (isTrip ? Text::tr("%1 tripped: %2 lost until %3.") : Text::tr("%1 derated: %2 lost until %3."))
            .arg(listSome(names, 4), formatMw(lostMw), displayTime(now() + fromHours(event.hours)));
    m_alarms.report(
        lossNotice(codeOf(event.kind) + u'-' + QString::number(m_timeline.size()), withRemark(cause, event)), now());
}

void Simulation::changeWeather(const DrillEvent& event) {
    DrillEvent dated = event;
    dated.from = std::max(now(), event.from.value_or(now()));
    if (!event.isForecast) {
        m_weather.push_back(dated);
        m_isCaseChanged = m_hasRealTimeNews = true;
        return log(EntryKind::Hidden, codeOf(event.kind), eventText(dated));
    }
    setCase(caseAfter(m_seen, weatherOf(dated)), true);
    m_alarms.report({codeOf(event.kind) + u'-' + QString::number(m_timeline.size()), AlarmPriority::Low,
                     eventText(dated), Text::tr("Studies that were run before this are out of date."),
                     Text::tr("Check the margin and the limits over the emergency again."), "overview"},
                    now());
}

Outcome<Change> Simulation::qseStep(const DrillEvent& event) const {
    const Case& grid = m_seen.grid;
    QString outage = event.outage;
    if (outage.isEmpty()) {
        const Outcome<OdeResult> preview = runOde(m_seen, {});
        QStringList picks = preview ? preview->selected : QStringList();
        // A QSE that has been instructed can still find that its unit will not last.
        if (event.kind == EventKind::ForcedOutage)
            picks = instructedOutages(grid) + picks;
        picks.removeDuplicates();
        if (!event.resource.isEmpty()) {
            picks.clear();
            for (const Outage& planned : Fleet(grid).outages())
                if (planned.resource == event.resource && planned.type != OutageType::Forced && planned.end > now())
                    picks << planned.id;
        }
        outage = picks.value(event.rank - 1);
    }
    const Outcome<Outage> chosen = resourceOutage(grid, outage);
    if (!chosen)
        return Problem::refused(Text::tr("There is no such outage to be delayed."));
    // The QSEs learn that an evaluation has run when its first instruction goes out.
    std::optional<OdeResult> evaluation;
    if (const Outcome<OdeResult> ode = m_issues.empty() ? Problems() : runOde(m_issues.back().before, {}))
        evaluation = *ode;
    const QString reason = event.text.isEmpty() ? Text::tr("The QSE cites the condition of the unit.") : event.text;
    if (event.kind == EventKind::Exemption)
        return requestExemption(m_seen, evaluation, chosen->resource, reason);
    if (event.kind == EventKind::VoluntaryDelay)
        return delayVoluntarily(m_seen, evaluation, outage, {}, event.text);
    return forcedOnItsOwnDates(m_seen, outage, reason);
}

void Simulation::failStarts() {
    for (size_t i = 0; i < m_armed.size(); ++i) {
        const DrillEvent event = m_armed[i];
        const std::vector<RunningUnit> starting =
            event.kind == EventKind::FailedStart ? unitsRunning(m_seen.grid, event, true) : std::vector<RunningUnit>();
        if (starting.empty())
            continue;
        m_armed.erase(m_armed.begin() + static_cast<ptrdiff_t>(i--));
        forceOut(event, starting.front().name, {});
        const QString cause =
            Text::tr("%1 failed to start: %2 lost until %3.")
                .arg(starting.front().name, formatMw(starting.front().mw), displayTime(now() + fromHours(event.hours)));
        m_alarms.report(lossNotice("failed_start-" + QString::number(m_timeline.size()), withRemark(cause, event)),
                        now());
        logNewAlarms();
    }
}

// Each QSE repeats its instruction at once.
void Simulation::readBack() {
    QStringList issued;
    for (const OutageDelay& delay : std::vector(Fleet(m_seen.grid).delays())) {
        if (delay.state != DelayState::Issued)
            continue;
        issued << delay.id;
        m_misheard.removeAll(delay.id);
        for (ReadBackSlip& earlier : m_slips)
            if (earlier.instruction == delay.id && !earlier.corrected)
                earlier.corrected = now();
        HeardInstruction heard = correctRepeat(m_seen.grid, delay);
        const auto slip = std::find_if(m_armed.begin(), m_armed.end(), [&](const DrillEvent& event) {
            const bool isNamed = !event.outage.isEmpty() || !event.resource.isEmpty();
            return event.kind == EventKind::WrongReadBack &&
                   (isNamed ? event.outage == delay.outage || event.resource == delay.resource
                            : event.rank == issued.size());
        });
        const bool slips = slip != m_armed.end();
        if (slips) {
            if (slip->mw > 0) {
                heard.mw += slip->mw;
            } else {
                heard.action = HeardAction::Proceed;
                m_misheard << delay.id;
            }
            m_armed.erase(slip);
        }
        if (const Outcome<Change> repeated =
                m_flagsSlips ? recordReadBack(m_seen, delay.id, heard) : hearReadBack(m_seen, delay.id, heard))
            m_seen.grid = repeated->after;
        if (slips)
            m_slips.push_back({delay.id, now(), m_seen.grid.rows<InstructionMessage>().back().words,
                               heard.action == HeardAction::Proceed});
    }
    if (!issued.isEmpty())
        log(EntryKind::Event, "read_back", Text::tr("The QSEs read back %1.").arg(listSome(issued)), "outages");
}

QStringList Simulation::wrongReadBacks() const {
    QStringList instructions;
    for (const ReadBackSlip& slip : m_slips)
        if (const Outcome<OutageDelay> delay = slip.corrected ? Problems() : findDelay(m_seen.grid, slip.instruction);
            delay && delay->stands())
            instructions << slip.instruction;
    return instructions;
}

// A QSE acts on what it heard, unless it has been put right by the time its outage was to begin.
void Simulation::takeMisheardOutages() {
    for (const QString& id : QStringList(m_misheard)) {
        const Outcome<OutageDelay> delay = findDelay(m_seen.grid, id);
        if (delay && now() < delay->start)
            continue;
        m_misheard.removeAll(id);
        const Outcome<Change> taken =
            delay && delay->stands()
                ? forcedOnItsOwnDates(m_seen, delay->outage, Text::tr("The QSE misheard its instruction."))
                : Problems();
        if (!taken)
            continue;
        setCase(taken->after, true);
        m_alarms.report(
            lossNotice("misheard-" + id, Text::tr("%1 began its outage: the wrong read-back of %2 was never corrected.")
                                             .arg(delay->resource, id)),
            now());
        logNewAlarms();
    }
}

} // namespace nodal
