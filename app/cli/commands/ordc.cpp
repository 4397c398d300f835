#include "app/cli/curve_options.h"
#include "core/curves/curve_studies.h"

namespace nodal::cli {
namespace {

Outcome<Done> priceOrdc(Invocation& call) {
    const Outcome<Inputs> inputs = curveInputs(call);
    if (!inputs)
        return inputs.problems();
    OrdcVariant variant = startingOrdc(*inputs);
    // Floors come only from something that was named: a date, a variant, a case or a rule set.
    if (call.arguments().isEmpty() && !call.has("rules"))
        variant.innerFloor = variant.outerFloor = {};
    variant = chosenOrdc(call, inputs->grid, variant);
    variant.systemLambda = call.number("lambda", Field::optional().between(-1e6, 1e6)).value_or(variant.systemLambda);
    variant.offLineMw = call.number("offline", Field::optional().between(0, 1e6)).value_or(variant.offLineMw);
    if (const std::optional<double> prcMw = call.number("prc", Field::optional().between(0, 1e6)))
        variant.isInEea1 = *prcMw <= variant.eea1PrcMw;
    if (call.has("save")) {
        variant.name = call.text("save");
        return call.commit(saveVariant(inputs->grid, variant));
    }
    const double onLineMw = call.number("online", Field::required().between(0, 1e6)).value_or(0);
    return call.run<OrdcStudy>(OrdcOptions{variant, onLineMw}, *inputs);
}

Command ordcCommand() {
    return {
        "ordc",
        "[CASE]",
        Text::tr("Compute the ORDC price adders for given reserves."),
        Text::tr("A parameter that is left out comes from the case's rule set, or else from the last dated ORDC. With "
                 "no case, rule set, date or variant there are no floors.") +
            "\n  nodaldesk-cli ordc --voll 5000 --mcl 3000 --mu 904 --sigma 1333 --lambda 120 --online 4500 --offline "
            "900"
            "\n  nodaldesk-cli ordc --date 2021-02-15 --lambda 120 --online 4500 --offline 900",
        Role::Study,
        joinedOptions(ordcOptions(),
                      {{"lambda", "PRICE", Text::tr("System lambda.")},
                       {"online", "MW", Text::tr("On-Line reserve, RTOLCAP.")},
                       {"offline", "MW", Text::tr("Off-Line reserve, RTOFFCAP.")},
                       {"prc", "MW", Text::tr("PRC. At or below the EEA1 level, Off-Line reserve counts as zero.")},
                       {"save", "NAME", Text::tr("Save the curve as a variant in the session, and do nothing else.")}}),
        priceOrdc};
}

const Registration ordcRegistration(ordcCommand);

} // namespace
} // namespace nodal::cli
