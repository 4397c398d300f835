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

// Run in this order, each example works on what those before it made.
QString firstCommands() {
    using Examples = std::vector<std::pair<const char*, QString>>;
    const std::vector<std::pair<QString, Examples>> jobs{
        {Text::tr("To get through a shortfall:"),
         {{"sample demo", Text::tr("Write a case to try")},
          {"session new demo s.nodaldesk", Text::tr("Keep its steps in a session")},
          {"outlook s.nodaldesk", Text::tr("See the margin ahead")},
          {"ode s.nodaldesk --verify", Text::tr("Find the outages to delay")},
          {"outage issue s.nodaldesk", Text::tr("Delay them")},
          {"ruc s.nodaldesk --emergency", Text::tr("Find the Resources to commit")},
          {"ruc issue s.nodaldesk", Text::tr("Commit them")}}},
        {Text::tr("To study prices and rules:"),
         {{"sced demo --at 2026-04-14T17:00", Text::tr("Dispatch and price one interval")},
          {"dam demo --rules rtc", Text::tr("Clear the DAM under other rules")},
          {"settle demo --qse QSE03", Text::tr("Print a QSE's statement")},
          {"ordc --online 4500 --offline 900", Text::tr("Price a level of reserves")}}},
        {Text::tr("To train:"),
         {{"drill list", Text::tr("List the drills")},
          {"drill run winter-storm --reference", Text::tr("Play one, and read its debrief")}}}};
    constexpr qsizetype exampleWidth = 52;
    QString text;
    for (const auto& [job, examples] : jobs) {
        text += job + u'\n';
        for (const auto& [words, purpose] : examples)
            text += (QStringLiteral("  nodaldesk-cli ") + words).leftJustified(exampleWidth) + "# " + purpose + u'\n';
        text += u'\n';
    }
    return text;
}

} // namespace

QString overviewHelp(const std::vector<Command>& commands, const QString& group) {
    QString text = Text::tr("Usage: nodaldesk-cli COMMAND [ARGUMENTS] [OPTIONS]") + "\n\n";
    if (group.isEmpty())
        text +=
            wrapped(Text::tr("Outage, commitment and pricing studies for the Texas grid. A study and training tool: "
                             "it sends nothing to ERCOT or to a QSE, and is not affiliated with ERCOT."),
                    0) +
            u'\n' + firstCommands();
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
