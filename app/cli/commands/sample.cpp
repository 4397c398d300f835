#include "app/cli/invocation.h"
#include "core/session/input_files.h"

namespace nodal::cli {
namespace {

Outcome<Done> writeSample(Invocation& call) {
    const Outcome<Inputs> sample = loadInputs(samplePath(), call.text("rules"));
    if (!sample)
        return sample.problems();
    if (Outcome<Done> saved = saveInputs(*sample, call.argument(0), call.ifExists()); !saved)
        return saved;
    return call.print(QJsonObject{{"folder", call.argument(0)}, {"rules", sample->rules.name()}},
                      {{}, {Text::tr("Wrote the synthetic sample case to %1.").arg(call.argument(0))}});
}

Command sampleCommand() {
    return {"sample",
            "OUT",
            Text::tr("Write the bundled sample as a case folder."),
            Text::tr("The sample is a synthetic, Texas-shaped outage emergency. Every study command accepts it.") +
                "\n  nodaldesk-cli sample demo --rules rtc",
            Role::Plain,
            {{"rules", "NAME", Text::tr("The rule set to write it with: 2012, nprr930, rtc or a rule file.")}},
            writeSample};
}

const Registration sampleRegistration(sampleCommand);

} // namespace
} // namespace nodal::cli
