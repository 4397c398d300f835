#include "app/cli/invocation.h"
#include "core/day/impact.h"
#include "core/session/input_files.h"

namespace nodal::cli {
namespace {

Outcome<Done> runWholeDay(Invocation& call) {
    return call.runStudy("day", toJson(DayOptions{call.date("day").value_or(QDate())}));
}

Outcome<Done> runDayImpact(Invocation& call) {
    ImpactOptions options{call.date("day").value_or(QDate()), call.list("delay")};
    if (call.has("with-rules")) {
        const Outcome<RuleSet> rules = loadRules(call.text("with-rules"));
        if (!rules)
            return rules.problems();
        options.withRules = rules->toJsonObject();
    }
    return call.runStudy("impact", toJson(options));
}

std::vector<Command> dayCommands() {
    const Option day{"day", "DATE", Text::tr("The Operating Day. By default the emergency's, or else the next.")};
    return {{"day",
             "CASE",
             Text::tr("Run an Operating Day: the DAM, DRUC, HRUC, SCED and settlement, in that order."),
             "  nodaldesk-cli day demo --export day.pdf",
             Role::Study,
             {day},
             runWholeDay},
            {"impact",
             "CASE",
             Text::tr("Set the day without and with the delays, or under two rule sets, side by side."),
             Text::tr("By default it studies the standing instructions, or else the verified selection.") +
                 "\n  nodaldesk-cli impact demo --export impact.pdf\n  nodaldesk-cli impact demo --with-rules rtc",
             Role::Study,
             {day,
              {"delay", "ID,ID", Text::tr("The outages to delay.")},
              {"with-rules", "NAME", Text::tr("The rule set of the second day.")}},
             runDayImpact}};
}

const Registration dayRegistration(dayCommands);

} // namespace
} // namespace nodal::cli
