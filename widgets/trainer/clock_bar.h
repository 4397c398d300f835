#pragma once

#include <QWidget>

class QCheckBox;
class QComboBox;
class QHBoxLayout;
class QPushButton;

namespace nodal {

class Desk;
class DrillPlayer;
class StatusLabel;

// The simulated clock's controls, and the state of the grid in one line.
class ClockBar : public QWidget {
public:
    explicit ClockBar(DrillPlayer& player);
    // A button at the far end.
    void addButton(QPushButton* button);

private:
    void showState();
    void askToRewind();

    DrillPlayer& m_player;
    QHBoxLayout* m_row;
    QPushButton* m_play;
    QPushButton* m_step;
    QPushButton* m_next;
    QPushButton* m_rewind;
    QComboBox* m_speed;
    QCheckBox* m_slowsDown;
    StatusLabel* m_grid;
};

// A demonstration's captions, large enough for a projector.
QWidget* makeCaptionBar(DrillPlayer& player);
// For the window's alarm dock.
QWidget* makeAlarmPanel(DrillPlayer& player, Desk& desk);

} // namespace nodal
