#include "app/cli/invocation.h"
#include "app/cli/terminal.h"
#include "core/session/audit.h"
#include "core/session/input_files.h"

namespace nodal::cli {
namespace {

using SessionAction = Outcome<Done> (*)(Invocation&, Session&);
using StudyAction = Outcome<Done> (*)(Invocation&, const Session&, const StudyRecord&);

auto onSession(SessionAction action) {
    return [action](Invocation& call) -> Outcome<Done> {
        const Outcome<Session*> session = call.session();
        return session ? action(call, **session) : session.problems();
    };
}

// The second argument is a study's number, or a kind for the latest of it.
template <StudyAction action>
Outcome<Done> onStoredStudy(Invocation& call, Session& session) {
    const StudyRecord* study = session.study(call.argument(1).toInt());
    study = study ? study : session.latest(call.argument(1));
    if (!study)
        return Problem::badInput(
            Text::tr("The session has no study \"%1\". See: nodaldesk-cli session list").arg(call.argument(1)));
    return action(call, session, *study);
}

Outcome<Done> newSession(Invocation& call) {
    const Outcome<Inputs> inputs = call.inputs();
    if (!inputs)
        return inputs.problems();
    Outcome<Session> session =
        Session::create(call.has("force") ? QString() : call.argument(1), *inputs, call.argument(0), call.text("who"));
    if (session && call.has("force"))
        session = session->saveAs(call.argument(1));
    if (!session)
        return session.problems();
    printProblems(session.problems());
    return call.print(QJsonObject{{"session", session->path()}},
                      {{}, {Text::tr("Made the session %1.").arg(session->path())}});
}

Outcome<Done> listSession(Invocation& call, Session& session) {
    const Case& grid = session.inputs().grid;
    QJsonArray studies;
    for (const StudyRecord& study : session.records().studies)
        studies.append(QJsonObject{{"id", study.id},
                                   {"kind", study.kind},
                                   {"label", study.label},
                                   {"ran_at", toJson(study.ranAt)},
                                   {"stale", session.isStale(study)}});
    QJsonObject rowCounts;
    ReportTable tables{Text::tr("Case tables"), {{Text::tr("Table")}, {Text::tr("Rows")}}};
    for (const auto& [name, table] : grid.tables()) {
        rowCounts.insert(name, toJson(table->size()));
        tables.rows.push_back({{name, static_cast<double>(table->size())}});
    }
    const QString rules = session.inputs().rules.name();
    return call.print(QJsonObject{{"case", grid.settings.name},
                                  {"rules", rules},
                                  {"now", toJson(grid.settings.now)},
                                  {"format", session.format()},
                                  {"tables", rowCounts},
                                  {"studies", studies}},
                      {grid.settings.name,
                       {Text::tr("Rule set %1. Case time %2.").arg(rules, displayTime(grid.settings.now))},
                       {tables, studiesTable(session)}});
}

Outcome<Done> printJournal(Invocation& call, Session& session) {
    return call.print(QJsonObject{{"journal", toJson(session.records().journal)}},
                      {session.inputs().grid.settings.name, {}, {journalTable(session)}});
}

Outcome<Done> showStored(Invocation& call, const Session& session, const StudyRecord& study) {
    const Outcome<Report> report = storedReport(session, study);
    const Outcome<QJsonObject> result = session.resultOf(study);
    if (!report || !result)
        return report ? result.problems() : report.problems();
    return call.print(*result, *report);
}

Outcome<Done> rerunStored(Invocation& call, const Session& session, const StudyRecord& study) {
    const Outcome<std::vector<Difference>> differences = rerunStudy(session, study, call.progress());
    if (!differences)
        return differences.problems();
    return call.print(QJsonObject{{"same", differences->empty()}, {"differences", toJson(*differences)}},
                      differencesReport(study, *differences));
}

Outcome<Done> verify(Invocation& call, Session& session) {
    const Outcome<QString> hash = verifySession(session);
    if (!hash)
        return hash.problems();
    return call.print(QJsonObject{{"entries", toJson(session.records().journal.size())}, {"hash", *hash}},
                      {{}, {verifiedText(session)}});
}

Outcome<Done> exportCase(Invocation& call, Session& session) {
    if (Outcome<Done> saved = saveInputs(session.inputs(), call.argument(1), call.ifExists()); !saved)
        return saved;
    return call.print(QJsonObject{{"folder", call.argument(1)}},
                      {{}, {Text::tr("Wrote the case to %1.").arg(call.argument(1))}});
}

Outcome<Done> printLastStep(Invocation& call, const Session& session, const Outcome<Done>& step) {
    const JournalEntry& entry = session.records().journal.back();
    return step ? call.print(QJsonObject{{"journal", toJson(entry)}}, {{}, {entry.what}}) : step;
}

Outcome<Done> changeRules(Invocation& call, Session& session) {
    const Outcome<RuleSet> rules = loadRules(call.argument(1));
    return rules ? printLastStep(call, session, session.changeRules(*rules, call.text("why"))) : rules.problems();
}

std::vector<Command> sessionCommands() {
    const Option who{"who", "NAME", Text::tr("Whom the journal names; by default your login.")};
    const QString whichStudy =
        Text::tr("STUDY is a number from \"session list\", or a kind such as ruc for the latest one.");
    return {
        {"session new",
         "CASE FILE",
         Text::tr("Start a session from a case."),
         "  nodaldesk-cli session new demo demo.nodaldesk",
         Role::Plain,
         {{"rules", "NAME",
           Text::tr("Use this rule set instead of the case's: 2012, nprr930, 2025, rtc or a rule file.")},
          who},
         newSession},
        {"session list",
         "SESSION",
         Text::tr("List a session's tables and studies."),
         {},
         Role::Report,
         {},
         onSession(listSession)},
        {"session journal",
         "SESSION",
         Text::tr("Print who did what, when and why."),
         {},
         Role::Report,
         {},
         onSession(printJournal)},
        {"session show",
         "SESSION STUDY",
         Text::tr("Print or export a stored study."),
         whichStudy,
         Role::Report,
         {},
         onSession(onStoredStudy<showStored>)},
        {"session rerun",
         "SESSION STUDY",
         Text::tr("Run a stored study again from its stored inputs, and compare."),
         whichStudy,
         Role::Report,
         {},
         onSession(onStoredStudy<rerunStored>)},
        {"session verify",
         "SESSION",
         Text::tr("Check the journal's hash chain and everything stored."),
         {},
         Role::Plain,
         {},
         onSession(verify)},
        {"session export",
         "SESSION OUT",
         Text::tr("Write the session's case, instructions included, as a case folder."),
         {},
         Role::Plain,
         {},
         onSession(exportCase)},
        {"session rules",
         "SESSION RULES",
         Text::tr("Change the session's rule set."),
         {},
         Role::Step,
         {},
         onSession(changeRules)},
        {"session undo",
         "SESSION",
         Text::tr("Undo the last edit or import."),
         {},
         Role::Plain,
         {who},
         onSession([](Invocation& call, Session& session) { return printLastStep(call, session, session.undo()); })},
        {"session redo",
         "SESSION",
         Text::tr("Redo what was last undone."),
         {},
         Role::Plain,
         {who},
         onSession([](Invocation& call, Session& session) { return printLastStep(call, session, session.redo()); })}};
}

const Registration sessionRegistration(sessionCommands);

} // namespace
} // namespace nodal::cli
