#pragma once

#include "widgets/ruc/ruc_pane.h"

class QPushButton;
class QTabWidget;

namespace nodal {

// Shortfalls, overloads and what would relieve them; binding limits, hourly totals and islands.
class RucLimitsPane : public RucPane {
public:
    explicit RucLimitsPane(Desk& desk);

protected:
    void showStudy() override;
    void showCase() override;

private:
    QStringList relievingOutages() const;

    TableView* m_violations;
    TableView* m_binding;
    TableView* m_hours;
    TableView* m_islands;
    QTabWidget* m_details;
    QPushButton* m_delayButton;
};

// Why each other Resource stays off, and the what-ifs that test it.
class RucPassedOverPane : public RucPane {
public:
    explicit RucPassedOverPane(Desk& desk);

protected:
    void showStudy() override;
    void showCase() override;

private:
    void studyWith();
    void studyRequest();

    TableView* m_table;
    QPushButton* m_withButton;
    QPushButton* m_requestButton;
};

} // namespace nodal
