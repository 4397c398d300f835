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

using NumberFormat = std::pair<CellStyle, SheetContext::Format>;

NumberFormat formatOfCode(QString code) {
    static const QRegularExpression literals(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general)");
    code = code.left(256).toLower().remove(literals).section(u';', 0, 0);
    const SheetContext::Format timed{.showsSeconds = code.contains(u's')};
    if (code.contains(u'd') || code.contains(u'y'))
        return {CellStyle::Date, timed};
    if (code.contains(u'h') || code.contains(u's'))
        return {CellStyle::Clock, timed};
    if (code.contains(u'%'))
        return {CellStyle::Percent, {}};
    return {CellStyle::Number, {.leastDigits = code.count(u'0') == code.size() ? static_cast<int>(code.size()) : 0}};
}

// ECMA-376 Part 1, 18.8.30.
NumberFormat builtInFormat(int id) {
    if ((id >= 14 && id <= 17) || id == 22)
        return {CellStyle::Date, {}};
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47))
        return {CellStyle::Clock, {.showsSeconds = id != 18 && id != 20}};
    return {id == 9 || id == 10 ? CellStyle::Percent : CellStyle::Number, {}};
}

void readStyles(const Source* source, SheetContext& context, Problems& problems) {
    QHash<int, NumberFormat> custom;
    bool isInCellStyles = false;
    walkPart(source, problems, [&](const XmlPart& part) {
        isInCellStyles = part.opens(u"cellXfs") || (isInCellStyles && !part.closes(u"cellXfs"));
        const int id = part.attribute(u"numFmtId").toInt();
        if (part.opens(u"numFmt")) {
            custom.insert(id, formatOfCode(part.attribute(u"formatCode")));
        } else if (isInCellStyles && part.opens(u"xf")) {
            const auto [style, format] = custom.value(id, builtInFormat(id));
            context.styles.push_back(style);
            context.formats.push_back(format);
        }
    });
}

// The paths that a part refers to, both by their id and by the last word of their type. The package's own has no path.
QHash<QString, QString> relationsOf(const QString& path, const Source& file, const std::vector<Source>& entries,
                                    Problems& problems) {
    const QString folder = path.left(path.lastIndexOf(u'/') + 1);
    QHash<QString, QString> paths;
    walkPart(partNamed(file, entries, folder + "_rels/" + path.sliced(folder.size()) + ".rels"), problems,
             [&](const XmlPart& part) {
                 if (!part.opens(u"Relationship"))
                     return;
                 const QString target = part.attribute(u"Target");
                 const QString found = QDir::cleanPath(target.startsWith(u'/') ? target.sliced(1) : folder + target);
                 paths.insert(part.attribute(u"Id"), found);
                 paths.insert(u'/' + part.attribute(u"Type").section(u'/', -1), found);
             });
    return paths;
}

QString bookPath(const Source& file, const std::vector<Source>& entries) {
    Problems ignored;
    return relationsOf({}, file, entries, ignored).value("/officeDocument", "xl/workbook.xml");
}

Source sheetSource(const Source& book, const QString& title, const Source& part,
                   const std::shared_ptr<const SheetContext>& context) {
    const auto merged = std::make_shared<std::optional<std::vector<MergedCells>>>();
    const auto open = [part, context, merged]() -> Outcome<std::unique_ptr<Records>> {
        if (!*merged)
            if (const auto whole = part.openBytes())
                *merged = mergedCellsOf(**whole);
        auto device = part.openBytes();
        if (!device)
            return device.problems();
        return sheetRecords(std::make_unique<XmlPart>(std::move(*device), part.size), context,
                            merged->value_or(std::vector<MergedCells>()));
    };
    return {book.name + u'[' + title + u']', title, part.size, nullptr, open, book.stem()};
}

} // namespace

bool isWorkbook(const Source& file, const std::vector<Source>& entries) {
    const QString path = bookPath(file, entries);
    return path.endsWith(u".xml") && !path.startsWith(u"word/") && !path.startsWith(u"ppt/") &&
           partNamed(file, entries, path);
}

Outcome<std::vector<Source>> workbookSheets(const Source& file, const std::vector<Source>& entries) {
    const auto context = std::make_shared<SheetContext>();
    Problems problems;
    const QString path = bookPath(file, entries);
    const QHash<QString, QString> related = relationsOf(path, file, entries, problems);
    walkPart(partNamed(file, entries, related.value("/sharedStrings", "xl/sharedStrings.xml")), problems,
             [&](XmlPart& part) {
                 if (!part.opens(u"si"))
                     return;
                 context->strings += part.textUntil(u"si").toStdString();
                 context->stringEnds.push_back(static_cast<quint32>(context->strings.size()));
             });
    readStyles(partNamed(file, entries, related.value("/styles", "xl/styles.xml")), *context, problems);

    std::vector<Source> sheets;
    walkPart(partNamed(file, entries, path), problems, [&](const XmlPart& part) {
        const auto isSet = [&part](QStringView name) {
            return QStringList{"1", "true"}.contains(part.attribute(name));
        };
        if (part.opens(u"workbookPr"))
            context->countsFrom1904 = context->countsFrom1904 || isSet(u"date1904");
        if (part.opens(u"calcPr"))
            context->wasNeverCalculated = isSet(u"fullCalcOnLoad");
        if (!part.opens(u"sheet") || hasErrors(problems))
            return;
        const Source* sheet = partNamed(file, entries, related.value(part.attribute(u"id")));
        if (!sheet || sheets.size() + problems.size() >= entries.size())
            problems.push_back(
                Problem::badInput(Text::tr("This zip or workbook is damaged or incomplete."), file.name));
        else if (part.attribute(u"state").contains(u"hidden", Qt::CaseInsensitive))
            problems.push_back(Problem::warning(Text::tr("This sheet is hidden, so it is not used."),
                                                file.name + u'[' + part.attribute(u"name") + u']'));
        else
            sheets.push_back(sheetSource(file, part.attribute(u"name"), *sheet, context));
    });
    if (sheets.size() == 1)
        sheets.front().isOnlySheet = true;
    return {std::move(sheets), std::move(problems)};
}

} // namespace nodal
