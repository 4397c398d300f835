#include "core/backtest/backtest.h"

#include "app/cli/invocation.h"
#include "app/cli/terminal.h"
#include "core/io/import/import_plan.h"
#include "core/io/scenario_file.h"
#include "core/session/input_files.h"
#include "core/session/schema.h"

namespace nodal::cli {
namespace {

Outcome<Inputs> disclosedInputs(Invocation& call) {
    if (namesSession(call.argument(0)) && call.arguments().size() == 1) {
        const Outcome<Session*> session = call.session();
        return session ? Outcome<Inputs>((*session)->inputs()) : session.problems();
    }
    const ImportPlan plan = planImport({}, call.arguments(), {}, call.progress());
    if (hasErrors(plan.problems))
        return plan.problems;
    printProblems(plan.problems);
    const Case grid = plan.change ? plan.change->after : Case();
    return Inputs{grid, *RuleSet::builtIn(grid.settings.rules)};
}

Outcome<Done> backtestFiles(Invocation& call) {
    BacktestOptions options;
    options.tolerance = call.number("tolerance", Field::optional().between(0, 1e6)).value_or(options.tolerance);
    if (Outcome<Done> usable = call.checkOptions(); !usable)
        return usable;
    if (call.has("rules")) {
        const Outcome<RuleSet> rules = loadRules(call.text("rules"));
        if (!rules)
            return rules.problems();
        options.rules = rules->toJsonObject();
    }
    Outcome<Inputs> inputs = disclosedInputs(call);
    if (!inputs)
        return inputs.problems();
    if (call.has("scenario")) {
        const Outcome<Scenario> scenario = readScenarioFile(*inputs, call.text("scenario"));
        if (!scenario)
            return scenario.problems();
        options.scenario = *scenario;
        inputs->isWhatIf = true;
    }
    return call.run<BacktestStudy>(options, *inputs);
}

Command backtestCommand() {
    return {
        "backtest",
        "FILE...",
        Text::tr("Clear ERCOT's SCED runs again from their offers, beside its published prices."),
        Text::tr("Give a 60-day SCED report and any reports of lambda, adders, MCPCs and constraints; or a case or "
                 "session that has imported them. Each run clears under the rules of its date, and with --rules or "
                 "--scenario also as a what-if.") +
            "\n  nodaldesk-cli backtest 60d_SCED.zip lambda.zip\n  nodaldesk-cli backtest 60d_SCED.zip --rules rtc",
        Role::Study,
        {{"tolerance", "DOLLARS", Text::tr("A larger difference from the published price is a miss. By default 1.")}},
        backtestFiles};
}

const Registration backtestRegistration(backtestCommand);

} // namespace
} // namespace nodal::cli
