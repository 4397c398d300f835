#include "core/model/capacity_report.h"

#include "core/model/case.h"
#include "core/model/cop.h"
#include "core/model/resource.h"

#include <QSet>

namespace nodal {
namespace {

CapacitySubject subjectOf(Category category) {
    if (category == Category::Wind)
        return CapacitySubject::Wind;
    return category == Category::Solar ? CapacitySubject::Solar : CapacitySubject::Outages;
}

} // namespace

std::vector<bool> unknownCapacityHours(const Case& grid, const Horizon& horizon) {
    std::map<CapacitySubject, std::vector<bool>> known;
    const auto cover = [&horizon](std::vector<bool>& hours, const Interval& span) {
        const auto [first, last] = horizon.touched(span);
        for (int t = first; t < last; ++t)
            hours[t] = true;
    };
    for (const CapacityReport& report : grid.rows<CapacityReport>())
        cover(known.try_emplace(report.subject, horizon.hours, false).first->second, {report.start, report.end});
    std::vector<bool> unknown(horizon.hours, false);
    for (auto& [subject, hours] : known) {
        if (std::find(hours.begin(), hours.end(), false) == hours.end())
            continue;
        QSet<QString> names;
        for (const Resource& resource : grid.rows<Resource>())
            if (subjectOf(resource.category) == subject)
                names << resource.name;
        for (const CopEntry& entry : grid.filed<CopEntry>())
            if (names.contains(entry.resource))
                cover(hours, entry.interval());
        for (int t = 0; t < horizon.hours; ++t)
            unknown[t] = unknown[t] || (!hours[t] && !names.isEmpty());
    }
    return unknown;
}

} // namespace nodal
