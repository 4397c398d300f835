#pragma once

#include "core/workflow/outage_ticks.h"
#include "widgets/common/page.h"
#include "widgets/common/study_watch.h"

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QPushButton;
class QTabWidget;

namespace nodal {

class Plot;
class StatusLabel;
class StudyBar;
class TableView;

// The main job: the ranking as the case now stands, the evaluation's picks, and what the ticked outages would give.
class RankingPage : public Page {
public:
    explicit RankingPage(Desk& desk);

    void refresh() override;
    void reset() override { m_ruledOrder.reset(); }
    StudyBar& bar() const { return *m_bar; }
    const std::optional<OdeResult>& evaluation() const { return m_ticks.evaluation(); }
    // Asks to issue the ticked outages.
    void issue();

private:
    void addCushion();
    QWidget* makeTables();
    QWidget* makeFooter();
    RankOrder order() const;
    void showTicks();
    void showEvidence();
    void showNoEmergency(const Problems& problems);

    StudyBar* m_bar;
    QComboBox* m_order;
    QDoubleSpinBox* m_cushion = nullptr;
    QComboBox* m_cushionUnit = nullptr;
    QCheckBox* m_verify;
    QTabWidget* m_tables = nullptr;
    TableView* m_ranked = nullptr;
    TableView* m_excluded = nullptr;
    TableView* m_evidence = nullptr;
    QLabel* m_findings = nullptr;
    Plot* m_margin;
    Plot* m_timeline;
    StatusLabel* m_sum = nullptr;
    StatusLabel* m_verdict = nullptr;
    QPushButton* m_resetButton = nullptr;
    QPushButton* m_rucButton = nullptr;
    QPushButton* m_issueButton = nullptr;

    std::optional<RankOrder> m_ruledOrder;
    StudyWatch<OdeStudy> m_study{desk()};
    OutageTicks m_ticks;
};

} // namespace nodal
