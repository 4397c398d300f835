#pragma once

#include "core/base/report.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QTabWidget;

namespace nodal {

class Desk;
class TableView;

// A whole Report: its paragraphs, a tab for each table, and Export.
class ReportView : public QWidget {
    Q_OBJECT

public:
    explicit ReportView(Desk& desk);

    // With no tables, the paragraphs stand alone: use that to say what to do next.
    void setReport(Report report);
    const Report& report() const { return m_report; }

private:
    void fillCurrentTab();

    Desk& m_desk;
    Report m_report;
    QLabel* m_text;
    QPushButton* m_exportButton;
    QTabWidget* m_tabs;
};

} // namespace nodal
