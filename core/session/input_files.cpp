#include "core/session/input_files.h"

#include "core/base/installation.h"
#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
#include "core/io/case_reader.h"
#include "core/io/case_writer.h"
#include "core/model/offer_tables.h"

#include <QDir>
#include <QFile>
#include <QJsonDocument>

namespace nodal {
namespace {

constexpr qint64 mostRuleFileBytes = 1 << 20;

bool isBuiltIn(const QString& name) {
    return RuleSet::builtInNames().contains(name.trimmed(), Qt::CaseInsensitive);
}

} // namespace

Outcome<RuleSet> loadRules(const QString& nameOrPath) {
    if (isBuiltIn(nameOrPath))
        return RuleSet::builtIn(nameOrPath);
    QFile file(nameOrPath);
    if (!file.open(QIODevice::ReadOnly))
        return Problem::badInput(Text::tr("\"%1\" is neither a rule set (%2) nor a rule file that can be read.")
                                     .arg(nameOrPath, RuleSet::builtInNames().join(", ")));
    if (file.size() > mostRuleFileBytes)
        return Problem::badInput(Text::tr("A rule file may be at most 1 MB."), nameOrPath);
    const QByteArray bytes = file.read(mostRuleFileBytes);
    const Outcome<QJsonObject> json = parseJsonObject(bytes, nameOrPath);
    if (!json)
        return json.problems();
    const Outcome<RuleSet> rules = RuleSet::fromJsonObject(*json);
    const Problems problems = rules ? catalog().checkRules(*rules) : rules.problems();
    return problems.empty() ? rules : locateJsonProblems(problems, bytes, nameOrPath);
}

Outcome<Done> saveRules(const RuleSet& rules, const QString& path) {
    return saveFile(path, QJsonDocument(rules.toJsonObject()).toJson());
}

Outcome<Inputs> loadInputs(const QString& casePath, const QString& rules, const Progress& progress) {
    Outcome<Case> grid = readCase(casePath, progress);
    if (!grid)
        return grid.problems();
    QString chosen = rules.isEmpty() ? grid->settings.rules : rules;
    if (const QString beside = QDir(casePath).filePath(chosen); rules.isEmpty() && !isBuiltIn(chosen)) {
        if (!QFileInfo(beside).isFile())
            return Problem::badInput(notOneOf(chosen, RuleSet::builtInNames()), "case.json", 0, "rules");
        chosen = beside;
    }
    const Outcome<RuleSet> set = loadRules(chosen);
    if (!set)
        return set.problems();
    // A case that is studied under other rules keeps the name of those that its offers were made under.
    const bool keepsOwn =
        !rules.isEmpty() && isBuiltIn(grid->settings.rules) && !grid->rows<EnergyOfferPoint>().empty();
    grid->settings.rules = keepsOwn ? grid->settings.rules.trimmed().toLower() : set->base();
    return {Inputs{*grid, *set}, grid.problems()};
}

Outcome<FileSet> inputFiles(const Inputs& inputs, const QString& folder) {
    const Outcome<RuleSet> base = RuleSet::builtIn(inputs.rules.base());
    const bool isCustom = !base || *base != inputs.rules;
    Case grid = inputs.grid;
    grid.settings.rules = isCustom ? QStringLiteral("rules.json") : inputs.rules.base();
    if (isCustom && folder.endsWith(u".xlsx", Qt::CaseInsensitive))
        return Problem::badInput(Text::tr("A workbook cannot hold a changed rule set. Export a folder."), folder);
    Outcome<FileSet> set = caseFiles(grid, folder);
    if (set && isCustom)
        set->files[grid.settings.rules] = QJsonDocument(inputs.rules.toJsonObject()).toJson();
    return set;
}

Outcome<Done> saveInputs(const Inputs& inputs, const QString& folder, IfExists ifExists) {
    const Outcome<FileSet> set = inputFiles(inputs, folder);
    return set ? saveFiles(*set, ifExists) : set.problems();
}

Outcome<Done> saveInputs(const Inputs& inputs, const QString& folder) {
    return saveInputs(inputs, folder, IfExists::Replace);
}

QString samplePath() {
    return dataPath("samples/emergency");
}

} // namespace nodal
