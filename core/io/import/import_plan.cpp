#include "core/io/import/import_plan.h"

#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
#include "core/io/case_reader.h"
#include "core/io/case_writer.h"
#include "core/io/import/detail/standing_instructions.h"
#include "core/io/import/importers.h"
#include "core/io/import/table_import.h"
#include "core/io/limits.h"
#include "core/io/table/unpack.h"
#include "core/model/cop.h"
#include "core/model/load.h"

#include <QDir>

#include <algorithm>

namespace nodal {
namespace {

using FileForm = Recognised::Form;

bool hasImporter(const QString& kind) {
    return std::any_of(importers().begin(), importers().end(),
                       [&kind](const ImporterEntry& entry) { return entry.kinds.contains(kind); });
}

bool isUsable(const Recognised& file) {
    return file.form == FileForm::Table || file.form == FileForm::Network || hasImporter(file.kind);
}

Problem whyUnused(const Recognised& file) {
    if (file.form == FileForm::Unreadable)
        return file.problems.front();
    if (file.form == FileForm::Report)
        return Problem::badInput(Text::tr("No study uses this report: %1.").arg(file.title), file.source.name);
    return Problem::badInput(Text::tr("These columns are of no known layout: %1. Map them to a table of the case.")
                                 .arg(listSome(file.headers)),
                             file.source.name);
}

class Planner {
public:
    Planner(const Case& grid, const ImportOptions& options, Progress progress)
        : m_options(options), m_progress(std::move(progress)), m_job(grid, options.mappings.names) {
        m_job.firstHour = options.firstHour;
    }

    void addPath(const QString& path) {
        const Outcome<std::vector<Source>> sources = unpack(path);
        append(m_job.problems, sources.problems());
        if (!sources)
            return;
        if (std::any_of(sources->begin(), sources->end(), isCaseSettings))
            return addWholeCase(path);
        if (sources->empty())
            m_job.problems.push_back(Problem::badInput(Text::tr("There are no files here."), path));
        const auto first = static_cast<qsizetype>(m_plan.files.size());
        for (size_t i = 0; i < sources->size() && !m_progress.cancelled(); ++i)
            m_plan.files.push_back(recognise((*sources)[i], m_options.mappings, m_options.chosen));
        // ERCOT's zips and workbooks hold notes and other reports beside the one that is wanted.
        const bool hasUsable = std::any_of(m_plan.files.begin() + first, m_plan.files.end(), isUsable);
        for (auto file = m_plan.files.begin() + first; file != m_plan.files.end(); ++file) {
            if (isUsable(*file)) {
                m_totalBytes += static_cast<double>(file->source.size);
                continue;
            }
            m_job.problems.push_back(whyUnused(*file));
            if (hasUsable && !isLostTable(*file))
                m_job.problems.back().kind = Problem::Kind::Warning;
        }
    }

    // Each stage gives the next the names that it refers to.
    void run() {
        importNetworks();
        importTables(true);
        runImporters(true);
        if (m_job.grid.network && m_job.grid.rows<Resource>().empty())
            m_job.grid.set(generatorResources(*m_job.grid.network));
        importTables(false);
        runImporters(false);
        startClock();
    }

    ImportPlan finish(const Case& before, const QStringList& paths) {
        if (!hasErrors(m_job.problems))
            keepInstructions(before, m_job);
        m_plan.unmatched = m_job.unmatched();
        m_plan.notes = m_job.notes;
        for (Recognised& file : m_plan.files)
            file.unused = m_job.unused[file.source.name];
        m_plan.problems = m_progress.cancelled() ? Problems{Problem::cancelled()} : m_job.problems;
        if (!hasErrors(m_plan.problems))
            checkResult();
        QStringList names;
        for (const UnmatchedName& entry : m_plan.unmatched)
            names << entry.name;
        QString leftOut;
        if (!names.isEmpty()) {
            leftOut = Text::tr("Rows are left out for names that match no Resource: %1.").arg(listSome(names));
            m_plan.problems.push_back(
                Problem::warning(leftOut, m_plan.unmatched.front().file, m_plan.unmatched.front().line));
        }
        if (hasErrors(m_plan.problems) || m_job.grid == before)
            return std::move(m_plan);
        names.clear();
        for (const QString& path : paths)
            names << QFileInfo(QDir::cleanPath(path)).fileName();
        m_plan.change = Change{m_job.grid, "import", Text::tr("Imported %1.").arg(listSome(names)),
                               (m_job.notes << leftOut).join(u' ').trimmed(), true};
        return std::move(m_plan);
    }

private:
    void addWholeCase(const QString& path) {
        const Outcome<Case> whole = readCase(path, m_progress.part(0, 0.5));
        append(m_job.problems, whole.problems());
        m_plan.files.push_back(
            {{QFileInfo(QDir::cleanPath(path)).fileName()}, FileForm::Case, "case", Text::tr("A whole case")});
        if (!whole)
            return;
        const QString rules = m_job.grid.settings.rules;
        m_job.grid = *whole;
        m_job.isWholeCase = true;
        m_job.imported = {whole->table(CopEntry::tableName), whole->table(Outage::tableName)};
        m_job.grid.settings.rules = rules;
        if (rules != whole->settings.rules)
            m_job.note(Text::tr("The rule set stays %1, though the imported case names %2.")
                           .arg(rules, whole->settings.rules));
        m_job.note(
            Text::tr("The case \"%1\" takes the place of all that was filed in this one.").arg(whole->settings.name));
    }

    Progress shareFor(const std::vector<Source>& sources) {
        const double from = m_doneBytes / m_totalBytes;
        for (const Source& source : sources)
            m_doneBytes += static_cast<double>(source.size);
        return m_progress.part(0.9 * std::min(1.0, from), 0.9 * std::min(1.0, m_doneBytes / m_totalBytes));
    }

    void importNetworks() {
        const Recognised* first = nullptr;
        for (const Recognised& file : m_plan.files) {
            if (file.form != FileForm::Network)
                continue;
            if (first)
                return m_job.problems.push_back(Problem::badInput(
                    Text::tr("This and %1 hold the same part of the case. Keep one.").arg(first->source.name),
                    file.source.name));
            first = &file;
            Outcome<Network> network = readNetwork(file.source, m_job.unused[file.source.name]);
            append(m_job.problems, network.problems());
            if (network)
                m_job.grid.network = std::make_shared<Network>(std::move(*network));
        }
    }

    void importTables(bool ofResources) {
        for (const TableSchema* schema : catalog().tables)
            for (const Recognised& file : m_plan.files)
                if (file.form == FileForm::Table && file.kind == schema->name &&
                    (schema == &schemaOf<Resource>()) == ofResources)
                    importCaseTable(m_job, file, shareFor({file.source}));
    }

    void runImporters(bool addingResources) {
        for (const ImporterEntry& importer : importers()) {
            std::vector<Source> sources;
            for (const Recognised& file : m_plan.files)
                if (file.form != FileForm::Table && importer.kinds.contains(file.kind))
                    sources.push_back(file.source);
            if (sources.empty() || importer.addsResources != addingResources || m_progress.cancelled())
                continue;
            m_job.setSources(sources, shareFor(sources));
            importer.run(m_job);
        }
    }

    void startClock() {
        Case& grid = m_job.grid;
        const std::vector<CopEntry>& cop = grid.rows<CopEntry>();
        if (grid.settings.now != Time())
            return;
        if (const Horizon load = loadHorizon(grid); load.hours > 0)
            grid.settings.now = load.start;
        else if (!cop.empty())
            grid.settings.now = cop.front().start;
        else if (grid.network || !grid.tables().empty())
            grid.settings.now = undatedCaseClock();
    }

    void checkResult() {
        m_progress.report(0.9, Text::tr("Checking the case"));
        for (const auto& [name, table] : m_job.grid.tables())
            if (table->size() > limits::caseRows)
                m_plan.problems.push_back(Problem::badInput(
                    Text::tr("The table passes the limit of %1 rows.").arg(formatNumber(limits::caseRows)), name));
        if (hasErrors(m_plan.problems))
            return;
        const RowProblems span = spanProblems(m_job.grid);
        RowProblems found = span.empty() ? catalog().checkCase(m_job.grid) : span;
        if (span.empty() && !found.empty()) {
            mendReferences(m_job.grid, found);
            found = catalog().checkCase(m_job.grid);
        }
        for (const RowProblem& problem : found) {
            if (problem.isWarning || m_plan.problems.size() >= 2 * size_t{limits::problems})
                continue;
            const CaseTablePtr table = m_job.grid.table(problem.table);
            const QString row =
                table && problem.row < table->size() ? displayText(table->cells(problem.row).front(), -1) : QString();
            m_plan.problems.push_back(
                Problem::badInput(Text::tr("After the import, the %1 table would be wrong at %2: %3")
                                      .arg(problem.table, row, problem.cause),
                                  {}, 0, problem.column));
        }
    }

    const ImportOptions& m_options;
    Progress m_progress;
    ImportJob m_job;
    ImportPlan m_plan;
    double m_totalBytes = 1;
    double m_doneBytes = 0;
};

Problems choiceProblems(const TableMapping& chosen) {
    const TableSchema* schema = catalog().table(chosen.table);
    if (!schema)
        return {Problem::badInput(notOneOf(chosen.table, caseTableNames()))};
    QStringList names;
    for (const ColumnSchema& column : schema->columns)
        names << column.name;
    Problems problems;
    for (const auto& entry : chosen.columns)
        if (!names.contains(entry.first))
            problems.push_back(Problem::badInput(notOneOf(entry.first, names)));
    return problems;
}

} // namespace

ImportPlan planImport(const Case& grid, const QStringList& paths, const ImportOptions& options,
                      const Progress& progress) {
    if (const Problems problems = options.chosen ? choiceProblems(*options.chosen) : Problems(); !problems.empty())
        return {.problems = problems};
    Planner planner(grid, options, progress);
    for (const QString& path : paths)
        planner.addPath(path);
    planner.run();
    return planner.finish(grid, paths);
}

} // namespace nodal
