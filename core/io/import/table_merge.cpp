#include "core/io/import/table_merge.h"

#include <algorithm>
#include <map>

namespace nodal {
namespace {

void mergeByKey(const CaseTable* present, const CaseTable& incoming, TableBuilder& builder) {
    const TableSchema& schema = incoming.schema();
    std::vector<std::pair<const CaseTable*, size_t>> order;
    std::map<Cells, size_t> placeOfKey;
    for (const CaseTable* table : {present, &incoming}) {
        for (size_t row = 0; table && row < table->size(); ++row) {
            const auto [place, isNew] = placeOfKey.emplace(keyOfRow(schema, table->cells(row)), order.size());
            if (isNew)
                order.emplace_back();
            order[place->second] = {table, row};
        }
    }
    for (const auto& [table, row] : order)
        builder.add(table->cells(row));
}

// The `start` and `end` of a table's rows. Blank, or absent, is open.
class RowSpans {
public:
    explicit RowSpans(const TableSchema& schema)
        : m_start(schema.columnIndex("start")), m_end(schema.columnIndex("end")) {
        if (m_start < 0 || m_end < 0 || schema.columns[m_start].type != ColumnType::Instant)
            m_start = m_end = -1;
    }
    Interval of(const Cells& cells) const { return {at(cells, m_start, Time::min()), at(cells, m_end, Time::max())}; }
    Cells with(Cells cells, const Interval& span) const {
        if (span.start != Time::min())
            cells[m_start] = span.start;
        if (span.end != Time::max())
            cells[m_end] = span.end;
        return cells;
    }

private:
    static Time at(const Cells& cells, int column, Time open) {
        const Time* time = column < 0 ? nullptr : std::get_if<Time>(&cells[column]);
        return time ? *time : open;
    }
    int m_start;
    int m_end;
};

std::vector<Interval> joinedIntervals(std::vector<Interval> spans) {
    std::sort(spans.begin(), spans.end(), [](const Interval& a, const Interval& b) { return a.start < b.start; });
    std::vector<Interval> joined;
    for (const Interval& span : spans) {
        if (joined.empty() || joined.back().end < span.start)
            joined.push_back(span);
        joined.back().end = std::max(joined.back().end, span.end);
    }
    return joined;
}

void mergeByTime(const CaseTable* present, const CaseTable& incoming, TableBuilder& builder) {
    const RowSpans spans(incoming.schema());
    std::map<Cell, std::vector<Interval>> covered;
    for (size_t row = 0; present && row < incoming.size(); ++row) {
        const Cells cells = incoming.cells(row);
        covered[cells.front()].push_back(spans.of(cells));
    }
    for (auto& entry : covered)
        entry.second = joinedIntervals(std::move(entry.second));
    for (size_t row = 0; present && row < present->size(); ++row) {
        const Cells cells = present->cells(row);
        const std::vector<Interval>& taken = covered[cells.front()];
        Interval left = spans.of(cells);
        auto next = std::partition_point(taken.begin(), taken.end(),
                                         [&left](const Interval& span) { return span.end <= left.start; });
        for (; next != taken.end() && next->start < left.end; ++next) {
            if (left.start < next->start)
                builder.add(spans.with(cells, {left.start, next->start}));
            left.start = next->end;
        }
        if (left.start < left.end)
            builder.add(spans.with(cells, left));
    }
    for (size_t row = 0; row < incoming.size(); ++row)
        builder.add(incoming.cells(row));
}

} // namespace

Cells keyOfRow(const TableSchema& schema, const Cells& cells) {
    Cells key;
    for (size_t c = 0; c < cells.size(); ++c)
        if (schema.columns[c].field.isKey)
            key.push_back(cells[c]);
    return key;
}

CaseTablePtr mergedTable(const CaseTablePtr& present, const CaseTable& incoming) {
    const TableSchema& schema = incoming.schema();
    const std::unique_ptr<TableBuilder> builder = schema.builder();
    if (std::any_of(schema.columns.begin(), schema.columns.end(),
                    [](const auto& column) { return column.field.isKey; }))
        mergeByKey(present.get(), incoming, *builder);
    else
        mergeByTime(present.get(), incoming, *builder);
    return builder->finish();
}

} // namespace nodal
