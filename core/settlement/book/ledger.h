#pragma once

#include "core/settlement/statement.h"

#include <QStringList>

#include <map>

namespace nodal {

// Gathers amounts into a Settlement. A party is an index into the names of QSEs and CRR Account Holders. Workings are
// asked for only where the line will be kept, so a long period costs no more than its arithmetic.
class Ledger {
public:
    // `heading` gives the period, and says whose lines to keep.
    Ledger(QStringList parties, Settlement heading);

    bool explains(int party) const { return m_explains[party]; }

    // `explain` gives the line's Figure, whose name and value are filled in here.
    template <class Explain>
    void post(Determinant determinant, int party, const QString& item, Time start, Money amount, Explain explain,
              std::optional<int> basis = {}) {
        std::optional<Money>& total = m_totals[party][static_cast<size_t>(determinant)];
        total = total.value_or(Money()) + amount;
        if (explains(party))
            keep({{determinant, m_parties[party], amount}, item, start, explain(), basis});
    }
    // For the lines of `party` that share it.
    std::optional<int> addBasis(int party, Figure basis);
    void noteMissing(GapKind kind, const QString& name, const Interval& during);

    // For the parts that are not amounts.
    Settlement& result() { return m_result; }
    Settlement finish() &&;

private:
    void keep(StatementLine line);

    QStringList m_parties;
    Settlement m_result;
    std::vector<bool> m_explains;
    std::vector<std::array<std::optional<Money>, determinantCount>> m_totals;
    std::map<std::pair<GapKind, QString>, std::vector<Interval>> m_gaps;
};

// For Ledger::post().
inline Figure workedAs(const char* formula, const char* section, std::vector<Figure> parts,
                       std::optional<Remark> remark = {}) {
    return {{}, 0, formula, section, std::move(parts), remark};
}

} // namespace nodal
