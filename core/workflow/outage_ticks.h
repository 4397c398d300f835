#pragma once

#include "core/outage/evaluation/delay_costs.h"
#include "core/outage/evaluation/ode.h"

namespace nodal {

// A sentence, and how much it matters.
struct TonedText {
    QString text;
    Tone tone = Tone::Normal;
};

// The outages that the operator has ticked for delay, beside the ranking as the case now stands and the last
// evaluation.
class OutageTicks {
public:
    // Ticks its picks. With none, it clears the ticks. Follow it with update().
    void setEvaluation(const Case& grid, std::optional<OdeResult> evaluation);
    // Ranks afresh, and drops the ticks of outages that are no longer ranked.
    void update(const Inputs& inputs, RankOrder order);
    void setTicked(const QStringList& outages);
    void tickSelection();

    // In ranked order.
    const QStringList& ticked() const { return m_ticked; }
    // With the transmission outages that would follow them.
    QStringList whatIfDelays() const;
    const Ranking& ranking() const { return m_ranking; }
    // None, with the cause, where the case has no emergency or no load for it.
    const Outcome<Margins>& margins() const { return m_margins; }
    const std::optional<OdeResult>& evaluation() const { return m_evaluation; }
    // The evaluation is of this case and this order.
    bool isCurrent() const { return m_isCurrent; }
    bool differsFromSelection() const;

    // These two need margins().
    ReportTable table() const;
    TonedText sum() const;
    // Whether RUC has verified these ticks, and what it found.
    TonedText verdict() const;

private:
    QSet<QString> currentPicks() const;

    Inputs m_inputs;
    RankOrder m_order = RankOrder::BucketLifo;
    std::optional<OdeResult> m_evaluation;
    bool m_isCurrent = false;
    Outcome<Margins> m_margins = Problems();
    Ranking m_ranking;
    DelayCosts m_costs;
    QStringList m_ticked;
    QStringList m_lossNotes; // What the wait takes from a preview's picks.
};

} // namespace nodal
