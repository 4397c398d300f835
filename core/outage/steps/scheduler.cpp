#include "core/outage/steps/scheduler.h"

#include "core/base/text.h"
#include "core/fleet/links.h"
#include "core/model/cop_editing.h"
#include "core/model/resource.h"

namespace nodal {
namespace {

bool takesWholeUnit(const Case& grid, const Outage& outage) {
    const Resource* resource = findBy(grid.rows<Resource>(), &Resource::name, outage.resource);
    return resource && outage.mw.value_or(resource->hslMw) >= resource->hslMw;
}

bool isOutStatus(CopStatus status) {
    return status == CopStatus::Out;
}

Interval wholeHours(const Interval& interval) {
    return Horizon::covering(interval).interval();
}

Interval overlapOf(const Interval& a, const Interval& b) {
    return {std::max(a.start, b.start), std::min(a.end, b.end)};
}

// The parts of `stretch` that no other whole-unit outage of the Resource holds.
std::vector<Interval> unheldParts(const Case& grid, const Outage& outage, const Interval& stretch) {
    std::vector<Interval> held;
    for (const Outage& other : grid.rows<Outage>())
        if (other.resource == outage.resource && other.id != outage.id && other.isInForce() &&
            other.interval().overlaps(stretch) && takesWholeUnit(grid, other))
            held.push_back(other.interval());
    std::sort(held.begin(), held.end(), [](const Interval& a, const Interval& b) { return a.start < b.start; });
    held.push_back({stretch.end, stretch.end});
    std::vector<Interval> parts;
    Time reached = stretch.start;
    for (const Interval& next : held) {
        if (reached < next.start)
            parts.push_back({reached, next.start});
        reached = std::max(reached, next.end);
    }
    return parts;
}

// An outage takes every hour that it touches, and a COP may show those hours OUT from end to end.
Interval remainingHours(const Case& grid, const Outage& outage) {
    return wholeHours({std::max(outage.start, grid.settings.now), outage.end});
}

void noteStatuses(Case& grid, const OutageDelay& delay, const Interval& stretch, bool (*applies)(CopStatus)) {
    for (const CopEntry& entry : grid.rows<CopEntry>()) {
        const Interval part = overlapOf(entry.interval(), stretch);
        if (entry.resource == delay.resource && applies(entry.status) && part.start < part.end)
            grid.add(ReplacedStatus{delay.id, part.start, part.end, entry.status});
    }
}

void restoreOutage(Case& grid, const OutageMove& move, Time from, bool keepsNewDates) {
    Outage outage = *findBy(grid.rows<Outage>(), &Outage::id, move.outage);
    if (move.end <= from || (keepsNewDates && outage.status != OutageStatus::Delayed))
        return;
    outage.status = move.status;
    outage.start = std::max(move.start, from);
    outage.end = move.end;
    replaceOutage(grid, outage);
}

void revert(Case& grid, const OutageDelay& delay, Time from, bool keepsNewDates) {
    const bool returns =
        !keepsNewDates || findBy(grid.rows<Outage>(), &Outage::id, delay.outage)->status == OutageStatus::Delayed;
    for (const ReplacedStatus& was : grid.rows<ReplacedStatus>())
        if (was.instruction == delay.id && was.end > from && (returns || !isOutStatus(was.status)))
            grid.set(
                withStatus(grid.rows<CopEntry>(), delay.resource, {std::max(was.start, from), was.end}, was.status));
    for (const OutageMove& move : grid.rows<OutageMove>())
        if (move.instruction == delay.id)
            restoreOutage(grid, move, from, keepsNewDates);
}

} // namespace

Outcome<Outage> resourceOutage(const Case& grid, const QString& id) {
    const Outage* outage = findBy(grid.rows<Outage>(), &Outage::id, id);
    if (!outage)
        return Problem::badInput(Text::tr("The case has no outage named %1.").arg(id));
    if (outage->resource.isEmpty())
        return Problem::badInput(
            Text::tr("%1 is a transmission outage. It moves with the Resource outage that it is linked to.").arg(id));
    return *outage;
}

QString qseOf(const Case& grid, const QString& resource) {
    const Resource* found = findBy(grid.rows<Resource>(), &Resource::name, resource);
    return found ? found->qse : QString();
}

QSet<QString> resourcesOf(const Case& grid, const QStringList& outages) {
    QSet<QString> resources;
    for (const QString& id : outages)
        if (const Outcome<Outage> outage = resourceOutage(grid, id))
            resources.insert(outage->resource);
    return resources;
}

double outageMw(const Case& grid, const Outage& outage) {
    const Resource* resource = findBy(grid.rows<Resource>(), &Resource::name, outage.resource);
    return resource ? std::min(outage.mw.value_or(resource->hslMw), resource->hslMw) : 0;
}

QString outageText(const Outage& outage) {
    return outage.resource.isEmpty() ? Text::tr("%1 on branch %2").arg(outage.id, outage.branch)
                                     : Text::tr("%1 on %2").arg(outage.id, outage.resource);
}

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
    for (const OutageMove& move : grid.rows<OutageMove>())
        if (move.outage == outage && (!last || move.number > last->number))
            last = &move;
    return last;
}

std::vector<OutageMove> followerMoves(const Case& grid, const QString& outage) {
    const OutageMove* own = lastMove(grid, outage);
    std::vector<OutageMove> moves;
    for (const OutageMove& move : grid.rows<OutageMove>())
        if (own && move.leader == outage && move.number > own->number)
            moves.push_back(move);
    return moves;
}

bool isSelfCommitment(CopStatus status) {
    using S = CopStatus;
    return status == S::On || status == S::OnOptOut || status == S::OnOutputSchedule || status == S::OnDynamicSchedule;
}

void replaceOutage(Case& grid, const Outage& outage) {
    std::vector<Outage> outages = grid.rows<Outage>();
    *findBy(outages, &Outage::id, outage.id) = outage;
    grid.set(std::move(outages));
}

void freeCop(Case& grid, const Outage& outage, const Interval& stretch) {
    for (const Interval& part : unheldParts(grid, outage, stretch))
        grid.set(withStatus(grid.rows<CopEntry>(), outage.resource, part, CopStatus::Off, isOutStatus));
}

QStringList liftOutage(Case& grid, const Outage& outage, OutageStatus status, const QString& instruction) {
    const QStringList followers = OutageLinks(grid).followersOf(outage.id);
    std::vector<OutageMove> moves = grid.rows<OutageMove>();
    int number = 0;
    for (const OutageMove& move : moves)
        number = std::max(number, move.number);
    std::vector<Outage> outages = grid.rows<Outage>();
    for (const QString& id : QStringList{outage.id} + followers) {
        Outage& moved = *findBy(outages, &Outage::id, id);
        const bool leads = id == outage.id;
        moves.push_back({++number, id, leads ? QString() : outage.id, instruction, grid.settings.now, moved.status,
                         moved.start, moved.end});
        moved.status = leads ? status : OutageStatus::Delayed;
    }
    grid.set(std::move(moves));
    grid.set(std::move(outages));
    freeCop(grid, outage, remainingHours(grid, outage));
    return followers;
}

void placeOutage(Case& grid, Outage outage, const Interval& dates) {
    if (outage.isInForce())
        freeCop(grid, outage, remainingHours(grid, outage));
    const OutageMove* own = lastMove(grid, outage.id);
    const Seconds shift = dates.start - (own ? own->start : outage.start);
    for (const OutageMove& move : followerMoves(grid, outage.id)) {
        Outage follower = *findBy(grid.rows<Outage>(), &Outage::id, move.outage);
        follower.status = move.status;
        follower.start = move.start + shift;
        follower.end = move.end + shift;
        replaceOutage(grid, follower);
    }
    outage.status = OutageStatus::Approved;
    outage.start = dates.start;
    outage.end = dates.end;
    replaceOutage(grid, outage);
    if (takesWholeUnit(grid, outage))
        grid.set(withStatus(grid.rows<CopEntry>(), outage.resource, dates, CopStatus::Out));
}

QStringList applyDelay(Case& grid, const OutageDelay& delay) {
    const Outage outage = *findBy(grid.rows<Outage>(), &Outage::id, delay.outage);
    grid.add(delay);
    for (const Interval& part : unheldParts(grid, outage, remainingHours(grid, outage)))
        noteStatuses(grid, delay, part, isOutStatus);
    noteStatuses(grid, delay, delay.period(), isSelfCommitment);
    const QStringList followers = liftOutage(grid, outage, OutageStatus::Delayed, delay.id);
    // A unit that was to run anyway, such as a derated one, now runs under a RUC instruction.
    grid.set(withStatus(grid.rows<CopEntry>(), delay.resource, delay.period(), CopStatus::OnRuc, isSelfCommitment));
    return followers;
}

void revertDelay(Case& grid, const OutageDelay& delay, Time from) {
    revert(grid, delay, from, true);
    // What another instruction still covers stays RUC-only, and goes back when that one does.
    for (const OutageDelay& other : grid.rows<OutageDelay>()) {
        if (other.id == delay.id || other.resource != delay.resource || !other.stands())
            continue;
        noteStatuses(grid, other, other.period(), isSelfCommitment);
        grid.set(withStatus(grid.rows<CopEntry>(), other.resource, other.period(), CopStatus::OnRuc, isSelfCommitment));
    }
}

Case withoutInstructions(const Case& grid) {
    Case before = grid;
    const QStringList outages = instructedOutages(grid);
    if (outages.isEmpty())
        return before;
    std::vector<OutageDelay> kept = grid.rows<OutageDelay>();
    editCopOf(before, resourcesOf(grid, outages), [&] {
        for (auto outage = outages.rbegin(); outage != outages.rend(); ++outage) {
            const OutageDelay& delay = *standingDelay(grid, *outage);
            Outage present = *findBy(grid.rows<Outage>(), &Outage::id, *outage);
            if (present.isInForce())
                freeCop(before, present, wholeHours(present.interval()));
            // A case may list an instruction that was issued elsewhere, and so left no record of its effects.
            if (!lastMove(grid, *outage) && present.status == OutageStatus::Delayed) {
                present.status = OutageStatus::Approved;
                replaceOutage(before, present);
            }
            revert(before, delay, Time::min(), false);
            OutageDelay& lifted = *findBy(kept, &OutageDelay::id, delay.id);
            lifted.state = DelayState::Withdrawn;
        }
    });
    before.set(std::move(kept));
    return before;
}

} // namespace nodal
