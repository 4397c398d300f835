#pragma once

#include "widgets/common/desk.h"
#include "widgets/common/labels.h"

class QHBoxLayout;
class QProgressBar;

namespace nodal {

// The top of a study's screen: its options, Run, progress and Cancel, the age of the result, whether it is stale, and
// any problems. Its buttons are named "run_<kind>" and "cancel_<kind>".
class StudyBar : public QWidget {
    Q_OBJECT

public:
    // `run` calls Desk::runStudy() for this kind, once or with several labels.
    StudyBar(Desk& desk, QString kind, const QString& runText, std::function<void()> run);

    // A control before the Run button. The label, which may be empty, also becomes its accessible name.
    void addOption(const QString& label, QWidget* control);
    // A control at the far end.
    void addTrailing(QWidget* control);
    void run();

private:
    void showState();

    Desk& m_desk;
    QString m_kind;
    std::function<void()> m_run;
    QHBoxLayout* m_row;
    QPushButton* m_runButton;
    QPushButton* m_cancelButton;
    QProgressBar* m_progressBar;
    StatusLabel* m_status;
    Banner* m_problems;
};

} // namespace nodal
