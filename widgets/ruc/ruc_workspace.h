#pragma once

#include "widgets/common/workspace.h"

class QComboBox;
class QPushButton;
class QTabWidget;

namespace nodal {

class Banner;
class RucComparePane;
class RucPeriodControls;
class StatusLabel;
class StudyBar;
struct RucOptions;
struct ShownRuc;

// Runs RUC, explains it, and issues what the operator accepts.
class RucWorkspace : public Workspace {
public:
    explicit RucWorkspace(Desk& desk);

    void runMainStudy() override;

protected:
    void refresh() override;
    void reset() override;

private:
    void addTabs();
    void run(bool isBeforeAndAfter);
    void runWhatIf(const RucOptions& options);
    void studyEnded(const QString& label, bool hasResult);
    int newestMainStudy() const;
    // Beside the study before the delays, where the one showing was run after them.
    QString verdict();
    void showHeadline();

    StudyBar* m_bar;
    RucPeriodControls* m_period;
    Banner* m_headline;
    StatusLabel* m_details;
    QComboBox* m_studies;
    QPushButton* m_reportButton;
    QTabWidget* m_tabs;
    RucComparePane* m_compare = nullptr;
    std::shared_ptr<const ShownRuc> m_shown;
    std::shared_ptr<const ShownRuc> m_before;
    int m_pickedId = 0;   // The operator's choice of study, until another is run.
    int m_whatIfBase = 0; // The study that the what-if under way will be compared with.
};

} // namespace nodal
