#pragma once

#include "widgets/common/workspace.h"

#include <QPointer>

class QTabWidget;
class QToolBar;

namespace nodal {

class DrillPlayer;
class LibraryPage;

// Drills, the control room, the debrief and authoring. While a drill is open it also puts the clock, the captions and
// the alarms on the main window, where they stay in view from every workspace.
class TrainerWorkspace : public Workspace {
    Q_OBJECT

public:
    explicit TrainerWorkspace(Desk& desk);
    // Starts the chosen drill, or on the Debrief tab debriefs its reference.
    void runMainStudy() override;

private:
    void furnishWindow();
    void followPlayer();
    void showAlarmsIfNeeded();
    void showDebriefOrRoom();

    DrillPlayer* m_player;
    QTabWidget* m_tabs;
    LibraryPage* m_library;
    QPointer<QToolBar> m_clockBar;
    QPointer<QToolBar> m_captionBar;
    QPointer<QWidget> m_alarms;
    QPointer<QWidget> m_console;
    QPointer<QWidget> m_consoleButton;
    bool m_isEnlarged = false;
    bool m_showsDebrief = false;
};

} // namespace nodal
