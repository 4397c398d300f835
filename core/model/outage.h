#pragma once

#include "core/base/central_time.h"
#include "core/base/fields.h"

namespace nodal {

enum class OutageType { Planned, Maintenance, Forced };
inline Codes<OutageType> codesOf(OutageType /*tag*/) {
    return {{OutageType::Planned, "planned"}, {OutageType::Maintenance, "maintenance"}, {OutageType::Forced, "forced"}};
}

// Delayed: an instruction has taken its approval away, and it waits for new dates.
enum class OutageStatus { Received, Accepted, Approved, Withdrawn, Cancelled, Rejected, Delayed };
inline Codes<OutageStatus> codesOf(OutageStatus /*tag*/) {
    using S = OutageStatus;
    return {{S::Received, "received"},   {S::Accepted, "accepted"},   {S::Approved, "approved"},
            {S::Withdrawn, "withdrawn"}, {S::Cancelled, "cancelled"}, {S::Cancelled, "canceled"},
            {S::Rejected, "rejected"},   {S::Delayed, "delayed"}};
}

// An entry of the Outage Scheduler, for a Resource or for a branch.
struct Outage {
    QString id;
    QString resource;
    QString branch;
    OutageType type = OutageType::Planned;
    OutageStatus status = OutageStatus::Approved;
    Time submitted;
    Time start;
    Time end;
    std::optional<double> mw; // None: the whole unit.
    QString linkedOutage;
    bool isExempt = false;

    static constexpr const char* tableName = "outages";
    static constexpr bool takesInstructions = true;
    static void fields(auto& s, auto& v) {
        v("outage", s.id, Field::key());
        v("resource", s.resource, Field::optional().refersTo("resources"));
        v("branch", s.branch, Field::optional().refersTo("branch"));
        v("type", s.type, Field::required());
        v("status", s.status, Field::required());
        v("submitted", s.submitted, Field::required());
        v("start", s.start, Field::required());
        v("end", s.end, Field::required());
        v("mw", s.mw, Field::optional().between(0, 1e6));
        v("linked_outage", s.linkedOutage, Field::optional().refersTo("outages"));
        v("exempt", s.isExempt);
    }
    QString problem() const;
    Interval interval() const { return {start, end}; }
    bool operator==(const Outage&) const = default;
    // Only such an outage takes anything out of service.
    bool isInForce() const { return status == OutageStatus::Accepted || status == OutageStatus::Approved; }
};

} // namespace nodal
