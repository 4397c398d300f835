#include "core/io/case_reader.h"

#include "core/base/json.h"
#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
#include "core/fleet/combined_form.h"
#include "core/io/case_settings_reader.h"
#include "core/io/case_table_reader.h"
#include "core/io/limits.h"
#include "core/io/table/unpack.h"
#include "core/model/load.h"

#include <QDir>

#include <algorithm>

namespace nodal {
namespace {

bool isTableFile(const Source& source) {
    return source.openSheet || QStringList{"csv", "tsv", "txt"}.contains(source.suffix());
}

// "case", "network", the name of a table, or nothing. A workbook named for a table holds that table.
QString roleOf(const QString& stem) {
    const QString key = headerKey(stem);
    if (key == u"case" || key == u"network")
        return key;
    for (const TableSchema* schema : catalog().tables)
        if (headerKey(schema->name) == key)
            return schema->name;
    return {};
}

QString roleOf(const Source& source) {
    const QString role = roleOf(source.stem());
    if (role.isEmpty() && source.isOnlySheet)
        return roleOf(source.bookName);
    if (role == u"network")
        return isNetworkFile(source) || source.openSheet ? role : QString();
    return isTableFile(source) || (role == u"case" && source.suffix() == u"json") ? role : QString();
}

// Of several sheets, none of them named for the table that their workbook is named for, one that has its columns.
QString roleByColumns(const Source& sheet, const std::vector<Source>& sources) {
    const TableSchema* schema = catalog().table(roleOf(sheet.bookName));
    if (!schema ||
        std::ranges::any_of(sources, [schema](const Source& other) { return roleOf(other) == schema->name; }))
        return {};
    Outcome<TableReader> table = TableReader::open(sheet, spellingsOf(*schema));
    const bool fits = table && std::ranges::all_of(schema->columns, [&](const ColumnSchema& column) {
                          return !column.field.isRequired || table->column(spellingsOf(column, *schema)) >= 0;
                      });
    return fits ? schema->name : QString();
}

// Such as outages.xls, with no outages.csv beside it: the case would load without its outages.
bool isUnreadablePart(const Source& file, const std::vector<Source>& sources) {
    const QString role = roleOf(file.stem().section(u'.', 0, 0));
    return !role.isEmpty() && QStringList{"xls", "xlsb", "xlsx", "ods", "gz"}.contains(file.suffix()) &&
           std::ranges::none_of(sources, [&role](const Source& other) {
               return roleOf(other) == role || roleOf(other.bookName) == role;
           });
}

std::map<QString, Source> sourcesByRole(const std::vector<Source>& sources, Problems& problems) {
    std::map<QString, Source> roles;
    for (const Source& source : sources) {
        const QString role = roleOf(source).isEmpty() ? roleByColumns(source, sources) : roleOf(source);
        if (role.isEmpty()) {
            if (isUnreadablePart(source, sources))
                problems.push_back(Problem::badInput(
                    Text::tr("This is not text. Save it as CSV or as an .xlsx workbook."), source.name));
            else if ((isTableFile(source) && source.suffix() != u"txt") || isNetworkFile(source))
                problems.push_back(
                    Problem::warning(Text::tr("No table of a case has this name, so it is not used."), source.name));
        } else if (const auto [other, isNew] = roles.emplace(role, source); !isNew) {
            problems.push_back(Problem::badInput(
                Text::tr("This and %1 hold the same part of the case. Keep one.").arg(other->second.name),
                source.name));
        }
    }
    return roles;
}

// A case folder may also hold downloads and copies of itself. Of its zips and workbooks, only those named for a part of
// the case are opened.
Outcome<std::vector<Source>> folderSources(const QDir& folder) {
    std::vector<Source> sources;
    Problems warnings;
    for (const QFileInfo& file : folder.entryInfoList(QDir::Files, QDir::Name)) {
        if (const Outcome<Source> plain = fileSource(file.filePath());
            plain && (roleOf(plain->stem()).isEmpty() || plain->fileName.toLower() == u"case.zip")) {
            sources.push_back(*plain);
            continue;
        }
        const Outcome<std::vector<Source>> inside = unpack(file.filePath());
        if (!inside)
            return inside.problems();
        sources.insert(sources.end(), inside->begin(), inside->end());
        append(warnings, inside.problems());
    }
    return {std::move(sources), std::move(warnings)};
}

Outcome<Case> bareNetworkCase(const Source& source) {
    Outcome<Network> network = readNetwork(source);
    if (!network)
        return network.problems();
    Case grid;
    grid.settings.name = QFileInfo(source.fileName).completeBaseName();
    grid.settings.now = undatedCaseClock();
    grid.set(generatorResources(*network));
    grid.network = std::make_shared<Network>(std::move(*network));
    return {std::move(grid), network.problems()};
}

void readParts(const std::map<QString, Source>& roles, Case& grid, TableOrigins& origins, Problems& problems,
               const Progress& progress) {
    double totalBytes = 1;
    for (const auto& entry : roles)
        totalBytes += static_cast<double>(entry.second.size);
    double done = 0;
    for (const auto& [role, source] : roles) {
        const double from = std::exchange(done, done + static_cast<double>(source.size) / totalBytes);
        progress.report(from, Text::tr("Reading %1").arg(source.name));
        if (role == u"case") {
            const Outcome<CaseSettings> settings = readCaseSettings(source);
            append(problems, settings.problems());
            grid.settings = settings ? *settings : CaseSettings();
            origins[role] = {source.name};
        } else if (role == u"network") {
            Outcome<Network> network = readNetwork(source);
            append(problems, network.problems());
            origins["branch"].isIncomplete = !network;
            if (network)
                grid.network = std::make_shared<Network>(std::move(*network));
        } else {
            ReadTable read = readCaseTable(source, *catalog().table(role), {}, progress.part(from, done));
            append(problems, read.problems);
            grid.setTable(read.table);
            origins[role] = std::move(read.origin);
        }
    }
}

void locateSettingsProblems(Problems& problems, const Source& settings) {
    if (settings.suffix() != u"json")
        return;
    for (Problem& problem : problems)
        if (problem.file == settings.name && problem.line == 0)
            if (const Outcome<QByteArray> text = settings.text(limits::settingsBytes))
                problem = locateJsonProblems({problem}, *text, settings.name).front();
}

} // namespace

bool isCaseSettings(const Source& source) {
    return roleOf(source) == u"case";
}

QStringList casePartsIn(const QString& folder) {
    QStringList names = QDir(folder).entryList(QDir::Files, QDir::Name);
    names.removeIf([](const QString& name) {
        const Source file{name, name};
        return roleOf(file).isEmpty() && (file.suffix() != u"xlsx" || roleOf(file.stem()).isEmpty());
    });
    return names;
}

RowProblems spanProblems(const Case& grid) {
    const QString cause = Text::tr("This spans more than the limit of %1 hours.").arg(formatNumber(limits::hours));
    RowProblems problems;
    if (const std::vector<ZoneLoad>& load = grid.rows<ZoneLoad>(); loadHorizon(grid).hours > limits::hours) {
        const auto distance = [&grid](const ZoneLoad& row) { return std::chrono::abs(row.start - grid.settings.now); };
        const auto farthest = std::max_element(
            load.begin(), load.end(), [&distance](const auto& a, const auto& b) { return distance(a) < distance(b); });
        problems.push_back({ZoneLoad::tableName, static_cast<size_t>(farthest - load.begin()), "start", cause});
    }
    if (const auto& emergency = grid.settings.emergency;
        emergency && emergency->end - emergency->start > Hours(limits::hours))
        problems.push_back({"case", 0, "emergency.end", cause});
    return problems;
}

Outcome<Case> readCase(const QString& path, const Progress& progress) {
    const QFileInfo info(path);
    const bool isSettingsFile = info.isFile() && info.fileName().toLower() == u"case.json";
    const Outcome<std::vector<Source>> sources =
        info.isDir() || isSettingsFile ? folderSources(isSettingsFile ? info.dir() : QDir(path)) : unpack(path);
    if (!sources)
        return sources.problems();
    Outcome<Case> grid = readCase(*sources, path, progress);
    Problems problems = grid.problems();
    append(problems, sources.problems());
    return {grid ? *std::move(grid) : Case(), std::move(problems)};
}

Outcome<Case> readCase(const std::vector<Source>& sources, const QString& name, const Progress& progress) {
    if (sources.size() == 1 && isNetworkFile(sources.front()))
        return bareNetworkCase(sources.front());
    Problems problems;
    const std::map<QString, Source> roles = sourcesByRole(sources, problems);
    if (!roles.contains("case"))
        return Problem::badInput(
            Text::tr("This is not a case. A case is a folder or zip with a case.json, a workbook with a sheet named "
                     "\"case\", or a network file."),
            name);
    Case grid;
    TableOrigins origins;
    readParts(roles, grid, origins, problems, progress);
    if (progress.cancelled())
        return Problem::cancelled();
    if (!roles.contains(Resource::tableName) && grid.network) {
        grid.set(generatorResources(*grid.network));
        origins[Resource::tableName] = {roles.at("network").name};
    } else if (!roles.contains(Resource::tableName)) {
        origins[Resource::tableName].isIncomplete = roles.contains("network");
    }
    // A time that could not be read stands at 1970, so the span means nothing until the other errors are mended.
    if (const RowProblems span = spanProblems(grid); !span.empty()) {
        if (!hasErrors(problems))
            append(problems, locatedProblems(span, grid, origins));
        return problems;
    }
    RowProblems found = catalog().checkCase(grid);
    if (!found.empty()) {
        mendReferences(grid, found);
        found = catalog().checkCase(grid);
    }
    append(problems, locatedProblems(found, grid, origins));
    if (!hasErrors(problems))
        grid = separatedCase(grid);
    locateSettingsProblems(problems, roles.at("case"));
    std::stable_sort(problems.begin(), problems.end(), [](const Problem& a, const Problem& b) {
        return std::tie(a.file, a.line) < std::tie(b.file, b.line);
    });
    return {std::move(grid), std::move(problems)};
}

} // namespace nodal
