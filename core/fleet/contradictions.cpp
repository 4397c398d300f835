#include "core/fleet/contradictions.h"

#include "core/base/text.h"
#include "core/fleet/detail/overlay.h"
#include "core/fleet/fleet.h"
#include "core/model/intervals.h"

namespace nodal {
namespace {

QString moveText(const OutageMove& move) {
    if (!move.instruction.isEmpty())
        return Text::tr("delayed by %1").arg(move.instruction);
    return move.becomes == OutageStatus::Cancelled && !move.newStart ? Text::tr("cancelled by its QSE")
                                                                     : Text::tr("delayed by its QSE");
}

// The last move that still has effect, of an outage that `matches` accepts.
const OutageMove* standingMove(const Fleet& fleet, const std::function<bool(const OutageMove&)>& matches) {
    const std::vector<OutageMove>& moves = fleet.moves();
    const auto found = std::find_if(moves.rbegin(), moves.rend(), [&](const OutageMove& move) {
        return matches(move) && !isTakenBack(move, moves, fleet.delays());
    });
    return found == moves.rend() ? nullptr : &*found;
}

// What made a stretch of the plan differ from the filed row.
QString causeOf(const Fleet& fleet, const ResourceRecords& records, const CopEntry& filed, const CopEntry& standing) {
    const Interval part = overlapOf(filed.interval(), standing.interval());
    const OutageMove* move = standingMove(fleet, [&](const OutageMove& each) {
        const Outage* outage = fleet.outage(each.outage);
        return outage && outage->resource == filed.resource &&
               (wholeHours(each.interval()).overlaps(part) || wholeHours(outage->interval()).overlaps(part));
    });
    if (move && (filed.status == CopStatus::Out || standing.status == filed.status))
        return moveText(*move);
    if (move && standing.status == CopStatus::Out)
        return Text::tr("on the new dates of %1").arg(move->outage);
    for (auto each = records.instructions.rbegin(); each != records.instructions.rend(); ++each)
        if ((*each)->action != RucAction::ReleaseAs && (*each)->process != RucProcess::Wruc &&
            (*each)->period().overlaps(part))
            return (isOnLine(standing.status) ? Text::tr("committed by %1") : Text::tr("taken off by %1"))
                .arg((*each)->id);
    if (const OutageDelay* delay = delayDuring(fleet.delays(), filed.resource, part))
        return Text::tr("left to RUC by %1").arg(delay->id);
    return isOnLine(standing.status) ? Text::tr("committed in the DAM") : Text::tr("released by the operator");
}

} // namespace

QString filedAndInstructed(const Case& grid, const CopEntry& filed) {
    const Fleet fleet(grid);
    const int r = fleet.rowOf(filed.resource);
    if (r < 0 || !grid.overlay().records[r].changesCop())
        return {};
    const ResourceRecords& records = grid.overlay().records[r];
    QStringList causes;
    for (const CopEntry* row : records.standing) {
        if (!row->interval().overlaps(filed.interval()))
            continue;
        if (row->status != filed.status || row->hslMw != filed.hslMw)
            causes << causeOf(fleet, records, filed, *row);
        else if (const RucInstruction* unmet =
                     fleet.commitmentDuring(filed.resource, overlapOf(row->interval(), filed.interval()));
                 unmet && !givesCapacity(row->status))
            causes << Text::tr("so it cannot follow %1").arg(unmet->id);
    }
    causes.removeDuplicates();
    return causes.isEmpty() ? QString() : Text::tr("filed %1, %2").arg(codeOf(filed.status), causes.join(", "));
}

QString filedAndInstructed(const Case& grid, const Outage& filed) {
    const Fleet fleet(grid);
    const Outage* standing = fleet.outage(filed.id);
    if (!standing)
        return {};
    const OutageMove* move = standingMove(fleet, [&](const OutageMove& each) { return each.outage == filed.id; });
    if (move && (standing->status != filed.status || standing->interval() != filed.interval()))
        return Text::tr("filed %1, %2").arg(codeOf(filed.status), moveText(*move));
    QString unmet;
    if (const RucInstruction* commitment = fleet.commitmentDuring(filed.resource, filed.interval());
        commitment && !filed.mw)
        unmet = commitment->id;
    for (const OutageDelay& delay : fleet.delays())
        if (delay.resource == filed.resource && delay.stands() && delay.holdsDuring(filed.interval()) &&
            (delay.outage == filed.id || !filed.mw))
            unmet = delay.id;
    if (unmet.isEmpty() || !standing->isInForce())
        return {};
    return Text::tr("filed %1, %2").arg(codeOf(filed.type), Text::tr("so it cannot follow %1").arg(unmet));
}

QString planUnder(const Case& grid, const OutageDelay& delay) {
    const Fleet fleet(grid);
    if (const int r = fleet.rowOf(delay.resource); r >= 0)
        for (const CopEntry* row : fleet.filedPlanOf(r))
            if (delay.holdsDuring(row->interval()))
                if (QString text = filedAndInstructed(grid, *row); !text.isEmpty())
                    return text;
    const Outage* outage = fleet.filedOutage(delay.outage);
    return outage && delay.stands() ? filedAndInstructed(grid, *outage) : QString();
}

QStringList contradictions(const Case& grid, const std::vector<CopEntry>& cop, const std::vector<Outage>& outages) {
    QStringList sentences;
    for (const Outage& row : outages)
        if (const QString text = filedAndInstructed(grid, row); row.end > grid.settings.now && !text.isEmpty())
            sentences << Text::tr("Outage %1: %2.").arg(row.id, text);
    for (const CopEntry& row : cop)
        if (const QString text = filedAndInstructed(grid, row); row.end > grid.settings.now && !text.isEmpty())
            sentences << Text::tr("%1 from %2: %3.").arg(row.resource, displayTime(row.start), text);
    return sentences;
}

void checkNoSelfCommitment(const Case& grid, RowProblems& problems) {
    const Fleet fleet(grid);
    const std::vector<CopEntry>& cop = grid.filed<CopEntry>();
    for (size_t row = 0; row < cop.size() && !fleet.delays().empty(); ++row) {
        const CopEntry& entry = cop[row];
        const int r = isOnLine(entry.status) && entry.status != CopStatus::OnRuc ? fleet.rowOf(entry.resource) : -1;
        if (r < 0)
            continue;
        const ResourceRecords& records = grid.overlay().records[r];
        for (const OutageDelay* delay : records.delays)
            if (!partsOutside(overlapOf(entry.interval(), heldPeriod(*delay)), records.runningWhenDelayed).empty())
                problems.push_back(
                    {CopEntry::tableName, row, "status",
                     Text::tr("%1 is under %2 from %3, so it may not self-commit or opt out. Only RUC may "
                              "commit it. (Section %4)")
                         .arg(entry.resource, delay->id,
                              Text::tr("%1 to %2").arg(displayTime(delay->start), displayTime(delay->end)),
                              delay->id.startsWith(u"OSA") ? "3.1.6.9" : "3.1.6.9(7)"),
                     true});
    }
}

} // namespace nodal
