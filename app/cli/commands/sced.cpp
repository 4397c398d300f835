#include "app/cli/invocation.h"
#include "app/cli/terminal.h"
#include "core/io/sced/sced_reports.h"
#include "core/sced/sced_study.h"
#include "core/sced/studies/constraint_summary.h"
#include "core/sced/studies/offer_review.h"
#include "core/sced/studies/rule_comparison.h"
#include "core/session/input_files.h"

namespace nodal::cli {
namespace {

DispatchOptions dispatchOptionsOf(const Invocation& call, bool smoothsLoad) {
    return {smoothsLoad, !call.has("no-contingencies"), !call.has("no-nonspin")};
}

std::vector<Option> withDispatchOptions(std::vector<Option> options) {
    options.push_back({"no-contingencies", {}, Text::tr("Observe only the limits of the intact grid.")});
    options.push_back({"no-nonspin", {}, Text::tr("Deploy Off-Line Non-Spin only where the deployments table says.")});
    return options;
}

Outcome<Done> runOneSced(Invocation& call) {
    const ScedOptions options{.at = call.time("at"),
                              .from = call.time("from"),
                              .extraLoadMw =
                                  call.number("extra-load", Field::optional().between(-1e6, 1e6)).value_or(0),
                              .looksAhead = !call.has("no-look-ahead"),
                              .bus = call.wholeNumber("bus"),
                              .dispatch = dispatchOptionsOf(call, call.has("smooth-load"))};
    if (Outcome<Done> usable = call.checkOptions(); !usable)
        return usable;
    if (!isScedReport(call.argument(0)))
        return call.run<ScedStudy>(options);
    if (call.has("rules"))
        return Problem::badInput(Text::tr("A report clears as published, under no rule set. To clear its offers under "
                                          "one, use backtest, or import it first."),
                                 "--rules");
    const Outcome<Case> grid = readPublishedRun(call.argument(0), options.at, call.progress());
    if (!grid)
        return grid.problems();
    printProblems(grid.problems());
    const Outcome<RuleSet> rules = loadRules(grid->settings.rules);
    return rules ? call.run<ScedStudy>(options, Inputs{*grid, *rules}) : rules.problems();
}

Outcome<Done> runDayOfSced(Invocation& call) {
    if (call.has("day") && call.has("start"))
        call.reject("day", Text::tr("Give a day or a start, not both."));
    return call.run<ScedDayStudy>(ScedDayOptions{call.date("day").value_or(QDate()), call.time("start"),
                                                 call.wholeNumber("hours", Field::optional().between(1, 168)),
                                                 dispatchOptionsOf(call, !call.has("hourly-load"))});
}

Outcome<Done> compareScedRules(Invocation& call) {
    return call.run<ScedRulesStudy>(RuleComparisonOptions{
        call.time("start"), call.wholeNumber("hours", Field::optional().between(1, 25)).value_or(1),
        dispatchOptionsOf(call, !call.has("hourly-load"))});
}

Outcome<Done> summariseScedConstraints(Invocation& call) {
    const QDate month = QDate::fromString(call.text("month"), "yyyy-MM");
    if (call.has("month") && !month.isValid())
        call.reject("month", Text::tr("Expected a month such as 2026-04."));
    return call.run<ConstraintStudy>(ConstraintSummaryOptions{month});
}

Outcome<Done> reviewCaseOffers(Invocation& call) {
    return call.run<OfferStudy>(OfferReviewOptions{call.time("at"), call.text("resource")});
}

std::vector<Command> scedCommands() {
    const Option at{"at", "TIME",
                    Text::tr("The time of the run. By default the case's clock, or its first hour of load.")};
    const Option hourly{"hourly-load", {}, Text::tr("Hold each hour's load, wind and sun until the next.")};
    const Option smooth{
        "smooth-load", {}, Text::tr("Let load, wind and sun run straight between the middles of the hours.")};
    return {
        {"sced", "CASE", Text::tr("Run SCED once: Base Points, LMPs, adders, and who set the price."),
         Text::tr("CASE may also be a MATPOWER file or a 60-day SCED report, which is dispatched as it stands.") +
             "\n  nodaldesk-cli sced demo --at 2026-04-14T17:00 --bus 12",
         Role::Study,
         withDispatchOptions(
             {at,
              {"from", "TIME", Text::tr("Lead up to it with a run every five minutes from this time.")},
              {"extra-load", "MW", Text::tr("Add this to the system's load.")},
              {"bus", "NUMBER", Text::tr("Split this bus's LMP into System Lambda and its constraints.")},
              {"no-look-ahead", {}, Text::tr("Leave out the non-binding projection.")},
              smooth}),
         runOneSced},
        {"sced-day", "CASE", Text::tr("Run SCED through an Operating Day, and give 15-minute Settlement Point Prices."),
         "  nodaldesk-cli sced-day demo --day 2026-04-14 --export prices.xlsx", Role::Study,
         withDispatchOptions({{"day", "DATE", Text::tr("The Operating Day. By default that of the case's clock.")},
                              {"start", "TIME", Text::tr("Start here, and not at midnight.")},
                              {"hours", "N", Text::tr("How many hours to run.")},
                              hourly}),
         runDayOfSced},
        {"sced-compare", "CASE", Text::tr("Price the same hour under every rule set, side by side."),
         "  nodaldesk-cli sced-compare demo", Role::Study,
         withDispatchOptions(
             {{"start", "TIME",
               Text::tr(
                   "By default the tightest of the next 24 hours in which on-line capacity still covers the load.")},
              {"hours", "N", Text::tr("How many hours to run.")},
              hourly}),
         compareScedRules},
        {"sced-constraints",
         "CASE",
         Text::tr("Summarise a month's binding and violated constraints."),
         Text::tr("It reads the case's constraint history, or with none runs SCED through the month's hours of load.") +
             "\n  nodaldesk-cli sced-constraints demo --month 2026-04",
         Role::Study,
         {{"month", "YYYY-MM", Text::tr("By default that of the case's clock, or all of the history.")}},
         summariseScedConstraints},
        {"offers",
         "CASE",
         Text::tr("Validate the offers, and list the curves and proxies that SCED would use."),
         "  nodaldesk-cli offers demo --rules rtc",
         Role::Study,
         {at, {"resource", "NAME", Text::tr("Only this Resource.")}},
         reviewCaseOffers}};
}

const Registration scedRegistration(scedCommands);

} // namespace
} // namespace nodal::cli
