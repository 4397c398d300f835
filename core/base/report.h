#pragma once

#include "core/base/cell.h"

#include <QStringList>

namespace nodal {

// Normal is plain. The abnormal tones get a colour and a symbol wherever they are shown.
enum class Tone { Normal, Muted, Strong, Caution, Alarm };

struct ReportColumn {
    QString title;    // Translated, with its unit: "HSL (MW)".
    int decimals = 0; // For numbers; negative shows them exactly.
};

struct ReportRow {
    Cells cells;
    Tone tone = Tone::Normal;
    QString key;         // The Resource, outage or branch that the row is about: it links selections.
    QString explanation; // Plain text: inputs, formula and Protocol section.
};

struct ReportTable {
    QString title;
    std::vector<ReportColumn> columns;
    std::vector<ReportRow> rows;
    QString whenEmpty; // Said in place of a table with no rows.
};

// A result in words and tables. The command line prints it, the window shows it, and exports write it. All plain text.
struct Report {
    QString title;
    QStringList paragraphs;
    std::vector<ReportTable> tables;
};

// With columns aligned, for a terminal.
QString plainText(const ReportTable& table);
QString plainText(const Report& report);

} // namespace nodal
