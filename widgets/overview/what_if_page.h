#pragma once

#include "core/catalog/outlook.h"
#include "core/shift/stress.h"
#include "widgets/common/page.h"
#include "widgets/common/study_watch.h"

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QPushButton;

namespace nodal {

class Banner;
class Plot;
class StudyBar;
class TableView;

// A scenario in the making, its margin, and the stress test. Nothing here changes the grid.
class WhatIfPage : public Page {
public:
    explicit WhatIfPage(Desk& desk);

private:
    void refresh() override;
    void reset() override;
    QWidget* makeControls();
    Scenario draft() const;
    void setDraft(const Scenario& scenario);
    void showDraft();
    void offerSelection();
    void addChosenEvent();
    void askToKeep();

    std::map<ChangeKind, QDoubleSpinBox*> m_percents; // Of load, wind and solar.
    Scenario m_events;                                // Every other change.
    QComboBox* m_equipment = nullptr;
    QComboBox* m_kept = nullptr;
    QPushButton* m_keepButton = nullptr;
    QCheckBox* m_runsStudies;
    Banner* m_verdict;
    Plot* m_margin;
    StudyBar* m_bar;
    TableView* m_table;
    StudyWatch<StressStudy> m_study{desk()};
    Outlook m_forecast;
};

} // namespace nodal
