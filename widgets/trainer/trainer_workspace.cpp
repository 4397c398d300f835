#include "widgets/trainer/trainer_workspace.h"

#include "core/base/text.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/trainer/author_page.h"
#include "widgets/trainer/clock_bar.h"
#include "widgets/trainer/library_page.h"
#include "widgets/trainer/trainer_pages.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDockWidget>
#include <QMainWindow>
#include <QPushButton>
#include <QTabWidget>
#include <QToolBar>

namespace nodal {
namespace {

enum TrainerTab { DrillsTab, ControlRoomTab, DebriefTab, AuthorTab, ClassTab };

QToolBar* addDrillBar(QMainWindow& window, const char* name, const QString& title, QWidget* content) {
    auto* bar = new QToolBar(title);
    bar->setObjectName(name);
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    content->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(content);
    window.addToolBarBreak(Qt::BottomToolBarArea);
    window.addToolBar(Qt::BottomToolBarArea, bar);
    return bar;
}

} // namespace

TrainerWorkspace::TrainerWorkspace(Desk& desk)
    : Workspace(desk), m_player(new DrillPlayer(desk, this)), m_tabs(new QTabWidget),
      m_library(new LibraryPage(*m_player)) {
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_tabs);
    auto* author = new AuthorPage(*m_player, desk);
    m_tabs->addTab(m_library, Text::tr("Drills"));
    m_tabs->addTab(makeControlRoom(*m_player, desk), Text::tr("Control room"));
    m_tabs->addTab(makeDebriefPage(*m_player, desk), Text::tr("Debrief"));
    m_tabs->addTab(author, Text::tr("Author"));
    m_tabs->addTab(makeClassPage(*m_player, desk), Text::tr("Class"));
    author->onSaved([this](const QString& path) { m_library->addFile(path); });
    connect(m_library, &LibraryPage::editRequested, this, [this, author](const QString& name) {
        m_tabs->setCurrentIndex(AuthorTab);
        author->open(name);
    });
    connect(m_player, &DrillPlayer::begun, this, [this] {
        furnishWindow();
        showAlarmsIfNeeded();
        m_tabs->setCurrentIndex(ControlRoomTab);
    });
    connect(m_player, &DrillPlayer::changed, this, &TrainerWorkspace::followPlayer);
    connect(m_player, &DrillPlayer::debriefChanged, this, &TrainerWorkspace::showDebriefOrRoom);
}

void TrainerWorkspace::runMainStudy() {
    if (m_player->run() || m_tabs->currentIndex() == ClassTab)
        return;
    if (m_tabs->currentIndex() == AuthorTab)
        static_cast<AuthorPage*>(m_tabs->currentWidget())->startFromOpenCase();
    else
        m_library->start(m_tabs->currentIndex() == DebriefTab ? DrillPlayer::Mode::Review : DrillPlayer::Mode::Train);
}

void TrainerWorkspace::furnishWindow() {
    if (!m_alarms)
        m_alarms = makeAlarmPanel(*m_player, desk());
    emit desk().alarmPanelOffered(m_alarms);
    auto* main = qobject_cast<QMainWindow*>(window());
    if (m_clockBar || !main)
        return;
    auto* clock = new ClockBar(*m_player);
    const auto addButton = [this, clock](const QString& text, const char* name, const std::function<void()>& act) {
        QPushButton* button = makeButton(text, name);
        connect(button, &QPushButton::clicked, this, act);
        clock->addButton(button);
        return button;
    };
    m_consoleButton = addButton(Text::tr("Instructor"), "drill_console", [this] {
        if (!m_console)
            m_console = makeInstructorConsole(*m_player, desk(), window());
        m_console->show();
        m_console->raise();
    });
    addButton(Text::tr("Debrief"), "drill_finish", [this] {
        m_showsDebrief = false;
        m_player->debrief() ? showDebriefOrRoom() : askToFinish(this, *m_player);
    });
    addButton(Text::tr("Close the drill"), "drill_close", [this] {
        if (mayLeaveDrill(this, *m_player))
            m_player->stop();
    });
    m_clockBar = addDrillBar(*main, "drill_clock_bar", Text::tr("Drill clock"), clock);
    m_captionBar = addDrillBar(*main, "drill_caption_bar", Text::tr("Captions"), makeCaptionBar(*m_player));
}

void TrainerWorkspace::followPlayer() {
    const bool isDemonstrating = m_player->isDemonstrating();
    // The drill's notes and events are on the Author tab and the console, and its answers in a demonstration.
    const bool isLocked = m_player->isAssessment();
    for (const TrainerTab tab : {DrillsTab, AuthorTab})
        m_tabs->setTabEnabled(tab, !isLocked);
    if (m_console && isLocked)
        m_console->hide();
    if (m_clockBar) {
        m_consoleButton->setEnabled(!isLocked);
        m_clockBar->setVisible(m_player->run() != nullptr);
        m_captionBar->setVisible(isDemonstrating);
    }
    if (std::exchange(m_isEnlarged, isDemonstrating) == isDemonstrating)
        return;
    showAlarmsIfNeeded();
    // A font with nothing set hands the window back to the application's.
    QFont font;
    if (isDemonstrating)
        font.setPointSizeF(QApplication::font().pointSizeF() * (window()->width() >= 1700 ? 1.4 : 1.15));
    window()->setFont(font);
}

// The alarms make way for a demonstration, a debrief or a study, and come back with a take-over or a rewind.
void TrainerWorkspace::showAlarmsIfNeeded() {
    auto* dock = qobject_cast<QDockWidget*>(m_alarms ? m_alarms->parentWidget() : nullptr);
    auto* main = qobject_cast<QMainWindow*>(window());
    if (!dock || !main)
        return;
    dock->setVisible(m_player->run() && !m_player->debrief() && !m_player->isDemonstrating());
    constexpr int linesForThreeAlarms = 9;
    main->resizeDocks({dock}, {linesForThreeAlarms * fontMetrics().lineSpacing()}, Qt::Vertical);
}

void TrainerWorkspace::showDebriefOrRoom() {
    const bool hasDebrief = m_player->debrief().has_value();
    showAlarmsIfNeeded();
    followPlayer();
    if (!m_player->run() && m_tabs->currentIndex() < AuthorTab)
        m_tabs->setCurrentIndex(DrillsTab);
    if (std::exchange(m_showsDebrief, hasDebrief) == hasDebrief || !m_player->run())
        return;
    m_tabs->setCurrentIndex(hasDebrief ? DebriefTab : ControlRoomTab);
    emit desk().workspaceRequested("trainer");
}

} // namespace nodal
