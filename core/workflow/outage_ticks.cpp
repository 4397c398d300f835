#include "core/workflow/outage_ticks.h"

#include "core/base/text.h"
#include "core/fleet/links.h"
#include "core/outage/report/ode_report.h"
#include "core/outage/steps/instructions.h"
#include "core/outage/steps/scheduler.h"
#include "core/workflow/acting.h"

namespace nodal {

void OutageTicks::setEvaluation(const Case& grid, std::optional<OdeResult> evaluation) {
    m_evaluation = std::move(evaluation);
    // A preview ticks what can still be issued when the wait ends.
    if (m_evaluation && outageSet(m_evaluation->selected).intersects(outageSet(m_evaluation->lostByWait))) {
        m_lossNotes = selectionNotes(grid, *m_evaluation).first(2);
        m_evaluation->selected = m_evaluation->afterWait;
    } else {
        m_lossNotes.clear();
    }
    m_ticked = m_evaluation ? pendingPicks(grid, *m_evaluation) : QStringList();
    if (m_evaluation && m_evaluation->verification)
        m_ticked.removeIf([this](const QString& id) { return m_evaluation->verification->droppable.contains(id); });
}

void OutageTicks::update(const Inputs& inputs, RankOrder order) {
    m_inputs = inputs;
    m_order = order;
    m_isCurrent = m_evaluation && m_evaluation->order == order && describesCase(*m_evaluation, inputs);
    m_margins = emergencyMargins(inputs.grid);
    m_ranking = m_margins ? rankOutages(inputs.grid, inputs.rules.get<OutageRules>(), order,
                                        inputs.grid.settings.emergency->interval())
                          : Ranking{};
    m_costs = delayCosts(inputs, outageIds(m_ranking.ranked));
    setTicked(m_ticked);
}

void OutageTicks::setTicked(const QStringList& outages) {
    const QSet<QString> wanted = outageSet(outages);
    m_ticked = outageIds(m_ranking.ranked);
    m_ticked.removeIf([&wanted](const QString& id) { return !wanted.contains(id); });
}

void OutageTicks::tickSelection() {
    if (m_evaluation)
        setTicked(pendingPicks(m_inputs.grid, *m_evaluation));
}

QStringList OutageTicks::whatIfDelays() const {
    return OutageLinks(m_inputs.grid).withFollowers(m_ticked);
}

QSet<QString> OutageTicks::currentPicks() const {
    return m_isCurrent ? outageSet(pendingPicks(m_inputs.grid, *m_evaluation)) : QSet<QString>();
}

bool OutageTicks::differsFromSelection() const {
    const QSet<QString> picks = currentPicks();
    return !picks.isEmpty() && picks != outageSet(m_ticked);
}

ReportTable OutageTicks::table() const {
    return rankingTable(m_inputs, m_ranking.ranked, m_order, *m_margins, m_ticked, m_costs,
                        m_isCurrent ? &*m_evaluation : nullptr);
}

TonedText OutageTicks::sum() const {
    double mw = 0;
    for (const QString& id : m_ticked)
        mw += outageMw(m_inputs.grid, *resourceOutage(m_inputs.grid, id));
    const DelayCost cost = totalCost(m_costs, m_ticked);
    const std::vector<double> after = m_margins->marginMw(outageSet(m_ticked));
    const double shortMw = worstShortfallMw(after);
    const QString outcome =
        shortMw > 0
            ? Text::tr("The worst hour is %1 short.").arg(formatMw(shortMw))
            : Text::tr("The worst hour has %1 to spare.").arg(formatMw(*std::min_element(after.begin(), after.end())));
    const QString total = m_ticked.isEmpty()
                              ? Text::tr("Nothing is ticked.")
                              : Text::tr("%1 ticked: %2 against a need of %3. Estimated cost: %4.")
                                    .arg(QString::number(m_ticked.size()), formatMw(mw),
                                         formatMw(worstShortfallMw(m_margins->marginMw())),
                                         cost.isKnown ? formatDollars(cost.dollars, 0) : Text::tr("unknown"));
    return {total + u' ' + outcome, shortMw > 0 ? Tone::Alarm : Tone::Strong};
}

TonedText OutageTicks::verdict() const {
    if (m_isCurrent && !m_lossNotes.isEmpty())
        return {m_lossNotes.first(), Tone::Caution};
    if (!m_isCurrent || !m_evaluation->verification)
        return {Text::tr("Not verified with RUC."), Tone::Muted};
    const Verification& verified = *m_evaluation->verification;
    const QSet<QString> chosen = outageSet(m_ticked + instructedOutages(m_inputs.grid));
    if (!chosen.contains(outageSet(m_evaluation->selected) - outageSet(verified.droppable)))
        return {Text::tr("These ticks leave out part of the selection that RUC verified."), Tone::Caution};
    return {verificationFindings(m_inputs.grid, verified).first(),
            verified.after.isClear() ? Tone::Normal : Tone::Caution};
}

} // namespace nodal
