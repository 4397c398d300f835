#include "app/cli/invocation.h"
#include "app/cli/terminal.h"
#include "core/io/drills/class_records.h"
#include "core/io/drills/drill_file.h"
#include "core/training/drill_text.h"
#include "core/training/reference.h"

#include <QFileInfo>

#include <cmath>

namespace nodal::cli {
namespace {

Outcome<Done> listDrills(Invocation& call) {
    ReportTable table{{}, {{Text::tr("Drill")}, {Text::tr("Title")}, {Text::tr("Simulated hours")}}};
    QJsonObject titles;
    for (const QString& name : bundledDrillNames()) {
        const Outcome<Drill> drill = readDrillHeading(name);
        if (!drill)
            return drill.problems();
        table.rows.push_back({{name, drill->title, hoursBetween(drill->start, drill->end)}});
        titles.insert(name, drill->title);
    }
    return call.print(QJsonObject{{"drills", toJson(bundledDrillNames())}, {"titles", titles}}, {{}, {}, {table}});
}

Outcome<Done> showDrill(Invocation& call) {
    const Outcome<Drill> drill = readDrill(call.argument(0), call.progress());
    if (!drill)
        return drill.problems();
    if (call.has("copy"))
        if (Outcome<Done> written = writeDrill(*drill, call.text("copy")); !written)
            return written;
    ReportTable events{Text::tr("Events"),
                       {{Text::tr("When")}, {Text::tr("What happens")}},
                       {},
                       Text::tr("This drill has no events.")};
    for (const DrillEvent& event : drill->events)
        events.rows.push_back({{triggerText(event.trigger), eventText(event)}});
    return call.print(toJson(*drill), {drill->title, briefingParagraphs(*drill), {events}});
}

Outcome<RecordedActions> chosenActions(Invocation& call, const Drill& drill) {
    if (static_cast<int>(call.has("actions")) + call.has("reference") + call.has("blind") > 1)
        return Problem::badInput(Text::tr("Give only one of --actions, --reference and --blind."));
    if (call.has("actions"))
        return readActions(call.text("actions"), drill);
    return RecordedActions{{},
                           {},
                           call.has("reference") ? drill.reference
                           : call.has("blind")   ? blindActions()
                                                 : std::vector<DrillAction>()};
}

std::optional<quint32> givenSeed(Invocation& call) {
    const std::optional<double> given =
        call.number("seed", Field::optional().between(0, std::numeric_limits<quint32>::max()));
    if (given && *given != std::floor(*given))
        call.reject("seed", Text::tr("Expected a whole number."));
    return given ? std::optional(static_cast<quint32>(*given)) : std::nullopt;
}

ClassRecords classOf(const Invocation& call) {
    return ClassRecords(call.has("class") ? call.text("class") : ClassRecords::usualFolder());
}

// Plays the attempt's script and prints the debrief. An attempt that has a number is saved at each simulated hour.
Outcome<Done> playAttempt(Invocation& call, Drill drill, Attempt attempt) {
    const Progress& progress = call.progress();
    const double share = call.has("compare") ? 1.0 / 3 : 0.8;
    Outcome<Done> saved = Done{};
    const auto keep = [&](const Simulation& run) {
        attempt.run = {run.now(), run.actions()};
        if (!attempt.id.isEmpty() && run.now() == floorHour(run.now()))
            saved = classOf(call).save(attempt);
        return !saved;
    };
    Outcome<Simulation> run = Simulation::begin(std::make_shared<const Drill>(std::move(drill)), attempt.seed,
                                                *attempt.script, progress.part(0, 0));
    const Outcome<Done> played = run ? run->runUntil(run->drill().end, progress.part(0, share), keep) : run.problems();
    if (!played || !saved)
        return played ? saved : played;
    const Outcome<std::vector<ScoredRun>> others =
        call.has("compare") ? yardsticksFor(*run, progress.part(share, 1)) : std::vector<ScoredRun>();
    Outcome<Debrief> debrief =
        others ? debriefOf(*run, *others, progress.part(call.has("compare") ? 1 : share, 1)) : others.problems();
    if (!debrief)
        return debrief.problems();
    debrief->trainee = attempt.trainee;
    attempt.finish(*debrief, currentTime());
    if (saved = attempt.id.isEmpty() ? Done{} : classOf(call).save(attempt); !saved)
        return saved;
    if (call.has("record"))
        if (Outcome<Done> written =
                writeActions({run->drill().name, attempt.seed, run->actions()}, call.text("record"));
            !written)
            return written;
    return call.print(toJson(*debrief), debriefReport(*debrief));
}

Outcome<Done> runDrill(Invocation& call) {
    const std::optional<quint32> given = givenSeed(call);
    Outcome<Drill> drill =
        call.checkOptions() ? readDrill(call.argument(0), call.progress()) : call.checkOptions().problems();
    const Outcome<RecordedActions> recorded = drill ? chosenActions(call, *drill) : drill.problems();
    if (!recorded)
        return recorded.problems();
    printProblems(recorded.problems());
    if (call.has("actions"))
        drill = drillAsPlayed(call.argument(0), recorded->actions, call.progress());
    if (!drill)
        return drill.problems();
    const quint32 seed = given.value_or(recorded->seed.value_or(1));
    Outcome<Attempt> attempt = call.has("class")
                                   ? classOf(call).begin(*drill, seed, call.text("trainee"), currentTime())
                                   : Attempt{.trainee = call.text("trainee"), .seed = seed};
    if (!attempt)
        return attempt.problems();
    attempt->script = recorded->actions;
    if (Outcome<Done> saved = call.has("class") ? classOf(call).save(*attempt) : Done{}; !saved)
        return saved;
    return playAttempt(call, *std::move(drill), *std::move(attempt));
}

Outcome<Done> resumeDrill(Invocation& call) {
    Outcome<Attempt> attempt = classOf(call).attempt(call.argument(0));
    Outcome<Drill> drill = attempt ? classOf(call).drillOf(*attempt, call.progress()) : attempt.problems();
    if (!drill)
        return drill.problems();
    if (!attempt->script && !attempt->ended) {
        printProblems({Problem::warning(Text::tr("This attempt is unfinished, and stays so. The rest is played here "
                                                 "with no further action."))});
        attempt->run.actions.push_back({ActionKind::Leave, {attempt->run.reached}});
    }
    // Only a script can be finished here. Any other record is left as it is.
    if (attempt->ended || !attempt->script)
        attempt->id.clear();
    attempt->script = attempt->script.value_or(attempt->run.actions);
    return playAttempt(call, *std::move(drill), *std::move(attempt));
}

Outcome<Done> showRoster(Invocation& call) {
    if (call.has("class") && !QFileInfo(call.text("class")).isDir())
        return Problem::badInput(Text::tr("There is no such folder."), call.text("class"));
    const Outcome<std::vector<Attempt>> attempts = classOf(call).attempts();
    printProblems(attempts.problems());
    QJsonArray listed;
    for (const Attempt& attempt : *attempts) {
        QJsonObject json = toJson(attempt).toObject();
        for (const char* replayKey : {"run", "branches", "script"})
            json.remove(QLatin1String(replayKey));
        listed.append(json);
    }
    return call.print(QJsonObject{{"roster", toJson(rosterOf(*attempts))}, {"attempts", listed}},
                      classReport(*attempts));
}

Outcome<Done> reviewAttempt(Invocation& call) {
    if (!call.has("comment") && call.text("sign").trimmed().isEmpty())
        return Problem::badInput(Text::tr("Give --comment, --sign or both."));
    const Outcome<Attempt> attempt =
        classOf(call).review(call.argument(0), call.has("comment") ? std::optional(call.text("comment")) : std::nullopt,
                             call.text("sign"), currentTime());
    if (!attempt)
        return attempt.problems();
    return call.print(toJson(attempt->review), {{}, {}, {classReport({*attempt}).tables.back()}});
}

Outcome<Done> checkDrill(Invocation& call) {
    const int seeds = call.wholeNumber("seeds", Field::optional().between(1, 100)).value_or(1);
    Outcome<Drill> read =
        call.checkOptions() ? readDrill(call.argument(0), call.progress()) : call.checkOptions().problems();
    if (!read)
        return read.problems();
    const auto drill = std::make_shared<const Drill>(*std::move(read));
    ReportTable table{
        {}, {{Text::tr("Seed")}, {Text::tr("Doing nothing"), 1}, {Text::tr("Blind"), 1}, {Text::tr("Reference"), 1}}};
    std::vector<DrillTrial> trials;
    bool canBeWon = true;
    for (int seed = 1; seed <= seeds; ++seed) {
        const Outcome<DrillTrial> trial =
            trialOf(drill, seed, call.progress().part((seed - 1.0) / seeds, 1.0 * seed / seeds));
        if (!trial)
            return trial.problems();
        trials.push_back(*trial);
        canBeWon = canBeWon && trial->reference >= drill->allowances.passMark;
        table.rows.push_back({{static_cast<double>(seed), trial->nothing, trial->blind, trial->reference}});
    }
    return call.print(QJsonObject{{"can_be_won", canBeWon}, {"trials", toJson(trials)}},
                      {drill->title, {trialVerdict(*drill, trials)}, {table}});
}

Outcome<Done> newDrill(Invocation& call) {
    const Outcome<Inputs> inputs = call.inputs();
    if (!inputs)
        return inputs.problems();
    const QString path = call.argument(1);
    if (Outcome<Done> free = call.mayWrite(path); !free)
        return free;
    const Drill drill = draftDrill(*inputs);
    if (Outcome<Done> written = writeDrill(drill, path); !written)
        return written;
    return call.print(toJson(drill), {drill.title, briefingParagraphs(drill)});
}

Option classOption() {
    return {"class", "FOLDER", Text::tr("The class's records. The default is the window's usual folder.")};
}

Option compareOption() {
    return {"compare", "", Text::tr("Also play doing nothing and the reference, and show the three together.")};
}

Option recordOption() {
    return {"record", "OUT_FILE", Text::tr("Write the actions that were taken, each with its time.")};
}

std::vector<Command> classCommands() {
    return {{"drill resume",
             "ATTEMPT",
             Text::tr("Finish an attempt that was cut short, or replay one, and print its debrief."),
             "  nodaldesk-cli drill resume 12 --class spring",
             Role::Report,
             {classOption(), compareOption(), recordOption()},
             resumeDrill},
            {"drill roster",
             "",
             Text::tr("Show who has passed which task, and every attempt."),
             "  nodaldesk-cli drill roster --class spring --export roster.xlsx",
             Role::Report,
             {classOption()},
             showRoster},
            {"drill review",
             "ATTEMPT",
             Text::tr("Comment on an attempt, or sign it off."),
             "  nodaldesk-cli drill review 12 --class spring --sign \"Instructor 2\"",
             Role::Report,
             {classOption(),
              {"comment", "TEXT", Text::tr("The instructor's comment.")},
              {"sign", "NAME", Text::tr("The instructor who signs off a pass.")}},
             reviewAttempt}};
}

std::vector<Command> drillCommands() {
    const QString which = Text::tr("NAME is a bundled drill or a drill file.");
    return {
        {"drill list",
         "",
         Text::tr("List the bundled drills."),
         "  nodaldesk-cli drill list",
         Role::Report,
         {},
         listDrills},
        {"drill show",
         "NAME",
         Text::tr("Check a drill, and show its briefing and its events."),
         which + "\n  nodaldesk-cli drill show heat-wave --copy mine.json",
         Role::Report,
         {{"copy", "OUT_FILE", Text::tr("Also write the drill to a file that you can change.")}},
         showDrill},
        {"drill run",
         "NAME",
         Text::tr("Play a drill with no window, and print its debrief."),
         which + u' ' +
             Text::tr("With no actions the operator does nothing. The same arguments always print the same bytes.") +
             "\n  nodaldesk-cli drill run heat-wave --reference --compare --export record.pdf",
         Role::Report,
         {{"seed", "N", Text::tr("Decides chance, timing and load noise. The default is the actions file's, or 1.")},
          {"actions", "FILE", Text::tr("The operator's actions, written by hand or saved from the window.")},
          {"reference", "", Text::tr("Play the drill's own reference actions.")},
          {"blind", "", Text::tr("Follow every prompt and accept every default, with no judgement.")},
          compareOption(),
          recordOption(),
          {"class", "FOLDER", Text::tr("Keep the attempt in this class's records, saving it as it is played.")},
          {"trainee", "NAME", Text::tr("The name on the record.")}},
         runDrill},
        {"drill check",
         "NAME",
         Text::tr("Say whether a drill can be won, and whether that takes judgement."),
         which + "\n  nodaldesk-cli drill check evening-ramp --seeds 5",
         Role::Report,
         {{"seeds", "N", Text::tr("Try seeds 1 to N. The default is 1.")}},
         checkDrill},
        {"drill new",
         "CASE FILE",
         Text::tr("Make a drill file from a case or a session."),
         "  nodaldesk-cli drill new monday.nodaldesk monday.json",
         Role::Report,
         {},
         newDrill}};
}

const Registration drillRegistration(drillCommands);
const Registration classRegistration(classCommands);

} // namespace
} // namespace nodal::cli
