#include "core/catalog/sweep.h"

#include "app/cli/invocation.h"

namespace nodal::cli {
namespace {

Outcome<Done> sweepParameter(Invocation& call) {
    constexpr Field end = Field::required().between(-1e9, 1e9);
    if (!call.has("parameter"))
        call.reject("parameter", Text::tr("A value is required."));
    return call.run<SweepStudy>(
        {.parameter = call.text("parameter"),
         .from = call.number("from", end).value_or(0),
         .to = call.number("to", end).value_or(0),
         .steps = call.wholeNumber("steps", Field::optional().between(1, SweepOptions::mostSteps))
                      .value_or(SweepOptions().steps),
         .day = call.date("day").value_or(QDate())});
}

Command sweepCommand() {
    return {"sweep",
            "CASE",
            Text::tr("Run an Operating Day at each of a range of values of one rule parameter."),
            "  nodaldesk-cli sweep demo --parameter voll --from 5000 --to 20000 --steps 4",
            Role::Study,
            {{"parameter", "NAME", Text::tr("As \"rules show\" names it, with or without its topic.")},
             {"from", "NUMBER", Text::tr("The first value.")},
             {"to", "NUMBER", Text::tr("The last value.")},
             {"steps", "N", Text::tr("How many values, both ends included. By default 5.")},
             {"day", "DATE", Text::tr("The Operating Day. By default the emergency's, or else the next.")}},
            sweepParameter};
}

const Registration sweepRegistration(sweepCommand);

} // namespace
} // namespace nodal::cli
