#pragma once

#include "core/sced/sced_study.h"
#include "widgets/common/study_bar.h"

class QCheckBox;
class QDoubleSpinBox;
class QVBoxLayout;

namespace nodal {

class TimeEdit;

// One tab of the Dispatch workspace.
class DispatchPage : public QWidget {
public:
    explicit DispatchPage(Desk& desk);

    // Brings the tab into line with the desk. Called only while it is the one on show.
    virtual void refresh() = 0;
    // Another session is open.
    virtual void reset() { m_shownId.reset(); }
    StudyBar& bar() const { return *m_bar; }
    // Moves the bar to the top of this tab, from any other that shares it.
    void claimBar();

protected:
    void setParts(StudyBar* bar, QWidget* body);
    // True, once, when the newest study of the kind is not the one on show; and the first time, even with none.
    bool needsRedraw(const QString& kind);

    Desk& m_desk;

private:
    StudyBar* m_bar = nullptr;
    QVBoxLayout* m_layout;
    std::optional<qint64> m_shownId;
};

struct ShownRun {
    qint64 id = 0;
    Inputs inputs;
    ScedResult result;
};

// Runs one SCED, for the tabs that show it. Its time starts at the case's clock, and then follows the shared cursor.
class ScedRunBar : public StudyBar {
public:
    explicit ScedRunBar(Desk& desk);

    // The newest stored run, or null.
    const ShownRun* shown();
    // The very run that a day from `from` has at the cursor.
    void runAfter(Time from, const DispatchOptions& dispatch);

private:
    void showTime(Time time);

    Desk& m_owner;
    TimeEdit* m_time;
    QDoubleSpinBox* m_extraLoad;
    QCheckBox* m_contingencies;
    std::optional<ShownRun> m_shown;
};

QString scedPrompt();

} // namespace nodal
