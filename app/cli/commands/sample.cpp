#include "app/cli/invocation.h"
#include "core/io/case_reader.h"
#include "core/session/input_files.h"

namespace nodal::cli {
namespace {

// Writing over that loses nothing.
bool holdsUneditedSample(const QString& folder, Case sample) {
    const Outcome<Case> held = readCase(folder);
    if (!held || !held.problems().empty() || !RuleSet::builtInNames().contains(held->settings.rules))
        return false;
    sample.settings.rules = held->settings.rules;
    return *held == sample;
}

Outcome<Done> writeSample(Invocation& call) {
    const Outcome<Inputs> sample = loadInputs(samplePath(), call.text("rules"));
    if (!sample)
        return sample.problems();
    const Outcome<FileSet> files = inputFiles(*sample, call.argument(0));
    if (!files)
        return files.problems();
    const QStringList taken = files->inTheWay();
    const bool isCustom = files->files.contains("rules.json");
    if (!taken.isEmpty() && !call.has("force") && (isCustom || !holdsUneditedSample(call.argument(0), sample->grid)))
        return Problems{Problem::badInput(Text::tr("This folder holds another case, which the sample would replace."),
                                          call.argument(0)),
                        alreadyThere(taken)};
    if (Outcome<Done> saved = saveFiles(*files, IfExists::Replace); !saved)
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
            {{"rules", "NAME", Text::tr("The rule set to write it with: 2012, nprr930, 2025, rtc or a rule file.")}},
            writeSample};
}

const Registration sampleRegistration(sampleCommand);

} // namespace
} // namespace nodal::cli
