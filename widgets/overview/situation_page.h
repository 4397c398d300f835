#pragma once

#include "core/workflow/situation.h"
#include "widgets/common/page.h"

namespace nodal {

class Banner;
class Job;
class NoticeList;
class Plot;
class TableView;

// What is wrong, when, why, and what to do next.
class SituationPage : public Page {
public:
    explicit SituationPage(Desk& desk);

private:
    void refresh() override;
    void showSituation(Situation situation);
    void showNextStep();
    void showStaleStudies();
    void runNextStaleStudy();
    void noteEnded(const QString& kind, const Problems& problems);

    Banner* m_nextStep;
    Banner* m_stale;
    Plot* m_capacity;
    Plot* m_margin;
    Plot* m_causes;
    NoticeList* m_notices;
    TableView* m_deadlines;
    TableView* m_hours;
    Job* m_job;
    Situation m_situation;
    std::vector<int> m_waiting; // Stale studies still to run again. The last is running.
    QStringList m_differences;
};

} // namespace nodal
