#include "app/cli/command.h"

#include "core/base/text.h"

#include <algorithm>

namespace nodal::cli {
namespace {

std::vector<std::function<std::vector<Command>()>>& registry() {
    static std::vector<std::function<std::vector<Command>()>> describers;
    return describers;
}

std::vector<Option> commonOptions(Role role) {
    std::vector<Option> options;
    if (role == Role::Study) {
        options.push_back(
            {"rules", "NAME",
             Text::tr("Use this rule set instead of the case's: 2012, nprr930, 2025, rtc or a rule file.")});
        options.push_back({"scenario", "FILE", Text::tr("Study a what-if: the case with this JSON list of changes.")});
        options.push_back(
            {"session", "FILE", Text::tr("Also store the inputs and the result in this session, new or old.")});
    }
    if (role == Role::Study || role == Role::Report)
        options.push_back({"export", "OUT_FILE", Text::tr("Also write the tables to a .csv, .xlsx or .pdf file.")});
    if (role == Role::Step)
        options.push_back({"why", "TEXT", Text::tr("The reason, for the journal.")});
    if (role == Role::Study || role == Role::Step)
        options.push_back({"who", "NAME", Text::tr("Whom the journal names; by default your login.")});
    options.push_back({"force", {}, Text::tr("Let the command replace a file that is already there.")});
    options.push_back({"json", {}, Text::tr("Print one JSON object instead of tables.")});
    options.push_back({"lang", "CODE", Text::tr("Language of messages: en or es.")});
    options.push_back({"help", {}, Text::tr("Show this help.")});
    return options;
}

} // namespace

std::vector<Option> Command::allOptions() const {
    std::vector<Option> all = options;
    for (const Option& common : commonOptions(role))
        if (std::none_of(options.begin(), options.end(), [&](const Option& own) { return own.name == common.name; }))
            all.push_back(common);
    return all;
}

Registration::Registration(Command (*describe)()) {
    registry().emplace_back([describe] { return std::vector{describe()}; });
}

Registration::Registration(std::vector<Command> (*describe)()) {
    registry().emplace_back(describe);
}

std::vector<Command> allCommands() {
    std::vector<Command> commands;
    for (const auto& describe : registry())
        for (Command& command : describe())
            commands.push_back(std::move(command));
    std::sort(commands.begin(), commands.end(), [](const Command& a, const Command& b) { return a.name < b.name; });
    return commands;
}

} // namespace nodal::cli
