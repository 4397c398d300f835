#include "core/io/table/detail/tree_records.h"

#include "core/base/text.h"
#include "core/io/limits.h"
#include "core/io/table/text_stream.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QXmlStreamReader>

namespace nodal {
namespace {

class HeldRecords final : public Records {
public:
    void startRow(qint64 atLine) { m_rows.push_back({std::max(atLine, m_rows.back().line + 1), {}}); }
    // False past the limit of columns. A name that the row already has makes a second column, which readers refuse.
    bool set(const QString& name, const QString& value) {
        std::vector<std::string>& header = m_rows.front().values;
        std::vector<std::string>& row = m_rows.back().values;
        size_t column = m_columns.value(name, header.size());
        if (column == header.size() || (column < row.size() && !row[column].empty())) {
            m_columns.insert(name, column = header.size());
            header.push_back(name.toStdString());
        }
        row.resize(std::max(row.size(), column + 1));
        row[column] = value.toStdString();
        return header.size() <= mostColumns;
    }
    bool isEmpty() const { return m_columns.isEmpty(); }

    bool next() override {
        if (m_next == m_rows.size())
            return false;
        const Row& row = m_rows[m_next++];
        line = row.line;
        fields.clear();
        for (const std::string& value : row.values)
            fields.push_back(trimmedBytes(value));
        fractionRead = static_cast<double>(m_next) / static_cast<double>(m_rows.size());
        return true;
    }

private:
    static constexpr size_t mostColumns = 1000;
    struct Row {
        qint64 line = 1;
        std::vector<std::string> values;
    };
    std::vector<Row> m_rows{Row()};
    QHash<QString, size_t> m_columns;
    size_t m_next = 0;
};

QString jsonText(const QJsonValue& value) {
    if (value.isArray())
        return QString::fromUtf8(QJsonDocument(value.toArray()).toJson(QJsonDocument::Compact));
    if (value.isObject())
        return QString::fromUtf8(QJsonDocument(value.toObject()).toJson(QJsonDocument::Compact));
    return value.isDouble() ? exactNumber(value.toDouble()) : value.toVariant().toString();
}

// Each of these gives what is wrong, or nothing.
QString readJsonRows(const QString& text, HeldRecords& records) {
    const QByteArray bytes = text.toUtf8();
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(bytes, &error);
    if (document.isNull()) {
        records.line = bytes.left(error.offset).count('\n') + 1;
        return Text::tr("The file cannot be read: %1.").arg(error.errorString());
    }
    const QJsonObject top = document.object();
    const QJsonArray names = top["fields"].toArray();
    const QJsonArray rows = document.isArray() ? document.array() : top["data"].toArray();
    for (const auto& row : rows) {
        records.startRow(0);
        const QJsonArray values = row.toArray();
        const QJsonObject named = row.toObject();
        bool fits = row.isObject() || (row.isArray() && values.size() == names.size());
        for (qsizetype c = 0; fits && c < values.size(); ++c)
            fits = records.set(names[c].toString(names[c][u"name"].toString()), jsonText(values[c]));
        for (auto entry = named.begin(); fits && entry != named.end(); ++entry)
            fits = records.set(entry.key(), jsonText(entry.value()));
        if (!fits)
            return Text::tr("The rows here do not fit the names of their columns.");
    }
    if (const qint64 total = top["_meta"][u"totalRecords"].toInteger(); total > rows.size())
        records.remark = Text::tr("This page holds %1 of the report's %2 rows.").arg(rows.size()).arg(total);
    return {};
}

QString readXmlRows(const QString& text, HeldRecords& records) {
    QXmlStreamReader xml(text);
    for (int depth = 0; !xml.atEnd();) {
        xml.readNext();
        if (xml.isDTD())
            return Text::tr("No table was found here: no row names two or more columns.");
        if (xml.isStartElement() && depth == 2) {
            const QString name = xml.name().toString();
            if (!records.set(name, xml.readElementText()))
                return Text::tr("The rows here do not fit the names of their columns.");
        } else if (xml.isStartElement() && ++depth == 2) {
            records.startRow(xml.lineNumber());
        } else if (xml.isEndElement()) {
            --depth;
        }
    }
    if (!xml.hasError())
        return {};
    records.line = xml.lineNumber();
    return Text::tr("The file cannot be read: %1.").arg(xml.errorString().remove(u'.'));
}

} // namespace

Outcome<std::unique_ptr<Records>> treeRecords(const Source& source) {
    const Outcome<QByteArray> bytes = source.text(limits::heldBytes);
    if (!bytes)
        return bytes.problems();
    const QString text = decodeText({bytes->constData(), static_cast<size_t>(bytes->size())}).trimmed();
    auto records = std::make_unique<HeldRecords>();
    QString fault = source.suffix() == u"xml" ? readXmlRows(text, *records) : readJsonRows(text, *records);
    if (fault.isEmpty() && records->isEmpty())
        fault = Text::tr("There is no table here: it is empty.");
    if (!fault.isEmpty())
        return Problem::badInput(fault, source.name, records->line);
    return std::unique_ptr<Records>(std::move(records));
}

} // namespace nodal
