#include "app/cli/invocation.h"
#include "app/cli/terminal.h"
#include "core/io/drills/drill_file.h"
#include "core/training/debrief.h"
#include "core/training/drill_text.h"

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
    if (!call.has("actions"))
        return RecordedActions{{}, {}, call.has("reference") ? drill.reference : std::vector<DrillAction>()};
    if (call.has("reference"))
        return Problem::badInput(Text::tr("Give --actions or --reference, not both."));
    return readActions(call.text("actions"), drill);
}

Outcome<Done> runDrill(Invocation& call) {
    const std::optional<double> given =
        call.number("seed", Field::optional().between(0, std::numeric_limits<quint32>::max()));
    if (given && *given != std::floor(*given))
        call.reject("seed", Text::tr("Expected a whole number."));
    Outcome<Drill> drill =
        call.checkOptions() ? readDrill(call.argument(0), call.progress()) : call.checkOptions().problems();
    const Outcome<RecordedActions> recorded = drill ? chosenActions(call, *drill) : drill.problems();
    if (!recorded)
        return recorded.problems();
    printProblems(recorded.problems());
    const quint32 seed = given ? static_cast<quint32>(*given) : recorded->seed.value_or(1);
    const Progress& progress = call.progress();
    const double share = call.has("compare") ? 1.0 / 3 : 1;
    const Outcome<Simulation> run =
        playDrill(std::make_shared<const Drill>(*std::move(drill)), seed, recorded->actions, progress.part(0, share));
    if (!run)
        return run.problems();
    const Outcome<std::vector<ScoredRun>> others =
        call.has("compare") ? yardsticksFor(*run, progress.part(share, 1)) : std::vector<ScoredRun>();
    Outcome<Debrief> debrief = others ? debriefOf(*run, *others, progress.part(1, 1)) : others.problems();
    if (!debrief)
        return debrief.problems();
    debrief->trainee = call.text("trainee");
    if (call.has("record"))
        if (Outcome<Done> written = writeActions({run->drill().name, seed, run->actions()}, call.text("record"));
            !written)
            return written;
    return call.print(toJson(*debrief), debriefReport(*debrief));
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
          {"compare", "", Text::tr("Also play doing nothing and the reference, and show the three together.")},
          {"record", "OUT_FILE", Text::tr("Write the actions that were taken, each with its time.")},
          {"trainee", "NAME", Text::tr("The name on the record.")}},
         runDrill}};
}

const Registration drillRegistration(drillCommands);

} // namespace
} // namespace nodal::cli
