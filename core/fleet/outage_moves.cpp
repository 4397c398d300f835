#include "core/fleet/outage_moves.h"

#include "core/fleet/fleet.h"
#include "core/fleet/links.h"
#include "core/model/intervals.h"

namespace nodal {
namespace {

void addMove(std::vector<OutageMove>& moves, const Outage& outage, OutageMove move) {
    move.number = moves.empty() ? 1 : moves.back().number + 1;
    move.outage = outage.id;
    move.status = outage.isInForce() ? outage.status : OutageStatus::Approved;
    move.start = outage.start;
    move.end = outage.end;
    moves.push_back(std::move(move));
}

void giveDates(std::vector<OutageMove>& moves, int number, const Interval& dates) {
    OutageMove& move = *std::ranges::find(moves, number, &OutageMove::number);
    move.newStart = dates.start;
    move.newEnd = dates.end;
    move.agreedBy.clear();
}

// Call it before the instruction covers `period`.
void noteRunningHours(Case& grid, const OutageDelay& delay, const Interval& period) {
    const Fleet fleet(grid);
    std::vector<ReplacedStatus> found = grid.rows<ReplacedStatus>();
    for (const CopEntry* row : fleet.planOf(fleet.rowOf(delay.resource))) {
        const Interval part = overlapOf(row->interval(), period);
        const bool runs =
            isOnLine(row->status) && row->status != CopStatus::OnRuc && row->status != CopStatus::OnCondenser;
        if (runs && part.start < part.end)
            found.push_back({delay.id, part.start, part.end, row->status});
    }
    grid.set(std::move(found));
}

} // namespace

const OutageDelay* standingDelay(const Case& grid, const QString& outage) {
    const std::vector<OutageDelay>& delays = grid.rows<OutageDelay>();
    const auto found = std::find_if(delays.rbegin(), delays.rend(), [&outage](const OutageDelay& delay) {
        return delay.outage == outage && delay.stands();
    });
    return found == delays.rend() ? nullptr : &*found;
}

QStringList instructedOutages(const Case& grid) {
    const std::optional<Emergency>& emergency = grid.settings.emergency;
    QStringList outages;
    for (const OutageDelay& delay : grid.rows<OutageDelay>())
        if (delay.stands() && (!emergency || delay.end > emergency->declared.value_or(grid.settings.now)))
            outages << delay.outage;
    outages.removeDuplicates();
    return outages;
}

const OutageMove* lastMove(const Case& grid, const QString& outage) {
    const OutageMove* last = nullptr;
    for (const OutageMove& move : Fleet(grid).moves())
        if (move.outage == outage && (!last || move.number > last->number))
            last = &move;
    return last;
}

std::vector<OutageMove> followerMoves(const Case& grid, const QString& outage) {
    const OutageMove* own = lastMove(grid, outage);
    std::vector<OutageMove> moves;
    for (const OutageMove& move : Fleet(grid).moves())
        if (own && move.leader == outage && move.number > own->number)
            moves.push_back(move);
    return moves;
}

QStringList liftOutage(Case& grid, const Outage& outage, OutageStatus status, const QString& instruction) {
    const Fleet fleet(grid);
    QStringList followers = OutageLinks(grid).followersOf(outage.id);
    std::vector<OutageMove> moves = fleet.moves();
    const Time now = grid.settings.now;
    addMove(moves, outage, {.instruction = instruction, .at = now, .becomes = status});
    for (const QString& id : followers)
        addMove(moves, *fleet.outage(id),
                {.leader = outage.id, .instruction = instruction, .at = now, .becomes = OutageStatus::Delayed});
    grid.set(std::move(moves));
    return followers;
}

void placeOutage(Case& grid, Outage outage, const Interval& dates) { // NOLINT(performance-unnecessary-value-param)
    // With no move on record, or none since its QSE filed these dates, this is a move of its own.
    const OutageMove* own = lastMove(grid, outage.id);
    const Interval filed = Fleet(grid).filedOutage(outage.id)->interval();
    if (!own || (outage.isInForce() && outage.interval() == filed && own->interval() != filed)) {
        liftOutage(grid, outage, OutageStatus::Delayed, {});
        own = lastMove(grid, outage.id);
    }
    const Seconds shift = dates.start - own->start;
    std::vector<OutageMove> moves = Fleet(grid).moves();
    giveDates(moves, own->number, dates);
    for (const OutageMove& move : followerMoves(grid, outage.id))
        giveDates(moves, move.number, {move.start + shift, move.end + shift});
    grid.set(std::move(moves));
}

QStringList applyDelay(Case& grid, const OutageDelay& delay) {
    noteRunningHours(grid, delay, delay.period());
    const Outage outage = *Fleet(grid).outage(delay.outage);
    const bool isLifted = !outage.isInForce() && lastMove(grid, outage.id);
    QStringList followers = isLifted ? QStringList() : liftOutage(grid, outage, OutageStatus::Delayed, delay.id);
    grid.add(delay);
    return followers;
}

void extendDelay(Case& grid, const QString& instruction, Time until) {
    std::vector<OutageDelay> delays = grid.rows<OutageDelay>();
    OutageDelay& delay = *findBy(delays, &OutageDelay::id, instruction);
    noteRunningHours(grid, delay, {delay.end, until});
    delay.end = until;
    grid.set(std::move(delays));
}

void revertDelay(Case& grid, const OutageDelay& delay, Time from) {
    std::vector<OutageDelay> delays = grid.rows<OutageDelay>();
    OutageDelay& withdrawn = *findBy(delays, &OutageDelay::id, delay.id);
    withdrawn.state = DelayState::Withdrawn;
    withdrawn.withdrawn = from;
    grid.set(std::move(delays));

    const Fleet fleet(grid);
    const OutageLinks links(grid);
    std::vector<OutageMove> moves = fleet.moves();
    QSet<QString> returned;
    for (const OutageMove& move : moves)
        if (move.instruction == delay.id && !move.leader.isEmpty() && !move.newStart)
            returned.insert(move.outage);
    for (const Outage& other : fleet.outages()) {
        const OutageMove* own = other.isInForce() || other.resource.isEmpty() ? nullptr : lastMove(grid, other.id);
        for (const QString& id : own ? links.followersOf(other.id) : QStringList())
            if (returned.remove(id))
                addMove(moves, *fleet.outage(id),
                        {.leader = other.id,
                         .instruction = own->instruction,
                         .at = own->at,
                         .becomes = OutageStatus::Delayed});
    }
    if (moves.size() > fleet.moves().size())
        grid.set(std::move(moves));
}

Case withoutInstructions(const Case& grid) {
    const QStringList outages = instructedOutages(grid);
    Case before = grid;
    if (outages.isEmpty())
        return before;
    QSet<QString> lifted;
    std::vector<OutageDelay> delays = grid.rows<OutageDelay>();
    for (OutageDelay& delay : delays) {
        if (delay.stands() && outages.contains(delay.outage)) {
            delay.state = DelayState::Withdrawn;
            lifted.insert(delay.id);
        }
    }
    std::vector<OutageMove> moves = Fleet(grid).moves();
    for (OutageMove& move : moves)
        if (lifted.contains(move.instruction))
            move.newStart = move.newEnd = std::nullopt;
    before.set(std::move(delays));
    before.set(std::move(moves));
    return before;
}

} // namespace nodal
