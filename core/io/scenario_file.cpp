#include "core/io/scenario_file.h"

#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
#include "core/io/limits.h"
#include "core/io/table/source.h"

namespace nodal {
namespace {

// A misspelt key would otherwise change nothing, without a word.
Problems unknownKeys(const QJsonArray& changes) {
    const QStringList known = toJson(GridChange()).toObject().keys();
    Problems problems;
    for (qsizetype i = 0; i < changes.size(); ++i)
        for (const QString& key : changes[i].toObject().keys())
            if (!known.contains(key))
                problems.push_back(
                    Problem::badInput(notOneOf(key, known), {}, 0, QStringLiteral("[%1].%2").arg(i).arg(key)));
    return problems;
}

Outcome<Scenario> checkedChanges(const Inputs& inputs, const QJsonValue& json) {
    const Outcome<Scenario> scenario = fromJson<Scenario>(json);
    Problems problems = unknownKeys(json.toArray());
    append(problems, scenario.problems());
    if (!problems.empty())
        return problems;
    const Outcome<Inputs> changed = withScenario(inputs, *scenario);
    return {*scenario, changed ? catalog().checkRules(changed->rules) : changed.problems()};
}

} // namespace

Outcome<Scenario> readScenarioFile(const Inputs& inputs, const QString& path) {
    const Outcome<Source> source = fileSource(path);
    const Outcome<QByteArray> text = source ? source->text(limits::settingsBytes) : source.problems();
    if (text && text->trimmed().isEmpty())
        return Problem::badInput(Text::tr("A scenario is a JSON list of changes."), path, 1);
    // Wrapped on its own first and last lines, so that the one JSON parser serves and line numbers hold.
    const Outcome<QJsonObject> json = text ? parseJsonObject("{\"changes\":" + *text + "}", path) : text.problems();
    if (!json)
        return json.problems();
    const QJsonValue changes = json->value("changes");
    Outcome<Scenario> changed = checkedChanges(inputs, changes.isObject() ? QJsonArray{changes} : changes);
    return changed ? changed : locateJsonProblems(changed.problems(), *text, path);
}

Outcome<Inputs> withScenarioFile(const Inputs& inputs, const QString& path) {
    const Outcome<Scenario> scenario = readScenarioFile(inputs, path);
    return scenario ? withScenario(inputs, *scenario) : scenario.problems();
}

} // namespace nodal
