#include "app/cli/invocation.h"
#include "app/cli/terminal.h"
#include "core/io/pglib/pglib.h"
#include "core/ruc/ruc_comparison.h"
#include "core/ruc/ruc_study.h"
#include "core/workflow/ruc_runs.h"

#include <QFileInfo>

namespace nodal::cli {
namespace {

constexpr qint64 largestResultBytes = 512 << 20;

Outcome<RucResult> readRucResult(const QString& path) {
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly) || file.size() > largestResultBytes)
        return Problem::badInput(
            Text::tr("This is not a readable RUC result. Make one with: nodaldesk-cli ruc CASE --json"), path);
    const QByteArray bytes = file.readAll();
    const Outcome<QJsonObject> json = parseJsonObject(bytes, path);
    const Outcome<RucResult> result = json ? rucResultFromJson(*json) : json.problems();
    return result || !json ? result : locateJsonProblems(result.problems(), bytes, path);
}

std::vector<ResourcePeriod> wholeStudy(const QStringList& resources) {
    std::vector<ResourcePeriod> periods;
    for (const QString& resource : resources)
        periods.push_back({resource});
    return periods;
}

bool namesPglibFile(const QString& path) {
    const QFileInfo file(path);
    return !file.isDir() && file.suffix().compare("json", Qt::CaseInsensitive) == 0 && file.fileName() != "case.json";
}

Outcome<RucOptions> rucOptionsOf(Invocation& call) {
    RucOptions options = rucDefaults(Pace::Batch);
    options.process = call.choice<RucProcess>("process");
    options.start = call.time("start");
    options.hours = call.wholeNumber("hours", Field::optional().between(1, mostRucHours));
    if (call.has("emergency") && !namesPglibFile(call.argument(0))) {
        if (options.process || options.start || options.hours)
            call.reject("emergency", Text::tr("Give this or --process, --start and --hours, not both."));
        const Outcome<Inputs> inputs = call.inputs();
        const Outcome<RucPeriod> period = inputs ? rucPeriodOf(*inputs, RucHours::EmergencyDays) : inputs.problems();
        if (!period)
            return period.problems();
        options = inPeriod(options, *period);
    }
    options.gap = call.number("gap", Field::optional().between(0, 1)).value_or(options.gap);
    options.timeLimitSeconds =
        call.number("time-limit", Field::optional().between(0.001, 1e7)).value_or(options.timeLimitSeconds);
    options.threads = call.wholeNumber("threads", Field::optional().between(1, 1024)).value_or(0);
    options.delay = call.list("delay");
    options.delay.removeDuplicates();
    options.keepOff = wholeStudy(call.list("keep-off"));
    options.keepOn = wholeStudy(call.list("keep-on"));
    options.undoesDelays = call.has("undo-delays");
    options.isQuick = call.has("quick");
    if (call.has("warm-start")) {
        const Outcome<RucResult> earlier = readRucResult(call.text("warm-start"));
        if (!earlier)
            return earlier.problems();
        options.warmStart = earlier->warmStart();
    }
    return {options, call.checkOptions().problems()};
}

Outcome<Done> studyPglib(Invocation& call, const RucOptions& options) {
    for (const char* option :
         {"process", "start", "hours", "emergency", "delay", "undo-delays", "keep-off", "keep-on", "warm-start"})
        if (call.has(option))
            call.reject(
                option,
                Text::tr("A PGLib-UC file is solved whole, as that library states it, so this option does not apply."));
    if (Outcome<Done> usable = call.checkOptions(); !usable)
        return usable;
    if (call.has("session") || call.has("rules"))
        printProblems({Problem::warning(
            Text::tr("A PGLib-UC file is no case: it has no rule set, and its result is not stored in a session."))});
    const Outcome<PglibAnswer> answer = solvePglib(call.argument(0),
                                                   {.gap = options.gap,
                                                    .timeLimitSeconds = options.timeLimitSeconds,
                                                    .threads = options.threads,
                                                    .polishes = !options.isQuick},
                                                   call.progress());
    if (!answer)
        return answer.problems();
    printProblems(answer.problems());
    return call.print(answer->json, answer->report);
}

Outcome<Done> studyRuc(Invocation& call) {
    const Outcome<RucOptions> options = rucOptionsOf(call);
    if (!options)
        return options.problems();
    return namesPglibFile(call.argument(0)) ? studyPglib(call, *options) : call.run<RucStudy>(*options);
}

Outcome<Done> printComparison(Invocation& call, const Case& grid, const Outcome<RucResult>& first,
                              const Outcome<RucResult>& second) {
    if (!first || !second)
        return first ? second.problems() : first.problems();
    const Outcome<RucComparison> comparison = compareRuc(*first, *second);
    return comparison ? call.print(toJson(*comparison), comparisonReport(grid, *comparison)) : comparison.problems();
}

Outcome<Done> studyWithout(Invocation& call) {
    const ResourcePeriod period{call.argument(1), call.time("from"), call.time("to")};
    const Outcome<RucOptions> options = rucOptionsOf(call);
    const Outcome<Inputs> inputs = options ? call.inputs() : options.problems();
    if (!inputs)
        return inputs.problems();
    if (!findBy(inputs->grid.rows<Resource>(), &Resource::name, period.resource))
        return Problem::badInput(Text::tr("There is no Resource %1.").arg(period.resource));
    const Outcome<RucResult> with = runRuc(*inputs, *options, call.progress().part(0, 0.5));
    if (!with)
        return with.problems();
    printProblems(with.problems());
    const Outcome<RucResult> without = runRuc(*inputs, optionsWithout(*with, period), call.progress().part(0.5, 1));
    if (without && describe(without.problems()) != describe(with.problems()))
        printProblems(without.problems());
    return printComparison(call, inputs->grid, with, without);
}

Outcome<RucResult> storedRuc(const Session& session, const QString& number) {
    const StudyRecord* study = recordOf<RucStudy>(session, number.toInt());
    if (!study)
        return Problem::badInput(
            Text::tr("The session has no RUC study \"%1\". See: nodaldesk-cli session list").arg(number));
    const Outcome<QJsonObject> json = session.resultOf(*study);
    return json ? rucResultFromJson(*json) : json.problems();
}

Outcome<Done> compareStudies(Invocation& call) {
    if (call.arguments().size() == 2)
        return printComparison(call, {}, readRucResult(call.argument(0)), readRucResult(call.argument(1)));
    const Outcome<Session*> session = call.session();
    if (!session)
        return session.problems();
    return printComparison(call, (*session)->inputs().grid, storedRuc(**session, call.argument(1)),
                           storedRuc(**session, call.argument(2)));
}

std::vector<Command> rucStudyCommands() {
    const std::vector<Option> study{
        {"process", "NAME", Text::tr("druc (the next Operating Day, and the default), hruc or wruc.")},
        {"start", "TIME",
         Text::tr("The first hour, in place of the process's own. Central time unless it has an offset.")},
        {"hours", "N", Text::tr("How many hours to study.")},
        {"emergency", {}, Text::tr("Study the Operating Days of the case's emergency.")},
        {"gap", "SHARE", Text::tr("Stop once the answer is proved this near the best; 0.001 by default.")},
        {"time-limit", "S", Text::tr("Give the best checked schedule after this many seconds; 60 by default.")},
        {"threads", "N", Text::tr("By default one for each core. The answer does not depend on it.")},
        {"delay", "OUTAGE,...", Text::tr("What if these outages were delayed?")},
        {"undo-delays", {}, Text::tr("What if the outage delay instructions had not been issued?")},
        {"keep-off", "RESOURCE,...", Text::tr("What if these Resources could not run?")},
        {"keep-on", "RESOURCE,...", Text::tr("What if these Resources were committed throughout?")},
        {"quick", {}, Text::tr("Stop at the first good schedule.")},
        {"warm-start", "FILE", Text::tr("Start from an earlier result, as printed by --json.")}};
    std::vector<Option> without{
        {"from", "TIME", Text::tr("Do without it from this time only.")},
        {"to", "TIME", Text::tr("Do without it until this time only.")},
        {"rules", "NAME",
         Text::tr("Use this rule set instead of the case's: 2012, nprr930, 2025, rtc or a rule file.")}};
    without.insert(without.end(), study.begin(), study.end());
    return {
        {"ruc", "CASE", Text::tr("Run Reliability Unit Commitment, and say why each unit is or is not committed."),
         Text::tr("CASE may also be a session, which then keeps the study for \"ruc issue\", or a PGLib-UC file.") +
             "\n\n  nodaldesk-cli ruc demo\n  nodaldesk-cli ruc demo --start 2026-04-16T00:00 --hours 24 --json",
         Role::Study, study, studyRuc},
        {"ruc without", "CASE RESOURCE",
         Text::tr("Find the cost of doing without a Resource, or study its QSE's request to decommit."),
         Text::tr("Runs RUC with the Resource and then without it, and prints the difference."), Role::Report, without,
         studyWithout},
        {"ruc compare",
         "SOURCE FIRST [SECOND]",
         Text::tr("Print the difference between two RUC studies."),
         Text::tr("Give a session and two study numbers, or two files printed by \"ruc --json\".") +
             "\n\n  nodaldesk-cli ruc compare demo.nodaldesk 1 2\n  nodaldesk-cli ruc compare before.json after.json",
         Role::Report,
         {},
         compareStudies}};
}

const Registration rucStudyRegistration(rucStudyCommands);

} // namespace
} // namespace nodal::cli
