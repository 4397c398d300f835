#pragma once

#include "core/base/report.h"

#include <map>

// Alarms and their states, after published summaries of ISA-18.2. Acknowledging does not clear, and clearing does not
// acknowledge.
namespace nodal {

enum class AlarmPriority { Low, Medium, High };
enum class AlarmState { Normal, Unacknowledged, Acknowledged, ReturnedUnacknowledged, Shelved, SuppressedByDesign };

// It is raised once the value has been above `raiseAbove` for `delay`, and clears at or below `clearAt`.
struct AlarmLimits {
    double raiseAbove = 0;
    double clearAt = 0;
    Seconds delay{0};
};

// An alarm asks for a response. Anything else is only an event.
struct AlarmNotice {
    QString key;
    AlarmPriority priority = AlarmPriority::Low;
    QString cause;
    QString consequence;
    QString response;
    QString workspace; // Where to respond.

    bool operator==(const AlarmNotice&) const = default;
};

struct Alarm {
    AlarmNotice notice;
    AlarmState state = AlarmState::Normal;
    bool isActive = false; // Its condition holds, whatever the state.
    Time raised;
    std::optional<Time> aboveSince;
    Time shelvedUntil;
    QString shelvedWhy;

    bool awaitsAcknowledgement() const {
        return state == AlarmState::Unacknowledged || state == AlarmState::ReturnedUnacknowledged;
    }
    bool operator==(const Alarm&) const = default;
};

// One call for the operator's attention, and when it was answered.
struct AlarmCall {
    AlarmNotice notice;
    Time raised;
    std::optional<Time> answered; // By acknowledging or shelving.

    bool operator==(const AlarmCall&) const = default;
};

class AlarmBoard {
public:
    static constexpr Hours longestShelving{8};

    // A reading. `isSuppressed` says that a graver alarm already tells the same story.
    void measure(const AlarmNotice& notice, double value, const AlarmLimits& limits, Time now,
                 bool isSuppressed = false);
    // Something that is over as soon as it happens, such as a trip. It stays listed until it is acknowledged.
    void report(const AlarmNotice& notice, Time now);
    // Each of these gives the keys that it acted on. With none given, it takes every alarm that it applies to.
    QStringList acknowledge(const QStringList& keys, Time now);
    QStringList unshelve(const QStringList& keys, Time now);
    Outcome<Done> shelve(const QStringList& keys, Time now, Time until, const QString& why);
    void expireShelving(Time now);

    // Null if there has been no such alarm.
    const Alarm* find(const QString& key) const;
    bool isActive(const QString& key) const { return find(key) && find(key)->isActive; }
    // All but the normal: the unacknowledged first, then by priority, then the newest.
    std::vector<Alarm> listed() const;
    int count(bool (*isCounted)(const Alarm&)) const;
    const std::vector<AlarmCall>& calls() const { return m_calls; }
    bool operator==(const AlarmBoard&) const = default;

private:
    void annunciate(Alarm& alarm, Time now);
    void answer(const Alarm& alarm, Time now);

    std::map<QString, Alarm> m_alarms;
    std::vector<AlarmCall> m_calls;
};

QString priorityName(AlarmPriority priority);
QString alarmStateName(AlarmState state);
ReportTable alarmTable(const AlarmBoard& board);

} // namespace nodal
