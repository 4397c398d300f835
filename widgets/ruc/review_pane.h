#pragma once

#include "core/ruc/ruc_review.h"
#include "widgets/ruc/ruc_pane.h"

class QCheckBox;
class QPushButton;

namespace nodal {

class Banner;
class Plot;

// The recommendations, to tick, add to and issue, under the charts that show them.
class RucReviewPane : public RucPane {
    Q_OBJECT

public:
    explicit RucReviewPane(Desk& desk);

signals:
    void issued();

protected:
    void showStudy() override;
    void showCase() override;

private:
    // The study's recommendations and then the operator's additions, as the table has them.
    std::vector<RucRecommendation> blocks() const;
    std::vector<bool> ticks() const;
    RucReview review(const QString& whyDeselected) const;
    void fillTable();
    void showTicks();
    void add();
    void studyWithout();
    void issue();

    std::vector<RucAddition> m_added;
    Plot* m_commitments;
    Plot* m_capacity;
    TableView* m_table;
    Banner* m_warnings;
    QCheckBox* m_showsAll;
    QPushButton* m_addButton;
    QPushButton* m_withoutButton;
    QPushButton* m_issueButton;
};

} // namespace nodal
