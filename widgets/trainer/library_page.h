#pragma once

#include "widgets/trainer/drill_player.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QListWidget;
class QSpinBox;

namespace nodal {

class Banner;

// The drills to choose from, and the briefing of the one chosen.
class LibraryPage : public QWidget {
    Q_OBJECT

public:
    explicit LibraryPage(DrillPlayer& player);
    void start(DrillPlayer::Mode mode);

signals:
    void editRequested(const QString& nameOrPath);

private:
    void add(const QString& nameOrPath);
    QString chosen() const;
    void showBriefing();

    DrillPlayer& m_player;
    QListWidget* m_list;
    QLabel* m_title;
    QLabel* m_briefing;
    Banner* m_problems;
    QLineEdit* m_trainee;
    QSpinBox* m_seed;
};

// True if no drill is under way, or the user agrees to leave it.
bool mayLeaveDrill(QWidget* parent, const DrillPlayer& player);
QString drillFileFilter();

} // namespace nodal
