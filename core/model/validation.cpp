#include "core/model/validation.h"

#include "core/base/text.h"
#include "core/model/cop.h"
#include "core/model/load.h"
#include "core/model/resource.h"

#include <QSet>

#include <algorithm>
#include <numeric>
#include <set>

namespace nodal {
namespace {

// The names that each table, and the network, can be referred to by.
class Targets {
public:
    explicit Targets(const Case& grid) : m_grid(grid) {}

    QString problem(const QString& target, const QString& name) {
        if (target == u"bus" && !m_grid.network)
            return {}; // With no network, every bus number means the one bus.
        if (names(target).contains(name))
            return {};
        if (target == u"bus")
            return Text::tr("The network has no bus %1.").arg(name);
        if (target == u"branch")
            return Text::tr("The network has no branch %1. A branch is named by its row, from 1.").arg(name);
        return Text::tr("%1 is not in %2.csv.").arg(name, target);
    }

private:
    const QSet<QString>& names(const QString& target) {
        const auto [entry, isNew] = m_names.try_emplace(target);
        QSet<QString>& found = entry->second;
        if (!isNew)
            return found;
        if (target == u"bus") {
            for (const Bus& bus : m_grid.network->buses)
                found << QString::number(bus.number);
        } else if (target == u"branch") {
            for (size_t b = 0; m_grid.network && b < m_grid.network->branches.size(); ++b)
                found << branchName(static_cast<int>(b));
        } else if (const CaseTablePtr table = m_grid.table(target)) {
            for (size_t row = 0; row < table->size(); ++row)
                found << exactText(table->cells(row).front());
        }
        return found;
    }

    const Case& m_grid;
    std::map<QString, QSet<QString>> m_names;
};

QString cellProblem(const Cell& cell, const ColumnSchema& column, Targets& targets) {
    if (isBlank(cell))
        return column.field.isRequired ? Text::tr("A value is required.") : QString();
    if (const auto* number = std::get_if<double>(&cell))
        if (QString cause = column.field.rangeProblem(*number); !cause.isEmpty())
            return cause;
    return column.field.target ? targets.problem(QString::fromLatin1(column.field.target), exactText(cell)) : QString();
}

size_t hashOf(const Cell& cell, size_t seed) {
    if (const auto* text = std::get_if<QString>(&cell))
        return qHashMulti(seed, *text);
    if (const auto* time = std::get_if<Time>(&cell))
        return qHashMulti(seed, time->time_since_epoch().count());
    return qHashMulti(seed, exactText(cell));
}

using HashedRows = std::vector<std::pair<size_t, size_t>>; // The hash of a row's key, and the row.

// Only rows whose hashes agree have their keys built, since a month of meter readings has millions.
void checkKeys(const CaseTable& table, HashedRows rows, RowProblems& problems) {
    const TableSchema& schema = table.schema();
    std::ranges::sort(rows);
    std::set<Cells> keys;
    for (size_t i = 0; i < rows.size(); ++i) {
        const auto [hash, row] = rows[i];
        if ((i == 0 || rows[i - 1].first != hash) && (i + 1 == rows.size() || rows[i + 1].first != hash))
            continue;
        const Cells cells = table.cells(row);
        Cells key;
        QStringList parts;
        QString keyColumn;
        for (size_t c = 0; c < cells.size(); ++c)
            if (schema.columns[c].field.isKey) {
                keyColumn = key.empty() ? schema.columns[c].name : keyColumn;
                key.push_back(cells[c]);
                parts << displayText(cells[c], -1);
            }
        if (!keys.insert(key).second)
            problems.push_back({schema.name, row, keyColumn, Text::tr("%1 is listed twice.").arg(parts.join(", "))});
    }
}

void checkTable(const CaseTable& table, Targets& targets, RowProblems& problems) {
    const TableSchema& schema = table.schema();
    const int startColumn = schema.columnIndex("start");
    const int endColumn = schema.columnIndex("end");
    HashedRows hashedRows;
    for (size_t row = 0; row < table.size(); ++row) {
        const Cells cells = table.cells(row);
        std::optional<size_t> keyHash;
        for (size_t c = 0; c < cells.size(); ++c) {
            const ColumnSchema& column = schema.columns[c];
            if (QString cause = cellProblem(cells[c], column, targets); !cause.isEmpty())
                problems.push_back({schema.name, row, column.name, cause});
            if (column.field.isKey)
                keyHash = hashOf(cells[c], keyHash.value_or(0));
        }
        if (keyHash)
            hashedRows.emplace_back(*keyHash, row);
        const Time* start = startColumn < 0 ? nullptr : std::get_if<Time>(&cells[startColumn]);
        const Time* end = endColumn < 0 ? nullptr : std::get_if<Time>(&cells[endColumn]);
        if (start && end && *end <= *start)
            problems.push_back(
                {schema.name, row, "end",
                 Text::tr("The end, %1, is not after the start, %2.").arg(displayTime(*end), displayTime(*start))});
        if (QString cause = table.rowProblem(row); !cause.isEmpty())
            problems.push_back({schema.name, row, {}, cause});
    }
    checkKeys(table, std::move(hashedRows), problems);
}

void checkCopOverlaps(const std::vector<CopEntry>& cop, RowProblems& problems) {
    std::vector<size_t> order(cop.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&cop](size_t a, size_t b) {
        return std::tie(cop[a].resource, cop[a].start, a) < std::tie(cop[b].resource, cop[b].start, b);
    });
    const CopEntry* longest = nullptr;
    for (const size_t row : order) {
        const CopEntry& entry = cop[row];
        const bool sameResource = longest && longest->resource == entry.resource;
        if (sameResource && entry.start < longest->end &&
            std::tie(entry.status, entry.hslMw, entry.asMw, entry.lslMw) !=
                std::tie(longest->status, longest->hslMw, longest->asMw, longest->lslMw))
            problems.push_back({CopEntry::tableName, row, "start",
                                Text::tr("%1 has two different plans for %2: this row and the one that starts at %3.")
                                    .arg(entry.resource, displayTime(entry.start), displayTime(longest->start))});
        if (!sameResource || entry.end > longest->end)
            longest = &entry;
    }
}

void checkZones(const Case& grid, RowProblems& problems) {
    QHash<int, double> areaMw;
    for (const Bus& bus : grid.network->buses)
        areaMw[bus.area] += bus.loadMw;
    QSet<QString> reported;
    const std::vector<ZoneLoad>& load = grid.rows<ZoneLoad>();
    for (size_t row = 0; row < load.size(); ++row) {
        bool isNumber = false;
        const int area = load[row].zone.toInt(&isNumber);
        if ((isNumber && areaMw.value(area) > 0) || load[row].mw == 0 || reported.contains(load[row].zone))
            continue;
        reported << load[row].zone;
        problems.push_back(
            {ZoneLoad::tableName, row, "zone",
             Text::tr("Zone \"%1\" is not an area of the network with load at its buses.").arg(load[row].zone)});
    }
}

bool isSharedWithItsTargets(const CaseTablePtr& table, const Case& grid, const Case& other) {
    const auto sharesTarget = [&](const ColumnSchema& column) {
        return !column.field.target || grid.table(column.field.target) == other.table(column.field.target);
    };
    return other.table(table->schema().name) == table && grid.network == other.network &&
           std::ranges::all_of(table->schema().columns, sharesTarget);
}

} // namespace

void checkTables(const Case& grid, RowProblems& problems, const Case& sound) {
    Targets targets(grid);
    for (const auto& entry : grid.tables())
        if (!isSharedWithItsTargets(entry.second, grid, sound))
            checkTable(*entry.second, targets, problems);
}

void checkGrid(const Case& grid, RowProblems& problems) {
    if (const auto& emergency = grid.settings.emergency; emergency && emergency->end <= emergency->start)
        problems.push_back({"case", 0, "emergency.end", Text::tr("The emergency must end after it starts.")});
    checkCopOverlaps(grid.filed<CopEntry>(), problems);
    if (!grid.network)
        return;
    checkZones(grid, problems);
    const std::vector<Resource>& resources = grid.rows<Resource>();
    for (size_t row = 0; row < resources.size(); ++row)
        if (!resources[row].bus)
            problems.push_back({Resource::tableName, row, "bus",
                                Text::tr("%1 needs a bus, because the case has a network.").arg(resources[row].name)});
}

Problems asProblems(const RowProblems& problems) {
    Problems located;
    for (const RowProblem& problem : problems) {
        const bool inSettings = problem.table == u"case";
        located.push_back({problem.isWarning ? Problem::Kind::Warning : Problem::Kind::BadInput, problem.cause,
                           problem.table + (inSettings ? ".json" : ".csv"),
                           inSettings ? 0 : static_cast<qint64>(problem.row) + 2, problem.column});
    }
    return located;
}

} // namespace nodal
