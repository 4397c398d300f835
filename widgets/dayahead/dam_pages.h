#pragma once

#include "core/dam/dam_study.h"
#include "widgets/common/desk.h"

#include <QWidget>

namespace nodal {

// A stored DAM, with the inputs that it ran on.
struct ShownDam {
    Inputs inputs;
    DamResult result;
    Report report;

    const ReportTable& table(DamTable which) const { return report.tables.at(static_cast<size_t>(which)); }
};

// One tab of the Day-ahead workspace that shows the newest DAM.
class DamPage : public QWidget {
public:
    // Redraws only if it is another study. Null where there is none.
    void setStudy(const std::shared_ptr<const ShownDam>& study);

protected:
    void setBody(QWidget* body);
    virtual void redraw() = 0;
    // Until there is a study, a table with no rows that says what to do.
    ReportTable tableOrPrompt(DamTable which, const QString& title) const;

    std::shared_ptr<const ShownDam> m_study;
};

DamPage* makeDamPricesPage(Desk& desk);
DamPage* makeDamCommitmentsPage(Desk& desk);
DamPage* makeDamAwardsPage(Desk& desk);
DamPage* makeDamCongestionPage(Desk& desk);
DamPage* makeDamCrrPage(Desk& desk);

} // namespace nodal
