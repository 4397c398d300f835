#include "core/io/table/sheet_records.h"

#include "core/base/text.h"
#include "core/io/limits.h"
#include "core/io/table/text_stream.h"

#include <QDate>
#include <QRegularExpression>
#include <map>

#include <cmath>

namespace nodal {
namespace {

constexpr int mostSheetRows = 1 << 20;

QString damagedWorkbook() {
    return Text::tr("This zip or workbook is damaged or incomplete.");
}

// Characters that XML cannot hold are stored as _x000D_.
QString withoutEscapes(const QString& text) {
    if (!text.contains(u"_x"))
        return text;
    QString plain;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QStringView rest = QStringView(text).sliced(at);
        bool isEscape = rest.size() >= 7 && rest.startsWith(u"_x") && rest[6] == u'_';
        const char16_t code = isEscape ? rest.sliced(2, 4).toUShort(&isEscape, 16) : 0;
        plain += isEscape ? QChar(code) : rest.front();
        at += isEscape ? 6 : 0;
    }
    return plain;
}

// "AB12" is column 27, from 0.
size_t columnOfReference(QStringView reference, size_t otherwise) {
    size_t column = 0;
    for (const QChar c : reference.left(4)) {
        if (c < u'A' || c > u'Z')
            break;
        column = column * 26 + static_cast<size_t>(c.unicode() - u'A' + 1);
    }
    return column == 0 ? otherwise : column - 1;
}

// A series that is filled by dragging creeps off the minute by some milliseconds a row. True seconds do not creep, and
// are whole. `drift` is how far off the cell above was.
qint64 intendedSeconds(double days, bool showsSeconds, double& drift) {
    const double seconds = days * 86400;
    const bool isWhole = std::abs(std::remainder(seconds, 1)) < 1e-3;
    if (std::abs(std::remainder(seconds - drift, 60)) < 0.1)
        drift += std::remainder(seconds - drift, 60);
    else
        drift = isWhole || showsSeconds ? 0 : std::remainder(seconds, 60);
    return std::llround(seconds - drift);
}

QString serialText(qint64 seconds, SheetContext::Style style, bool countsFrom1904) {
    const auto clock = [](qint64 s) {
        return QString::asprintf("%02lld:%02lld:%02lld", s / 3600, s / 60 % 60, s % 60);
    };
    // An hour ending of 24:00 is stored as one whole day.
    if (seconds < qint64{2} * 86400 && (style == SheetContext::Style::Clock || !countsFrom1904))
        return clock(seconds);
    const QDate date = (countsFrom1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30)).addDays(seconds / 86400);
    return date.toString(Qt::ISODate) + (seconds % 86400 == 0 ? QString() : u'T' + clock(seconds % 86400));
}

class SheetRecords final : public Records {
public:
    SheetRecords(std::unique_ptr<XmlPart> part, std::shared_ptr<const SheetContext> context,
                 std::vector<MergedCells> merged)
        : m_part(std::move(part)), m_context(std::move(context)), m_merged(std::move(merged)) {}

    // The size that a sheet claims is never used: ERCOT's claim to be one cell.
    bool next() override {
        while (fault.isEmpty() && m_part->advance()) {
            if (m_part->opens(u"row")) {
                line = std::max<qint64>(line + 1, m_part->attribute(u"r").toInt());
                m_cells.clear();
                isHidden = m_part->attribute(u"hidden") == u"1" || m_part->attribute(u"hidden") == u"true";
                m_rowBytes = 0;
                if (line > mostSheetRows)
                    fault = damagedWorkbook();
            } else if (m_part->opens(u"c")) {
                readCell();
            } else if (m_part->closes(u"row")) {
                fillMergedCells();
                fields.clear();
                for (const std::string& cell : m_cells)
                    fields.push_back(trimmedBytes(cell));
                fractionRead = m_part->fractionRead();
                return fault.isEmpty();
            }
        }
        if (fault.isEmpty())
            fault = m_part->fault();
        return false;
    }

private:
    void readCell() {
        const QXmlStreamAttributes attributes = m_part->attributes();
        const size_t column = columnOfReference(attributes.value(QLatin1String("r")), m_cells.size());
        const QString type = attributes.value(QLatin1String("t")).toString();
        const size_t style = attributes.value(QLatin1String("s")).toUInt();
        bool hasFormula = false;
        const QString stored = m_part->textUntil(u"c", &hasFormula);
        const bool isPlaceholder =
            m_context->wasNeverCalculated ? stored.isEmpty() || stored == u"0" : stored.isEmpty() && type != u"str";
        if (hasFormula && isPlaceholder)
            put(column, std::string(uncalculatedMark));
        else if (!stored.isEmpty())
            put(column, cellText(stored, type, style, column));
    }

    // A merged cell shows its value beside every row and under every header that it spans. A title or a note, alone on
    // its row, is left as one cell.
    void fillMergedCells() {
        mergedColumns.clear();
        for (; m_nextMerged < m_merged.size() && m_merged[m_nextMerged].firstRow <= line; ++m_nextMerged)
            if (const MergedCells& range = m_merged[m_nextMerged];
                range.firstRow == line && range.firstColumn < m_cells.size())
                m_openMerged[range.firstColumn] = {range, m_cells[range.firstColumn]};
        std::erase_if(m_openMerged, [this](const auto& open) { return open.second.first.lastRow < line; });
        const auto own = std::ranges::count_if(m_cells, [](const std::string& cell) { return !cell.empty(); });
        for (const auto& [first, open] : m_openMerged) {
            const auto& [range, value] = open;
            if (value.empty() || own < (range.firstRow == line ? 2 : 1))
                continue;
            for (size_t column = first; column <= range.lastColumn && fault.isEmpty(); ++column) {
                put(column, value);
                if (column > first)
                    mergedColumns.push_back(column);
            }
        }
    }

    void put(size_t column, std::string text) {
        m_rowBytes += static_cast<qint64>(text.size());
        if (column >= limits::columns || m_rowBytes > limits::rowBytes) {
            fault = Text::tr("This row passes the limit of %1 columns or 1 MB.").arg(formatNumber(limits::columns));
            return;
        }
        m_cells.resize(std::max(m_cells.size(), column + 1));
        m_cells[column] = std::move(text);
    }

    std::string cellText(const QString& stored, const QString& type, size_t style, size_t column) {
        const SheetContext& book = *m_context;
        bool isNumber = false;
        if (type == u"s") {
            const size_t index = stored.toUInt(&isNumber);
            if (!isNumber || index >= book.stringEnds.size()) {
                fault = damagedWorkbook();
                return {};
            }
            const size_t start = index == 0 ? 0 : book.stringEnds[index - 1];
            return book.strings.substr(start, book.stringEnds[index] - start);
        }
        if (type == u"b")
            return stored == u"0" ? "false" : "true";
        const double value = stored.toDouble(&isNumber);
        if ((!type.isEmpty() && type != u"n") || !isNumber || style >= book.styles.size())
            return stored.toStdString();
        const SheetContext::Style kind = book.styles[style];
        const SheetContext::Format format = style < book.formats.size() ? book.formats[style] : SheetContext::Format();
        if (kind == SheetContext::Style::Percent)
            return QString::number(100 * value, 'g', 15).toStdString() + '%';
        if (kind != SheetContext::Style::Number && value >= 0 && value < 3e6)
            return serialText(intendedSeconds(value, format.showsSeconds, m_drift[column]), kind, book.countsFrom1904)
                .toStdString();
        if (format.leastDigits > 1 && value >= 0 && value < 1e15 && value == std::floor(value))
            return QString::number(value, 'f', 0).rightJustified(format.leastDigits, u'0').toStdString();
        return stored.toStdString();
    }

    std::unique_ptr<XmlPart> m_part;
    std::shared_ptr<const SheetContext> m_context;
    std::vector<MergedCells> m_merged;
    size_t m_nextMerged = 0;
    std::map<size_t, std::pair<MergedCells, std::string>> m_openMerged; // By first column, with the value.
    std::map<size_t, double> m_drift;                                   // Seconds, by column.
    std::vector<std::string> m_cells;
    qint64 m_rowBytes = 0;
};

} // namespace

bool XmlPart::feed() {
    const QByteArray piece = m_device->read(1 << 15);
    m_bytesRead += piece.size();
    m_bytesSinceElement += piece.size();
    m_xml.addData(piece);
    return !piece.isEmpty() && m_bytesSinceElement <= 4 * limits::rowBytes;
}

bool XmlPart::advance() {
    if (m_hasEnded || !m_fault.isEmpty())
        return false;
    m_xml.readNext();
    while (m_xml.error() == QXmlStreamReader::PrematureEndOfDocumentError && feed())
        m_xml.readNext();
    if (m_xml.isStartElement()) {
        ++m_depth;
        m_bytesSinceElement = 0;
    } else if (m_xml.isEndElement() && --m_depth == 0) {
        m_hasEnded = true;
        // The checksum is compared only once the last byte has been read.
        char rest[256];
        if (m_device->read(rest, sizeof rest) < 0 || m_device->read(rest, sizeof rest) < 0)
            m_fault = damagedWorkbook();
    }
    if (m_xml.hasError() || m_xml.isDTD() || m_depth > 64)
        m_fault = damagedWorkbook();
    return m_fault.isEmpty();
}

QString XmlPart::attribute(QStringView name) const {
    const QXmlStreamAttributes all = m_xml.attributes();
    for (const QXmlStreamAttribute& one : all)
        if (one.name() == name)
            return one.value().toString();
    return {};
}

QString XmlPart::textUntil(QStringView element, bool* hasFormula) {
    QString text;
    bool isInText = false;
    bool isPhonetic = false;
    while (advance() && !closes(element)) {
        if (m_xml.isCharacters()) {
            if (isInText && !isPhonetic)
                text += m_xml.text();
            if (text.size() > limits::rowBytes)
                m_fault = damagedWorkbook();
            continue;
        }
        isInText = opens(u"v") || opens(u"t");
        isPhonetic = opens(u"rPh") || (isPhonetic && !closes(u"rPh"));
        if (hasFormula && opens(u"f"))
            *hasFormula = true;
    }
    return withoutEscapes(text);
}

double XmlPart::fractionRead() const {
    return static_cast<double>(m_bytesRead) / static_cast<double>(std::max<qint64>(m_size, 1));
}

std::unique_ptr<Records> sheetRecords(std::unique_ptr<XmlPart> part, std::shared_ptr<const SheetContext> context) {
    return sheetRecords(std::move(part), std::move(context), {});
}

std::unique_ptr<Records> sheetRecords(std::unique_ptr<XmlPart> part, std::shared_ptr<const SheetContext> context,
                                      std::vector<MergedCells> merged) {
    return std::make_unique<SheetRecords>(std::move(part), std::move(context), std::move(merged));
}

// A search of the bytes, which is many times faster than parsing the XML a second time.
std::vector<MergedCells> mergedCellsOf(QIODevice& sheet) {
    static const QRegularExpression element(
        R"(<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})["'])");
    std::vector<MergedCells> merged;
    QByteArray text;
    for (QByteArray piece = sheet.read(1 << 16); !piece.isEmpty() && std::ssize(merged) < mostSheetRows;
         piece = sheet.read(1 << 16)) {
        text += piece;
        qsizetype used = std::max<qsizetype>(0, text.size() - 100);
        for (auto found = element.globalMatch(text.contains("mergeCell") ? QString::fromLatin1(text) : QString());
             found.hasNext();) {
            const QRegularExpressionMatch match = found.next();
            merged.push_back({match.captured(2).toInt(), match.captured(4).toInt(),
                              columnOfReference(match.captured(1), 0), columnOfReference(match.captured(3), 0)});
            used = std::max(used, match.capturedEnd());
        }
        text.remove(0, used);
    }
    std::ranges::stable_sort(merged, {}, &MergedCells::firstRow);
    return merged;
}

} // namespace nodal
