#include "core/training/simulation.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/load.h"
#include "core/outage/clocks.h"
#include "core/outage/steps/declaration.h"
#include "core/outage/steps/reschedule.h"
#include "core/outage/steps/scheduler.h"
#include "core/training/case_patch.h"
#include "core/training/detail/forecasts.h"
#include "core/training/ruc_desk.h"

#include <algorithm>
#include <cmath>
#include <random>

namespace nodal {
namespace {

enum RandomStream : quint64 { ChanceStream, JitterStream, NoiseStream };

bool anyDelayIn(const Case& grid, DelayState state) {
    return std::any_of(Fleet(grid).delays().begin(), Fleet(grid).delays().end(),
                       [state](const OutageDelay& delay) { return delay.state == state; });
}

// As SCED smooths it: straight between the middles of the hours.
double smoothLoadMw(const Case& grid, Time time) {
    const Time middle = time + Seconds(drillTick) / 2 - Minutes(30);
    const std::vector<std::optional<double>> load = systemLoadMw(grid, {floorHour(middle), 2});
    return std::lerp(load[0].value_or(load[1].value_or(0)), load[1].value_or(load[0].value_or(0)),
                     hoursBetween(floorHour(middle), middle));
}

double windMw(const Case& grid, Time time) {
    const Availability hour = availability(grid, {floorHour(time), 1});
    double mw = 0;
    for (size_t r = 0; r < hour.size(); ++r)
        mw += grid.rows<Resource>()[r].category == Category::Wind ? hour[r][0].hslMw : 0;
    return mw;
}

} // namespace

Simulation::Simulation(std::shared_ptr<const Drill> drill, quint32 seed, const Inputs& inputs)
    : m_drill(std::move(drill)), m_seed(seed), m_seen(inputs), m_rules(trainingRules(inputs)), m_realTime(inputs),
      m_nextRuc(m_drill->start) {
    if (m_drill->runsEmergency)
        m_orders.emplace(m_rules, fromHours(m_drill->allowances.orderMinutes / 60));
    // RUC has nothing to add to the market's plan until something upsets that, or an outage is delayed.
    if (m_drill->hasSelfCommitment && instructedOutages(inputs.grid).isEmpty())
        m_nextRuc = m_drill->end;
    for (size_t i = 0; i < m_drill->events.size(); ++i) {
        const DrillEvent& event = m_drill->events[i];
        if (draw(ChanceStream, i) < event.chance)
            m_events.push_back(
                {event, Minutes(static_cast<int>(draw(JitterStream, i) * (event.jitterMinutes + 1))), {}});
    }
}

Outcome<Simulation> Simulation::begin(std::shared_ptr<const Drill> drill, quint32 seed, std::vector<DrillAction> script,
                                      const Progress& progress) {
    const Outcome<Inputs> inputs = checkedDrillInputs(*drill);
    if (!inputs)
        return inputs.problems();
    Simulation simulation(std::move(drill), seed, *inputs);
    simulation.m_flagsSlips = isFromFirstRelease(script);
    for (DrillAction& action : script)
        simulation.m_script.push_back({std::move(action), {}, {}});
    Outcome<Done> ready = simulation.warmUp(progress);
    if (ready)
        ready = simulation.arrive(progress);
    if (!ready)
        return ready.problems();
    return simulation;
}

// From 0 up to 1. Each draw stands alone, so that one more event or action shifts none of the others.
double Simulation::draw(quint64 stream, quint64 index) const {
    std::seed_seq sequence{quint64{m_seed}, stream, index};
    std::array<quint32, 1> bits{};
    sequence.generate(bits.begin(), bits.end());
    return std::ldexp(bits[0], -32);
}

// The shift before the trainee's committed the units that the drill's first hours need.
Outcome<Done> Simulation::warmUp(const Progress& progress) {
    const Time start = m_drill->start;
    const Hours lookAhead(m_rules.rucLookAheadHours);
    const auto moveTo = [this](Time time) {
        if (const Outcome<Change> moved = advanceClock(m_seen, time))
            m_seen.grid = moved->after;
    };
    moveTo(floorHour(start - lookAhead));
    if (now() < start) {
        if (Outcome<Done> planned = runMarket(start + lookAhead / 2, progress); !planned)
            return planned;
    }
    if (now() < start && m_nextRuc == start) {
        const auto committed = commitWhatIsDue(m_seen, {start + lookAhead / 2, start, 0}, progress);
        if (!committed)
            return committed.problems();
        m_seen.grid = committed->value_or(Change{m_seen.grid}).after;
    }
    moveTo(start);
    if (now() != start)
        return Problem::badInput(Text::tr("A drill must start within a year of its case's time."), {}, 0, "start");
    measureForecast();
    return Done{};
}

Outcome<Done> Simulation::runUntil(Time time, const Progress& progress,
                                   const std::function<bool(const Simulation&)>& stops) {
    const Interval span{now(), std::min(time, m_drill->end)};
    while (now() < span.end) {
        if (progress.cancelled())
            return Problem::cancelled();
        Simulation next = *this;
        if (Outcome<Done> ticked = next.tick(progress.part(0, 0)); !ticked)
            return ticked;
        *this = std::move(next);
        progress.report(hoursBetween(span.start, now()) / hoursBetween(span.start, span.end), displayTime(now()));
        if (stops && stops(*this))
            break;
    }
    return Done{};
}

Outcome<Done> Simulation::tick(const Progress& progress) {
    const Time next = now() + drillTick;
    if (next == floorHour(next)) {
        m_seen.grid = advanceClock(m_seen, next)->after;
        failStarts();
        measureForecast();
    } else {
        m_seen.grid.settings.now = next;
    }
    if (!isOver())
        return arrive(progress);
    log(EntryKind::System, "end", Text::tr("The drill is over."));
    return Done{};
}

Outcome<Done> Simulation::arrive(const Progress& progress) {
    m_alarms.expireShelving(now());
    takeMisheardOutages();
    for (size_t i = 0; i < m_events.size();) {
        if (!isDue(m_events[i])) {
            ++i;
            continue;
        }
        const DrillEvent event = m_events[i].what;
        m_events.erase(m_events.begin() + static_cast<ptrdiff_t>(i));
        fire(event);
    }
    const std::optional<Emergency> emergency = m_seen.grid.settings.emergency;
    m_emergencyStart = emergency ? emergency->start : m_emergencyStart;
    settleCalls();
    if (m_emergencyStart && now() >= *m_emergencyStart && !m_unmetNeedMw)
        m_unmetNeedMw = m_calls.empty() ? m_shortfallMw : shortfallAheadMw(forewarned().grid, m_drill->end);
    if (Outcome<Done> planned = runMarket(now() + Hours(m_rules.rucLookAheadHours), progress); !planned)
        return planned;
    if (m_drill->hasAutomaticRuc && now() >= m_nextRuc)
        if (Outcome<Done> committed = runRuc(progress); !committed)
            return committed;
    const bool isCalm = !m_hasRealTimeNews && !(emergency && emergency->interval().contains(now())) &&
                        m_samples.back().prcMw > m_rules.watchPrcMw;
    if (!isCalm || now() == floorHour(now()) || now() - m_samples.back().time >= Minutes(m_rules.calmScedMinutes))
        if (Outcome<Done> dispatched = runSced(progress); !dispatched)
            return dispatched;
    measureDesk();
    for (size_t i = 0; i < m_script.size();) {
        const bool fires = isDue(m_script[i]);
        const DrillAction action = m_script[i].what;
        if (fires && !action.repeats)
            m_script.erase(m_script.begin() + static_cast<ptrdiff_t>(i));
        else
            ++i;
        // One that waited for a shortfall is a standing order, and has nothing to do if another shift has declared.
        const bool isNeedless = action.kind == ActionKind::Declare && action.trigger.when == Condition::Shortfall &&
                                isDeclared(m_seen.grid);
        if (!fires || isNeedless || (action.repeats && !holds(action.trigger)))
            continue;
        // A refusal is part of the story, and only a failure ends it.
        if (Outcome<Done> done = act(action, progress); isFailure(done.problems()))
            return done;
    }
    return Done{};
}

template <class What>
bool Simulation::isDue(Pending<What>& pending) {
    const Trigger& trigger = pending.what.trigger;
    if (!pending.due && now() >= trigger.at.value_or(now()) && holds(trigger))
        pending.due = now() + Minutes(trigger.afterMinutes) + pending.jitter;
    if (!pending.due || now() < *pending.due)
        return false;
    pending.due.reset();
    return true;
}

bool Simulation::holds(const Trigger& trigger) const {
    const Case& grid = m_seen.grid;
    const auto isRequested = [](const Exemption& exemption) { return exemption.state == ExemptionState::Requested; };
    switch (trigger.when) {
    case Condition::Always:
        return true;
    case Condition::Declared:
        return isDeclared(grid);
    case Condition::PostingDue:
        return m_alarms.isActive("posting");
    case Condition::WaitOver:
        return m_alarms.isActive("wait_over");
    case Condition::Instructed:
        return !instructedOutages(grid).isEmpty();
    case Condition::Shortfall:
        return m_shortfallMw > trigger.value;
    case Condition::ExemptionRequested:
        return std::any_of(grid.rows<Exemption>().begin(), grid.rows<Exemption>().end(), isRequested);
    case Condition::ReadBackWrong:
        return !wrongReadBacks().isEmpty();
    case Condition::ReadBackWaiting:
        return anyDelayIn(grid, DelayState::Repeated);
    case Condition::Alarm:
        return m_alarms.count([](const Alarm& alarm) { return alarm.awaitsAcknowledgement(); }) > 0;
    case Condition::PrcBelow:
        return !m_samples.empty() && m_samples.back().prcMw < trigger.value;
    case Condition::PriceAbove:
        return !m_samples.empty() && m_samples.back().price > trigger.value;
    case Condition::DatesAwaited:
        return !m_alarms.isActive("read_back") && !instructedOutages(grid).isEmpty() &&
               !awaitingDates(grid).isEmpty() && awaitingDates(grid) != m_undatable;
    case Condition::InstructionsSpare:
        return m_hasSpare;
    case Condition::OrderDue:
        return m_orders && m_orders->dueOrder();
    case Condition::Eea:
        break;
    }
    return m_realTime.eeaLevel() >= std::max(1.0, trigger.value);
}

std::vector<std::pair<DrillEvent, std::optional<Time>>> Simulation::pendingEvents() const {
    std::vector<std::pair<DrillEvent, std::optional<Time>>> pending;
    for (const Pending<DrillEvent>& event : m_events) {
        const Trigger& trigger = event.what.trigger;
        const bool isTimed = trigger.when == Condition::Always && !event.due;
        pending.emplace_back(event.what, isTimed
                                             ? trigger.at.value_or(now()) + Minutes(trigger.afterMinutes) + event.jitter
                                             : event.due);
    }
    return pending;
}

// The QSEs keep their COPs filled for as far as RUC looks, some hours at a time.
Outcome<Done> Simulation::runMarket(Time coveredUntil, const Progress& progress) {
    constexpr Hours plannedAtOnce{8};
    const Time last = m_drill->end + Hours(1);
    if (!m_drill->hasSelfCommitment || m_selfCommittedUntil >= std::min(coveredUntil, last))
        return Done{};
    m_selfCommittedUntil = std::min(ceilHour(coveredUntil) + plannedAtOnce, last);
    const Outcome<Case> planned = selfCommit(m_seen, m_selfCommittedUntil, progress);
    if (!planned)
        return planned.problems();
    m_seen.grid = *planned;
    m_isCaseChanged = true;
    return Done{};
}

Outcome<Done> Simulation::runRuc(const Progress& progress) {
    m_nextRuc = floorHour(now()) + Hours(m_rules.rucEveryHours);
    const DrillSample last = m_samples.empty() ? DrillSample() : m_samples.back();
    const double missMw = m_weather.empty() ? 0 : std::max(0.0, last.loadMw - last.forecastMw + last.windShortMw);
    const Time until = std::min(now() + Hours(m_rules.rucLookAheadHours), m_drill->end + Hours(1));
    const auto committed = commitWhatIsDue(m_seen, {until, m_nextRuc, missMw}, progress);
    if (!committed)
        return committed.problems();
    if (const std::optional<Change>& change = *committed) {
        QStringList units;
        for (const RucInstruction& instruction : Fleet(change->after).rucInstructions())
            if (instruction.issued == now())
                units << instruction.resource;
        units.removeDuplicates();
        m_seen.grid = change->after;
        m_isCaseChanged = true;
        log(EntryKind::System, "ruc", Text::tr("HRUC committed %1.").arg(listSome(units, 4)), "ruc");
    }
    return Done{};
}

Outcome<Done> Simulation::runSced(const Progress& progress) {
    m_hasRealTimeNews = false;
    if (std::exchange(m_isCaseChanged, false)) {
        m_truth = truth();
        m_realTime.setCase(m_truth);
    }
    const auto hour = static_cast<quint64>(now().time_since_epoch() / Hours(1));
    const double noise = m_rules.loadNoise * (2 * std::lerp(draw(NoiseStream, hour), draw(NoiseStream, hour + 1),
                                                            hoursBetween(floorHour(now()), now())) -
                                              1);
    const int levelBefore = m_realTime.eeaLevel();
    const double shedBeforeMw = m_realTime.shedMw();
    const double noiseMw = noise * smoothLoadMw(m_truth, now());
    const Outcome<ScedRun> run = m_orders ? m_realTime.dispatch(*m_orders, now(), noiseMw, progress)
                                          : m_realTime.dispatch(now(), noiseMw, progress);
    if (!run)
        return run.problems();
    m_samples.push_back(sampleOf(*run, noise));
    if (m_orders) {
        const double unmetMw = std::min(std::max(0.0, run->shortfallMw), run->unservedMw);
        for (const QString& news : m_orders->observe(run->prcMw - unmetMw, m_samples.back().loadMw, now())) {
            m_alarms.report(
                {"real_time-" + QString::number(m_timeline.size()), AlarmPriority::Medium, news, {}, {}, "trainer"},
                now());
            logNewAlarms();
            m_hasRealTimeNews = true;
        }
        m_samples.back().undeclaredEea = m_orders->levelByPrc() > m_orders->level() ? m_orders->levelByPrc() : 0;
    } else if (const int level = m_realTime.eeaLevel(); level != levelBefore) {
        const QStringList states{
            Text::tr("The EEA is over."), Text::tr("EEA1: reserve is released and ERS is deployed."),
            Text::tr("EEA2: Load Resources are deployed."), Text::tr("EEA3: firm load is being shed.")};
        log(EntryKind::System, "eea" + QString::number(level), states.at(level));
    }
    if (shedBeforeMw > 0 && m_realTime.shedMw() == 0)
        log(EntryKind::System, "load_restored", Text::tr("All firm load is restored."));
    measureGrid(*run);
    return Done{};
}

DrillSample Simulation::sampleOf(const ScedRun& run, double noise) const {
    DrillSample sample{now(), (1 + noise) * smoothLoadMw(m_truth, now()), smoothLoadMw(m_seen.grid, now())};
    sample.windShortMw = m_weather.empty() ? 0 : windMw(m_seen.grid, now()) - windMw(m_truth, now());
    sample.prcMw = run.prcMw;
    sample.price = run.systemPrice();
    sample.adder = run.energyAdder();
    sample.shedMw = run.loadShedMw + run.unservedMw;
    sample.eeaLevel = m_realTime.eeaLevel();
    for (const Service service : allServices)
        sample.highestMcpc = std::max(sample.highestMcpc, run.mcpc[service]);
    for (const Service service : allServices)
        sample.asShortMw += run.mcpc[service] > 0 ? std::max(0.0, run.planMw[service] - run.awardedMw[service]) : 0;
    for (const ResourceDispatch& resource : run.resources)
        sample.storageMwh += resource.socMwh.value_or(0);
    for (const BindingConstraint& constraint : run.constraints)
        sample.overloadMw = std::max(sample.overloadMw, constraint.violationMw());
    return sample;
}

void Simulation::setCase(const Case& grid, bool needsRuc) {
    m_seen.grid = grid;
    m_isCaseChanged = m_hasRealTimeNews = true;
    if (needsRuc)
        m_nextRuc = std::min(m_nextRuc, now() + drillTick);
    measureForecast();
}

void Simulation::log(EntryKind kind, const QString& code, const QString& text, const QString& workspace) {
    m_timeline.push_back({now(), kind, code, text, workspace});
}

Outcome<Simulation> playDrill(std::shared_ptr<const Drill> drill, quint32 seed, std::vector<DrillAction> script,
                              const Progress& progress) {
    Outcome<Simulation> simulation = Simulation::begin(std::move(drill), seed, std::move(script), progress.part(0, 0));
    const Outcome<Done> played =
        simulation ? simulation->runUntil(simulation->drill().end, progress) : simulation.problems();
    if (!played)
        return played.problems();
    return simulation;
}

} // namespace nodal
