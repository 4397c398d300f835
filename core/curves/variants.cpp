#include "core/curves/variants.h"

#include "core/base/text.h"
#include "core/curves/ordc_presets.h"
#include "core/rules/market_rules.h"

namespace nodal {
namespace {

template <class Variant>
Outcome<Change> savedVariant(const Case& grid, Variant variant, const QString& sentence) {
    variant.name = variant.name.simplified();
    if (variant.name.isEmpty())
        return Problem::badInput(Text::tr("A variant needs a name."));
    if (const Outcome<Variant> checked = fromJson<Variant>(toJson(variant)); !checked)
        return checked.problems();
    std::vector<Variant> rows = grid.rows<Variant>();
    if (Variant* taken = findBy(rows, &Variant::name, variant.name))
        *taken = variant;
    else
        rows.push_back(variant);
    Change change{grid, "save_curve_variant", sentence.arg(variant.name), {}, true};
    change.after.set(std::move(rows));
    return change;
}

template <class Variant>
Outcome<Change> removedVariant(const Case& grid, const QString& name) {
    std::vector<Variant> rows = grid.rows<Variant>();
    if (std::erase_if(rows, [&name](const Variant& row) { return row.name == name; }) == 0)
        return Problem::badInput(Text::tr("There is no variant named %1.").arg(name));
    Change change{grid, "remove_curve_variant", Text::tr("Removed the curve variant %1.").arg(name), {}, true};
    change.after.set(std::move(rows));
    return change;
}

Outcome<RuleSet> rulesWithCurves(const RuleSet& rules, const CurveRules& curves, double voll) {
    QJsonObject json = rules.toJsonObject();
    json.insert(CurveRules::topic, toJson(curves));
    const Outcome<RuleSet> changed = RuleSet::fromJsonObject(json);
    return changed ? changed->with(MarketRules::topic, "voll", voll) : changed;
}

} // namespace

OrdcParameters OrdcVariant::parameters() const {
    OrdcParameters curve{voll, mclMw, muMw, sigmaMw, eea1PrcMw, {}};
    for (const OrdcFloor& floor : {innerFloor, outerFloor})
        if (floor.price > 0)
            curve.floors.push_back(floor);
    return curve;
}

void OrdcVariant::setParameters(const OrdcParameters& curve) {
    voll = curve.voll;
    mclMw = curve.mclMw;
    muMw = curve.muMw;
    sigmaMw = curve.sigmaMw;
    eea1PrcMw = curve.eea1PrcMw;
    innerFloor = curve.floors.empty() ? OrdcFloor{} : curve.floors[0];
    outerFloor = curve.floors.size() < 2 ? OrdcFloor{} : curve.floors[1];
}

OrdcAdders OrdcVariant::addersAt(double onLineMw) const {
    return ordcAdders(parameters(), systemLambda,
                      {onLineMw, offLineMw, isInEea1 ? std::optional(eea1PrcMw) : std::nullopt});
}

DemandCurve OrdcVariant::curve(double OrdcAdders::*adder, double upToMw, double stepMw) const {
    const OrdcParameters ordc = parameters();
    Reserves reserves{0, offLineMw, isInEea1 ? std::optional(eea1PrcMw) : std::nullopt};
    DemandCurve points;
    for (; reserves.onLineMw <= upToMw; reserves.onLineMw += stepMw)
        points.push_back({reserves.onLineMw, ordcAdders(ordc, systemLambda, reserves).*adder});
    return points;
}

Outcome<Asdcs> AsdcVariant::build(const AsdcBuilder& builder) const {
    if (isForRuc && selfArrangedMw != AsPlanMw{})
        return Problem::badInput(
            Text::tr("Self-arranged quantities change the DAM's curves only, not RUC's (4.4.12(3))."));
    Outcome<Asdcs> asdcs = builder.build(plan, isForRuc ? AsdcUse::Ruc : AsdcUse::Market);
    for (const Service service : allServices)
        if (asdcs && selfArrangedMw[service] != 0)
            asdcs->curves[service] = lessSelfArranged(asdcs->curves[service], selfArrangedMw[service]);
    return asdcs;
}

OrdcVariant startingOrdc(const Inputs& inputs) {
    const Time now = inputs.grid.settings.now;
    OrdcVariant variant;
    variant.setParameters(ordcFor(inputs.rules, now).value_or(nearestHistoricalOrdc(now)));
    return variant;
}

AsdcVariant startingAsdc(const Inputs& inputs, Time time) {
    AsdcVariant variant;
    variant.parameters = asdcParameters(inputs.rules);
    if (!inputs.rules.get<MarketRules>().coOptimisesRealTime)
        variant.parameters.voll = RuleSet::builtIn("rtc")->get<MarketRules>().valueOfLostLoad;
    variant.plan = asPlanAt(inputs.grid, time).value_or(AsPlanMw{});
    return variant;
}

Outcome<Change> saveVariant(const Case& grid, OrdcVariant variant) {
    return savedVariant(grid, std::move(variant), Text::tr("Saved the ORDC variant %1."));
}

Outcome<Change> saveVariant(const Case& grid, AsdcVariant variant) {
    if (const Outcome<AsdcVariant> checked = fromJson<AsdcVariant>(toJson(variant)); !checked)
        return checked.problems();
    if (const Outcome<Asdcs> served = variant.build(); !served)
        return served.problems();
    return savedVariant(grid, std::move(variant), Text::tr("Saved the ASDC variant %1."));
}

Outcome<Change> removeOrdcVariant(const Case& grid, const QString& name) {
    return removedVariant<OrdcVariant>(grid, name);
}

Outcome<Change> removeAsdcVariant(const Case& grid, const QString& name) {
    return removedVariant<AsdcVariant>(grid, name);
}

Outcome<RuleSet> rulesWithVariant(const RuleSet& rules, const OrdcVariant& variant) {
    CurveRules curves = curveRules(rules);
    if (rules.get<MarketRules>().coOptimisesRealTime)
        return Problem::refused(
            Text::tr("The rule set %1 co-optimises, so it prices reserve by the ASDCs and has no ORDC.")
                .arg(rules.name()));
    curves.hasOrdc = true;
    curves.ordcFollowsCalendar = false;
    curves.ordc = variant.parameters();
    return rulesWithCurves(rules, curves, variant.voll);
}

Outcome<RuleSet> rulesWithVariant(const RuleSet& rules, const AsdcVariant& variant) {
    CurveRules curves = curveRules(rules);
    if (!rules.get<MarketRules>().coOptimisesRealTime)
        return Problem::refused(
            Text::tr("The rule set %1 does not co-optimise, so ASDCs set none of its prices. Choose rtc first.")
                .arg(rules.name()));
    curves.asdc = variant.parameters;
    return rulesWithCurves(rules, curves, variant.parameters.voll);
}

} // namespace nodal
