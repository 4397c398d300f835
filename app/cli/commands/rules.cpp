#include "app/cli/invocation.h"
#include "core/rules/rule_table.h"
#include "core/session/input_files.h"

#include <QFileInfo>

namespace nodal::cli {
namespace {

Outcome<Done> showRules(Invocation& call) {
    const Outcome<RuleSet> rules = loadRules(call.argument(0));
    if (!rules)
        return rules.problems();
    return call.print(rules->toJsonObject(), {Text::tr("Rule set %1").arg(rules->name()), {}, {ruleTable(*rules)}});
}

Outcome<Done> copyRules(Invocation& call) {
    const QString path = call.argument(1);
    const Outcome<RuleSet> rules = loadRules(call.argument(0));
    if (!rules)
        return rules.problems();
    if (Outcome<Done> free = call.mayWrite(path); !free)
        return free;
    if (Outcome<Done> saved = saveRules(rules->renamed(QFileInfo(path).completeBaseName()), path); !saved)
        return saved;
    return call.print(QJsonObject{{"file", path}},
                      {{}, {Text::tr("Wrote %1. Edit it, then give it to --rules.").arg(path)}});
}

std::vector<Command> rulesCommands() {
    const QString which = Text::tr("RULES is 2012, nprr930, 2025, rtc or a rule file.");
    return {{"rules show",
             "RULES",
             Text::tr("List a rule set's parameters with their Protocol sections."),
             which,
             Role::Report,
             {},
             showRules},
            {"rules copy",
             "RULES FILE",
             Text::tr("Copy a rule set to a file that you can change."),
             which + "\n  nodaldesk-cli rules copy nprr930 mine.json",
             Role::Plain,
             {},
             copyRules}};
}

const Registration rulesRegistration(rulesCommands);

} // namespace
} // namespace nodal::cli
