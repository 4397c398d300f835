#include "core/io/table/source.h"

#include "core/base/text.h"
#include "core/io/limits.h"
#include "core/io/table/csv_records.h"
#include "core/io/table/detail/tree_records.h"
#include "core/io/table/text_stream.h"

#include <QBuffer>
#include <QFile>
#include <QFileInfo>
#include <set>

namespace nodal {
namespace {

Outcome<QByteArray> sheetText(const Source& source, qint64 mostBytes) {
    const auto records = source.records();
    if (!records)
        return records.problems();
    Records& rows = **records;
    QByteArray text;
    for (qint64 line = 1; rows.next(); ++line) {
        for (; line < rows.line; ++line)
            text += '\n';
        for (const std::string_view field : rows.fields)
            text.append(field.data(), static_cast<qsizetype>(field.size())).append('\t');
        text += '\n';
        if (text.size() > mostBytes)
            return tooLarge(source.name, mostBytes);
    }
    if (!rows.fault.isEmpty())
        return Problem::badInput(rows.fault, source.name, rows.line);
    return text;
}

} // namespace

QString Source::stem() const {
    const qsizetype dot = fileName.lastIndexOf(u'.');
    return (dot <= 0 ? fileName : fileName.left(dot)).trimmed().toLower();
}

QString Source::suffix() const {
    const qsizetype dot = fileName.lastIndexOf(u'.');
    return dot <= 0 ? QString() : fileName.mid(dot + 1).toLower();
}

Outcome<std::unique_ptr<Records>> Source::records() const {
    if (openSheet)
        return openSheet();
    if (suffix() == u"json" || suffix() == u"xml")
        return treeRecords(*this);
    if (size > limits::fileBytes)
        return tooLarge(name, limits::fileBytes);
    auto device = openBytes();
    if (!device)
        return device.problems();
    return csvRecords(std::move(*device), size);
}

Outcome<QByteArray> Source::text(qint64 mostBytes) const {
    if (openSheet)
        return sheetText(*this, mostBytes);
    if (size > mostBytes)
        return tooLarge(name, mostBytes);
    auto device = openBytes();
    if (!device)
        return device.problems();
    TextStream stream(std::move(*device));
    QByteArray all;
    all.reserve(size);
    while (stream.appendTo(all))
        if (all.size() > mostBytes)
            return tooLarge(name, mostBytes);
    if (!stream.fault().isEmpty())
        return Problem::badInput(stream.fault(), name);
    return all;
}

Source memorySource(const QString& name, const QByteArray& bytes) {
    const auto open = [bytes]() -> Outcome<std::unique_ptr<QIODevice>> {
        auto buffer = std::make_unique<QBuffer>();
        buffer->setData(bytes);
        buffer->open(QIODevice::ReadOnly);
        return std::unique_ptr<QIODevice>(std::move(buffer));
    };
    return {name, name.section(u'/', -1), bytes.size(), open};
}

Outcome<Source> fileSource(const QString& path) {
    const QFileInfo info(path);
    if (!info.exists())
        return Problem::badInput(Text::tr("There is no such file or folder."), path);
    if (!info.isFile())
        return Problem::badInput(Text::tr("This is not an ordinary file."), path);
    const auto open = [path]() -> Outcome<std::unique_ptr<QIODevice>> {
        auto file = std::make_unique<QFile>(path);
        if (!file->open(QIODevice::ReadOnly))
            return Problem::badInput(Text::tr("The file cannot be read: %1.").arg(file->errorString()), path);
        return std::unique_ptr<QIODevice>(std::move(file));
    };
    return Source{info.fileName(), info.fileName(), info.size(), open};
}

Problem tooLarge(const QString& file, qint64 limitBytes) {
    const qint64 megabytes = limitBytes / limits::megabyte;
    return Problem::badInput(
        Text::tr("This is larger than the limit of %1 MB.").arg(formatNumber(static_cast<double>(megabytes))), file);
}

QString spreadsheetFault(std::string_view field, size_t column, qint64 line) {
    static const std::set<std::string_view> errors{"#N/A",   "#REF!",   "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!",
                                                   "#NULL!", "#SPILL!", "#CALC!",  "#N/D",    "#¡REF!", "#¡VALOR!"};
    if (!field.starts_with('#') || (field != uncalculatedMark && !errors.contains(field)))
        return {};
    QString cell = QString::number(line);
    for (size_t rest = column + 1; rest > 0; rest = (rest - 1) / 26)
        cell.prepend(QChar(static_cast<char16_t>(u'A' + (rest - 1) % 26)));
    if (field == uncalculatedMark)
        return Text::tr(
                   "A formula in cell %1 has no stored result. Open the workbook, recalculate it and save it again.")
            .arg(cell);
    return Text::tr("Cell %1 holds the error %2.").arg(cell, decodeText(field));
}

} // namespace nodal
