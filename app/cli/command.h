#pragma once

#include "core/base/outcome.h"

#include <QStringList>

#include <functional>

namespace nodal::cli {

class Invocation;

struct Option {
    QString name;      // Without its dashes.
    QString valueName; // Such as "MW"; empty for a switch. "OUT_FILE" marks a file that only --force may replace.
    QString help;
};

// Decides which common options a command gets, besides --force, --json, --lang and --help.
enum class Role {
    Plain,  // None.
    Report, // --export.
    Study,  // Its first argument is a case or a session: --export, --rules, --session and --who.
    Step    // Its first argument is a session, which it changes: --who and --why.
};

struct Command {
    QString name;      // One word, or a group and a word: "session verify".
    QString arguments; // Such as "SESSION OUTAGE... [FILE]": brackets mark the optional, dots the repeated.
    QString summary;   // One line, for the list of commands.
    QString details;   // More for --help, with an example.
    Role role = Role::Plain;
    std::vector<Option> options;
    std::function<Outcome<Done>(Invocation&)> run;

    // Its own, then the common ones that it does not define itself.
    std::vector<Option> allOptions() const;
};

// A file in commands/ adds its command with `const Registration registration(describeIt);`. The function is called
// once the language is known.
struct Registration {
    explicit Registration(Command (*describe)());
    explicit Registration(std::vector<Command> (*describe)());
};

// By name.
std::vector<Command> allCommands();

} // namespace nodal::cli
