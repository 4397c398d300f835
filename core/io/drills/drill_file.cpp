#include "core/io/drills/drill_file.h"

#include "core/base/installation.h"
#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
#include "core/io/case_reader.h"
#include "core/io/case_writer.h"
#include "core/io/export/save_file.h"
#include "core/io/limits.h"
#include "core/training/case_patch.h"

#include <QDir>
#include <QJsonDocument>
#include <QStringDecoder>
#include <QTemporaryDir>

namespace nodal {
namespace {

constexpr qint64 mostDrillBytes = 64 * limits::megabyte;
constexpr size_t mostEvents = 1000;
constexpr size_t mostActions = 20'000;

struct JsonFile {
    QString path;
    QByteArray bytes;
    QJsonObject json;

    // Problems that name no file yet have their key's place in `column`.
    Problems located(Problems problems) const {
        problems.resize(std::min<size_t>(problems.size(), 100));
        for (Problem& problem : problems)
            if (problem.file.isEmpty())
                problem = locateJsonProblems({problem}, bytes, path).front();
        return problems;
    }
};

// A file that is a bare list is read as an object with that list under `listKey`, if one is given.
Outcome<JsonFile> readJsonFile(const QString& path, const QByteArray& listKey = {}) {
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return Problem::badInput(Text::tr("There is no such file, or it cannot be read."), path);
    if (file.size() > mostDrillBytes)
        return tooLarge(path, mostDrillBytes);
    QByteArray bytes = file.readAll();
    QStringDecoder decoder(QStringConverter::encodingForData(bytes, u'[').value_or(QStringConverter::Utf8));
    if (const QString text = decoder(bytes);
        !listKey.isEmpty() && !decoder.hasError() && text.trimmed().startsWith(u'['))
        bytes = "{\"" + listKey + "\":" + text.toUtf8() + '}';
    const Outcome<QJsonObject> json = parseJsonObject(bytes, path);
    if (!json)
        return json.problems();
    return JsonFile{path, bytes, *json};
}

// A misspelt key would otherwise be passed over, and the drill would quietly do something else.
void findUnknownKeys(const QJsonValue& given, const QJsonValue& understood, const QString& place, Problems& problems) {
    const QJsonArray items = given.toArray();
    for (qsizetype i = 0; i < items.size(); ++i)
        findUnknownKeys(items[i], understood[i], QStringLiteral("%1[%2]").arg(place, QString::number(i)), problems);
    const QJsonObject object = given.toObject();
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        const QString inner = place.isEmpty() ? entry.key() : place + u'.' + entry.key();
        if (understood[entry.key()].isUndefined())
            problems.push_back(Problem::badInput(notOneOf(entry.key(), understood.toObject().keys()), {}, 0, inner));
        else
            findUnknownKeys(entry.value(), understood[entry.key()], inner, problems);
    }
}

template <class T>
Outcome<T> strictlyFrom(const QJsonObject& json) {
    Outcome<T> value = fromJson<T>(json);
    Problems problems;
    if (value)
        findUnknownKeys(json, toJson(*value), {}, problems);
    return problems.empty() ? value : problems;
}

// Leaves out what a reader would take for granted, so that the file is short enough to edit by hand.
template <class T>
QJsonObject withoutDefaults(const T& value, const QString& keptKey = {}) {
    QJsonObject json = toJson(value).toObject();
    const QJsonObject usual = toJson(T{}).toObject();
    for (const QString& key : usual.keys())
        if (key != keptKey && json.value(key) == usual.value(key))
            json.remove(key);
    return json;
}

QJsonArray actionsJson(const std::vector<DrillAction>& actions) {
    QJsonArray list;
    for (const DrillAction& action : actions) {
        QJsonObject json = withoutDefaults(action, "action");
        if (action.event)
            json.insert("inject", withoutDefaults(*action.event, "event"));
        list.append(json);
    }
    return list;
}

// The case folder's files, each as a list of its lines.
Outcome<QJsonObject> embeddedCase(const Inputs& inputs) {
    const QTemporaryDir folder;
    if (const Outcome<Done> written = writeCase(inputs.grid, folder.path()); !written)
        return written.problems();
    QJsonObject files;
    for (const QFileInfo& info : QDir(folder.path()).entryInfoList(QDir::Files)) {
        QFile file(info.filePath());
        if (!file.open(QIODevice::ReadOnly))
            return Problem::failure(file.errorString());
        files.insert(info.fileName(), QJsonArray::fromStringList(QString::fromUtf8(file.readAll()).split(u'\n')));
    }
    return QJsonObject{{"files", files}, {"rules", inputs.rules.toJsonObject()}};
}

Problems placedUnder(const QString& place, Problems problems) {
    for (Problem& problem : problems)
        problem.column = problem.column.isEmpty() ? place : place + u'.' + problem.column;
    return problems;
}

Outcome<Inputs> baseInputs(const JsonFile& file, const Progress& progress) {
    const QJsonValue given = file.json.value("case");
    const auto lines = fromJson<std::map<QString, QStringList>>(given["files"]);
    if (given != "sample" && !lines)
        return Problem::badInput(Text::tr("The case must be \"sample\", or hold the files of a case."), {}, 0, "case");
    std::vector<Source> sources;
    for (const auto& [name, text] : lines ? *lines : std::map<QString, QStringList>()) {
        sources.push_back(memorySource(name, text.join(u'\n').toUtf8()));
        sources.back().name = file.path + u'/' + name;
    }
    const Outcome<Case> grid =
        lines ? readCase(sources, file.path, progress) : readCase(dataPath("samples/emergency"), progress);
    if (!grid)
        return grid.problems();
    const Outcome<RuleSet> rules = given["rules"].isObject() ? RuleSet::fromJsonObject(given["rules"].toObject())
                                                             : RuleSet::builtIn(grid->settings.rules);
    if (const Problems problems = rules ? catalog().checkRules(*rules) : rules.problems(); !problems.empty())
        return placedUnder("case.rules", problems);
    return Inputs{*grid, *rules};
}

void translateDrill(Drill& drill) {
    const auto translate = [](QString& text) {
        text = QCoreApplication::translate("nodal::Text", text.toUtf8().constData());
    };
    for (QString* text : {&drill.title, &drill.briefing, &drill.notes})
        translate(*text);
    for (QStringList* list : {&drill.objectives, &drill.tasks})
        std::for_each(list->begin(), list->end(), translate);
    for (DrillEvent& event : drill.events)
        translate(event.text);
    for (DrillAction& action : drill.reference)
        translate(action.text);
}

Problems sizeProblems(const Drill& drill) {
    if (drill.events.size() <= mostEvents && drill.reference.size() <= mostActions)
        return {};
    return {Problem::badInput(Text::tr("A drill may have %1 events and %2 actions at most.")
                                  .arg(formatNumber(mostEvents), formatNumber(mostActions)),
                              {}, 0, "events")};
}

// Bundled files are named "1-heat-wave.json", so that they sort in the order to be taken.
QFileInfoList bundledDrillFiles() {
    return QDir(dataPath("drills")).entryInfoList({"*.json"}, QDir::Files, QDir::Name);
}

Outcome<std::pair<JsonFile, Drill>> parseDrill(const QString& nameOrPath) {
    const qsizetype bundled = bundledDrillNames().indexOf(nameOrPath);
    if (bundled < 0 && !QFileInfo::exists(nameOrPath))
        return Problem::badInput(Text::tr("\"%1\" is neither a bundled drill (%2) nor a file.")
                                     .arg(nameOrPath, bundledDrillNames().join(", ")));
    const Outcome<JsonFile> file = readJsonFile(bundled < 0 ? nameOrPath : bundledDrillFiles()[bundled].filePath());
    if (!file)
        return file.problems();
    QJsonObject json = file->json;
    json.remove("case");
    Outcome<Drill> drill = strictlyFrom<Drill>(json);
    if (const Problems problems = drill ? sizeProblems(*drill) : drill.problems(); !problems.empty())
        return file->located(problems);
    drill->name = bundled < 0 ? QFileInfo(nameOrPath).completeBaseName() : nameOrPath;
    drill->usesSample = file->json.value("case") == "sample";
    if (bundled >= 0)
        translateDrill(*drill);
    return std::pair(*file, *std::move(drill));
}

} // namespace

QStringList bundledDrillNames() {
    QStringList names;
    for (const QFileInfo& file : bundledDrillFiles())
        names << file.completeBaseName().section(u'-', 1);
    return names;
}

Outcome<Drill> readDrillHeading(const QString& nameOrPath) {
    const auto parsed = parseDrill(nameOrPath);
    if (!parsed)
        return parsed.problems();
    return parsed->second;
}

Outcome<Drill> readDrill(const QString& nameOrPath, const Progress& progress) {
    auto parsed = parseDrill(nameOrPath);
    if (!parsed)
        return parsed.problems();
    auto& [file, drill] = *parsed;
    const Outcome<Inputs> base = baseInputs(file, progress);
    if (!base)
        return file.located(base.problems());
    drill.base = *base;
    if (const Outcome<Inputs> checked = checkedDrillInputs(drill); !checked)
        return file.located(checked.problems());
    return drill;
}

Outcome<Done> writeDrill(const Drill& drill, const QString& path) {
    Problems problems = checkedDrillInputs(drill).problems();
    append(problems, sizeProblems(drill));
    append(problems, fromJson<Drill>(toJson(drill)).problems());
    const Outcome<QJsonObject> embedded = drill.usesSample ? QJsonObject() : embeddedCase(drill.base);
    append(problems, embedded.problems());
    if (hasErrors(problems))
        return problems;
    QJsonObject json = withoutDefaults(drill);
    QJsonArray events;
    for (const DrillEvent& event : drill.events)
        events.append(withoutDefaults(event, "event"));
    json.insert("events", events);
    json.insert("reference", actionsJson(drill.reference));
    json.insert("setup", withoutDefaults(drill.setup));
    json.insert("case", drill.usesSample ? QJsonValue("sample") : QJsonValue(*embedded));
    const QByteArray bytes = QJsonDocument(json).toJson();
    if (bytes.size() > mostDrillBytes)
        return tooLarge(path, mostDrillBytes);
    return saveFile(path, bytes);
}

Outcome<RecordedActions> readActions(const QString& path, const Drill& drill) {
    const Outcome<JsonFile> file = readJsonFile(path, "actions");
    const Outcome<Inputs> inputs = drillInputs(drill);
    if (!file || !inputs)
        return file ? inputs.problems() : file.problems();
    const Outcome<RecordedActions> recorded = strictlyFrom<RecordedActions>(file->json);
    if (!recorded)
        return file->located(recorded.problems());
    Problems problems = actionProblems(recorded->actions, inputs->grid, {drill.start, drill.end}, "actions");
    if (recorded->actions.size() > mostActions)
        problems = {Problem::badInput(Text::tr("A run may have %1 actions at most.").arg(formatNumber(mostActions)), {},
                                      0, "actions")};
    if (!recorded->drill.isEmpty() && recorded->drill != drill.name)
        problems.push_back(Problem::warning(
            Text::tr("These actions were recorded in the drill %1.").arg(recorded->drill), {}, 0, "drill"));
    return {*recorded, file->located(problems)};
}

Outcome<Drill> drillAsPlayed(const QString& nameOrPath, const std::vector<DrillAction>& actions,
                             const Progress& progress) {
    const QString released = dataPath("drills/release-1.0/" + nameOrPath + ".json");
    if (!bundledDrillNames().contains(nameOrPath) || !isFromFirstRelease(actions) || !QFileInfo::exists(released))
        return readDrill(nameOrPath, progress);
    Outcome<Drill> drill = readDrill(released, progress);
    if (drill)
        translateDrill(*drill);
    return drill;
}

QString drillNamedInActions(const QString& path) {
    const Outcome<JsonFile> file = readJsonFile(path);
    return file && file->json.contains("actions") ? file->json["drill"].toString() : QString();
}

Outcome<Done> writeActions(const RecordedActions& recorded, const QString& path) {
    QJsonObject json = withoutDefaults(recorded);
    json.insert("actions", actionsJson(recorded.actions));
    return saveFile(path, QJsonDocument(json).toJson());
}

} // namespace nodal
