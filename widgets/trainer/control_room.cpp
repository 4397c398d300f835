#include "core/base/text.h"
#include "widgets/common/labels.h"
#include "widgets/common/page.h"
#include "widgets/common/plot.h"
#include "widgets/trainer/drill_log.h"
#include "widgets/trainer/drill_player.h"
#include "widgets/trainer/drill_plots.h"
#include "widgets/trainer/trainer_pages.h"

#include <QBoxLayout>
#include <QSplitter>

namespace nodal {
namespace {

class ControlRoom : public Page {
public:
    ControlRoom(DrillPlayer& player, Desk& desk)
        : Page(desk), m_player(player), m_banner(new Banner), m_outlook(new Plot), m_reserve(new Plot),
          m_log(new DrillLog(&desk)) {
        followInstead(&player, &DrillPlayer::changed);
        m_reserve->setObjectName("drill_reserve_plot");
        m_log->setObjectName("drill_log");
        m_body = makeSplitter(
            Qt::Vertical, "drill_room_split",
            {{makeSplitter(Qt::Horizontal, "drill_plot_split", {{m_outlook, 1}, {m_reserve, 1}}), 5}, {m_log, 3}});
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(6, 4, 6, 2);
        layout->addWidget(m_banner, 0, Qt::AlignTop);
        layout->addWidget(makeOrderBar(player));
        layout->addWidget(m_body, 1);
    }

protected:
    void refresh() override {
        const Simulation* run = m_player.run();
        m_body->setVisible(run != nullptr);
        if (!run)
            return m_banner->showMessage(
                Text::tr("No drill is running. Start one on the Drills tab, and the grid will appear here."));
        const bool isAtStart = run->now() == run->drill().start && !m_player.isPlaying();
        m_banner->showMessage(isAtStart ? run->drill().briefing + u' ' +
                                              Text::tr("Work in any workspace, and press Play when you are ready.")
                                        : QString());
        m_outlook->setContent(outlookChart(*run));
        m_reserve->setContent(reserveChart(*run));
        m_log->setTimeline(run->timeline(), false);
    }

private:
    DrillPlayer& m_player;
    Banner* m_banner;
    Plot* m_outlook;
    Plot* m_reserve;
    DrillLog* m_log;
    QWidget* m_body;
};

} // namespace

QWidget* makeControlRoom(DrillPlayer& player, Desk& desk) {
    return new ControlRoom(player, desk);
}

} // namespace nodal
