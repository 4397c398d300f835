#include "core/training/alarms.h"

#include "core/base/text.h"

#include <algorithm>

namespace nodal {

// One that comes back before it was acknowledged is still the same call.
void AlarmBoard::annunciate(Alarm& alarm, Time now) {
    if (!alarm.awaitsAcknowledgement()) {
        alarm.raised = now;
        m_calls.push_back({alarm.notice, now, {}});
    }
    alarm.state = AlarmState::Unacknowledged;
}

void AlarmBoard::answer(const Alarm& alarm, Time now) {
    for (AlarmCall& call : m_calls)
        if (call.notice.key == alarm.notice.key && !call.answered)
            call.answered = now;
}

void AlarmBoard::measure(const AlarmNotice& notice, double value, const AlarmLimits& limits, Time now,
                         bool isSuppressed) {
    using S = AlarmState;
    Alarm& alarm = m_alarms[notice.key];
    alarm.aboveSince = value > limits.raiseAbove ? std::optional(alarm.aboveSince.value_or(now)) : std::nullopt;
    alarm.isActive =
        alarm.isActive ? value > limits.clearAt : alarm.aboveSince && now - *alarm.aboveSince >= limits.delay;
    if (alarm.isActive)
        alarm.notice = notice;
    if (alarm.state == S::Shelved)
        return;
    if (!alarm.isActive) {
        alarm.state = alarm.awaitsAcknowledgement() ? S::ReturnedUnacknowledged : S::Normal;
    } else if (isSuppressed && !alarm.awaitsAcknowledgement()) {
        alarm.raised = alarm.state == S::Normal ? now : alarm.raised;
        alarm.state = S::SuppressedByDesign;
    } else if (alarm.state != S::Acknowledged) {
        annunciate(alarm, now);
    }
}

void AlarmBoard::report(const AlarmNotice& notice, Time now) {
    measure(notice, 1, {}, now);
    m_alarms[notice.key].isActive = false;
}

QStringList AlarmBoard::acknowledge(const QStringList& keys, Time now) {
    QStringList done;
    for (auto& [key, alarm] : m_alarms) {
        if (!alarm.awaitsAcknowledgement() || !(keys.isEmpty() || keys.contains(key)))
            continue;
        alarm.state = alarm.isActive ? AlarmState::Acknowledged : AlarmState::Normal;
        answer(alarm, now);
        done << key;
    }
    return done;
}

Outcome<Done> AlarmBoard::shelve(const QStringList& keys, Time now, Time until, const QString& why) {
    if (why.trimmed().isEmpty())
        return Problem::refused(Text::tr("Say why the alarm is shelved."));
    if (until <= now || until > now + longestShelving)
        return Problem::refused(Text::tr("An alarm may be shelved for up to %1 hours.").arg(longestShelving.count()));
    if (keys.isEmpty())
        return Problem::badInput(Text::tr("Name the alarm to shelve."));
    for (const QString& key : keys) {
        const Alarm* alarm = find(key);
        if (!alarm || alarm->state == AlarmState::Normal)
            return Problem::badInput(Text::tr("No alarm named %1 is listed.").arg(key));
        if (alarm->notice.priority == AlarmPriority::High)
            return Problem::refused(Text::tr("An alarm of high priority cannot be shelved."));
    }
    for (const QString& key : keys) {
        Alarm& alarm = m_alarms[key];
        alarm.state = AlarmState::Shelved;
        alarm.shelvedUntil = until;
        alarm.shelvedWhy = why.trimmed();
        answer(alarm, now);
    }
    return Done{};
}

QStringList AlarmBoard::unshelve(const QStringList& keys, Time now) {
    QStringList done;
    for (auto& [key, alarm] : m_alarms) {
        if (alarm.state != AlarmState::Shelved || !(keys.isEmpty() || keys.contains(key)))
            continue;
        alarm.state = AlarmState::Normal;
        if (alarm.isActive)
            annunciate(alarm, now);
        done << key;
    }
    return done;
}

void AlarmBoard::expireShelving(Time now) {
    for (const auto& [key, alarm] : m_alarms)
        if (alarm.state == AlarmState::Shelved && alarm.shelvedUntil <= now)
            unshelve({key}, now);
}

const Alarm* AlarmBoard::find(const QString& key) const {
    const auto found = m_alarms.find(key);
    return found == m_alarms.end() ? nullptr : &found->second;
}

std::vector<Alarm> AlarmBoard::listed() const {
    std::vector<Alarm> alarms;
    for (const auto& entry : m_alarms)
        if (entry.second.state != AlarmState::Normal)
            alarms.push_back(entry.second);
    const auto urgency = [](const Alarm& alarm) {
        return std::tuple(alarm.awaitsAcknowledgement(), alarm.state == AlarmState::Acknowledged, alarm.notice.priority,
                          alarm.raised);
    };
    std::stable_sort(alarms.begin(), alarms.end(),
                     [&](const Alarm& one, const Alarm& other) { return urgency(one) > urgency(other); });
    return alarms;
}

int AlarmBoard::count(bool (*isCounted)(const Alarm&)) const {
    return static_cast<int>(std::count_if(m_alarms.begin(), m_alarms.end(),
                                          [isCounted](const auto& entry) { return isCounted(entry.second); }));
}

QString priorityName(AlarmPriority priority) {
    return QStringList{Text::tr("Low"), Text::tr("Medium"), Text::tr("High")}.at(static_cast<int>(priority));
}

QString alarmStateName(AlarmState state) {
    return QStringList{Text::tr("Normal"),       Text::tr("Unacknowledged"),
                       Text::tr("Acknowledged"), Text::tr("Cleared, unacknowledged"),
                       Text::tr("Shelved"),      Text::tr("Suppressed")}
        .at(static_cast<int>(state));
}

ReportTable alarmTable(const AlarmBoard& board) {
    ReportTable table{
        Text::tr("Alarms"),
        {{Text::tr("Priority")}, {Text::tr("Since")}, {Text::tr("State")}, {Text::tr("Alarm")}, {Text::tr("Response")}},
        {},
        Text::tr("No alarms.")};
    for (const Alarm& alarm : board.listed()) {
        const AlarmNotice& notice = alarm.notice;
        const bool isQuiet = alarm.state == AlarmState::Shelved || alarm.state == AlarmState::SuppressedByDesign;
        const Tone calling = notice.priority == AlarmPriority::High ? Tone::Alarm : Tone::Caution;
        const QString response =
            alarm.state == AlarmState::Shelved
                ? Text::tr("Shelved until %1: %2").arg(displayTime(alarm.shelvedUntil), alarm.shelvedWhy)
                : notice.response;
        table.rows.push_back(
            {{priorityName(notice.priority), alarm.raised, alarmStateName(alarm.state), notice.cause, response},
             isQuiet                                                   ? Tone::Muted
             : alarm.awaitsAcknowledgement() || calling == Tone::Alarm ? calling
                                                                       : Tone::Normal,
             notice.key,
             QStringList{notice.cause, notice.consequence, notice.response}.join("\n\n")});
    }
    return table;
}

} // namespace nodal
