#include "core/io/export/workbook_writer.h"

#include "core/base/text.h"
#include "core/io/export/marks.h"
#include "core/io/table/sheet_records.h"
#include "core/io/table/zip_archive.h"

#include <QFile>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <clocale>

#include <xlsxwriter.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace nodal {
namespace {

constexpr size_t sheetRowLimit = 1'048'575;
constexpr qsizetype cellTextLimit = 32'767;

// The library prints numbers with printf, which follows the locale that Qt takes from the user.
class PlainNumbers {
#ifdef Q_OS_UNIX
public:
    PlainNumbers() : m_plain(newlocale(LC_ALL_MASK, "C", nullptr)), m_before(uselocale(m_plain)) {}
    ~PlainNumbers() {
        uselocale(m_before);
        freelocale(m_plain);
    }
    Q_DISABLE_COPY_MOVE(PlainNumbers)

private:
    locale_t m_plain;
    locale_t m_before;
#endif
};

// The library does not check its writes to temporary files, and on a full disk packs them cut short.
bool readsBackWhole(const QByteArray& book) {
    const Outcome<std::vector<Source>> parts = zipEntries(memorySource("book.xlsx", book));
    return parts && std::ranges::all_of(*parts, [](const Source& part) {
               auto device = part.openBytes();
               if (!device)
                   return false;
               XmlPart xml(std::move(*device), part.size);
               while (xml.advance()) {
               }
               return xml.fault().isEmpty();
           });
}

class BookWriter {
public:
    BookWriter(lxw_workbook* book, SheetUse use) : m_book(book), m_use(use) {}

    void addSummary(const Report& report) {
        lxw_worksheet* sheet = addSheet(Text::tr("Summary"));
        worksheet_set_column(sheet, 0, 0, 110, nullptr);
        lxw_format* wrapped = workbook_add_format(m_book);
        format_set_text_wrap(wrapped);
        lxw_row_t row = 0;
        writeText(sheet, row++, 0, report.title, format(Tone::Strong));
        for (const QString& paragraph : report.paragraphs)
            writeText(sheet, ++row, 0, paragraph, wrapped);
        writeText(sheet, row + 2, 0, studyToolNotice(), format(Tone::Muted));
    }

    void addTable(const ReportTable& table) {
        lxw_worksheet* sheet = addSheet(table.title);
        const auto count = static_cast<lxw_col_t>(table.columns.size());
        for (lxw_col_t c = 0; c < count; ++c) {
            worksheet_set_column(sheet, c, c, widthOf(table, c), nullptr);
            writeText(sheet, 0, c, table.columns[c].title, format(Tone::Strong));
        }
        lxw_row_t r = 0;
        for (const ReportRow& row : table.rows) {
            ++r;
            for (lxw_col_t c = 0; c < count && c < row.cells.size(); ++c)
                writeCell(sheet, r, c, row.cells[c], row.tone, table.columns[c].decimals);
            writeText(sheet, r, count, toneMark(row.tone), format(row.tone));
        }
        worksheet_freeze_panes(sheet, 1, 0);
        if (table.rows.empty())
            writeText(sheet, 1, 0, table.whenEmpty, format(Tone::Muted));
        else if (count > 1)
            worksheet_autofilter(sheet, 0, 0, r, count - 1);
    }

    bool hasFailed() const { return m_hasFailed; }

private:
    lxw_worksheet* addSheet(QString title) {
        static const QRegularExpression forbidden(R"([\[\]:*?/\\'\x00-\x1f])");
        title = title.replace(forbidden, " ").simplified();
        QString name = title.left(31);
        for (int copy = 2; name.isEmpty() || m_names.contains(name, Qt::CaseInsensitive); ++copy)
            name = (title.left(26) + u' ' + QString::number(copy)).trimmed();
        m_names << name;
        lxw_worksheet* sheet = workbook_add_worksheet(m_book, name.toUtf8().constData());
        return sheet ? sheet : workbook_add_worksheet(m_book, nullptr);
    }

    static double widthOf(const ReportTable& table, size_t column) {
        qsizetype widest = table.columns[column].title.size() + 2;
        for (size_t r = 0; r < std::min<size_t>(table.rows.size(), 200); ++r)
            if (column < table.rows[r].cells.size())
                widest =
                    std::max(widest, displayText(table.rows[r].cells[column], table.columns[column].decimals).size());
        return static_cast<double>(std::min<qsizetype>(widest + 4, 70));
    }

    lxw_format* format(Tone tone, const QByteArray& pattern = {}) {
        lxw_format*& made = m_formats[{tone, pattern}];
        if (made)
            return made;
        made = workbook_add_format(m_book);
        if (!pattern.isEmpty())
            format_set_num_format(made, pattern.constData());
        if (tone == Tone::Strong)
            format_set_bold(made);
        if (tone == Tone::Muted)
            format_set_font_color(made, mutedRgb);
        if (const std::optional<quint32> fill = toneFillRgb(tone))
            format_set_bg_color(made, *fill);
        return made;
    }

    void writeText(lxw_worksheet* sheet, lxw_row_t row, lxw_col_t column, const QString& text, lxw_format* style) {
        if (!text.isEmpty())
            check(worksheet_write_string(sheet, row, column, text.left(cellTextLimit).toUtf8().constData(), style));
    }

    void writeCell(lxw_worksheet* sheet, lxw_row_t row, lxw_col_t column, const Cell& cell, Tone tone, int decimals) {
        const auto writeNumber = [&](double value, const QByteArray& pattern) {
            check(worksheet_write_number(sheet, row, column, value, format(tone, pattern)));
        };
        const auto serial = [](QDate date) { return static_cast<double>(QDate(1899, 12, 30).daysTo(date)); };
        const bool isData = m_use == SheetUse::Data;
        // The library writes 16 digits, one fewer than some numbers need.
        if (const auto* number = std::get_if<double>(&cell);
            number && std::isfinite(*number) && (!isData || QString::number(*number, 'g', 16).toDouble() == *number))
            return writeNumber(*number, decimals < 0 ? QByteArray()
                                                     : "#,##0" + QByteArray(decimals > 0 ? "." : "") +
                                                           QByteArray(decimals, '0'));
        if (const auto* date = std::get_if<QDate>(&cell); date && !isData)
            return writeNumber(serial(*date), "yyyy-mm-dd");
        if (const auto* time = std::get_if<Time>(&cell); time && !isData) {
            const WallClock clock = wallClock(*time);
            return writeNumber(serial(clock.date) + static_cast<double>(clock.sinceMidnight.count()) / 86400,
                               "yyyy-mm-dd hh:mm \"" + displayTime(*time).right(3).toLatin1() + '"');
        }
        writeText(sheet, row, column, isData ? exactText(cell) : displayText(cell, decimals), format(tone));
    }

    void check(lxw_error error) { m_hasFailed = m_hasFailed || error != LXW_NO_ERROR; }

    lxw_workbook* m_book;
    SheetUse m_use;
    QStringList m_names;
    std::map<std::pair<Tone, QByteArray>, lxw_format*> m_formats;
    bool m_hasFailed = false;
};

} // namespace

Outcome<QByteArray> workbookBytes(const Report& report, SheetUse use) {
    for (const ReportTable& table : report.tables)
        if (table.rows.size() > sheetRowLimit || table.columns.size() >= LXW_COL_MAX)
            return Problem::badInput(Text::tr("%1 is too large for a sheet. Export it as CSV.").arg(table.title));
    const Problem failure = Problem::failure(Text::tr("The workbook could not be made in the temporary folder."));
    [[maybe_unused]] const PlainNumbers plainNumbers;
    const QTemporaryDir scratch;
    QFile file(scratch.filePath("book.xlsx"));
    lxw_workbook* book = scratch.isValid() ? workbook_new(QFile::encodeName(file.fileName()).constData()) : nullptr;
    if (!book)
        return failure;
    BookWriter writer(book, use);
    if (use == SheetUse::Reading && (!report.paragraphs.isEmpty() || report.tables.size() != 1))
        writer.addSummary(report);
    for (const ReportTable& table : report.tables)
        writer.addTable(table);
    if (workbook_close(book) != LXW_NO_ERROR || writer.hasFailed() || !file.open(QIODevice::ReadOnly))
        return failure;
    const QByteArray bytes = file.readAll();
    if (!readsBackWhole(bytes))
        return failure;
    return bytes;
}

} // namespace nodal
