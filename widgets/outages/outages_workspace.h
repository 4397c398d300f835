#pragma once

#include "widgets/common/workspace.h"

class QMenu;
class QTabWidget;

namespace nodal {

class Banner;
class InstructionsPage;
class OutagePage;
class RankingPage;
class ReschedulePage;
class ResponsesPage;
class StatusLabel;
class StepStrip;
enum class DeskStep;

// The outage desk: the steps of the process, what to do next, and a tab for each part of the work.
class OutagesWorkspace : public Workspace {
public:
    explicit OutagesWorkspace(Desk& desk);

    // The study of the tab on show, or else the evaluation.
    void runMainStudy() override;

protected:
    void refresh() override;
    void reset() override;

private:
    QWidget* makeCornerButtons();
    OutagePage& currentPage() const;
    void showStep(DeskStep step);
    void offerNextStep(DeskStep step);

    StepStrip* m_strip;
    Banner* m_next;
    StatusLabel* m_clock;
    QTabWidget* m_tabs;
    RankingPage* m_ranking;
    ResponsesPage* m_responses;
    InstructionsPage* m_instructions;
    ReschedulePage* m_reschedule;
};

} // namespace nodal
