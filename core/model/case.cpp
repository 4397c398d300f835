#include "core/model/case.h"

#include <algorithm>

namespace nodal {
namespace {

bool sameCells(const CaseTable& a, const CaseTable& b) {
    if (&a == &b)
        return true;
    bool same = a.size() == b.size();
    for (size_t row = 0; same && row < a.size(); ++row)
        same = a.cells(row) == b.cells(row);
    return same;
}

} // namespace

CaseTablePtr Case::table(const QString& name) const {
    if (m_reads)
        m_reads->note(name);
    const auto found = m_tables.find(name);
    return found == m_tables.end() ? nullptr : found->second;
}

void Case::setTable(const CaseTablePtr& table) {
    m_overlay.forget();
    if (table->size() == 0)
        m_tables.erase(table->schema().name);
    else
        m_tables[table->schema().name] = table;
}

std::shared_ptr<const ReadLog> Case::logReads() {
    m_overlay.forget();
    return m_reads = std::make_shared<ReadLog>();
}

bool Case::operator==(const Case& other) const {
    const bool sameNetwork = network == other.network || (network && other.network && *network == *other.network);
    return settings == other.settings && sameNetwork &&
           std::equal(
               m_tables.begin(), m_tables.end(), other.m_tables.begin(), other.m_tables.end(),
               [](const auto& a, const auto& b) { return a.first == b.first && sameCells(*a.second, *b.second); });
}

} // namespace nodal
