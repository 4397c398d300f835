#pragma once

#include "widgets/common/study_bar.h"

namespace nodal {

class TableView;

// One action that takes an Operating Day through the DAM, DRUC, SCED and settlement, and what each step did.
class WholeDayPage : public QWidget {
public:
    // `day` gives the Operating Day on screen.
    WholeDayPage(Desk& desk, const std::function<QDate()>& day);

    void run() { m_bar->run(); }
    void refresh();
    void reset() { m_shownId.reset(); }

private:
    Desk& m_desk;
    StudyBar* m_bar;
    QPushButton* m_openButton;
    TableView* m_steps;
    TableView* m_totals;
    std::optional<qint64> m_shownId;
};

} // namespace nodal
