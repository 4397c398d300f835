#include "app/cli/help.h"

#include "core/base/text.h"

namespace nodal::cli {
namespace {

constexpr qsizetype helpWidth = 100;
constexpr qsizetype termWidth = 26;

// Breaks at spaces, starting in column `indent` and returning to it.
QString wrapped(const QString& text, qsizetype indent) {
    QString lines;
    qsizetype column = indent;
    for (const QString& word : text.split(u' ')) {
        if (column > indent) {
            const bool fits = column + 1 + word.size() <= helpWidth;
            lines += fits ? QStringLiteral(" ") : u'\n' + QString(indent, u' ');
            column = fits ? column + 1 : indent;
        }
        lines += word;
        column += word.size();
    }
    return lines + u'\n';
}

QString definition(const QString& term, const QString& meaning) {
    const QString head = "  " + term;
    const QString padded =
        head.size() + 2 > termWidth ? head + u'\n' + QString(termWidth, u' ') : head.leftJustified(termWidth);
    return padded + wrapped(meaning, termWidth);
}

} // namespace

QString overviewHelp(const std::vector<Command>& commands, const QString& group) {
    QString text = Text::tr("Usage: nodaldesk-cli COMMAND [ARGUMENTS] [OPTIONS]") + "\n\n";
    if (group.isEmpty())
        text +=
            wrapped(Text::tr("Outage, commitment and pricing studies for the Texas grid. A study and training tool: "
                             "it sends nothing to ERCOT or to a QSE, and is not affiliated with ERCOT."),
                    0) +
            u'\n' + Text::tr("To try it:") + "\n  nodaldesk-cli sample demo\n  nodaldesk-cli ode demo\n\n";
    text += Text::tr("Commands:") + u'\n';
    for (const Command& command : commands)
        if (group.isEmpty() || command.name.section(u' ', 0, 0) == group)
            text += definition(command.name, command.summary);
    return text + u'\n' +
           wrapped(
               Text::tr("COMMAND --help tells more. Exit status: 0 for an answer, even one with shortfalls; 2 for bad "
                        "input or a refused step; 1 for anything else."),
               0);
}

QString commandHelp(const Command& command) {
    const QString usage = QStringLiteral("nodaldesk-cli %1 %2").arg(command.name, command.arguments).trimmed();
    QString text = Text::tr("Usage: %1 [OPTIONS]").arg(usage) + "\n\n" + wrapped(command.summary, 0);
    if (!command.details.isEmpty()) {
        text += u'\n';
        for (const QString& line : command.details.split(u'\n'))
            text += line.startsWith(u' ') ? line + u'\n' : wrapped(line, 0);
    }
    text += u'\n' + Text::tr("Options:") + u'\n';
    for (const Option& option : command.allOptions())
        text += definition(("--" + option.name + u' ' + option.valueName).trimmed(), option.help);
    return text;
}

} // namespace nodal::cli
