#pragma once

#include "core/workflow/ruc_ticks.h"
#include "widgets/ruc/ruc_bench.h"

class QCheckBox;
class QPushButton;

namespace nodal {

class Banner;
class Plot;

// The recommendations, to tick, add to and issue, under the charts that show them.
class RucReviewPane : public Page {
    Q_OBJECT

public:
    explicit RucReviewPane(const RucBench& bench);

signals:
    void issued();

protected:
    void refresh() override;

private:
    void showStudy();
    void enableButtons();
    void showTable();
    void showTicks();
    void add();
    void studyWithout();
    void issue();

    RucBench m_bench;
    StudyWatch<RucStudy> m_study;
    std::optional<RucTicks> m_ticks; // Whenever there is a study.
    Plot* m_commitments;
    Plot* m_capacity;
    TableView* m_table;
    Banner* m_warnings;
    QCheckBox* m_showsAll;
    QCheckBox* m_dueOnly;
    QPushButton* m_addButton;
    QPushButton* m_withoutButton;
    QPushButton* m_issueButton;
};

} // namespace nodal
