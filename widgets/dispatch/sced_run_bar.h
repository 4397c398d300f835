#pragma once

#include "core/sced/sced_study.h"
#include "widgets/common/study_bar.h"

class QCheckBox;
class QDoubleSpinBox;

namespace nodal {

class TimeEdit;

// Runs one SCED, for the tabs that show it. Its time starts at the case's clock, and then follows the shared cursor.
class ScedRunBar : public StudyBar {
public:
    explicit ScedRunBar(Desk& desk);

    // The very run that a day from `from` has at the cursor.
    void runAfter(Time from, const DispatchOptions& dispatch);
    // Moves to the top of this tab, from any other that shares it.
    void moveTo(QWidget& page);

private:
    Outcome<ScedOptions> options() const;
    void showTime(Time time);

    Desk& m_owner;
    TimeEdit* m_time;
    QDoubleSpinBox* m_extraLoad;
    QCheckBox* m_contingencies;
};

QString scedPrompt();

} // namespace nodal
