#pragma once

#include "core/workflow/ruc_runs.h"
#include "widgets/common/workspace.h"
#include "widgets/ruc/ruc_bench.h"

class QComboBox;
class QPushButton;

namespace nodal {

class Banner;
class RucComparePane;
class RucPeriodControls;
class StatusLabel;
class StudyBar;

// Runs RUC, explains it, and issues what the operator accepts.
class RucWorkspace : public Workspace {
public:
    explicit RucWorkspace(Desk& desk);

protected:
    void refresh() override;
    void reset() override;

private:
    void addTabs();
    void run(bool isBeforeAndAfter);
    void runWhatIf(const RucOptions& options);
    void studyEnded(const QString& label, bool hasResult);
    const StudyRecord* shownRecord() const;
    void pick(int id);
    // Beside the study before the delays, where the one showing was run after them.
    QString verdict();
    void showHeadline();

    StudyBar* m_bar;
    RucPeriodControls* m_period;
    Banner* m_headline;
    StatusLabel* m_details;
    QComboBox* m_studies;
    QPushButton* m_reportButton;
    RucComparePane* m_compare = nullptr;
    StudyWatch<RucStudy> m_shown{desk(), [this] { return shownRecord(); }};
    StudyWatch<RucStudy> m_before{desk(), [this] { return studyBeforeDelays(desk().session(), m_shown.record()); }};
    int m_pickedId = 0;   // The operator's choice of study, until another is run.
    int m_whatIfBase = 0; // The study that the what-if under way will be compared with.
};

} // namespace nodal
