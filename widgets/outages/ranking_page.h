#pragma once

#include "core/outage/delay_costs.h"
#include "widgets/outages/outage_page.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;
class QTabWidget;

namespace nodal {

class Plot;
class StatusLabel;
class StudyBar;
class TableView;

// The main job: the ranking as the case now stands, the evaluation's picks, and what the ticked outages would give.
class RankingPage : public OutagePage {
public:
    explicit RankingPage(Desk& desk);

    void refresh() override;
    void reset() override;
    bool runStudy() override;
    // Asks to issue the ticked outages.
    void issue();

private:
    QWidget* makeTables();
    QWidget* makeFooter();
    RankOrder order() const;
    void tick(const QStringList& outages);
    void showTicks();
    void showEvidence();
    void showNoEmergency(const Problems& problems);

    StudyBar* m_bar;
    QComboBox* m_order;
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
    QPushButton* m_dropButton = nullptr;
    QPushButton* m_resetButton = nullptr;
    QPushButton* m_rucButton = nullptr;
    QPushButton* m_issueButton = nullptr;

    std::optional<RankOrder> m_ruledOrder;
    int m_studyId = 0;
    std::optional<OdeResult> m_ode;
    bool m_isOdeCurrent = false;
    std::optional<Margins> m_margins;
    Ranking m_ranking;
    DelayCosts m_costs;
    QStringList m_ticked; // In ranked order.
};

} // namespace nodal
