#pragma once

#include "core/base/central_time.h"
#include "core/base/fields.h"

#include <vector>

namespace nodal {

// Repeated: the QSE has read the instruction back correctly. Disputed: it read back something else.
enum class DelayState { Issued, Disputed, Repeated, Confirmed, Withdrawn };
inline Codes<DelayState> codesOf(DelayState /*tag*/) {
    using S = DelayState;
    return {{S::Issued, "issued"},
            {S::Disputed, "disputed"},
            {S::Repeated, "repeated"},
            {S::Confirmed, "confirmed"},
            {S::Withdrawn, "withdrawn"}};
}

// An Outage Delay Instruction (ODI), or under the adopted rules an Outage Schedule Adjustment (OSA). It binds from the
// moment it is issued, and its row stays after it is withdrawn.
struct OutageDelay {
    QString id; // "ODI-1" or "OSA-1".
    QString outage;
    QString resource;
    Time start; // The period in which only RUC may commit the Resource.
    Time end;
    Time issued;
    DelayState state = DelayState::Issued;
    std::optional<Time> withdrawn;
    QString reason;

    static constexpr const char* tableName = "outage_delays";
    static void fields(auto& s, auto& v) {
        v("instruction", s.id, Field::key());
        v("outage", s.outage, Field::required().refersTo("outages"));
        v("resource", s.resource, Field::required().refersTo("resources"));
        v("start", s.start, Field::required());
        v("end", s.end, Field::required());
        v("issued", s.issued, Field::required());
        v("state", s.state);
        v("withdrawn", s.withdrawn);
        v("reason", s.reason);
    }
    Interval period() const { return {start, end}; }
    bool stands() const { return state != DelayState::Withdrawn; }
    // A withdrawn instruction still holds for the part of its period that had already passed.
    bool holdsDuring(const Interval& during) const {
        const Time until = stands() ? end : std::min(end, withdrawn.value_or(start));
        return start < until && during.overlaps({start, until});
    }
};

// The instruction that holds the Resource in any part of `during`, or null. Pass grid.rows<OutageDelay>().
inline const OutageDelay* delayDuring(const std::vector<OutageDelay>& delays, const QString& resource,
                                      const Interval& during) {
    for (const OutageDelay& delay : delays)
        if (delay.resource == resource && delay.holdsDuring(during))
            return &delay;
    return nullptr;
}

inline bool isUnderDelay(const std::vector<OutageDelay>& delays, const QString& resource, Time time) {
    return delayDuring(delays, resource, {time, time + Seconds(1)}) != nullptr;
}

} // namespace nodal
