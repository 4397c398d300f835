#include "core/workflow/ruc_ticks.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/resource.h"
#include "core/ruc/report/ruc_report.h"
#include "core/ruc/report/ruc_sentences.h"

namespace nodal {
namespace {

Cells blockCells(const RucRecommendation& block, const QString& action) {
    return {block.resource,          action, block.start, hoursBetween(block.start, block.end), block.mw,
            reasonName(block.reason)};
}

} // namespace

RucTicks::RucTicks(std::shared_ptr<const Stored<RucStudy>> study)
    : m_study(std::move(study)), m_blocks(allRecommendations(m_study->result)),
      m_isTicked(m_study->result.commitments.size(), true),
      m_table(rucRecommendationTable(m_study->inputs.grid, m_study->result)) {
    m_isTicked.resize(m_blocks.size(), false);
    keyLastRows(0);
}

void RucTicks::keyLastRows(size_t from) {
    for (size_t row = from; row < m_table.rows.size(); ++row)
        if (const int earlier = m_rowsOfResource[m_table.rows[row].key]++; earlier > 0)
            m_table.rows[row].key += QStringLiteral("\n%1").arg(earlier);
}

QStringList RucTicks::tickedKeys() const {
    QStringList keys;
    for (size_t row = 0; row < m_isTicked.size(); ++row)
        if (m_isTicked[row])
            keys << m_table.rows[row].key;
    return keys;
}

void RucTicks::setTickedKeys(const QStringList& keys) {
    const QSet<QString> ticked(keys.begin(), keys.end());
    for (size_t row = 0; row < m_isTicked.size(); ++row)
        m_isTicked[row] = ticked.contains(m_table.rows[row].key);
}

void RucTicks::tickCommitments(bool onlyDue) {
    const RucResult& result = m_study->result;
    QSet<QString> duePlants;
    const Fleet fleet(m_study->inputs.grid);
    const auto plantOf = [&fleet](const RucRecommendation& block) {
        return fleet.plantName(fleet.rowOf(block.resource));
    };
    for (const RucRecommendation& block : result.commitments)
        if (block.isFromWruc || deselectionWarning(m_study->inputs, block))
            duePlants.insert(plantOf(block));
    // A train's configurations follow one another, so they go together.
    for (size_t i = 0; i < result.commitments.size(); ++i)
        m_isTicked[i] = !onlyDue || result.process == RucProcess::Wruc || duePlants.contains(plantOf(m_blocks[i]));
}

std::vector<double> RucTicks::tickedMw() const {
    const RucResult& result = m_study->result;
    std::vector<double> mw = result.recommendedMw;
    const size_t firstAdded = m_blocks.size() - m_added.size();
    for (size_t i = 0; i < m_blocks.size(); ++i) {
        const double sign = i < result.commitments.size() && !m_isTicked[i] ? -1
                            : i >= firstAdded && m_isTicked[i]              ? 1
                                                                            : 0;
        const auto [first, last] = result.horizon().touched({m_blocks[i].start, m_blocks[i].end});
        for (int t = first; t < last; ++t)
            mw[t] += sign * m_blocks[i].mw;
    }
    for (double& hour : mw)
        hour = std::max(0.0, hour);
    return mw;
}

QString RucTicks::whatIsLeft() const {
    const RucResult& result = m_study->result;
    const std::map<int, QString> unticked = review({}).deselected;
    if (unticked.empty())
        return {};
    Time firstDue = Time::max();
    for (const auto& [i, why] : unticked)
        firstDue = std::min(firstDue, lastTimeToInstruct(m_study->inputs, m_blocks[i]));
    const std::vector<double> mw = tickedMw();
    const auto shortMw = [&](int t) { return result.demandMw[t] - result.plannedMw[t] - mw[t]; };
    int worst = 0;
    for (int t = 1; t < result.hours; ++t)
        worst = shortMw(t) > shortMw(worst) ? t : worst;
    const QString left = Text::tr("Not ticked: %1. The first of them must be instructed by %2.")
                             .arg(QString::number(unticked.size()), rucHourText(firstDue));
    return shortMw(worst) < rucToleranceMw
               ? left
               : left + u' ' +
                     Text::tr("Without them the system is %1 short at %2.")
                         .arg(formatMw(shortMw(worst)), rucHourText(result.horizon().at(worst)));
}

void RucTicks::add(const RucAddition& addition) {
    const Resource* resource = findBy(m_study->inputs.grid.rows<Resource>(), &Resource::name, addition.resource);
    m_added.push_back(addition);
    m_blocks.push_back({.resource = addition.resource,
                        .start = addition.start,
                        .end = addition.end,
                        .reason = addition.reason,
                        .mw = resource ? resource->hslMw : 0});
    m_isTicked.push_back(true);
    const QString why = Text::tr("Added by the operator: %1").arg(addition.why);
    Cells cells = blockCells(m_blocks.back(), actionName(RucAction::Commit));
    // No study has priced it, so all that it has beyond its hours is the reason, which comes last.
    cells.resize(m_table.columns.size());
    cells.back() = why;
    m_table.rows.push_back({cells, Tone::Strong, addition.resource, why});
    keyLastRows(m_table.rows.size() - 1);
}

RucReview RucTicks::review(const QString& whyDeselected) const {
    RucReview made;
    size_t row = 0;
    for (int i = 0; i < std::ssize(m_study->result.commitments); ++i)
        if (!m_isTicked[row++])
            made.deselected[i] = whyDeselected.trimmed().isEmpty() && !deselectionWarning(m_study->inputs, m_blocks[i])
                                     ? Text::tr("Left to a later RUC")
                                     : whyDeselected;
    for (int i = 0; i < std::ssize(m_study->result.recommendations); ++i)
        if (m_isTicked[row++])
            made.accepted.insert(i);
    for (const RucAddition& addition : m_added)
        if (m_isTicked[row++])
            made.added.push_back(addition);
    return made;
}

Problems RucTicks::warnings() const {
    Problems found;
    for (const auto& [i, why] : review({}).deselected)
        if (const std::optional<Problem> warning = deselectionWarning(m_study->inputs, m_blocks[i]))
            found.push_back(*warning);
    return found;
}

ReportTable RucTicks::instructionsTable() const {
    ReportTable table{Text::tr("Instructions"),
                      {{Text::tr("Resource")},
                       {Text::tr("Action")},
                       {Text::tr("From")},
                       {Text::tr("Hours")},
                       {Text::tr("MW")},
                       {Text::tr("Reason")}},
                      m_table.rows,
                      m_table.whenEmpty};
    for (size_t i = 0; i < table.rows.size(); ++i) {
        ReportRow& row = table.rows[i];
        row.cells = blockCells(m_blocks[i], m_isTicked[i] ? actionName(m_blocks[i].action) : Text::tr("Deselected"));
        row.tone = m_isTicked[i] ? row.tone : Tone::Muted;
    }
    return table;
}

} // namespace nodal
