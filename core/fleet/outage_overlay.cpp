#include "core/fleet/detail/overlay.h"
#include "core/model/intervals.h"

#include <QSet>

namespace nodal {
namespace {

bool isCalledOff(const Outage& outage) {
    using S = OutageStatus;
    return outage.status == S::Withdrawn || outage.status == S::Cancelled || outage.status == S::Rejected;
}

// A move holds while the outage has the dates that it was moved from. Other dates are the QSE's own new schedule,
// unless they fall within an instruction's period.
bool holdsFor(const OutageMove& move, const Outage& outage, const OutageDelay* delay) {
    if (!move.newStart && (outage.type == OutageType::Forced || isCalledOff(outage)))
        return false;
    return outage.interval() == move.interval() ||
           (delay && outage.type != OutageType::Forced && delay->holdsDuring(outage.interval()));
}

} // namespace

std::vector<OutageMove> movesOf(const Case& grid) {
    std::vector<OutageMove> moves = grid.rows<OutageMove>();
    std::ranges::sort(moves, {}, &OutageMove::number);
    QSet<QString> moved;
    for (const OutageMove& move : moves)
        moved.insert(move.outage);
    for (const OutageDelay& delay : grid.rows<OutageDelay>()) {
        const Outage* outage =
            moved.contains(delay.outage) ? nullptr : findBy(grid.filed<Outage>(), &Outage::id, delay.outage);
        if (!outage || !(outage->status == OutageStatus::Delayed ||
                         (outage->isInForce() && outage->interval().overlaps(delay.period()))))
            continue;
        moves.push_back({.number = moves.empty() ? 1 : moves.back().number + 1,
                         .outage = outage->id,
                         .instruction = delay.id,
                         .at = delay.issued,
                         .status = outage->isInForce() ? outage->status : OutageStatus::Approved,
                         .start = outage->start,
                         .end = outage->end,
                         .becomes = OutageStatus::Delayed});
    }
    return moves;
}

bool isTakenBack(const OutageMove& move, const std::vector<OutageMove>& moves, const std::vector<OutageDelay>& delays) {
    const OutageDelay* delay = findBy(delays, &OutageDelay::id, move.instruction);
    if (!delay || delay->stands() || move.newStart)
        return false;
    // A transmission outage goes back exactly when the one that it followed does.
    const auto leader = std::ranges::find_if(moves, [&](const OutageMove& each) {
        return each.instruction == move.instruction && each.outage == delay->outage;
    });
    const OutageMove& deciding = leader == moves.end() ? move : *leader;
    return !delay->withdrawn || *delay->withdrawn <= std::max(deciding.start, deciding.at);
}

MovedOutages movedOutages(const Case& grid, const std::vector<OutageMove>& moves, const QHash<QString, int>& rows) {
    const std::vector<OutageDelay>& delays = grid.rows<OutageDelay>();
    MovedOutages moved{grid.filed<Outage>()};
    QSet<int> seen;
    for (const OutageMove& move : moves) {
        const int row = rows.value(move.outage, -1);
        if (row < 0 || !move.becomes)
            continue;
        Outage& outage = moved.standing[row];
        // An outage list that shows it delayed only repeats this record.
        if (!seen.contains(row) && outage.status == OutageStatus::Delayed)
            outage.status = move.status;
        seen.insert(row);
        if (isTakenBack(move, moves, delays))
            continue;
        Interval from = move.interval();
        if (holdsFor(move, outage, findBy(delays, &OutageDelay::id, move.instruction))) {
            from = {std::min(from.start, outage.start), std::max(from.end, outage.end)};
            outage.status = *move.becomes;
            if (move.newStart && move.newEnd) {
                outage.status = move.leader.isEmpty() ? OutageStatus::Approved : move.status;
                outage.start = *move.newStart;
                outage.end = *move.newEnd;
                moved.onNewDates.push_back(row);
            }
        }
        // An outage takes every hour that it touches, and a COP may show those hours OUT from end to end.
        moved.lifted.emplace_back(row, wholeHours({std::max(from.start, move.at), from.end}));
    }
    std::erase_if(moved.onNewDates, [&moved](int row) { return !moved.standing[row].isInForce(); });
    return moved;
}

} // namespace nodal
