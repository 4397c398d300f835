#pragma once

#include "core/training/run_log.h"
#include "widgets/common/table_view.h"

#include <algorithm>

namespace nodal {

// A drill's timeline, newest first. It is left alone while nothing is added, so that it can be read as the clock runs.
class DrillLog : public TableView {
public:
    using TableView::TableView;

    void setTimeline(const std::vector<TimelineEntry>& timeline, bool showsHidden) {
        if (std::exchange(m_shown, timeline) == timeline)
            return;
        ReportTable table = timelineTable(timeline, showsHidden);
        std::reverse(table.rows.begin(), table.rows.end());
        setTable(std::move(table));
    }

private:
    std::optional<std::vector<TimelineEntry>> m_shown;
};

} // namespace nodal
