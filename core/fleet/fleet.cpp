#include "core/fleet/fleet.h"

#include "core/fleet/detail/overlay.h"
#include "core/model/settlement_tables.h"

namespace nodal {
namespace {

template <class Row>
void keepRowsAt(Case& grid, const std::vector<Row>& rows, Time time, Interval& lasts) {
    std::vector<Row> kept;
    for (const Row& row : rows) {
        if (row.interval().contains(time))
            kept.push_back(row);
        for (const Time edge : {row.start, row.end}) {
            if (edge <= time)
                lasts.start = std::max(lasts.start, edge);
            else
                lasts.end = std::min(lasts.end, edge);
        }
    }
    grid.set(std::move(kept));
}

template <class... Rows>
void clearTables(Case& grid) {
    (grid.set<Rows>({}), ...);
}

} // namespace

int Fleet::size() const {
    return static_cast<int>(m_grid.overlay().records.size());
}

int Fleet::rowOf(const QString& resource) const {
    return m_grid.overlay().rowOfResource.value(resource, -1);
}

const std::vector<std::vector<int>>& Fleet::plants() const {
    return m_grid.overlay().plants;
}

int Fleet::plantOf(int resource) const {
    return m_grid.overlay().plantOfResource.at(resource);
}

const QString& Fleet::plantName(int resource) const {
    const Resource& registered = *m_grid.overlay().records.at(resource).resource;
    return registered.train.isEmpty() ? registered.name : registered.train;
}

std::vector<int> Fleet::turbines() const {
    std::vector<int> counts(size(), 1);
    for (const SettlementUnit& unit : m_grid.rows<SettlementUnit>())
        if (const int r = rowOf(unit.resource); r >= 0)
            counts[r] = unit.turbines;
    return counts;
}

Case Fleet::frozenAt(Time time, Interval& lasts) const {
    Case frozen = m_grid;
    clearTables<OutageDelay, OutageMove, ReplacedStatus, RucInstruction, ApprovedDecommit, DamAward,
                DayAheadCommitment>(frozen);
    keepRowsAt(frozen, m_grid.rows<CopEntry>(), time, lasts);
    keepRowsAt(frozen, outages(), time, lasts);
    if (const CaseTablePtr held = m_grid.overlay().responsibilities)
        frozen.setTable(held);
    return frozen;
}

const std::vector<const CopEntry*>& Fleet::planOf(int resource) const {
    return m_grid.overlay().records.at(resource).standing;
}

const Outage* Fleet::outage(const QString& id) const {
    const int row = m_grid.overlay().rowOfOutage.value(id, -1);
    return row < 0 ? nullptr : &outages()[row];
}

const std::vector<const CopEntry*>& Fleet::filedPlanOf(int resource) const {
    return m_grid.overlay().records.at(resource).filed;
}

const Outage* Fleet::filedOutage(const QString& id) const {
    const int row = m_grid.overlay().rowOfOutage.value(id, -1);
    return row < 0 ? nullptr : &m_grid.filed<Outage>()[row];
}

const std::vector<OutageMove>& Fleet::moves() const {
    return m_grid.overlay().moves;
}

const std::vector<Interval>& Fleet::damHoursOf(int resource) const {
    return m_grid.overlay().records.at(resource).damHours;
}

const RucInstruction* Fleet::commitmentDuring(const QString& resource, const Interval& during) const {
    if (const int r = rowOf(resource); r >= 0)
        for (const RucInstruction* each : m_grid.overlay().records[r].instructions)
            if (each->resource == resource && each->commitsAt(each->start) && each->period().overlaps(during))
                return each;
    return nullptr;
}

} // namespace nodal
