#include "app/cli/curve_options.h"

#include "core/curves/ordc_presets.h"
#include "core/session/input_files.h"

namespace nodal::cli {
namespace {

void takeNumber(Invocation& call, const QString& option, double& value, const Field& field) {
    value = call.number(option, field).value_or(value);
}

template <class Variant>
void takeSavedVariant(Invocation& call, const Case& grid, Variant& variant) {
    if (!call.has("variant"))
        return;
    if (const Variant* saved = findBy(grid.rows<Variant>(), &Variant::name, call.text("variant")))
        variant = *saved;
    else
        call.reject("variant", Text::tr("There is no variant named %1.").arg(call.text("variant")));
}

Option variantOption() {
    return {"variant", "NAME", Text::tr("Start from a variant saved in the case or session.")};
}

} // namespace

Outcome<Inputs> curveInputs(Invocation& call) {
    if (!call.arguments().isEmpty())
        return call.inputs();
    const Outcome<RuleSet> rules = loadRules(call.has("rules") ? call.text("rules") : QStringLiteral("rtc"));
    if (!rules)
        return rules.problems();
    Inputs inputs{{}, *rules};
    inputs.grid.settings.name = Text::tr("Curves");
    inputs.grid.settings.rules = rules->base();
    inputs.grid.settings.now = centralTime(ordcPresets().back().from);
    return inputs;
}

std::vector<Option> ordcOptions() {
    return {{"date", "TIME", Text::tr("Start from the ORDC of that date or time, with its floors.")},
            variantOption(),
            {"voll", "PRICE", Text::tr("Value of Lost Load.")},
            {"mcl", "MW", Text::tr("Minimum Contingency Level.")},
            {"mu", "MW", Text::tr("The mean, already shifted.")},
            {"sigma", "MW", Text::tr("The standard deviation.")}};
}

bool choosesOrdc(const Invocation& call) {
    const std::vector<Option> options = ordcOptions();
    return std::any_of(options.begin(), options.end(), [&call](const Option& option) { return call.has(option.name); });
}

OrdcVariant chosenOrdc(Invocation& call, const Case& grid, OrdcVariant base) {
    takeSavedVariant(call, grid, base);
    if (const std::optional<Time> time = call.time("date")) {
        if (const std::optional<OrdcParameters> dated = historicalOrdc(*time))
            base.setParameters(*dated);
        else
            call.reject("date", Text::tr("There was no ORDC then. It ran from June 2014 until real-time "
                                         "co-optimisation began in December 2025."));
    }
    takeNumber(call, "voll", base.voll, Field::optional().between(0, 1e6));
    takeNumber(call, "mcl", base.mclMw, Field::optional().between(0, 1e5));
    takeNumber(call, "mu", base.muMw, Field::optional().between(-1e5, 1e5));
    takeNumber(call, "sigma", base.sigmaMw, Field::optional().between(1e-3, 1e5));
    return base;
}

std::vector<Option> asdcOptions() {
    std::vector<Option> options;
    options.reserve(allServices.size());
    for (const Service service : allServices)
        options.push_back({codeOf(service), "MW", Text::tr("%1 in the AS Plan.").arg(serviceName(service))});
    return joinedOptions(options, {variantOption(),
                                   {"voll", "PRICE", Text::tr("Value of Lost Load.")},
                                   {"mu", "MW", Text::tr("The AORDC's mean, mu*.")},
                                   {"sigma", "MW", Text::tr("The AORDC's standard deviation, sigma*.")},
                                   {"floor", "PRICE", Text::tr("The lowest price within each plan.")},
                                   {"method", "NAME", Text::tr("blended, or hierarchical as before NPRR1268.")},
                                   {"ruc", "", Text::tr("RUC's curves, in which Non-Spin stops at its plan.")}});
}

AsdcVariant chosenAsdc(Invocation& call, const Case& grid, AsdcVariant base, const Field& planField) {
    takeSavedVariant(call, grid, base);
    for (const Service service : allServices)
        takeNumber(call, codeOf(service), base.plan[service],
                   (call.has("variant") ? Field::optional() : planField).between(0, 1e6));
    AsdcParameters& parameters = base.parameters;
    takeNumber(call, "voll", parameters.voll, Field::optional().between(1, 1e6));
    takeNumber(call, "mu", parameters.muMw, Field::optional().between(-2e4, 2e4));
    takeNumber(call, "sigma", parameters.sigmaMw, Field::optional().between(1, 2e4));
    takeNumber(call, "floor", parameters.floorPrice, Field::optional().between(0, 1e5));
    parameters.method = call.choice<AsdcMethod>("method").value_or(parameters.method);
    base.isForRuc = base.isForRuc || call.has("ruc");
    return base;
}

std::vector<Option> joinedOptions(std::vector<Option> first, const std::vector<Option>& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

} // namespace nodal::cli
