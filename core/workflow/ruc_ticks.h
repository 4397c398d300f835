#pragma once

#include "core/base/report.h"
#include "core/ruc/steps/ruc_review.h"
#include "core/workflow/stored_study.h"

namespace nodal {

// The operator's review of a RUC study, while it is being made. Its rows are the study's commitments, which start
// ticked; its releases and decommitments, which do not; and then the operator's additions.
class RucTicks {
public:
    explicit RucTicks(std::shared_ptr<const Stored<RucStudy>> study);

    const std::vector<RucRecommendation>& blocks() const { return m_blocks; }
    const std::vector<bool>& ticks() const { return m_isTicked; }
    // Each row has a key of its own, even among the blocks of one Resource.
    const ReportTable& table() const { return m_table; }
    QStringList tickedKeys() const;

    void setTickedKeys(const QStringList& keys);
    // Ticks every commitment, or only those that the next HRUC would be too late for.
    void tickCommitments(bool onlyDue);
    // As a new last row, ticked.
    void add(const RucAddition& addition);

    // With no reason, a commitment that can wait is left to a later RUC.
    RucReview review(const QString& whyDeselected) const;
    // For each unticked commitment that a later HRUC could not start in time.
    Problems warnings() const;
    // What the unticked commitments leave short, and until when they can wait. Empty where all are ticked.
    QString whatIsLeft() const;
    // The capacity that the ticks add, by hour.
    std::vector<double> tickedMw() const;
    // What would be issued, and what is left out.
    ReportTable instructionsTable() const;

private:
    void keyLastRows(size_t from);

    std::shared_ptr<const Stored<RucStudy>> m_study;
    std::vector<RucAddition> m_added;
    std::vector<RucRecommendation> m_blocks;
    std::vector<bool> m_isTicked;
    ReportTable m_table;
    QHash<QString, int> m_rowsOfResource;
};

} // namespace nodal
