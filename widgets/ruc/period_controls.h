#pragma once

#include "core/ruc/ruc_options.h"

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
    void forget() { m_isPicked = false; }

private:
    enum Choice { Druc, Hruc, Wruc, EmergencyDays, Custom };

    Outcome<RucPeriod> periodOf(Choice choice) const;
    Choice suggested() const;
    void editSearch();

    Desk& m_desk;
    QComboBox* m_choice;
    TimeEdit* m_start;
    QSpinBox* m_hours;
    bool m_isPicked = false;
    bool m_isQuick = false;
    double m_gapPercent = 0.5;
    double m_timeLimitSeconds = 20;
};

} // namespace nodal
