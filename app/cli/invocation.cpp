#include "app/cli/invocation.h"

#include "app/cli/terminal.h"
#include "core/io/report_export.h"
#include "core/io/scenario_file.h"
#include "core/session/input_files.h"
#include "core/session/schema.h"
#include "core/workflow/ruc_runs.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace nodal::cli {

Invocation::Invocation(const Command& command, Progress progress)
    : m_command(command), m_progress(std::move(progress)) {
    for (const Option& option : command.allOptions())
        m_parser.addOption({option.name, option.help, option.valueName});
}

Outcome<Done> Invocation::parse(const QStringList& arguments) {
    const QString advice = Text::tr("See: nodaldesk-cli %1 --help").arg(m_command.name);
    if (!m_parser.parse(QStringList{"nodaldesk-cli"} + arguments))
        return Problem::badInput(m_parser.errorText() + u' ' + advice);
    const QStringList expected = m_command.arguments.split(u' ', Qt::SkipEmptyParts);
    const auto least =
        std::count_if(expected.begin(), expected.end(), [](const QString& word) { return !word.startsWith(u'['); });
    const qsizetype given = this->arguments().size();
    if (given < least)
        return Problem::badInput(Text::tr("%1 is missing.").arg(expected[given]) + u' ' + advice);
    if (given > expected.size() && !m_command.arguments.contains("..."))
        return Problem::badInput(
            Text::tr("\"%1\" is one argument too many.").arg(argument(static_cast<int>(expected.size()))) + u' ' +
            advice);
    // Before the wait for a study, and before anything is stored.
    for (const Option& option : m_command.allOptions())
        if (option.valueName == u"OUT_FILE" && has(option.name))
            if (Outcome<Done> free = mayWrite(text(option.name)); !free)
                return free;
    return Done{};
}

Outcome<Done> Invocation::mayWrite(const QString& path) const {
    if (QFileInfo::exists(path) && ifExists() == IfExists::Refuse)
        return alreadyThere({path});
    return Done{};
}

bool Invocation::has(const QString& option) const {
    return m_parser.optionNames().contains(option);
}

QString Invocation::text(const QString& option) const {
    return has(option) ? m_parser.value(option) : QString();
}

QStringList Invocation::list(const QString& option) const {
    QStringList items = m_parser.values(option).join(u',').split(u',');
    for (QString& item : items)
        item = item.trimmed();
    items.removeAll(QString());
    return items;
}

void Invocation::reject(const QString& option, const QString& cause) {
    m_problems.push_back(Problem::badInput(cause, "--" + option));
}

bool Invocation::isGiven(const QString& option, const Field& field) {
    if (!has(option) && field.isRequired)
        reject(option, Text::tr("A value is required."));
    return has(option);
}

std::optional<double> Invocation::number(const QString& option, const Field& field) {
    if (!isGiven(option, field))
        return std::nullopt;
    bool isNumber = false;
    const double value = text(option).toDouble(&isNumber);
    const QString cause = isNumber ? field.rangeProblem(value) : Text::tr("\"%1\" is not a number.").arg(text(option));
    if (cause.isEmpty())
        return value;
    reject(option, cause);
    return std::nullopt;
}

std::optional<int> Invocation::wholeNumber(const QString& option, const Field& field) {
    constexpr double largest = std::numeric_limits<int>::max();
    const std::optional<double> value =
        number(option, field.between(std::max(field.minimum, -largest), std::min(field.maximum, largest)));
    if (value && *value == std::floor(*value))
        return static_cast<int>(*value);
    if (value)
        reject(option, Text::tr("Expected a whole number."));
    return std::nullopt;
}

namespace {

template <class T>
std::optional<T> parsedOption(Invocation& call, const QString& option) {
    const Outcome<T> value = fromJson<T>(call.text(option));
    if (value)
        return *value;
    call.reject(option, value.problems().front().cause);
    return std::nullopt;
}

} // namespace

std::optional<Time> Invocation::time(const QString& option, const Field& field) {
    return isGiven(option, field) ? parsedOption<Time>(*this, option) : std::nullopt;
}

std::optional<QDate> Invocation::date(const QString& option, const Field& field) {
    return isGiven(option, field) ? parsedOption<QDate>(*this, option) : std::nullopt;
}

Outcome<Session*> Invocation::session() {
    if (!m_problems.empty())
        return m_problems;
    if (!m_session) {
        if (QFileInfo(argument(0)).isDir())
            return Problem::badInput(Text::tr("This is a case, and the command needs a session. Make one with: "
                                              "nodaldesk-cli session new CASE FILE"),
                                     argument(0));
        Outcome<Session> opened = Session::open(argument(0));
        if (!opened)
            return opened.problems();
        printProblems(opened.problems());
        m_session = *std::move(opened);
        m_session->setOperator(text("who"));
    }
    return &*m_session;
}

Outcome<Inputs> Invocation::inputs() {
    const Outcome<Inputs> given = givenInputs();
    return given && has("scenario") ? withScenarioFile(*given, text("scenario")) : given;
}

Outcome<Inputs> Invocation::givenInputs() {
    if (!m_problems.empty())
        return m_problems;
    if (m_inputs)
        return *m_inputs;
    if (!namesSession(argument(0))) {
        const Outcome<Inputs> loaded = loadInputs(argument(0), text("rules"), m_progress);
        if (!loaded)
            return loaded.problems();
        printProblems(loaded.problems());
        return *(m_inputs = *loaded);
    }
    const Outcome<Session*> opened = session();
    if (!opened)
        return opened.problems();
    const Outcome<RuleSet> rules = has("rules") ? loadRules(text("rules")) : (*opened)->inputs().rules;
    if (!rules)
        return rules.problems();
    m_inputs = Inputs{(*opened)->inputs().grid, *rules};
    return *m_inputs;
}

Outcome<Done> Invocation::runStudy(const QString& kind, const QJsonValue& options) {
    const Outcome<Inputs> loaded = inputs();
    return loaded ? runStudy(kind, options, *loaded) : loaded.problems();
}

Outcome<Done> Invocation::runStudy(const QString& kind, const QJsonValue& options, const Inputs& inputs) {
    if (!m_problems.empty())
        return m_problems;
    if (has("scenario") && !inputs.isWhatIf)
        return Problem::badInput(Text::tr("A scenario changes a case, and this study is not of one."));
    // Refuse a file that is no session before the wait, not after it.
    if (has("session") && QFile::exists(text("session")))
        if (const Outcome<int> usable = checkSchema(text("session")); !usable)
            return usable.problems();
    Outcome<FinishedStudy> study = nodal::runStudy(kind, inputs, options.toObject(), m_progress);
    if (!study)
        return study.problems();
    if (inputs.isWhatIf)
        study->label = whatIfLabel;
    printProblems(study.problems());
    // An answer that cannot be stored is still an answer, though it is a failure where storing it was asked for.
    Problems problems = store(*study, inputs).problems();
    for (Problem& problem : problems)
        problem.kind = has("session") ? problem.kind : Problem::Kind::Warning;
    const Outcome<Report> report = has("json") && !has("export") ? Report() : studyReport(kind, inputs, study->result);
    append(problems, report ? print(study->result, *report).problems() : report.problems());
    return {Done{}, problems};
}

Outcome<Done> Invocation::store(const FinishedStudy& study, const Inputs& inputs) {
    if (!has("session"))
        return m_session ? m_session->record(study, inputs) : Done{};
    const QString path = text("session");
    Outcome<Session> target =
        QFile::exists(path)
            ? Session::open(path)
            : Session::create(path, inputs.isWhatIf ? m_inputs.value_or(inputs) : inputs, argument(0), text("who"));
    // Another program may have made the file in between.
    if (!target && QFile::exists(path))
        target = Session::open(path);
    if (!target)
        return target.problems();
    target->setOperator(text("who"));
    Outcome<Done> recorded = target->record(study, inputs);
    if (recorded && target->isStale(target->records().studies.back()))
        printProblems({Problem::warning(Text::tr("The study is stored with its own inputs, which differ from the "
                                                 "session's case. That case is unchanged."),
                                        path)});
    return recorded;
}

Outcome<Done> Invocation::commit(const Outcome<Change>& change, const QJsonObject& more) {
    const Outcome<Session*> opened = session();
    if (!opened || !change)
        return opened ? change.problems() : opened.problems();
    Change step = *change;
    if (step.why.isEmpty())
        step.why = text("why");
    if (Outcome<Done> committed = (*opened)->commit(step); !committed)
        return committed;
    printProblems(change.problems());
    QJsonObject json = more;
    json.insert("journal", toJson((*opened)->records().journal.back()));
    return print(json, {{}, {step.what}});
}

Outcome<Done> Invocation::print(const QJsonValue& json, const Report& report) {
    if (!m_problems.empty())
        return m_problems;
    Outcome<Done> exported =
        has("export") ? saveFile(text("export"), reportBytes(report, text("export")), ifExists()) : Done{};
    // A full disk must not cost the answer too.
    if (exported || exported.problems().front().kind == Problem::Kind::Failure)
        writeOut(has("json") ? QJsonDocument(json.toObject()).toJson(QJsonDocument::Compact) + '\n'
                             : plainText(report).toUtf8());
    return exported;
}

} // namespace nodal::cli
