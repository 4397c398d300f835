#pragma once

#include "core/model/cop.h"

#include <map>

namespace nodal {

// Gathers COP hours in any order, a later one replacing an earlier.
class HourlyPlans {
public:
    // `entry.end` is not used.
    void set(CopEntry entry) {
        entry.end = entry.start + Hours(1);
        m_hours[entry.resource][entry.start] = entry;
    }

    // Hours that run on unchanged make one row.
    std::vector<CopEntry> rows() const {
        std::vector<CopEntry> joined;
        const auto plan = [](const CopEntry& e) {
            return std::tie(e.resource, e.status, e.hslMw, e.asMw, e.lslMw, e.socMwh);
        };
        for (const auto& resource : m_hours) {
            for (const auto& [start, entry] : resource.second) {
                if (!joined.empty() && joined.back().end == start && plan(joined.back()) == plan(entry))
                    joined.back().end = entry.end;
                else
                    joined.push_back(entry);
            }
        }
        return joined;
    }

private:
    std::map<QString, std::map<Time, CopEntry>> m_hours;
};

} // namespace nodal
