#include "core/settlement/book/ledger.h"

#include <algorithm>

namespace nodal {

Ledger::Ledger(QStringList parties, Settlement heading)
    : m_parties(std::move(parties)), m_result(std::move(heading)), m_totals(m_parties.size()) {
    for (const QString& party : std::as_const(m_parties))
        m_explains.push_back(m_result.hasLinesOf(party));
}

void Ledger::keep(StatementLine line) {
    line.workings.name = codeOf(line.determinant);
    line.workings.value = line.amount.dollars();
    m_result.lines.push_back(std::move(line));
}

std::optional<int> Ledger::addBasis(int party, Figure basis) {
    if (!explains(party))
        return std::nullopt;
    m_result.bases.push_back(std::move(basis));
    return static_cast<int>(m_result.bases.size()) - 1;
}

void Ledger::noteMissing(GapKind kind, const QString& name, const Interval& during) {
    std::vector<Interval>& gaps = m_gaps[{kind, name}];
    if (!gaps.empty() && gaps.back().end == during.start)
        gaps.back().end = during.end;
    else
        gaps.push_back(during);
}

Settlement Ledger::finish() && {
    for (int party = 0; party < m_parties.size(); ++party)
        for (size_t d = 0; d < determinantCount; ++d)
            if (const std::optional<Money>& total = m_totals[party][d])
                m_result.charges.push_back({static_cast<Determinant>(d), m_parties[party], *total});
    std::stable_sort(m_result.lines.begin(), m_result.lines.end(), [](const StatementLine& a, const StatementLine& b) {
        return std::tie(a.qse, a.determinant, a.item, a.start) < std::tie(b.qse, b.determinant, b.item, b.start);
    });
    for (auto& [key, gaps] : m_gaps) {
        std::sort(gaps.begin(), gaps.end(), [](const Interval& a, const Interval& b) { return a.start < b.start; });
        const size_t first = m_result.missing.size();
        for (const Interval& gap : gaps) {
            if (m_result.missing.size() > first && gap.start <= m_result.missing.back().end)
                m_result.missing.back().end = std::max(m_result.missing.back().end, gap.end);
            else
                m_result.missing.push_back({key.first, key.second, gap.start, gap.end});
        }
    }
    return std::move(m_result);
}

} // namespace nodal
