#include "app/cli/invocation.h"
#include "app/cli/terminal.h"
#include "core/io/reference_pages.h"

namespace nodal::cli {
namespace {

QString roff(QString text) {
    text.replace(u'\\', "\\e").replace(u'-', "\\-");
    return "\\&" + text.replace(u'\n', "\n.br\n\\&") + u'\n';
}

QString optionForm(const Option& option) {
    return ("--" + option.name + u' ' + option.valueName).trimmed();
}

QString manPage(const std::vector<Command>& commands) {
    QString page = ".TH NODALDESK\\-CLI 1 \"\" NodalDesk \"User Commands\"\n.SH NAME\n"
                   "nodaldesk\\-cli \\- outage, commitment and pricing studies for the Texas grid\n"
                   ".SH SYNOPSIS\n.B nodaldesk\\-cli\n.I COMMAND [ARGUMENTS] [OPTIONS]\n.SH COMMANDS\n";
    for (const Command& command : commands) {
        page += ".SS " + roff(command.name + u' ' + command.arguments) +
                roff((command.summary + u'\n' + command.details).trimmed());
        for (const Option& option : command.allOptions())
            page += ".TP\n.B " + roff(optionForm(option)) + roff(option.help);
    }
    return page + ".SH EXIT STATUS\n0 for an answer, 2 for bad input or a refused step, 1 for anything else.\n"
                  ".SH SEE ALSO\n.BR nodaldesk (1)\n";
}

QString markdownList(const std::vector<Command>& commands) {
    QString text = "| Command | Does | Its own options |\n|---|---|---|\n";
    for (const Command& command : commands) {
        QStringList options;
        for (const Option& option : command.options)
            options << "`--" + option.name + u'`';
        const QString usage = (command.name + u' ' + command.arguments).trimmed().replace(u'|', "\\|");
        text += QStringLiteral("| `%1` | %2 | %3 |\n").arg(usage, command.summary, options.join(u' '));
    }
    return text;
}

QString bashCompletion(const std::vector<Command>& commands) {
    std::map<QString, QStringList> groups;
    QString cases;
    // Backwards, so that "ruc issue" is tried before "ruc".
    for (auto command = commands.rbegin(); command != commands.rend(); ++command) {
        groups[command->name.section(u' ', 0, 0)] += command->name.split(u' ').mid(1);
        QStringList options;
        for (const Option& option : command->allOptions())
            options << "--" + option.name;
        cases += QStringLiteral("        \"%1 \"*) choices=\"%2\" ;;\n").arg(command->name, options.join(u' '));
    }
    QStringList firstWords;
    QString groupCases;
    for (const auto& [group, words] : groups) {
        firstWords << group;
        if (!words.isEmpty())
            groupCases += QStringLiteral("        %1) choices=\"%2\" ;;\n").arg(group, words.join(u' '));
    }
    return QStringLiteral(R"(# Bash completion for nodaldesk-cli.
_nodaldesk_cli() {
    local word=${COMP_WORDS[COMP_CWORD]} choices=
    if ((COMP_CWORD == 1)); then
        choices="%1 --help --version"
    elif [[ $word == -* ]]; then
        case "${COMP_WORDS[*]:1}" in
%2        esac
    elif ((COMP_CWORD == 2)); then
        case ${COMP_WORDS[1]} in
%3        esac
    elif [[ ${COMP_WORDS[COMP_CWORD - 1]} == --rules ]]; then
        choices="%4"
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _nodaldesk_cli nodaldesk-cli
)")
        .arg(firstWords.join(u' '), cases, groupCases, RuleSet::builtInNames().join(u' '));
}

Outcome<Done> describeCommands(Invocation& call) {
    const std::map<QString, QString (*)()> forms{{"bash", [] { return bashCompletion(allCommands()); }},
                                                 {"man", [] { return manPage(allCommands()); }},
                                                 {"markdown", [] { return markdownList(allCommands()); }},
                                                 {"tables", tablesReference},
                                                 {"parameters", parametersReference},
                                                 {"glossary", glossaryReference}};
    const auto form = forms.find(call.argument(0));
    if (form == forms.end())
        return Problem::badInput(
            notOneOf(call.argument(0), {"bash", "man", "markdown", "tables", "parameters", "glossary"}));
    const QString text = form->second();
    if (call.has("json"))
        return call.print(QJsonObject{{"text", text}}, {});
    writeOut(text.toUtf8());
    return Done{};
}

Command describeCommand() {
    return {"describe",
            "FORM",
            Text::tr("Print these commands (man, markdown, bash), or a reference page (tables, parameters, glossary)."),
            "  source <(nodaldesk-cli describe bash)",
            Role::Plain,
            {},
            describeCommands};
}

const Registration describeRegistration(describeCommand);

} // namespace
} // namespace nodal::cli
