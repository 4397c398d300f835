#pragma once

#include "core/dam/dam_result.h"
#include "widgets/common/study_watch.h"
#include "widgets/common/workspace.h"

class QDateEdit;
class QDoubleSpinBox;
class QPushButton;

namespace nodal {

class Banner;

// Clears the Day-Ahead Market, shows its prices and awards, publishes them to the COP, and runs a whole day.
class DayAheadWorkspace : public Workspace {
public:
    explicit DayAheadWorkspace(Desk& desk);

protected:
    void refresh() override;
    void reset() override;

private:
    void showPublishing();
    void publish();

    QDateEdit* m_day;
    QDoubleSpinBox* m_gapPercent;
    QPushButton* m_exportButton;
    QPushButton* m_publishButton;
    Banner* m_published;
    StudyWatch<DamStudy> m_study{desk()};
};

} // namespace nodal
