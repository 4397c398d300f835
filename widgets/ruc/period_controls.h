#pragma once

#include "core/workflow/ruc_runs.h"

#include <QObject>

class QComboBox;
class QSpinBox;

namespace nodal {

class Desk;
class StudyBar;
class TimeEdit;

// The RUC options on a StudyBar: the period, and behind a button the gap and the time limit.
class RucPeriodControls : public QObject {
public:
    RucPeriodControls(Desk& desk, StudyBar& bar);

    // With the process and its hours spelt out.
    Outcome<RucOptions> options() const;
    // Follows the case's clock. Until the operator picks a period, it is the emergency once outages are being delayed.
    void refresh();
    void reset() { m_isPicked = false; }

private:
    // The choices are RucHours, and then the operator's own.
    static constexpr int otherHours = 4;

    Outcome<RucPeriod> period() const;
    void editSearch();

    Desk& m_desk;
    QComboBox* m_choice;
    TimeEdit* m_start;
    QSpinBox* m_hours;
    bool m_isPicked = false;
    RucOptions m_search = rucDefaults(Pace::Interactive);
};

} // namespace nodal
