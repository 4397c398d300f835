#include "core/io/table/workbook.h"

#include "core/base/text.h"
#include "core/io/limits.h"
#include "core/io/table/sheet_records.h"

#include <QDir>
#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace nodal {
namespace {

using CellStyle = SheetContext::Style;

const Source* partNamed(const Source& file, const std::vector<Source>& entries, const QString& path) {
    const QString name = file.name + u'/' + path;
    const auto found = std::find_if(entries.begin(), entries.end(), [&name](const Source& entry) {
        return entry.name.compare(name, Qt::CaseInsensitive) == 0;
    });
    return found == entries.end() ? nullptr : &*found;
}

// Calls `visit` at every token of a part, which may be absent.
template <class Visit>
void walkPart(const Source* source, Problems& problems, Visit visit) {
    if (!source)
        return;
    if (source->size > limits::heldBytes)
        return problems.push_back(tooLarge(source->name, limits::heldBytes));
    auto device = source->openBytes();
    if (!device)
        return append(problems, device.problems());
    XmlPart part(std::move(*device), source->size);
    while (part.advance())
        visit(part);
    if (!part.fault().isEmpty())
        problems.push_back(Problem::badInput(part.fault(), source->name));
}

CellStyle styleOfFormat(QString code) {
    static const QRegularExpression literals(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general)");
    code = code.left(256).toLower().remove(literals);
    if (code.contains(u'd') || code.contains(u'y'))
        return CellStyle::Date;
    return code.contains(u'h') || code.contains(u's') ? CellStyle::Clock : CellStyle::Number;
}

// ECMA-376 Part 1, 18.8.30.
CellStyle builtInStyle(int id) {
    if ((id >= 14 && id <= 17) || id == 22)
        return CellStyle::Date;
    return (id >= 18 && id <= 21) || (id >= 45 && id <= 47) ? CellStyle::Clock : CellStyle::Number;
}

void readStyles(const Source* source, SheetContext& context, Problems& problems) {
    QHash<int, CellStyle> custom;
    bool isInCellStyles = false;
    walkPart(source, problems, [&](const XmlPart& part) {
        isInCellStyles = part.opens(u"cellXfs") || (isInCellStyles && !part.closes(u"cellXfs"));
        const int id = part.attribute(u"numFmtId").toInt();
        if (part.opens(u"numFmt"))
            custom.insert(id, styleOfFormat(part.attribute(u"formatCode")));
        else if (isInCellStyles && part.opens(u"xf"))
            context.styles.push_back(custom.value(id, builtInStyle(id)));
    });
}

Source sheetSource(const QString& book, const QString& title, const Source& part,
                   const std::shared_ptr<const SheetContext>& context) {
    const auto open = [part, context]() -> Outcome<std::unique_ptr<Records>> {
        auto device = part.openBytes();
        if (!device)
            return device.problems();
        return sheetRecords(std::make_unique<XmlPart>(std::move(*device), part.size), context);
    };
    return {book + u'[' + title + u']', title, part.size, nullptr, open};
}

} // namespace

bool isWorkbook(const Source& file, const std::vector<Source>& entries) {
    return partNamed(file, entries, "xl/workbook.xml") != nullptr;
}

Outcome<std::vector<Source>> workbookSheets(const Source& file, const std::vector<Source>& entries) {
    const auto context = std::make_shared<SheetContext>();
    Problems problems;
    QHash<QString, QString> sheetPaths;
    walkPart(partNamed(file, entries, "xl/_rels/workbook.xml.rels"), problems, [&](const XmlPart& part) {
        if (!part.opens(u"Relationship"))
            return;
        const QString target = part.attribute(u"Target");
        sheetPaths.insert(part.attribute(u"Id"),
                          QDir::cleanPath(target.startsWith(u'/') ? target.sliced(1) : "xl/" + target));
    });
    walkPart(partNamed(file, entries, "xl/sharedStrings.xml"), problems, [&](XmlPart& part) {
        if (!part.opens(u"si"))
            return;
        context->strings += part.textUntil(u"si").toStdString();
        context->stringEnds.push_back(static_cast<quint32>(context->strings.size()));
    });
    readStyles(partNamed(file, entries, "xl/styles.xml"), *context, problems);

    std::vector<Source> sheets;
    walkPart(partNamed(file, entries, "xl/workbook.xml"), problems, [&](const XmlPart& part) {
        if (part.opens(u"workbookPr"))
            context->countsFrom1904 = QStringList{"1", "true"}.contains(part.attribute(u"date1904"));
        if (!part.opens(u"sheet") || !problems.empty())
            return;
        const Source* sheet = partNamed(file, entries, sheetPaths.value(part.attribute(u"id")));
        if (sheet && sheets.size() < entries.size())
            sheets.push_back(sheetSource(file.name, part.attribute(u"name"), *sheet, context));
        else
            problems.push_back(
                Problem::badInput(Text::tr("This zip or workbook is damaged or incomplete."), file.name));
    });
    return {std::move(sheets), std::move(problems)};
}

} // namespace nodal
