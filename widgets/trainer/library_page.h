#pragma once

#include "widgets/trainer/drill_player.h"

#include <QWidget>

class QCheckBox;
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
    // Lists a drill file, now and whenever the program starts.
    void addFile(const QString& path);

signals:
    void editRequested(const QString& nameOrPath);

private:
    Problems add(const QString& nameOrPath);
    void openFile();
    void offerToResume();
    QString chosen() const;
    void showBriefing();

    DrillPlayer& m_player;
    QListWidget* m_list;
    QLabel* m_title;
    QLabel* m_briefing;
    Banner* m_problems;
    QLineEdit* m_trainee;
    QSpinBox* m_seed;
    QCheckBox* m_assesses;
    Banner* m_unfinished;
};

// True if no drill is under way, or the user agrees to leave it.
bool mayLeaveDrill(QWidget* parent, const DrillPlayer& player);
// Asks first, if that would cut a trainee's run short.
void askToFinish(QWidget* parent, DrillPlayer& player);
QString drillFileFilter();

} // namespace nodal
