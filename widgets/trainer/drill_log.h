#pragma once

#include "core/training/run_log.h"
#include "widgets/common/table_view.h"
#include "widgets/trainer/drill_player.h"

#include <QWidget>

#include <algorithm>

namespace nodal {

// Redraws after every change of the drill, but only while it can be seen.
class LivePage : public QWidget {
public:
    explicit LivePage(DrillPlayer& player, QWidget* parent = nullptr) : QWidget(parent), m_player(player) {
        connect(&player, &DrillPlayer::changed, this, [this] {
            if (isVisible())
                redraw();
        });
    }

protected:
    virtual void redraw() = 0;
    void showEvent(QShowEvent* event) override {
        QWidget::showEvent(event);
        redraw();
    }
    // Newest first, and left alone while nothing has been added, so that it can be read as the clock runs.
    void showLog(TableView& view, bool showsHidden) {
        const std::vector<TimelineEntry> timeline =
            m_player.run() ? m_player.run()->timeline() : std::vector<TimelineEntry>();
        if (std::exchange(m_logged, timeline) == timeline)
            return;
        ReportTable table = timelineTable(timeline, showsHidden);
        std::reverse(table.rows.begin(), table.rows.end());
        view.setTable(std::move(table));
    }

    DrillPlayer& m_player;

private:
    std::optional<std::vector<TimelineEntry>> m_logged;
};

} // namespace nodal
