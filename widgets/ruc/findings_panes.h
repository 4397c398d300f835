#pragma once

#include "widgets/ruc/ruc_bench.h"

class QPushButton;
class QTabWidget;

namespace nodal {

// Shortfalls, overloads and what would relieve them; binding limits, hourly totals and islands.
class RucLimitsPane : public Page {
public:
    explicit RucLimitsPane(const RucBench& bench);

protected:
    void refresh() override;

private:
    void showStudy();
    void enableButtons();
    QStringList relievingOutages() const;

    RucBench m_bench;
    StudyWatch<RucStudy> m_study;
    TableView* m_violations;
    TableView* m_binding;
    TableView* m_hours;
    TableView* m_islands;
    QTabWidget* m_details;
    QPushButton* m_delayButton;
};

// Why each other Resource stays off, and the what-ifs that test it.
class RucPassedOverPane : public Page {
public:
    explicit RucPassedOverPane(const RucBench& bench);

protected:
    void refresh() override;

private:
    void showStudy();
    void enableButtons();
    void studyWith();
    void studyRequest();

    RucBench m_bench;
    StudyWatch<RucStudy> m_study;
    TableView* m_table;
    QPushButton* m_withButton;
    QPushButton* m_requestButton;
};

} // namespace nodal
