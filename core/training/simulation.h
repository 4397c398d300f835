#pragma once

#include "core/training/alarms.h"
#include "core/training/drill.h"
#include "core/training/real_time_desk.h"
#include "core/training/run_log.h"

namespace nodal {

// A drill at one moment. It is a value: a copy carries on exactly as the original would, and may go to another thread.
// Nothing in it reads the machine's clock, so the same drill, seed and actions always give the same state.
//
// At each tick the events fire; the market, RUC and SCED run if due; the alarms are measured; and actions are taken.
class Simulation {
public:
    // `script` plays the trainee's part.
    static Outcome<Simulation> begin(std::shared_ptr<const Drill> drill, quint32 seed,
                                     std::vector<DrillAction> script = {}, const Progress& progress = {});

    // Ticks until `time` or the drill's end, or until `stops` says so after a tick. After a failure or Cancel this
    // stands at the last whole tick.
    Outcome<Done> runUntil(Time time, const Progress& progress = {},
                           const std::function<bool(const Simulation&)>& stops = {});
    // Takes the action now, whatever its trigger. A refusal goes on record too.
    Outcome<Done> act(const DrillAction& action, const Progress& progress = {});
    void dropScript() { m_script.clear(); }

    const Drill& drill() const { return *m_drill; }
    const std::shared_ptr<const Drill>& sharedDrill() const { return m_drill; }
    quint32 seed() const { return m_seed; }
    Time now() const { return m_seen.grid.settings.now; }
    bool isOver() const { return now() >= m_drill->end; }
    bool isScripted() const { return !m_script.empty(); }
    // The trainee's forecasts and instructions.
    const Inputs& seen() const { return m_seen; }
    // The same with the weather as it really is.
    Case truth() const;
    const TrainingRules& rules() const { return m_rules; }
    const AlarmBoard& alarms() const { return m_alarms; }
    const std::vector<TimelineEntry>& timeline() const { return m_timeline; }
    const std::vector<DrillSample>& samples() const { return m_samples; }
    // Each with its time: as a script, they play the same run again.
    const std::vector<DrillAction>& actions() const { return m_actions; }
    const std::vector<IssueRecord>& issues() const { return m_issues; }
    // The events that have yet to fire, each with the time that it is due where that is settled.
    std::vector<std::pair<DrillEvent, std::optional<Time>>> pendingEvents() const;
    // The worst hour that the forecast shows from now on, in the emergency if the case has one.
    double forecastShortfallMw() const { return m_shortfallMw; }
    // What that was as the emergency began. None before then.
    std::optional<double> unmetNeedMw() const { return m_unmetNeedMw; }
    std::optional<Time> leftAt() const { return m_leftAt; }
    const std::vector<ReadBackSlip>& slips() const { return m_slips; }
    const std::vector<JudgementCall>& judgementCalls() const { return m_calls; }
    // Null where the simulated colleague runs real time.
    const EmergencyDesk* emergencyDesk() const { return m_orders ? &*m_orders : nullptr; }

private:
    template <class What>
    struct Pending {
        What what;
        Seconds jitter{0};
        std::optional<Time> due;
    };

    Simulation(std::shared_ptr<const Drill> drill, quint32 seed, const Inputs& inputs);
    Outcome<Done> warmUp(const Progress& progress);
    Outcome<Done> tick(const Progress& progress);
    Outcome<Done> arrive(const Progress& progress);
    Outcome<Done> runMarket(Time coveredUntil, const Progress& progress);
    Outcome<Done> runRuc(const Progress& progress);
    Outcome<Done> runSced(const Progress& progress);
    DrillSample sampleOf(const ScedRun& run, double noise) const;
    bool holds(const Trigger& trigger) const;
    template <class What>
    bool isDue(Pending<What>& pending);
    double draw(quint64 stream, quint64 index) const;
    void setCase(const Case& grid, bool needsRuc);
    void log(EntryKind kind, const QString& code, const QString& text, const QString& workspace = {});

    // simulation_events.cpp
    void fire(const DrillEvent& event);
    void forceOut(const DrillEvent& event, const QString& resource, std::optional<double> mw);
    void loseCapacity(const DrillEvent& event);
    void changeWeather(const DrillEvent& event);
    Outcome<Change> qseStep(const DrillEvent& event) const;
    void failStarts();
    void readBack();
    void takeMisheardOutages();
    QStringList wrongReadBacks() const;

    // simulation_calls.cpp
    void warn(const DrillEvent& event);
    // The trainee's view, with what they have been warned of taken as true.
    Inputs forewarned() const;
    QStringList unfitOutages() const;
    QStringList spareOutages() const;
    bool hasNeedFallen() const;
    void settleCalls();
    void settleExemption(JudgementCall& call, Time emergencyStart);
    void failUnit(const JudgementCall& call);

    // simulation_actions.cpp
    static bool isFailure(const Problems& problems);
    Outcome<Change> stepFor(const DrillAction& action) const;
    Outcome<Change> issueStep(const DrillAction& action) const;
    Outcome<Done> giveOrder(const DrillAction& action);
    Outcome<Done> perform(const DrillAction& action, const Progress& progress);
    Outcome<Done> handleAlarms(const DrillAction& action);
    void accept(const Change& change, const QString& why);

    // simulation_alarms.cpp
    void measureForecast();
    void measureDesk();
    void measureGrid(const ScedRun& run);
    void logNewAlarms();

    std::shared_ptr<const Drill> m_drill;
    quint32 m_seed;
    Inputs m_seen;
    TrainingRules m_rules;
    std::vector<DrillEvent> m_weather; // Misses that the forecast does not show.
    std::vector<DrillEvent> m_armed;   // Failed starts and wrong read-backs, waiting for their moment.
    QStringList m_misheard;            // Instructions whose QSE believes that it may go ahead.
    Case m_truth;                      // As of the last SCED run.
    RealTimeDesk m_realTime;
    std::vector<Pending<DrillEvent>> m_events;
    std::vector<Pending<DrillAction>> m_script;
    bool m_isCaseChanged = true;
    bool m_hasRealTimeNews = true;
    Time m_nextRuc;
    Time m_selfCommittedUntil;
    double m_shortfallMw = 0;
    bool m_canDelayMore = false;
    std::optional<Time> m_emergencyStart; // As last foreseen, since calling an emergency off does not meet its need.
    std::optional<double> m_unmetNeedMw;
    std::optional<Time> m_leftAt;
    AlarmBoard m_alarms;
    size_t m_callsLogged = 0;
    std::vector<TimelineEntry> m_timeline;
    std::vector<DrillSample> m_samples;
    std::vector<DrillAction> m_actions;
    std::vector<IssueRecord> m_issues;
    std::vector<ReadBackSlip> m_slips;
    std::vector<JudgementCall> m_calls;
    std::optional<EmergencyDesk> m_orders;
    QStringList m_undatable;   // Still without dates after the last attempt to find them.
    bool m_hasSpare = false;   // The need has fallen, and instructions could be withdrawn.
    bool m_flagsSlips = false; // As release 1.0 did, whose recorded steps fit only that.
};

// Begins the drill and plays it to its end.
Outcome<Simulation> playDrill(std::shared_ptr<const Drill> drill, quint32 seed, std::vector<DrillAction> script,
                              const Progress& progress = {});

} // namespace nodal
