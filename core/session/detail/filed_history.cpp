#include "core/session/detail/filed_history.h"

#include "core/fleet/combined_form.h"
#include "core/fleet/fleet.h"
#include "core/model/intervals.h"
#include "core/model/step.h"

namespace nodal {
namespace {

bool onlyInstructs(const JournalEntry& entry) {
    const std::optional<Step> step = fromCode<Step>(entry.action);
    return step && step != Step::Import && step != Step::Edit;
}

QString copHashOf(const Manifest& manifest) {
    const auto found = manifest.find(CopEntry::tableName);
    return found == manifest.end() ? QString() : found->second;
}

// What a revision's COP showed, and what lay behind it.
struct Plans {
    Snapshot shown;
    std::vector<CopEntry> filed;
    std::vector<ApprovedDecommit> decommits;
};

// The step left no record but the hours that it turned off.
void addDecommits(Plans& plans, const Case& before, Time approved) {
    std::map<QString, std::vector<Interval>> stillOn;
    for (const CopEntry& row : plans.shown.inputs.grid.filed<CopEntry>())
        if (isOnLine(row.status))
            stillOn[row.resource].push_back(row.interval());
    for (const CopEntry& row : before.filed<CopEntry>())
        if (isOnLine(row.status))
            for (const Interval& part : partsOutside(row.interval(), stillOn[row.resource]))
                plans.decommits.push_back({row.resource, part.start, part.end, approved});
}

Plans plansAfter(const JournalEntry& entry, const Snapshot& shown, const std::optional<Plans>& before) {
    const Case& grid = shown.inputs.grid;
    // A whole case that is imported brings its own records.
    const auto sameRecords = [&](const char* table) {
        return grid.table(table) == before->shown.inputs.grid.table(table);
    };
    if (!before ||
        !(onlyInstructs(entry) || (sameRecords(OutageDelay::tableName) && sameRecords(RucInstruction::tableName))))
        return {shown, separatedCase(grid).filed<CopEntry>()};
    const Case& earlier = before->shown.inputs.grid;
    Plans plans{shown, before->filed, before->decommits};
    if (!onlyInstructs(entry))
        plans.filed = refiledCop(before->filed, earlier.filed<CopEntry>(), grid.filed<CopEntry>());
    else if (fromCode<Step>(entry.action) == Step::ApproveDecommit)
        addDecommits(plans, earlier, entry.caseTime);
    return plans;
}

} // namespace

const QStringList& combinedTables() {
    static const QStringList names{CopEntry::tableName,        Outage::tableName,     AsResponsibility::tableName,
                                   OutageDelay::tableName,     OutageMove::tableName, ReplacedStatus::tableName,
                                   RucInstruction::tableName,  DamAward::tableName,   DayAheadCommitment::tableName,
                                   ApprovedDecommit::tableName};
    return names;
}

Outcome<Snapshot> withFiledRows(Snapshot stored, const SessionRecords& records, const PartSource& source) {
    if (stored.manifest.contains(filedApartMark) || !hasInstructions(stored.inputs.grid))
        return stored;
    const QString wanted = copHashOf(stored.manifest);
    std::map<QString, Plans> byCop; // Undo and Redo come back to a COP that has been seen.
    std::optional<Plans> plans;
    for (const JournalEntry& entry : records.journal) {
        const Manifest& manifest = records.revisions.at(entry.revision - 1).manifest;
        if (byCop.contains(wanted) || manifest.contains(filedApartMark))
            break;
        Outcome<Snapshot> shown = decodeInputs(manifest, plans ? plans->shown : stored, source);
        if (!shown)
            return shown.problems();
        const auto [known, isNew] = byCop.try_emplace(copHashOf(manifest));
        if (isNew)
            known->second = plansAfter(entry, *shown, plans);
        plans = known->second;
        plans->shown = *std::move(shown);
    }
    Case& grid = stored.inputs.grid;
    const auto found = byCop.find(wanted);
    grid = separatedCase(grid, found == byCop.end() ? std::nullopt : std::optional(found->second.filed));
    if (found != byCop.end())
        grid.set(found->second.decommits);
    stored.isStoredCombined = true;
    return stored;
}

} // namespace nodal
