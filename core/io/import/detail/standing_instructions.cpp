#include "core/io/import/detail/standing_instructions.h"

#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
#include "core/fleet/combined_form.h"
#include "core/fleet/contradictions.h"
#include "core/fleet/fleet.h"
#include "core/io/case_edit.h"

namespace nodal {
namespace {

constexpr int mostContradictionsNamed = 20;

template <class Row>
std::vector<Row> importedRows(const ImportJob& job) {
    std::vector<Row> rows;
    for (const CaseTablePtr& table : job.imported)
        if (const auto* typed = dynamic_cast<const TypedTable<Row>*>(table.get()))
            rows.insert(rows.end(), typed->rows().begin(), typed->rows().end());
    return rows;
}

void keepRecords(const Case& before, ImportJob& job) {
    QStringList leftOut;
    for (const TableSchema* schema : catalog().tables) {
        const CaseTablePtr own = before.table(schema->name);
        const CaseTablePtr given = job.grid.table(schema->name);
        // The DAM's awards come from ERCOT's files too, so an import may bring newer ones.
        const bool isAward = schema == &schemaOf<DamAward>() || schema == &schemaOf<DayAheadCommitment>();
        if (own == given || (isEditable(*schema) && !(isAward && !given)))
            continue;
        if (given && (!own || given->allCells() != own->allCells()))
            leftOut << schema->name;
        job.grid.setTable(own ? own : schema->build({}));
    }
    if (!leftOut.isEmpty())
        job.problems.push_back(
            Problem::warning(Text::tr("The case keeps its own instructions, so these imported tables are left out: %1.")
                                 .arg(leftOut.join(", "))));
}

// A whole case takes the place of the outage list and the settings, on which the instructions rest.
void keepTheirGrounds(const Case& before, ImportJob& job) {
    Case& grid = job.grid;
    std::vector<Outage> outages = grid.filed<Outage>();
    QStringList missing;
    for (const OutageMove& move : Fleet(before).moves())
        missing << move.outage;
    for (const OutageDelay& delay : Fleet(before).delays())
        missing << delay.outage;
    while (!missing.isEmpty()) {
        const Outage* outage = Fleet(before).filedOutage(missing.takeFirst());
        if (!outage || findBy(outages, &Outage::id, outage->id))
            continue;
        outages.push_back(*outage);
        missing << outage->linkedOutage;
        job.note(Text::tr("Outage %1 is kept, since it has been delayed or moved.").arg(outage->id));
    }
    if (outages.size() > grid.filed<Outage>().size())
        grid.set(std::move(outages));
    CaseSettings settings = grid.settings;
    settings.now = std::max(settings.now, before.settings.now);
    if (before.settings.emergency && before.settings.emergency->declared)
        settings.emergency = before.settings.emergency;
    if (std::exchange(grid.settings, settings) != settings)
        job.note(Text::tr("The clock is not set back, and the declared emergency stays."));
}

} // namespace

void keepInstructions(const Case& before, ImportJob& job) {
    if (!hasInstructions(before)) {
        if (!job.isWholeCase)
            job.grid = separatedCase(job.grid);
        return;
    }
    keepRecords(before, job);
    keepTheirGrounds(before, job);
    job.grid = withoutEchoes(before, job.grid);
    const QStringList found = contradictions(job.grid, importedRows<CopEntry>(job), importedRows<Outage>(job));
    for (const QString& sentence : found.mid(0, mostContradictionsNamed))
        job.problems.push_back(Problem::warning(sentence));
    if (!found.isEmpty())
        job.note(
            Text::tr("Imported rows that contradict an instruction: %1. Every instruction stands.").arg(found.size()));
}

} // namespace nodal
