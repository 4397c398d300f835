#include "core/base/report.h"

#include "core/base/printable.h"

#include <algorithm>

namespace nodal {

QString plainText(const ReportTable& table) {
    QString text = table.title.isEmpty() ? QString() : printable(table.title) + u'\n';
    if (table.rows.empty() && !table.whenEmpty.isEmpty())
        return text + "  " + printable(table.whenEmpty) + u'\n';

    const size_t count = table.columns.size();
    std::vector<std::vector<QString>> lines(table.rows.size() + 1, std::vector<QString>(count));
    std::vector<qsizetype> widths(count, 0);
    std::vector<bool> numeric(count, false);
    for (size_t c = 0; c < count; ++c) {
        lines[0][c] = printable(table.columns[c].title);
        for (size_t r = 0; r < table.rows.size(); ++r) {
            if (c >= table.rows[r].cells.size())
                continue;
            const Cell& cell = table.rows[r].cells[c];
            lines[r + 1][c] = printable(displayText(cell, table.columns[c].decimals));
            numeric[c] = numeric[c] || std::holds_alternative<double>(cell);
        }
        for (const auto& line : lines)
            widths[c] = std::max(widths[c], line[c].size());
    }
    for (const auto& cells : lines) {
        QString line;
        for (size_t c = 0; c < count; ++c)
            line += "  " + (numeric[c] ? cells[c].rightJustified(widths[c]) : cells[c].leftJustified(widths[c]));
        while (line.endsWith(u' '))
            line.chop(1);
        text += line + u'\n';
    }
    return text;
}

QString plainText(const Report& report) {
    QStringList blocks;
    if (!report.title.isEmpty())
        blocks << printable(report.title) + u'\n';
    if (!report.paragraphs.isEmpty())
        blocks << printable(report.paragraphs.join(u'\n'), true) + u'\n';
    for (const ReportTable& table : report.tables)
        blocks << plainText(table);
    return blocks.join(u'\n');
}

} // namespace nodal
