#include "core/base/text.h"
#include "core/training/drill_text.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/page.h"
#include "widgets/common/plot.h"
#include "widgets/trainer/clock_bar.h"
#include "widgets/trainer/drill_log.h"
#include "widgets/trainer/drill_player.h"
#include "widgets/trainer/drill_plots.h"
#include "widgets/trainer/event_dialog.h"
#include "widgets/trainer/trainer_pages.h"

#include <QBoxLayout>
#include <QGuiApplication>
#include <QPushButton>
#include <QScreen>
#include <QSplitter>

namespace nodal {
namespace {

using Tick = std::chrono::duration<qint64, std::ratio<Seconds(drillTick).count()>>;

ReportTable pendingTable(const Simulation& run) {
    ReportTable table{Text::tr("Still to come"),
                      {{Text::tr("When")}, {Text::tr("What happens")}},
                      {},
                      Text::tr("No event is waiting. You can inject one.")};
    for (const auto& [event, due] : run.pendingEvents())
        table.rows.push_back(
            {{due ? displayTime(std::chrono::ceil<Tick>(*due)) : triggerText(event.trigger), eventText(event)}});
    return table;
}

class InstructorConsole : public Page {
public:
    InstructorConsole(DrillPlayer& player, Desk& desk, QWidget* parent)
        : Page(desk, parent), m_player(player), m_notes(new Banner), m_truth(new Plot), m_reserve(new Plot),
          m_pending(new TableView), m_log(new DrillLog),
          m_inject(makeButton(Text::tr("Inject an event…"), "drill_inject", true)) {
        followInstead(&player, &DrillPlayer::changed);
        setWindowFlag(Qt::Window);
        setObjectName("instructor_console");
        m_truth->setObjectName("drill_truth_plot");
        m_pending->setObjectName("drill_pending");
        auto* clock = new ClockBar(player);
        clock->addButton(m_inject);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(clock);
        layout->addWidget(m_notes);
        layout->addWidget(
            makeSplitter(Qt::Vertical, "console_split",
                         {{makeSplitter(Qt::Horizontal, "console_plots", {{m_truth, 1}, {m_reserve, 1}}), 5},
                          {m_pending, 3},
                          {m_log, 2}}),
            1);
        connect(m_inject, &QPushButton::clicked, this, [this] { inject(); });
        resize(1200, 720);
        for (const QScreen* screen : QGuiApplication::screens())
            if (screen != parent->screen())
                setGeometry(screen->availableGeometry().marginsRemoved({40, 60, 40, 40}));
    }

protected:
    void refresh() override {
        const Simulation* run = m_player.run();
        if (!run)
            return hide();
        setWindowTitle(Text::tr("Instructor's console: %1, %2").arg(run->drill().title, displayTime(run->now())));
        m_notes->showMessage(run->drill().notes);
        m_inject->setEnabled(!run->isOver());
        m_truth->setContent(truthChart(*run));
        m_reserve->setContent(reserveChart(*run));
        m_pending->setTable(pendingTable(*run));
        m_log->setTimeline(run->timeline(), true);
    }

private:
    void inject() {
        const Case grid = m_player.run()->seen().grid;
        const DrillEvent usual{.kind = EventKind::Trip, .mw = 500, .percent = 5, .hours = 6};
        const std::optional<DrillEvent> event =
            askForEvent(this, usual, grid, {grid.settings.now, m_player.run()->drill().end}, true);
        const Problems problems =
            event && m_player.run() ? m_player.act({.kind = ActionKind::Inject, .event = event}) : Problems();
        if (!problems.empty())
            showProblemList(this, problems);
    }

    DrillPlayer& m_player;
    Banner* m_notes;
    Plot* m_truth;
    Plot* m_reserve;
    TableView* m_pending;
    DrillLog* m_log;
    QPushButton* m_inject;
};

} // namespace

QWidget* makeInstructorConsole(DrillPlayer& player, Desk& desk, QWidget* parent) {
    return new InstructorConsole(player, desk, parent);
}

} // namespace nodal
