#pragma once

#include "core/io/import/mappings.h"

namespace nodal {

// What a file or sheet is, judged by its columns.
struct Recognised {
    enum class Form {
        Report, // One of ERCOT's; `kind` is its layout.
        Table,  // A case table; `kind` is its name.
        Case,
        Network,
        ChangeTable,
        Unknown,   // A table that needs a mapping.
        Unreadable // `problems` says why.
    };

    Source source;
    Form form = Form::Unreadable;
    QString kind;
    QString title; // Translated.
    QStringList headers;
    std::vector<QStringList> firstRows;
    TableMapping mapping; // For a Table, that in use; for an Unknown one, the best guess.
    Problems problems;
    bool isRemembered = false; // The mapping is the user's, from an earlier import.
    QStringList unused;        // Once imported: the columns or sections that nothing was taken from.
};

// `chosen` says what every table is, whatever its columns.
Recognised recognise(const Source& source, const Mappings& mappings = {},
                     const std::optional<TableMapping>& chosen = {});

// True for an unreadable file that was surely meant as a table. Notes and pictures beside the tables are not.
bool isLostTable(const Recognised& file);

} // namespace nodal
