#pragma once

#include "widgets/common/workspace.h"

namespace nodal {

class Banner;
class InstructionsPage;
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

protected:
    void refresh() override;

private:
    QWidget* makeCornerButtons();
    void showStep(DeskStep step);
    void offerNextStep(DeskStep step);

    StepStrip* m_strip;
    Banner* m_next;
    StatusLabel* m_clock;
    RankingPage* m_ranking;
    ResponsesPage* m_responses;
    InstructionsPage* m_instructions;
    ReschedulePage* m_reschedule;
};

} // namespace nodal
