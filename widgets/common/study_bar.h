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
    // `ask` gives the options on screen, or an Outcome of them. One that gives nothing calls Desk::run() itself.
    template <class Study, class Ask>
    StudyBar(Desk& desk, Study /*kind*/, const QString& runText, Ask ask) : StudyBar(desk, Study::name, runText) {
        if constexpr (std::is_void_v<decltype(ask())>)
            m_run = std::move(ask);
        else
            m_run = [&desk, ask = std::move(ask)] {
                if (const Outcome<typename Study::Options> options = ask())
                    desk.run<Study>(*options);
                else
                    emit desk.problemsRaised(options.problems());
            };
    }

    // A control before the Run button. The label, which may be empty, also becomes its accessible name.
    void addOption(const QString& label, QWidget* control);
    // A control at the far end.
    void addTrailing(QWidget* control);
    void setRunText(const QString& text);
    // For a study that outlives some changes of the case. Call showState() when its answer may have changed.
    void setCurrency(std::function<bool()> isCurrent) { m_isCurrent = std::move(isCurrent); }
    void showState();
    void run();

private:
    StudyBar(Desk& desk, QString kind, const QString& runText);

    Desk& m_desk;
    QString m_kind;
    std::function<void()> m_run;
    std::function<bool()> m_isCurrent;
    QHBoxLayout* m_row;
    QPushButton* m_runButton;
    QPushButton* m_cancelButton;
    QProgressBar* m_progressBar;
    StatusLabel* m_status;
    Banner* m_problems;
};

} // namespace nodal
