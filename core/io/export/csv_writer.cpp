#include "core/io/export/csv_writer.h"

#include "core/io/table/notation.h"

#include <algorithm>

namespace nodal {

QByteArray csvRow(const Cells& cells) {
    QString row;
    for (const Cell& cell : cells) {
        if (&cell != &cells.front())
            row += u',';
        const QString* text = std::get_if<QString>(&cell);
        if (!text) {
            row += exactText(cell);
            continue;
        }
        // A spreadsheet looks past leading white space for a formula, and in some countries splits at semicolons.
        QString field = guardedText(text->trimmed());
        const bool needsQuotes =
            std::any_of(field.begin(), field.end(), [](QChar c) { return QStringView(u",;\t|\"\r\n").contains(c); });
        row += needsQuotes ? u'"' + field.replace(u'"', "\"\"") + u'"' : field;
    }
    return (row + u'\n').toUtf8();
}

QByteArray reportCsv(const Report& report) {
    QByteArray text;
    const bool isOneTable = report.tables.size() == 1;
    if (!isOneTable) {
        for (const QString& line : QStringList{report.title} + report.paragraphs)
            text += line.isEmpty() ? QByteArray() : csvRow({line});
    }
    for (const ReportTable& table : report.tables) {
        if (!isOneTable)
            text += (text.isEmpty() ? "" : "\n") + csvRow({table.title});
        Cells header;
        for (const ReportColumn& column : table.columns)
            header.emplace_back(column.title);
        text += csvRow(header);
        for (const ReportRow& row : table.rows) {
            Cells cells = row.cells;
            cells.resize(header.size());
            text += csvRow(cells);
        }
    }
    // Without the mark, Excel reads accented letters wrongly.
    const bool isAscii = std::all_of(text.begin(), text.end(), [](char c) { return (c & 0x80) == 0; });
    return isAscii ? text : "\xEF\xBB\xBF" + text;
}

} // namespace nodal
