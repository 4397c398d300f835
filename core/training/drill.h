#pragma once

#include "core/model/resource.h"
#include "core/study/inputs.h"

// A drill as its file gives it. docs/drill-format.md describes every key.
namespace nodal {

inline constexpr Minutes drillTick{5};
inline constexpr int longestDrillDays = 14;

enum class Condition {
    Always,
    Declared,
    PostingDue,
    WaitOver,
    Instructed,
    Shortfall,
    ExemptionRequested,
    ReadBackWrong,
    ReadBackWaiting,
    Alarm,
    PrcBelow,
    PriceAbove,
    Eea,
    DatesAwaited,
    InstructionsSpare,
    OrderDue
};
Codes<Condition> codesOf(Condition);

// When something happens: `afterMinutes` from the first moment, not before `at`, at which the condition holds.
struct Trigger {
    std::optional<Time> at;
    Condition when = Condition::Always;
    double value = 0; // The MW, price or EEA level that the condition compares with.
    int afterMinutes = 0;

    static void fields(auto& s, auto& v) {
        v("at", s.at);
        v("when", s.when);
        v("value", s.value, Field::optional().between(-1e6, 1e6));
        v("after_minutes", s.afterMinutes, Field::optional().between(0, 1440 * longestDrillDays));
    }
    bool operator==(const Trigger&) const = default;
};

enum class EventKind {
    Trip,
    FailedStart,
    Derate,
    LineTrip,
    LoadMiss,
    WindDrop,
    Exemption,
    VoluntaryDelay,
    ForcedOutage,
    WrongReadBack,
    Message
};
Codes<EventKind> codesOf(EventKind);

struct DrillEvent {
    EventKind kind = EventKind::Message;
    Trigger trigger;
    QString resource;
    QString outage;
    QString branch;
    std::optional<Category> category; // Narrows the units that a trip or derate with no Resource falls on.
    int rank = 1;                     // With no outage named: its place among those that the ODE would now select.
    double mw = 0;
    double percent = 0;
    std::optional<Time> from; // Of a load miss or a wind drop. None: at once.
    double hours = 24;
    bool isForecast = false; // The trainee's forecast is revised to match.
    QString text;
    double chance = 1;
    int jitterMinutes = 0;         // Up to this much later, by the seed.
    std::optional<bool> isFounded; // Whether an exemption's reason is good. None: the decision is not judged.
    bool isWarned = false;         // The trainee is told `text` beforehand, and is judged on heeding it.

    static void fields(auto& s, auto& v) {
        v("event", s.kind, Field::required());
        Trigger::fields(s.trigger, v);
        v("resource", s.resource);
        v("outage", s.outage);
        v("branch", s.branch);
        v("category", s.category);
        v("rank", s.rank, Field::optional().between(1, 1e4));
        v("mw", s.mw, Field::optional().between(0, 1e6));
        v("percent", s.percent, Field::optional().between(-100, 100));
        v("from", s.from);
        v("hours", s.hours, Field::optional().between(0.25, 8784));
        v("forecast", s.isForecast);
        v("text", s.text);
        v("chance", s.chance, Field::optional().between(0, 1));
        v("jitter_minutes", s.jitterMinutes, Field::optional().between(0, 1440));
        v("founded", s.isFounded);
        v("warned", s.isWarned);
    }
    bool operator==(const DrillEvent&) const = default;
};

// Change is a step taken in a workspace, kept as its effect on the case. Inject is the instructor's. After Leave,
// alarms no longer count towards the score. Caption only speaks, in a demonstration.
enum class ActionKind {
    Declare,
    Update,
    PostInputs,
    Grant,
    Refuse,
    Issue,
    IssueLocal,
    Reissue,
    Confirm,
    Withdraw,
    Ruc,
    Acknowledge,
    Shelve,
    Unshelve,
    Change,
    Inject,
    Leave,
    Caption,
    Reschedule,
    Order
};
Codes<ActionKind> codesOf(ActionKind);

// In the order in which they are taken when several are due.
enum class EmergencyMeasure { Watch, Eea, Reserve, Ers, LoadResources, Shed };
Codes<EmergencyMeasure> codesOf(EmergencyMeasure);

struct DrillAction {
    ActionKind kind = ActionKind::Caption;
    Trigger trigger;
    bool repeats = false;     // Whenever its condition holds again.
    QStringList names;        // Outages, instructions, exemptions or alarms. None: all that the action could apply to.
    QString text;             // The reason, or the caption.
    std::optional<Time> from; // With `until`, the emergency of a declaration.
    std::optional<Time> until;
    QString workspace; // What a demonstration shows meanwhile.
    QJsonObject patch;
    std::optional<DrillEvent> event;
    bool heeds = false;                      // An issue allows for every warning, and a grant refuses the unfounded.
    std::optional<EmergencyMeasure> measure; // Of an order. None: all that PRC calls for.
    double amount = 1;

    static void fields(auto& s, auto& v) {
        v("action", s.kind, Field::required());
        Trigger::fields(s.trigger, v);
        v("repeats", s.repeats);
        v("names", s.names);
        v("text", s.text);
        v("from", s.from);
        v("until", s.until);
        v("workspace", s.workspace);
        v("patch", s.patch);
        v("inject", s.event);
        v("heeds", s.heeds);
        v("measure", s.measure);
        v("amount", s.amount, Field::optional().between(0, 1e6));
    }
    bool operator==(const DrillAction&) const = default;
};

// Changes to the starting case, made in the order listed.
struct DrillSetup {
    int leadDays = 0;
    int shiftDays = 0;
    QString rules;
    std::optional<Emergency> emergency;
    std::vector<double> loadShape;
    double windScale = 1;
    double solarScale = 1;
    double storageScale = 1;
    std::optional<double> reserveTargetMw;
    std::optional<double> shortfallMw;
    std::map<QString, double> ratingsMw;

    static void fields(auto& s, auto& v) {
        constexpr Field scale = Field::optional().between(0, 20);
        v("lead_days", s.leadDays, Field::optional().between(0, longestDrillDays));
        v("shift_days", s.shiftDays, Field::optional().between(-3660, 3660));
        v("rules", s.rules);
        v("emergency", s.emergency);
        v("load_shape", s.loadShape, Field::optional().between(0.01, 2));
        v("wind_scale", s.windScale, scale);
        v("solar_scale", s.solarScale, scale);
        v("storage_scale", s.storageScale, scale);
        v("reserve_target_mw", s.reserveTargetMw, Field::optional().between(0, 1e6));
        v("shortfall_mw", s.shortfallMw, Field::optional().between(-1e6, 1e6));
        v("ratings_mw", s.ratingsMw, Field::optional().between(1, 1e6));
    }
    bool operator==(const DrillSetup&) const = default;
};

// What still earns full marks.
struct DrillAllowances {
    double excessMw = 0;
    double hoursShort = 0;
    double shedMwh = 0;
    double acknowledgeMinutes = 15;
    double readBackMinutes = 30;
    double passMark = 75;
    double orderMinutes = 15;

    static void fields(auto& s, auto& v) {
        constexpr Field amount = Field::optional().between(0, 1e6);
        v("excess_mw", s.excessMw, amount);
        v("hours_short", s.hoursShort, amount);
        v("shed_mwh", s.shedMwh, amount);
        v("acknowledge_minutes", s.acknowledgeMinutes, amount);
        v("read_back_minutes", s.readBackMinutes, amount);
        v("pass_mark", s.passMark, Field::optional().between(0, 100));
        v("order_minutes", s.orderMinutes, amount);
    }
    bool operator==(const DrillAllowances&) const = default;
};

struct Drill {
    QString name; // Of its file, so not among the fields.
    Inputs base;  // Before the setup. The file names the sample, or holds the case.
    bool usesSample = false;

    QString title;
    QString briefing;
    QStringList objectives;
    QStringList tasks; // The training programme's own task numbers, for the record.
    QString notes;     // For the instructor alone, until the debrief.
    Time start;
    Time end;
    DrillSetup setup;
    bool hasSelfCommitment = true; // The QSEs add to their COPs as the clock runs.
    bool hasAutomaticRuc = true;
    DrillAllowances allowances;
    std::vector<DrillEvent> events;
    std::vector<DrillAction> reference;
    bool asksForDates = false;  // Rescheduling is part of the score.
    bool runsEmergency = false; // The trainee gives the real-time orders, in place of the simulated colleague.

    static void fields(auto& s, auto& v) {
        v("title", s.title, Field::required());
        v("briefing", s.briefing);
        v("objectives", s.objectives);
        v("tasks", s.tasks);
        v("notes", s.notes);
        v("start", s.start, Field::required());
        v("end", s.end, Field::required());
        v("setup", s.setup);
        v("self_commitment", s.hasSelfCommitment);
        v("automatic_ruc", s.hasAutomaticRuc);
        v("allowances", s.allowances);
        v("events", s.events);
        v("reference", s.reference);
        v("reschedules", s.asksForDates);
        v("runs_emergency", s.runsEmergency);
    }
};

// The base case after the setup. Each problem's `column` is its place in the file, such as "setup.rules".
Outcome<Inputs> drillInputs(const Drill& drill);
// All else that is wrong with the drill, given that case.
Problems drillProblems(const Drill& drill, const Case& grid);
// The case, once everything else in the drill has been checked against that case: "events[2].resource".
Outcome<Inputs> checkedDrillInputs(const Drill& drill);
// The `column` of these is the key within the event or the list.
Problems eventProblems(const DrillEvent& event, const Case& grid);
Problems actionProblems(const std::vector<DrillAction>& actions, const Case& grid, const Interval& drillHours,
                        const QString& listName);

} // namespace nodal
