#pragma once

#include "core/io/table/source.h"

#include <QXmlStreamReader>

#include <string>

namespace nodal {

// What the sheets of one workbook share.
struct SheetContext {
    enum class Style : char { Number, Date, Clock, Percent };
    struct Format {
        int leastDigits = 0; // Of a whole number that is shown with leading zeros.
        bool showsSeconds = false;
    };

    std::string strings; // End to end.
    std::vector<quint32> stringEnds;
    std::vector<Style> styles;
    bool countsFrom1904 = false;
    std::vector<Format> formats;     // Beside `styles`, with more of each.
    bool wasNeverCalculated = false; // So a formula's stored 0 is only a placeholder.
};

// Rows count from 1 and columns from 0, and both ends are included.
struct MergedCells {
    qint64 firstRow = 0;
    qint64 lastRow = 0;
    size_t firstColumn = 0;
    size_t lastColumn = 0;
};
// By first row. A sheet lists them after its cells, so this reads the whole part.
std::vector<MergedCells> mergedCellsOf(QIODevice& sheet);

// One XML part of a workbook, streamed. It refuses a DTD, which no workbook has, and stretches too long to hold.
class XmlPart {
public:
    XmlPart(std::unique_ptr<QIODevice> device, qint64 size) : m_device(std::move(device)), m_size(size) {}

    // False at the end, or on a fault.
    bool advance();
    bool opens(QStringView element) const { return m_xml.isStartElement() && m_xml.name() == element; }
    bool closes(QStringView element) const { return m_xml.isEndElement() && m_xml.name() == element; }
    QXmlStreamAttributes attributes() const { return m_xml.attributes(); }
    // By its name without any prefix.
    QString attribute(QStringView name) const;
    // The text of every <t> and <v> up to the end of `element`, leaving out phonetic guides.
    QString textUntil(QStringView element, bool* hasFormula = nullptr);
    double fractionRead() const;
    const QString& fault() const { return m_fault; }

private:
    bool feed();

    std::unique_ptr<QIODevice> m_device;
    qint64 m_size;
    qint64 m_bytesRead = 0;
    qint64 m_bytesSinceElement = 0;
    int m_depth = 0;
    bool m_hasEnded = false;
    QXmlStreamReader m_xml;
    QString m_fault;
};

std::unique_ptr<Records> sheetRecords(std::unique_ptr<XmlPart> part, std::shared_ptr<const SheetContext> context);

std::unique_ptr<Records> sheetRecords(std::unique_ptr<XmlPart> part, std::shared_ptr<const SheetContext> context,
                                      std::vector<MergedCells> merged);

} // namespace nodal
