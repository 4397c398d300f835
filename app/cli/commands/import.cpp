#include "app/cli/invocation.h"
#include "app/cli/terminal.h"
#include "core/io/import/import_report.h"
#include "core/session/input_files.h"
#include "core/session/schema.h"

#include <QDir>

namespace nodal::cli {
namespace {

std::map<QString, QString> pairsOf(Invocation& call, const QString& option) {
    std::map<QString, QString> pairs;
    for (const QString& pair : call.list(option)) {
        const qsizetype mark = pair.indexOf(u'=');
        if (mark <= 0)
            call.reject(option, Text::tr("\"%1\" is not of the form A=B.").arg(pair));
        else
            pairs[pair.left(mark).trimmed()] = pair.sliced(mark + 1).trimmed();
    }
    return pairs;
}

ImportOptions importOptionsOf(Invocation& call, const Mappings& remembered) {
    ImportOptions options{withoutConstants(remembered), std::nullopt, call.time("first-hour")};
    for (const auto& [name, resource] : pairsOf(call, "name")) {
        options.mappings.names[name] = resource;
        if (resource.isEmpty())
            options.mappings.names.erase(name);
    }
    if (call.has("table"))
        options.chosen = TableMapping{call.text("table"), pairsOf(call, "column")};
    else if (call.has("column"))
        call.reject("column", Text::tr("Say which table the columns belong to, with --table."));
    return options;
}

bool namesNewCase(const QString& target) {
    const QFileInfo info(target);
    return !namesSession(target) && (!info.exists() || (info.isDir() && QDir(target).isEmpty()));
}

Outcome<Inputs> startingPoint(Invocation& call) {
    Outcome<Inputs> inputs = Inputs();
    if (namesNewCase(call.argument(0))) {
        inputs->grid.settings.name = QFileInfo(QDir::cleanPath(call.argument(0))).completeBaseName();
        inputs->rules = *RuleSet::builtIn(inputs->grid.settings.rules);
        return inputs;
    }
    inputs = call.inputs();
    if (inputs && !namesSession(call.argument(0)) && !call.has("out") && !call.has("dry-run"))
        return Problem::badInput(Text::tr("A case is not changed in place. Name a folder for the result with --out, or "
                                          "import into a session."),
                                 call.argument(0));
    return inputs;
}

Outcome<Done> storeImport(Invocation& call, Inputs inputs, Change change) {
    if (call.has("out") || !namesSession(call.argument(0))) {
        inputs.grid = change.after;
        return saveInputs(inputs, call.has("out") ? call.text("out") : call.argument(0), call.ifExists());
    }
    change.why = (call.text("why") + u' ' + change.why).trimmed();
    const Outcome<Session*> session = call.session();
    return session ? (*session)->commit(change) : session.problems();
}

Outcome<Done> rememberMappings(const Mappings& before, const ImportOptions& options, const ImportPlan& plan) {
    Mappings learnt = options.mappings;
    for (const Recognised& file : plan.files)
        if (options.chosen && file.form == Recognised::Form::Table)
            learnt.layouts[layoutKey(file.headers)] = *options.chosen;
    learnt = withoutConstants(learnt);
    return learnt == before ? Done{} : saveMappings(learnt);
}

// ERCOT's files, with no case among them to name a rule set.
bool holdsReports(const ImportPlan& plan) {
    return std::ranges::count(plan.files, Recognised::Form::Report, &Recognised::form) > 0 &&
           std::ranges::count(plan.files, Recognised::Form::Case, &Recognised::form) == 0;
}

Outcome<Done> importPaths(Invocation& call) {
    const Outcome<Mappings> remembered = loadMappings();
    if (!remembered)
        return remembered.problems();
    const ImportOptions options = importOptionsOf(call, *remembered);
    const std::optional<Time> now = call.time("now");
    const std::optional<double> reserveMw = call.number("reserve-target", Field().between(0, 1e7));
    if (Outcome<Done> usable = call.checkOptions(); !usable)
        return usable;
    Outcome<Inputs> inputs = startingPoint(call);
    if (!inputs)
        return inputs.problems();

    Case start = inputs->grid;
    start.settings.now = now.value_or(start.settings.now);
    start.settings.reserveTargetMw = reserveMw.value_or(start.settings.reserveTargetMw);
    const ImportPlan plan = planImport(start, call.arguments().mid(1), options, call.progress());
    if (hasErrors(plan.problems))
        return plan.problems;
    printProblems(plan.problems);
    const bool isStored = plan.change && !call.has("dry-run");
    const bool takesRulesOfDay = plan.change && namesNewCase(call.argument(0)) && holdsReports(plan);
    if (takesRulesOfDay)
        inputs->rules = *RuleSet::builtIn(RuleSet::inForceOn(operatingDay(plan.change->after.settings.now)));
    if (isStored)
        if (Outcome<Done> stored = storeImport(call, *inputs, *plan.change); !stored)
            return stored;
    // The import stands even if its mappings cannot be kept.
    if (!call.has("dry-run"))
        printProblems(rememberMappings(*remembered, options, plan).problems());

    Report report = importReport(start, plan);
    report.paragraphs.prepend(isStored ? plan.change->what : Text::tr("Nothing was stored."));
    if (takesRulesOfDay)
        report.paragraphs << Text::tr("The new case has the rule set %1, which was in force on the files' date.")
                                 .arg(inputs->rules.name());
    QJsonObject json = importJson(start, plan);
    json.insert("rules", inputs->rules.name());
    json.insert("stored", isStored);
    return call.print(json, report);
}

Command importCommand() {
    return {
        "import",
        "TARGET FILE...",
        Text::tr("Merge ERCOT reports, tables or a network into a case."),
        Text::tr("TARGET is a session, where the import is one step that can be undone; a case, with --out; or a "
                 "folder that does not exist yet, which becomes a new case. Files are recognised by their columns. "
                 "Mappings given with --table, --column and --name are remembered.") +
            "\n  nodaldesk-cli import week sced_gen_resource.zip load_forecast.csv wind.csv solar.csv"
            "\n  nodaldesk-cli import study.nodaldesk demand.csv --table load --column start=When,mw=Demand",
        Role::Step,
        {{"dry-run", {}, Text::tr("Show what would change, and store nothing.")},
         {"out", "FOLDER", Text::tr("Write the result as a case here, and leave TARGET as it is.")},
         {"table", "NAME", Text::tr("Read the files as this case table, whatever their columns.")},
         {"column", "COLUMN=HEADER", Text::tr("Feed a column from a header, or with COLUMN==VALUE from one value.")},
         {"name", "NAME=RESOURCE", Text::tr("Read a name in the files as this Resource. NAME= forgets it.")},
         {"first-hour", "TIME", Text::tr("When hour 1 of a change table starts.")},
         {"now", "TIME", Text::tr("Set the case's clock. A new case starts at its first hour of load.")},
         {"reserve-target", "MW", Text::tr("Set the case's reserve target.")}},
        importPaths};
}

const Registration importRegistration(importCommand);

} // namespace
} // namespace nodal::cli
