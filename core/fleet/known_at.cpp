#include "core/fleet/known_at.h"

#include "core/fleet/fleet.h"

namespace nodal {
namespace {

// Leaves the table shared where nothing is dropped or changed.
template <class Row>
void forgetLater(Case& grid, Time time, const auto& knownFrom) {
    std::vector<Row> rows = grid.filed<Row>();
    bool hasChanged = std::erase_if(rows, [&](const Row& row) { return std::invoke(knownFrom, row) > time; }) > 0;
    if constexpr (requires { rows.front().withdrawn; }) {
        for (Row& row : rows) {
            if (!(row.withdrawn > time))
                continue;
            row.withdrawn.reset();
            if constexpr (std::is_same_v<Row, OutageDelay>)
                row.state = DelayState::Issued;
            hasChanged = true;
        }
    }
    if (hasChanged)
        grid.set(std::move(rows));
}

} // namespace

Case knownAt(const Case& grid, Time time) {
    Case known = grid;
    forgetLater<CopEntry>(known, time, &CopEntry::submitted);
    forgetLater<Outage>(known, time, &Outage::submitted);
    forgetLater<OutageDelay>(known, time, &OutageDelay::issued);
    forgetLater<OutageMove>(known, time, &OutageMove::at);
    forgetLater<RucInstruction>(known, time, &RucInstruction::issued);
    return known;
}

std::set<Time> newsTimes(const Case& grid, const Interval& during) {
    std::set<Time> times;
    const auto note = [&](const auto& row, std::initializer_list<std::optional<Time>> when) {
        for (const std::optional<Time>& time : when)
            if (time && during.overlaps({row.start, row.end}))
                times.insert(*time);
    };
    for (const CopEntry& row : grid.filed<CopEntry>())
        note(row, {row.submitted});
    for (const Outage& row : grid.filed<Outage>())
        note(row, {row.submitted});
    for (const OutageDelay& row : grid.filed<OutageDelay>())
        note(row, {row.issued, row.withdrawn});
    for (const RucInstruction& row : grid.filed<RucInstruction>())
        note(row, {row.withdrawn});
    return times;
}

Case asItUnfolds(const Case& grid) {
    std::vector<CopEntry> rows = grid.filed<CopEntry>();
    const auto isLate = [](const CopEntry& row) { return row.submitted > row.start; };
    if (std::ranges::none_of(rows, isLate))
        return grid;
    std::erase_if(rows, [](const CopEntry& row) { return row.submitted >= row.end; });
    for (CopEntry& row : rows)
        row.start = std::max(row.start, row.submitted.value_or(row.start));
    Case unfolding = grid;
    unfolding.set(std::move(rows));
    return unfolding;
}

} // namespace nodal
