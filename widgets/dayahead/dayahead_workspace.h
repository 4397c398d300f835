#pragma once

#include "widgets/common/workspace.h"

class QDateEdit;
class QDoubleSpinBox;
class QPushButton;
class QTabWidget;

namespace nodal {

class Banner;
class StudyBar;
class WholeDayPage;
struct ShownDam;

// Clears the Day-Ahead Market, shows its prices and awards, publishes them to the COP, and runs a whole day.
class DayAheadWorkspace : public Workspace {
public:
    explicit DayAheadWorkspace(Desk& desk);
    void runMainStudy() override;

protected:
    void refresh() override;
    void reset() override;

private:
    void readNewestStudy();
    void showPublishing();
    void publish();

    QDateEdit* m_day;
    QDoubleSpinBox* m_gapPercent;
    StudyBar* m_bar;
    QPushButton* m_exportButton;
    QPushButton* m_publishButton;
    Banner* m_published;
    QTabWidget* m_tabs;
    WholeDayPage* m_wholeDay;
    std::shared_ptr<const ShownDam> m_study;
    qint64 m_studyId = -1;
};

} // namespace nodal
