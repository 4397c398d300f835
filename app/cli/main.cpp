#include "app/cli/help.h"
#include "app/cli/invocation.h"
#include "app/cli/terminal.h"
#include "core/base/installation.h"
#include "core/base/language.h"
#include "core/io/export/save_file.h"

#include <QGuiApplication>

#include <cstdio>

namespace nodal::cli {
namespace {

int exitStatus(const Problems& problems) {
    int status = 0;
    for (const Problem& problem : problems) {
        if (problem.kind == Problem::Kind::BadInput || problem.kind == Problem::Kind::Refused)
            return 2;
        status = problem.kind == Problem::Kind::Warning ? status : 1;
    }
    return status;
}

// Where a word stands that is not the value of an option, as "-h" is in "--why -h"; or -1.
qsizetype placeOf(const QStringList& words, const QString& option) {
    if (words.filter(option).isEmpty())
        return -1;
    QSet<QString> takeValues;
    for (const Command& command : allCommands())
        for (const Option& known : command.allOptions())
            if (!known.valueName.isEmpty() && words.contains(command.name.section(u' ', 0, 0)))
                takeValues << "--" + known.name;
    for (qsizetype i = 0; i < words.size() && words[i] != u"--"; i += takeValues.contains(words[i]) ? 2 : 1)
        if (words[i].section(u'=', 0, 0) == option)
            return i;
    return -1;
}

// Removes an option that may stand anywhere, and gives its value.
QString takeOption(QStringList& words, const QString& option) {
    const qsizetype place = placeOf(words, option);
    if (place < 0 || (words[place] == option && place + 1 == words.size()))
        return {};
    const QString word = words.takeAt(place);
    return word == option ? words.takeAt(place) : word.section(u'=', 1);
}

bool takeSwitch(QStringList& words, const QString& option) {
    const qsizetype place = placeOf(words, option);
    if (place >= 0)
        words.removeAt(place);
    return place >= 0;
}

Outcome<Done> dispatch(QStringList words) {
    if (Outcome<Done> installed = installLanguage(takeOption(words, "--lang")); !installed)
        return installed;
    if (words.value(0) == u"--version") {
        writeOut("nodaldesk-cli " + programVersion().toUtf8() + '\n');
        return Done{};
    }
    if (words.value(0) == u"--json")
        words.move(0, words.size() - 1);
    if (words.value(0) == u"help")
        words.first() = "--help";
    const bool wantsHelp = takeSwitch(words, "--help") || takeSwitch(words, "-h");

    const std::vector<Command> commands = allCommands();
    const Command* command = findBy(commands, &Command::name, words.mid(0, 2).join(u' '));
    command = command ? command : findBy(commands, &Command::name, words.value(0));
    if (!command) {
        const QString group = words.value(0);
        const bool isGroup = std::any_of(commands.begin(), commands.end(),
                                         [&group](const Command& any) { return any.name.startsWith(group + u' '); });
        if (words.size() > (isGroup ? 1 : 0))
            return Problem::badInput(Text::tr("There is no command \"%1\". See: nodaldesk-cli --help")
                                         .arg(words.mid(0, isGroup ? 2 : 1).join(u' ')));
        if (!wantsHelp)
            return Problem::badInput(Text::tr("A command is needed.") + "\n\n" +
                                     overviewHelp(commands, group).trimmed());
    }
    if (wantsHelp) {
        writeOut((command ? commandHelp(*command) : overviewHelp(commands, words.value(0))).toUtf8());
        return Done{};
    }
    Invocation invocation(*command, terminalProgress());
    const Outcome<Done> parsed = invocation.parse(words.mid(command->name.count(u' ') + 1));
    return parsed ? command->run(invocation) : parsed;
}

} // namespace
} // namespace nodal::cli

int main(int argc, char** argv) {
    using namespace nodal;
    // PDF documents need fonts, and so a GUI application, but never a display.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_QPA_PLATFORMTHEME", "");
    quietPlatformWarnings();
    // Qt would take options such as --session for its own, so it is shown none.
    int programOnly = 1;
    const QGuiApplication application(programOnly, argv);
    prepareForWriting();
    QStringList words;
    for (int i = 1; i < argc; ++i)
        words << QString::fromLocal8Bit(argv[i]);

    Problems problems;
    try {
        problems = cli::dispatch(words).problems();
    } catch (const std::exception& error) {
        problems = {Problem::failure(Text::tr("Stopped on an internal fault: %1").arg(error.what()))};
    }
    if (std::ferror(stdout) != 0)
        problems.push_back(Problem::failure(Text::tr("The answer could not be written out.")));
    cli::printProblems(problems);
    if (hasErrors(problems) && cli::placeOf(words, "--json") >= 0)
        cli::printErrorsAsJson(problems);
    return cli::exitStatus(problems);
}
