#pragma once

#include "core/base/central_time.h"
#include "core/base/fields.h"

namespace nodal {

enum class CapacitySubject { Wind, Solar, Outages };

inline Codes<CapacitySubject> codesOf(CapacitySubject /*tag*/) {
    return {{CapacitySubject::Wind, "wind"}, {CapacitySubject::Solar, "solar"}, {CapacitySubject::Outages, "outages"}};
}

// Hours for which a system-wide report said what a part of the fleet can give.
struct CapacityReport {
    CapacitySubject subject = CapacitySubject::Wind;
    Time start;
    Time end;

    static constexpr const char* tableName = "capacity_reports";
    static void fields(auto& s, auto& v) {
        v("report", s.subject, Field::required());
        v("start", s.start, Field::required());
        v("end", s.end, Field::required());
    }
};

class Case;

// By hour: true where the case rests on such a report, and neither it nor any COP row of those Resources covers the
// hour. Their registered HSL would be no estimate of it.
std::vector<bool> unknownCapacityHours(const Case& grid, const Horizon& horizon);

} // namespace nodal
