#pragma once

#include "core/io/ercot/ercot_report.h"
#include "core/model/case.h"

#include <QSet>

namespace nodal {

// A name in a file that is no Resource of the case. Its rows are left out, and the user is told.
struct UnmatchedName {
    QString name;
    qint64 rows = 0;
    QString file; // Where it first appears.
    qint64 line = 0;
    QStringList suggestions;
};

// What an importer works on: the files of its kinds, and the case that they go into. The case is checked as a whole
// afterwards, and any error discards everything.
//
//     void importPlan(ImportJob& job) {
//         std::vector<AsPlanEntry> rows;
//         job.eachReport([&](ErcotReport& report) { ... while (report.next()) rows.push_back(...); });
//         job.merge(std::move(rows));
//     }
class ImportJob {
public:
    ImportJob(Case start, std::map<QString, QString> names) : grid(std::move(start)), m_names(std::move(names)) {}

    // The oldest first, and without the rows that a later posting replaces. Each report's problems are kept.
    void eachReport(const std::function<void(ErcotReport&)>& read);

    // The case's Resource for the name in this column, through the user's mapping and then ignoring letter case.
    // Nothing if there is none, and the name is then listed for mapping.
    std::optional<QString> resourceIn(TableReader& table, int column);
    std::optional<QString> resourceNamed(const QString& name, const QString& file, qint64 line);
    // The name as the user mapped it, for an importer that adds Resources.
    QString mappedName(const QString& name) const;

    // A row takes the place of any with the same key. In a table with no key, the new rows take the place of those that
    // share their first column and, where there is a `start` and `end`, their time.
    template <class Row>
    void merge(std::vector<Row> rows) {
        mergeTable(std::make_shared<TypedTable<Row>>(std::move(rows)));
    }
    void mergeTable(const CaseTablePtr& table);

    // A sentence for the preview and the journal: what was done, or assumed.
    void note(const QString& sentence) { notes << sentence; }

    const std::vector<Source>& sources() const { return m_sources; }
    const Progress& progress() const { return m_progress; }

    // For the code that runs importers.
    void setSources(std::vector<Source> sources, Progress progress);
    std::vector<UnmatchedName> unmatched() const;

    Case grid;
    Problems problems;
    QStringList notes;
    std::vector<CaseTablePtr> imported; // The rows as they came.
    bool isWholeCase = false;
    qint64 rowsRead = 0;
    std::optional<Time> firstHour;         // The user's choice, for a file that only numbers its hours.
    std::map<QString, QStringList> unused; // By file: the columns or sections that no importer asked for.

private:
    std::vector<Source> m_sources;
    QSet<QString> m_filesAlreadyRead; // By an earlier importer, which has told of their problems and names.
    Progress m_progress;
    std::map<QString, QString> m_names;
    CaseTablePtr m_indexedResources;
    QHash<QString, QString> m_resourceByName; // Each name, and its folded form.
    std::map<QString, UnmatchedName> m_unmatched;
};

using Importer = void (*)(ImportJob& job);

} // namespace nodal
