#include "core/fleet/combined_form.h"

#include "core/fleet/detail/overlay.h"
#include "core/fleet/filing.h"
#include "core/model/filed_rows.h"

namespace nodal {
namespace {

template <class To, class From>
std::vector<To> rowsAs(const std::vector<From>& rows) {
    std::vector<To> copies;
    copies.reserve(rows.size());
    for (const From& row : rows)
        copies.push_back(To{row});
    return copies;
}

using HeldKey = std::tuple<QString, Service, Time, Time, double, bool>;

HeldKey keyOf(const AsResponsibility& row) {
    return {row.resource, row.service, row.start, row.end, row.mw, row.isOffLine};
}

std::multiset<HeldKey> keysOf(const std::vector<AsResponsibility>& rows) {
    std::multiset<HeldKey> keys;
    for (const AsResponsibility& row : rows)
        keys.insert(keyOf(row));
    return keys;
}

// Takes out each responsibility that an award or an instruction gives anyway, unless it is among `filed`.
void dropInstructedResponsibilities(Case& grid, std::multiset<HeldKey> filed = {}) {
    std::multiset<HeldKey> instructed = keysOf(instructedResponsibilities(grid));
    std::vector<AsResponsibility> rows = grid.filed<AsResponsibility>();
    if (std::erase_if(rows,
                      [&](const auto& row) { return !filed.extract(keyOf(row)) && instructed.extract(keyOf(row)); }))
        grid.set(std::move(rows));
}

// An award that is also listed as a responsibility is held, and its MW were added to the COP's.
void findHeldAwards(Case& grid, std::vector<PlanEdit>& edits) {
    std::multiset<HeldKey> listed = keysOf(grid.filed<AsResponsibility>());
    std::vector<DamAward> awards = grid.rows<DamAward>();
    bool isAnyMarked = false;
    for (DamAward& award : awards) {
        const Interval hour{award.start, award.start + Hours(1)};
        if (!award.service ||
            !listed.extract({award.resource, *award.service, hour.start, hour.end, award.mw, award.isOffLine}))
            continue;
        isAnyMarked = !std::exchange(award.isHeld, true) || isAnyMarked;
        if (award.service != Service::RegDown)
            edits.push_back({award.resource, hour, [mw = award.mw](CopEntry& row) {
                                 row.asMw = std::max(0.0, std::round((row.asMw - mw) * 1e6) / 1e6);
                             }});
    }
    if (isAnyMarked)
        grid.set(std::move(awards));
}

PlanEdit statusEdit(const QString& resource, const Interval& during, CopStatus shown, CopStatus filed) {
    return {resource, during, [shown, filed](CopEntry& row) { row.status = row.status == shown ? filed : row.status; }};
}

// Latest first, so that each finds the plan as its own step left it.
void undoStatuses(const Case& grid, std::vector<PlanEdit>& edits) {
    using S = CopStatus;
    const std::vector<RucInstruction>& instructions = grid.rows<RucInstruction>();
    for (auto each = instructions.rbegin(); each != instructions.rend(); ++each) {
        if (each->action == RucAction::Decommit)
            edits.push_back(statusEdit(each->resource, each->period(), S::Off, S::On));
        if (!each->commitsAt(each->start))
            continue;
        edits.push_back(statusEdit(each->resource, each->period(), each->isOptedOut ? S::OnOptOut : S::OnRuc, S::Off));
        if (!each->fromConfiguration.isEmpty())
            edits.push_back(statusEdit(each->fromConfiguration, each->period(), S::Off, S::On));
    }
    for (const ReplacedStatus& was : grid.rows<ReplacedStatus>())
        if (const OutageDelay* delay = findBy(grid.rows<OutageDelay>(), &OutageDelay::id, was.instruction))
            for (const S shown : {S::Off, S::OnRuc})
                edits.push_back(statusEdit(delay->resource, {was.start, was.end}, shown, was.status));
    for (const ResourceRecords& records : grid.overlay().records) {
        for (const Interval& hours : records.damHours)
            edits.push_back(statusEdit(records.resource->name, hours, S::On, S::Off));
        for (const Interval& dates : records.newOutageDates)
            edits.push_back(statusEdit(records.resource->name, dates, S::Out, S::Off));
    }
}

// A move that does not say what became of its outage left that in the outage's own row, or in its next move.
void completeMoves(Case& grid) {
    std::vector<OutageMove> moves = grid.rows<OutageMove>();
    if (std::ranges::all_of(moves, [](const OutageMove& move) { return move.becomes.has_value(); }))
        return;
    std::ranges::sort(moves, {}, &OutageMove::number);
    std::vector<Outage> outages = grid.filed<Outage>();
    for (auto move = moves.rbegin(); move != moves.rend(); ++move) {
        Outage* outage = move->becomes ? nullptr : findBy(outages, &Outage::id, move->outage);
        if (!outage)
            continue;
        const bool isCancelled = outage->status == OutageStatus::Cancelled;
        move->becomes = isCancelled ? OutageStatus::Cancelled : OutageStatus::Delayed;
        if (outage->interval() != move->interval() && (outage->isInForce() || isCancelled)) {
            move->newStart = outage->start;
            move->newEnd = outage->end;
        }
        if (outage->isInForce() || isCancelled || outage->status == OutageStatus::Delayed) {
            outage->status = move->status;
            outage->start = move->start;
            outage->end = move->end;
        }
    }
    grid.set(std::move(moves));
    grid.set(std::move(outages));
}

// Each row of `grid`'s outages that is as `source` shows it goes back to what `source` has on file.
void dropEchoedOutages(const Case& source, Case& grid) {
    const Overlay& overlay = source.overlay();
    std::vector<Outage> outages = grid.filed<Outage>();
    for (Outage& outage : outages)
        if (const int row = overlay.rowOfOutage.value(outage.id, -1); row >= 0 && outage == source.rows<Outage>()[row])
            outage = source.filed<Outage>()[row];
    if (outages != grid.filed<Outage>())
        grid.set(std::move(outages));
}

void setCop(Case& grid, std::vector<CopEntry> cop) {
    if (cop != grid.filed<CopEntry>())
        grid.set(std::move(cop));
}

} // namespace

bool hasInstructions(const Case& grid) {
    const std::array tables{OutageDelay::tableName, OutageMove::tableName,         RucInstruction::tableName,
                            DamAward::tableName,    DayAheadCommitment::tableName, ApprovedDecommit::tableName};
    return std::ranges::any_of(tables, [&grid](const char* name) { return grid.table(name) != nullptr; });
}

Case combinedCase(const Case& grid) {
    Case combined = grid;
    if (!hasInstructions(grid))
        return combined;
    // Kept even where it is the same, since without it a reader would take an award's ON for the award's doing.
    combined.set(rowsAs<FiledCopEntry>(grid.filed<CopEntry>()));
    if (grid.rows<Outage>() != grid.filed<Outage>())
        combined.set(rowsAs<FiledOutage>(grid.filed<Outage>()));
    combined.set(grid.rows<CopEntry>());
    combined.set(grid.rows<Outage>());
    combined.set(grid.rows<AsResponsibility>());
    return combined;
}

Case separatedCase(const Case& combined, const std::optional<std::vector<CopEntry>>& filedCop) {
    Case grid = combined;
    grid.set<FiledCopEntry>({});
    grid.set<FiledOutage>({});
    if (!hasInstructions(grid))
        return grid;
    completeMoves(grid);
    if (combined.table(FiledOutage::tableName)) {
        Case exported = grid;
        exported.set(rowsAs<Outage>(combined.filed<FiledOutage>()));
        dropEchoedOutages(exported, grid);
    }
    if (combined.table(FiledCopEntry::tableName)) {
        Case exported = grid;
        exported.set(rowsAs<CopEntry>(combined.filed<FiledCopEntry>()));
        setCop(grid, refiledCop(exported.filed<CopEntry>(), exported.rows<CopEntry>(), combined.filed<CopEntry>()));
    } else {
        std::vector<PlanEdit> edits;
        findHeldAwards(grid, edits);
        undoStatuses(grid, edits);
        if (filedCop)
            setCop(grid, *filedCop);
        else
            refilePlans(grid, edits);
    }
    dropInstructedResponsibilities(grid);
    return grid;
}

Case withoutEchoes(const Case& before, const Case& imported) {
    Case grid = imported;
    if (!hasInstructions(before))
        return grid;
    dropEchoedOutages(before, grid);
    setCop(grid, refiledCop(before.filed<CopEntry>(), before.rows<CopEntry>(), imported.filed<CopEntry>()));
    dropInstructedResponsibilities(grid, keysOf(before.filed<AsResponsibility>()));
    return grid;
}

} // namespace nodal
