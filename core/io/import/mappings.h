#pragma once

#include "core/io/case_table_reader.h"

namespace nodal {

struct TableMapping {
    QString table;
    ColumnMap columns;

    static void fields(auto& s, auto& v) {
        v("table", s.table, Field::required());
        v("columns", s.columns);
    }
    bool operator==(const TableMapping&) const = default;
};

// What a user has taught the product about their files. It belongs to the user, not to a case.
struct Mappings {
    std::map<QString, TableMapping> layouts; // By layoutKey().
    std::map<QString, QString> names;        // A name in a file, and the Resource that it means.

    static void fields(auto& s, auto& v) {
        v("layouts", s.layouts);
        v("names", s.names);
    }
    bool operator==(const Mappings&) const = default;
};

// The same for files with the same headers, in any order or letter case.
QString layoutKey(const QStringList& headers);

// In the user's configuration folder, shared by the window and the command line.
QString mappingsPath();
// Empty where there is no such file.
Outcome<Mappings> loadMappings(const QString& path = mappingsPath());
Outcome<Done> saveMappings(const Mappings& mappings, const QString& path = mappingsPath());

// A value given to every row belongs to one file, so what is remembered only asks for it again.
Mappings withoutConstants(Mappings mappings);

} // namespace nodal
