#pragma once

#include "core/io/table/table_reader.h"
#include "core/model/validation.h"

#include <set>

namespace nodal {

// Which header of a file feeds each column of a case table, where their names differ: {"mw": "Demand"}. One value for
// every row is written "=approved", and "=" alone asks for one. An empty header leaves the column blank. A time may
// come from an hour ending.
using ColumnMap = std::map<QString, QString>;

// Where a table's rows came from, so that a problem found later can name its line.
struct TableOrigin {
    QString file;
    std::vector<qint64> lines;
    std::set<size_t> faultyRows; // Already reported, and held only so that references to them resolve.
    bool isIncomplete = false;   // Reading stopped early.
};
using TableOrigins = std::map<QString, TableOrigin>;

struct ReadTable {
    CaseTablePtr table;
    TableOrigin origin;
    Problems problems;
    std::vector<QString> headers; // For each column, what fed it; empty where nothing did.
};

// The names by which a column is known: its own, that without its unit, and that with "UTC", "Time" or "ID".
QStringList spellingsOf(const ColumnSchema& column);
// Those, and the ones that it has in this table, such as "Outage Type"; less any that is another column's own name.
QStringList spellingsOf(const ColumnSchema& column, const TableSchema& schema);
QStringList spellingsOf(const TableSchema& schema);
ReadTable readCaseTable(const Source& source, const TableSchema& schema, const ColumnMap& mapping = {},
                        const Progress& progress = {});

// Mends references that differ from one known name only by letter case, spaces or a trailing ".0".
void mendReferences(Case& grid, const RowProblems& problems);
// Gives each problem its file and line, and leaves out those that only follow from one already reported.
Problems locatedProblems(const RowProblems& problems, const Case& grid, const TableOrigins& origins);

} // namespace nodal
