#pragma once

#include "app/cli/command.h"
#include "core/base/text.h"
#include "core/io/export/save_file.h"
#include "core/session/session.h"
#include "core/study/kinds.h"

#include <QCommandLineParser>

namespace nodal::cli {

// One run of one command: its arguments, and the common ways to read a case, run a study, take a step and print.
//
// The typed getters never fail: a bad value is noted and gives nothing. inputs(), session(), runStudy(), commit() and
// print() all refuse to go on while anything is noted; a command that does other work first calls checkOptions().
class Invocation {
public:
    Invocation(const Command& command, Progress progress);
    Outcome<Done> parse(const QStringList& arguments);

    QStringList arguments() const { return m_parser.positionalArguments(); }
    QString argument(int index) const { return arguments().value(index); }
    bool has(const QString& option) const;
    QString text(const QString& option) const;
    // Split at commas; the option may also be repeated.
    QStringList list(const QString& option) const;
    // `field` gives the range, and whether the option is required.
    std::optional<double> number(const QString& option, const Field& field = {});
    std::optional<int> wholeNumber(const QString& option, const Field& field = {});
    std::optional<Time> time(const QString& option, const Field& field = {});
    std::optional<QDate> date(const QString& option, const Field& field = {});
    template <class Enum>
    std::optional<Enum> choice(const QString& option, const Field& field = {}) {
        const std::optional<Enum> value = isGiven(option, field) ? fromCode<Enum>(text(option)) : std::nullopt;
        if (has(option) && !value)
            reject(option, notOneOf(text(option), codeList<Enum>()));
        return value;
    }
    // What --force says, for the functions that write.
    IfExists ifExists() const { return has("force") ? IfExists::Replace : IfExists::Refuse; }
    // Refuses a path that is taken, unless --force is given. An option whose value is named OUT_FILE has been checked.
    Outcome<Done> mayWrite(const QString& path) const;
    void reject(const QString& option, const QString& cause);
    Outcome<Done> checkOptions() const { return {Done{}, m_problems}; }

    // Goes to stderr when that is a terminal. Ctrl+C cancels it.
    const Progress& progress() const { return m_progress; }
    // The first argument, a case or a session, with --rules and --scenario applied. Read once.
    Outcome<Inputs> inputs();
    // The first argument, which must be a session. Opened once.
    Outcome<Session*> session();

    // Runs a study of the catalog, stores it in --session (or in the session that it ran on), and prints it.
    Outcome<Done> runStudy(const QString& kind, const QJsonValue& options);
    // The same on inputs that the command made itself.
    Outcome<Done> runStudy(const QString& kind, const QJsonValue& options, const Inputs& inputs);
    template <class Study, class... Given>
    Outcome<Done> run(const typename Study::Options& options, const Given&... inputs) {
        return runStudy(Study::name, toJson(options), inputs...);
    }
    // Commits a step to session() and prints what it did, with `more` added to the JSON.
    Outcome<Done> commit(const Outcome<Change>& change, const QJsonObject& more = {});
    // Prints the JSON or the report, and writes the report to --export.
    Outcome<Done> print(const QJsonValue& json, const Report& report);

private:
    Outcome<Inputs> givenInputs();
    bool isGiven(const QString& option, const Field& field);
    Outcome<Done> store(const FinishedStudy& study, const Inputs& inputs);

    const Command& m_command;
    QCommandLineParser m_parser;
    Progress m_progress;
    Problems m_problems;
    std::optional<Inputs> m_inputs;
    std::optional<Session> m_session;
};

} // namespace nodal::cli
