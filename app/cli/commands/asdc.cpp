#include "app/cli/curve_options.h"
#include "core/curves/curve_studies.h"
#include "core/io/curves/asdc_export.h"

namespace nodal::cli {
namespace {

void takeSelfArranged(Invocation& call, AsPlanMw& selfArrangedMw) {
    for (const QString& item : call.list("self-arranged")) {
        const std::optional<Service> service = fromCode<Service>(item.section(u'=', 0, 0).trimmed());
        bool isNumber = false;
        const double mw = item.section(u'=', 1).toDouble(&isNumber);
        if (service && isNumber && std::abs(mw) <= 1e6)
            selfArrangedMw[*service] = mw;
        else
            call.reject("self-arranged", Text::tr("\"%1\" is not a service and its MW, such as rrs=-100.").arg(item));
    }
}

Outcome<Done> makeAsdcs(Invocation& call) {
    const Outcome<Inputs> inputs = curveInputs(call);
    if (!inputs)
        return inputs.problems();
    const Time hour = floorHour(
        call.time("at", call.has("ercot") && call.arguments().isEmpty() ? Field::required() : Field::optional())
            .value_or(inputs->grid.settings.now));
    AsdcOptions options{chosenAsdc(call, inputs->grid, startingAsdc(*inputs, hour),
                                   asPlanAt(inputs->grid, hour) ? Field::optional() : Field::required()),
                        call.wholeNumber("points", Field::optional().between(2, 1e6))};
    takeSelfArranged(call, options.variant.selfArrangedMw);
    if (Outcome<Done> usable = call.checkOptions(); !usable)
        return usable;
    if (call.has("save")) {
        options.variant.name = call.text("save");
        return call.commit(saveVariant(inputs->grid, options.variant));
    }
    if (call.has("ercot")) {
        const Outcome<double> written =
            exportErcotAsdcs(options.variant, {{hour, options.variant.plan}}, options.maxPoints, call.text("ercot"));
        if (!written)
            return written.problems();
    }
    return call.run<AsdcStudy>(options, *inputs);
}

Command asdcCommand() {
    return {
        "asdc",
        "[CASE]",
        Text::tr("Make the Ancillary Service Demand Curves for an AS Plan."),
        Text::tr("Give the plan's five quantities, or a case that has an AS Plan. With --json it prints every point.") +
            "\n  nodaldesk-cli asdc --regup 500 --regdown 400 --rrs 2300 --ecrs 1150 --nonspin 2500",
        Role::Study,
        joinedOptions(
            asdcOptions(),
            {{"at", "TIME", Text::tr("The hour of the case's AS Plan. The default is the case's time.")},
             {"self-arranged", "LIST", Text::tr("Self-arranged MW for the DAM's curves, such as rrs=-100,ecrs=50.")},
             {"points", "N", Text::tr("Reduce each curve to at most N points, and state the error.")},
             {"ercot", "OUT_FILE", Text::tr("Also write the curves as CSV in ERCOT's layout.")},
             {"save", "NAME", Text::tr("Save the curves as a variant in the session, and do nothing else.")}}),
        makeAsdcs};
}

const Registration asdcRegistration(asdcCommand);

} // namespace
} // namespace nodal::cli
