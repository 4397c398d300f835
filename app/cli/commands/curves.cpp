#include "app/cli/curve_options.h"
#include "app/cli/terminal.h"
#include "core/curves/curve_studies.h"
#include "core/curves/fit.h"
#include "core/curves/hourly_asdcs.h"
#include "core/curves/ordc_presets.h"
#include "core/curves/replay.h"
#include "core/io/curves/asdc_export.h"
#include "core/io/curves/curve_import.h"

namespace nodal::cli {
namespace {

// The optional case, with the files of --file read into it.
Outcome<Inputs> inputsWithFiles(Invocation& call) {
    Outcome<Inputs> inputs = curveInputs(call);
    if (!inputs || !call.has("file"))
        return inputs;
    const Outcome<Change> imported = importCurveFiles(inputs->grid, call.list("file"), call.progress());
    if (!imported)
        return imported.problems();
    printProblems(imported.problems());
    inputs->grid = imported->after;
    return inputs;
}

std::optional<OrdcParameters> ordcIfChosen(Invocation& call, const Case& grid) {
    OrdcVariant base;
    base.setParameters(ordcPresets().back().curve);
    base.innerFloor = base.outerFloor = {};
    return choosesOrdc(call) ? std::optional(chosenOrdc(call, grid, base).parameters()) : std::nullopt;
}

Outcome<Done> listPresets(Invocation& call) {
    QJsonArray presets;
    for (const OrdcPreset& preset : ordcPresets())
        presets.append(QJsonObject{
            {"from", toJson(preset.from)}, {"ordc", toJson(preset.curve)}, {"varies_by_hour", preset.variesByHour}});
    return call.print(QJsonObject{{"presets", presets}}, {{}, {}, {ordcPresetTable()}});
}

Outcome<Done> fitHistory(Invocation& call) {
    const Outcome<Inputs> inputs = inputsWithFiles(call);
    if (!inputs)
        return inputs.problems();
    const AordcFitOptions options{ordcIfChosen(call, inputs->grid),
                                  call.number("below", Field::optional().between(1, 1e5)),
                                  call.number("level", Field::optional().between(1, 1e4)).value_or(1)};
    return call.run<AordcFitStudy>(options, *inputs);
}

Outcome<Done> replayHistory(Invocation& call) {
    const Outcome<Inputs> inputs = inputsWithFiles(call);
    if (!inputs)
        return inputs.problems();
    return call.run<OrdcReplayStudy>(ReplayOptions{ordcIfChosen(call, inputs->grid), call.has("runs")}, *inputs);
}

Outcome<Done> compareWithPosted(Invocation& call) {
    const Outcome<Inputs> inputs = inputsWithFiles(call);
    if (!inputs)
        return inputs.problems();
    const HourlyAsdcOptions options{chosenAsdc(call, inputs->grid, startingAsdc(*inputs, inputs->grid.settings.now))};
    return call.run<PostedAsdcStudy>(options, *inputs);
}

Outcome<Done> showPlanByHour(Invocation& call) {
    const Outcome<Inputs> inputs = call.inputs();
    if (!inputs)
        return inputs.problems();
    const HourlyAsdcOptions options{chosenAsdc(call, inputs->grid, startingAsdc(*inputs, inputs->grid.settings.now))};
    const std::optional<QDate> day = call.date("day");
    if (call.has("ercot") && call.checkOptions()) {
        std::map<Time, AsPlanMw> plans = asPlansByHour(inputs->grid);
        std::erase_if(plans, [&day](const auto& plan) { return day && operatingDay(plan.first) != *day; });
        if (const Outcome<double> written = exportErcotAsdcs(options.variant, plans, {}, call.text("ercot")); !written)
            return written.problems();
    }
    return call.run<AsdcHoursStudy>(options, *inputs);
}

Outcome<Done> importIntoSession(Invocation& call) {
    const Outcome<Session*> session = call.session();
    if (!session)
        return session.problems();
    return call.commit(importCurveFiles((*session)->inputs().grid, call.arguments().mid(1), call.progress()));
}

Outcome<Done> listVariants(Invocation& call) {
    const Outcome<Inputs> inputs = call.inputs();
    if (!inputs)
        return inputs.problems();
    const Case& grid = inputs->grid;
    return call.print(
        QJsonObject{{"ordc", toJson(grid.rows<OrdcVariant>())}, {"asdc", toJson(grid.rows<AsdcVariant>())}},
        {{}, {}, {variantTable(grid)}});
}

Outcome<Done> removeVariant(Invocation& call) {
    const Outcome<Session*> session = call.session();
    if (!session)
        return session.problems();
    const QString kind = call.argument(1).toLower();
    if (kind != u"ordc" && kind != u"asdc")
        return Problem::badInput(notOneOf(kind, {"ordc", "asdc"}));
    return call.commit(
        (kind == u"ordc" ? removeOrdcVariant : removeAsdcVariant)((*session)->inputs().grid, call.argument(2)));
}

std::vector<Command> curvesCommands() {
    const Option files{"file", "FILES", Text::tr("Files to read into the case first, separated by commas.")};
    std::vector<Option> methodOptions = asdcOptions();
    std::erase_if(methodOptions, [](const Option& option) { return fromCode<Service>(option.name).has_value(); });
    return {
        {"curves presets",
         "",
         Text::tr("List the dated ORDC presets."),
         "  nodaldesk-cli curves presets",
         Role::Report,
         {},
         listPresets},
        {"curves fit", "[CASE]", Text::tr("Fit the AORDC's mu* and sigma* to a reserve history."),
         Text::tr("The ORDC options say how the history is priced. The default is the last dated ORDC.") +
             "\n  nodaldesk-cli curves fit --file reserves.csv",
         Role::Study,
         joinedOptions(ordcOptions(), {files,
                                       {"below", "MW", Text::tr("Fit intervals with less total reserve than this.")},
                                       {"level", "MW", Text::tr("The width of a reserve level. The default is 1.")}}),
         fitHistory},
        {"curves replay", "[CASE]", Text::tr("Price a reserve history again, beside the published or implied adders."),
         Text::tr("With no ORDC option, each run is priced by the ORDC of its date.") +
             "\n  nodaldesk-cli curves replay --file reserves.csv,prices.csv,implied.csv",
         Role::Study, joinedOptions(ordcOptions(), {files, {"runs", "", Text::tr("List every SCED run.")}}),
         replayHistory},
        {"curves compare", "[CASE]", Text::tr("Compare our ASDCs with those in an ERCOT file."),
         Text::tr("Each hour's plan comes from the case, or else from the posted curves, or else from the options.") +
             "\n  nodaldesk-cli curves compare --file asdc.csv",
         Role::Study, joinedOptions(asdcOptions(), {files}), compareWithPosted},
        {"curves plan", "CASE", Text::tr("Show the AS Plan by hour, with the price at each plan."),
         "  nodaldesk-cli curves plan CASE --day 2026-04-14 --ercot asdc.csv", Role::Study,
         joinedOptions(methodOptions,
                       {{"ercot", "OUT_FILE", Text::tr("Also write the curves as CSV in ERCOT's layout.")},
                        {"day", "DATE", Text::tr("Write only this Operating Day.")}}),
         showPlanByHour},
        {"curves import",
         "SESSION FILE...",
         Text::tr("Add reserve histories, prices, implied adders or posted ASDCs to a session."),
         Text::tr("Each file is known by its columns. Its rows replace any that the session has for the same times."),
         Role::Step,
         {},
         importIntoSession},
        {"curves variants",
         "CASE",
         Text::tr("List the saved curve variants."),
         Text::tr("Save one with the --save option of ordc or asdc."),
         Role::Report,
         {},
         listVariants},
        {"curves remove",
         "SESSION KIND NAME",
         Text::tr("Remove a saved curve variant."),
         Text::tr("KIND is ordc or asdc."),
         Role::Step,
         {},
         removeVariant}};
}

const Registration curvesRegistration(curvesCommands);

} // namespace
} // namespace nodal::cli
