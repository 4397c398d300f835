#include "core/io/import/detail/row_changes.h"

#include "core/base/text.h"
#include "core/io/import/table_merge.h"

#include <map>

namespace nodal {
namespace {

Cells identityOf(const TableSchema& schema, const Cells& cells) {
    Cells parts = keyOfRow(schema, cells);
    if (parts.empty())
        parts.assign(cells.begin(), cells.begin() + std::min<qsizetype>(2, std::ssize(cells)));
    return parts;
}

// Takes out of `changes.removed` and `changes.added` the rows that `identify` cannot tell apart, and gives them.
template <class Identify>
std::vector<std::pair<size_t, size_t>> pairOff(const CaseTable& before, const CaseTable& after, RowChanges& changes,
                                               Identify identify) {
    std::multimap<Cells, size_t> waiting;
    for (const size_t row : std::exchange(changes.removed, {}))
        waiting.emplace(identify(before.cells(row)), row);
    std::vector<std::pair<size_t, size_t>> pairs;
    std::erase_if(changes.added, [&](size_t row) {
        const auto match = waiting.empty() ? waiting.end() : waiting.find(identify(after.cells(row)));
        if (match == waiting.end())
            return false;
        pairs.emplace_back(match->second, row);
        waiting.erase(match);
        return true;
    });
    for (const auto& left : waiting)
        changes.removed.push_back(left.second);
    return pairs;
}

} // namespace

QString rowLabel(const TableSchema& schema, const Cells& cells) {
    QStringList texts;
    for (const Cell& part : identityOf(schema, cells))
        if (!isBlank(part))
            texts << displayText(part, -1);
    return texts.join(u' ');
}

QString changedCells(const TableSchema& schema, const Cells& before, const Cells& after) {
    const auto shown = [](const Cell& cell) { return isBlank(cell) ? Text::tr("blank") : displayText(cell, -1); };
    QStringList parts;
    for (size_t c = 0; c < after.size(); ++c)
        if (before[c] != after[c])
            parts << Text::tr("%1 from %2 to %3").arg(schema.columns[c].name, shown(before[c]), shown(after[c]));
    return parts.join("; ");
}

RowChanges rowChanges(const CaseTablePtr& before, const CaseTablePtr& after) {
    const size_t rowsBefore = before ? before->size() : 0;
    const size_t rowsAfter = after ? after->size() : 0;
    RowChanges changes;
    // Most rows stay where they are.
    for (size_t row = 0; row < std::max(rowsBefore, rowsAfter); ++row) {
        if (row < std::min(rowsBefore, rowsAfter) && before->cells(row) == after->cells(row))
            continue;
        if (row < rowsBefore)
            changes.removed.push_back(row);
        if (row < rowsAfter)
            changes.added.push_back(row);
    }
    if (before && after) {
        pairOff(*before, *after, changes, std::identity());
        changes.changed =
            pairOff(*before, *after, changes, [&](const Cells& cells) { return identityOf(before->schema(), cells); });
    }
    return changes;
}

} // namespace nodal
