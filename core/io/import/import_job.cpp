#include "core/io/import/import_job.h"

#include "core/io/ercot/detail/postings.h"
#include "core/io/import/table_merge.h"
#include "core/model/resource.h"

#include <algorithm>

namespace nodal {

void ImportJob::setSources(std::vector<Source> sources, Progress progress) {
    for (const Source& source : m_sources)
        m_filesAlreadyRead << source.name;
    m_sources = std::move(sources);
    m_progress = std::move(progress);
}

void ImportJob::eachReport(const std::function<void(ErcotReport&)>& read) {
    const auto readAndTally = [&](ErcotReport& report) {
        read(report);
        rowsRead += report.rowsRead();
        QStringList headers;
        for (const int column : report.unusedColumns())
            if (!unused.contains(report.name()) || unused[report.name()].contains(report.headers()[column]))
                headers << report.headers()[column];
        unused[report.name()] = headers;
    };
    const Problems found = readLatestPostings(m_sources, readAndTally, m_progress);
    QSet<QString> told;
    for (const Problem& problem : problems)
        told << problem.text();
    for (const Problem& problem : found)
        if (!told.contains(problem.text()))
            problems.push_back(problem);
}

QString ImportJob::mappedName(const QString& name) const {
    const auto mapped = m_names.find(name);
    return mapped == m_names.end() || mapped->second.isEmpty() ? name : mapped->second;
}

std::optional<QString> ImportJob::resourceIn(TableReader& table, int column) {
    const QString name = table.requiredText(column);
    return name.isEmpty() ? std::nullopt : resourceNamed(name, table.name(), table.line());
}

std::optional<QString> ImportJob::resourceNamed(const QString& name, const QString& file, qint64 line) {
    if (const CaseTablePtr resources = grid.table(Resource::tableName); resources != m_indexedResources) {
        m_indexedResources = resources;
        m_resourceByName.clear();
        for (const Resource& resource : grid.rows<Resource>())
            m_resourceByName.insert(resource.name.toCaseFolded(), resource.name);
        for (const Resource& resource : grid.rows<Resource>())
            m_resourceByName.insert(resource.name, resource.name);
    }
    // A remembered mapping may name a Resource of some other case.
    for (const QString& candidate : {mappedName(name), name})
        if (const auto found = m_resourceByName.constFind(candidate); found != m_resourceByName.constEnd())
            return *found;
    if (const auto found = m_resourceByName.constFind(name.toCaseFolded()); found != m_resourceByName.constEnd())
        return *found;
    const auto [entry, isNew] = m_unmatched.try_emplace(name, UnmatchedName{name, 0, file, line});
    if (isNew || !m_filesAlreadyRead.contains(file))
        ++entry->second.rows;
    return std::nullopt;
}

void ImportJob::mergeTable(const CaseTablePtr& table) {
    imported.push_back(table);
    grid.setTable(mergedTable(grid.table(table->schema().name), *table));
}

// ERCOT's names start with their station, so those that sort beside a name and share its station are its likely match.
std::vector<UnmatchedName> ImportJob::unmatched() const {
    std::multimap<QString, QString> byKey;
    for (const Resource& resource : grid.rows<Resource>())
        byKey.emplace(headerKey(resource.name), resource.name);
    std::vector<UnmatchedName> names;
    for (const auto& [name, entry] : m_unmatched) {
        QStringList& suggestions = names.emplace_back(entry).suggestions;
        const QString key = headerKey(name);
        const qsizetype shortest = std::max<qsizetype>(3, headerKey(name.section(u'_', 0, 0)).size());
        for (qsizetype length = std::min<qsizetype>(key.size(), 40); length >= shortest && suggestions.isEmpty();
             --length)
            for (auto next = byKey.lower_bound(key.left(length));
                 next != byKey.end() && next->first.startsWith(key.left(length)) && suggestions.size() < 4; ++next)
                suggestions << next->second;
    }
    return names;
}

} // namespace nodal
