#include "core/curves/curve_studies.h"

#include "core/base/text.h"
#include "core/curves/ordc_presets.h"

#include <cmath>

namespace nodal {
namespace {

QString floorsText(const OrdcParameters& curve) {
    QStringList floors;
    for (const OrdcFloor& floor : curve.floors)
        floors << Text::tr("%1 up to %2").arg(formatDollars(floor.price, 0), formatMw(floor.upToMw));
    return floors.join("; ");
}

QString asdcExplanation(const AsdcParameters& rules, Service service) {
    if (service == Service::RegDown)
        return Text::tr("Reg-Down is worth VOLL over its whole plan (4.4.12(4)).");
    if (rules.method == AsdcMethod::Hierarchical)
        return Text::tr("Reg-Up, RRS, ECRS and Non-Spin in turn take the highest-priced MW of the AORDC that are left "
                        "(4.4.12 before NPRR1268).");
    if (service == Service::Ecrs || service == Service::NonSpin)
        return Text::tr("Beyond the MCL, ECRS and Non-Spin take turns at the segments that Reg-Up and RRS leave. Once "
                        "ECRS is full, Non-Spin takes the rest (4.4.12(7)(b)).");
    return Text::
        tr("Beyond its share of the MCL, %1 takes evenly spaced 1 MW segments of the AORDC down to %2 (4.4.12(7)(b)).")
            .arg(serviceName(service),
                 formatDollars(service == Service::RegUp ? rules.regUpMinPrice : rules.rrsMinPrice));
}

} // namespace

Outcome<OrdcResult> runOrdc(const Inputs& /*inputs*/, const OrdcOptions& options, const Progress& /*progress*/) {
    OrdcResult result{options.variant.addersAt(options.onLineMw), options};
    for (double* price : {&result.adders.rtorpa, &result.adders.rtoffpa})
        *price = std::round(*price * 100) / 100;
    return result;
}

Report ordcReport(const Inputs& /*inputs*/, const OrdcResult& result) {
    const OrdcVariant& curve = result.given.variant;
    Report report{Text::tr("ORDC price adders")};
    report.paragraphs << Text::tr(
                             "VOLL %1, MCL %2, mu %3, sigma %4; system lambda %5; reserve %6 On-Line and %7 Off-Line.")
                             .arg(formatDollars(curve.voll, 0), formatMw(curve.mclMw), formatMw(curve.muMw, 1),
                                  formatMw(curve.sigmaMw, 1), formatDollars(curve.systemLambda),
                                  formatMw(result.given.onLineMw), formatMw(curve.offLineMw));
    if (result.adders.isFloored)
        report.paragraphs << Text::tr("A floor sets RTORPA: %1.").arg(floorsText(curve.parameters()));
    if (result.adders.isOffLineZeroed)
        report.paragraphs << Text::tr("PRC is at or below the EEA1 level, so Off-Line reserve counts as zero.");
    report.tables.push_back(
        {{},
         {{Text::tr("Adder")}, {Text::tr("Price ($/MWh)"), 2}},
         {{{QStringLiteral("RTORPA"), result.adders.rtorpa},
           Tone::Strong,
           {},
           Text::tr("RTOFFPA + 0.5 x (VOLL - lambda) x the chance that On-Line reserve falls to the MCL within 30 "
                    "minutes, with mean 0.5 mu and deviation 0.707 sigma (6.5.7.3).")},
          {{QStringLiteral("RTOFFPA"), result.adders.rtoffpa},
           Tone::Normal,
           {},
           Text::tr("0.5 x (VOLL - lambda) x the chance that On-Line and Off-Line reserve together fall to the MCL "
                    "within the hour, with mean mu and deviation sigma (6.5.7.3).")}}});
    return report;
}

ReportTable ordcPresetTable() {
    ReportTable table{Text::tr("Dated ORDC presets"),
                      {{Text::tr("From")},
                       {Text::tr("VOLL ($/MWh)")},
                       {Text::tr("MCL (MW)")},
                       {Text::tr("mu (MW)"), 1},
                       {Text::tr("sigma (MW)"), 1},
                       {Text::tr("EEA1 PRC (MW)")},
                       {Text::tr("Note")}}};
    for (const OrdcPreset& preset : ordcPresets()) {
        const OrdcParameters& curve = preset.curve;
        table.rows.push_back(
            {{preset.from, curve.voll, curve.mclMw, curve.muMw, curve.sigmaMw, curve.eea1PrcMw,
              preset.variesByHour ? Text::tr("By season and hour; this is a summer afternoon") : floorsText(curve)}});
    }
    return table;
}

ReportTable ordcComparisonTable(const std::vector<OrdcVariant>& curves) {
    ReportTable table{Text::tr("The curves side by side"), {{Text::tr("Figure")}}};
    for (const OrdcVariant& curve : curves)
        table.columns.push_back({curve.name, 2});
    const auto addRow = [&](const QString& name, const auto& figureOf) {
        ReportRow& row = table.rows.emplace_back(ReportRow{{name}});
        for (const OrdcVariant& curve : curves)
            row.cells.emplace_back(std::invoke(figureOf, curve));
    };
    for (const double onLineMw : {3000, 4000, 5000, 6000, 7000, 8000})
        addRow(Text::tr("RTORPA at %1 ($/MWh)").arg(formatMw(onLineMw)),
               [onLineMw](const OrdcVariant& curve) { return curve.addersAt(onLineMw).rtorpa; });
    addRow(Text::tr("VOLL ($/MWh)"), &OrdcVariant::voll);
    addRow(Text::tr("MCL (MW)"), &OrdcVariant::mclMw);
    addRow(Text::tr("mu (MW)"), &OrdcVariant::muMw);
    addRow(Text::tr("sigma (MW)"), &OrdcVariant::sigmaMw);
    addRow(Text::tr("Lambda ($/MWh)"), &OrdcVariant::systemLambda);
    addRow(Text::tr("Off-Line (MW)"), [](const OrdcVariant& curve) { return curve.isInEea1 ? 0 : curve.offLineMw; });
    return table;
}

ReportTable variantTable(const Case& grid) {
    ReportTable table{{},
                      {{Text::tr("Curve")},
                       {Text::tr("Variant")},
                       {Text::tr("VOLL ($/MWh)")},
                       {Text::tr("MCL (MW)")},
                       {Text::tr("mu (MW)"), 1},
                       {Text::tr("sigma (MW)"), 1}},
                      {},
                      Text::tr("No variants are saved.")};
    for (const OrdcVariant& ordc : grid.rows<OrdcVariant>())
        table.rows.push_back({{QStringLiteral("ORDC"), ordc.name, ordc.voll, ordc.mclMw, ordc.muMw, ordc.sigmaMw}});
    for (const AsdcVariant& asdc : grid.rows<AsdcVariant>()) {
        const AsdcParameters& rules = asdc.parameters;
        table.rows.push_back({{QStringLiteral("ASDC"), asdc.name, rules.voll, rules.mclMw, rules.muMw, rules.sigmaMw}});
    }
    return table;
}

Outcome<AsdcResult> runAsdc(const Inputs& /*inputs*/, const AsdcOptions& options, const Progress& /*progress*/) {
    Outcome<Asdcs> asdcs = options.variant.build();
    if (!asdcs)
        return asdcs.problems();
    AsdcResult result{std::move(asdcs->curves), asdcs->mclShareMw, {}, options};
    for (const Service service : allServices) {
        if (!options.maxPoints)
            break;
        ReducedCurve reduced = reduceToPoints(result.curves[service], *options.maxPoints);
        result.curves[service] = std::move(reduced.points);
        result.maxPriceError[service] = std::ceil(reduced.maxPriceError * 100 - 1e-6) / 100;
    }
    return result;
}

Report asdcReport(const Inputs& /*inputs*/, const AsdcResult& result) {
    const AsdcVariant& variant = result.given.variant;
    const AsdcParameters& rules = variant.parameters;
    const bool isReduced = result.given.maxPoints.has_value();
    ReportTable summary{{},
                        {{Text::tr("Service")},
                         {Text::tr("Plan (MW)")},
                         {Text::tr("In the MCL (MW)")},
                         {Text::tr("Top ($/MWh)"), 2},
                         {isReduced ? Text::tr("Largest error ($/MWh)") : Text::tr("At plan ($/MWh)"), 2},
                         {Text::tr("Ends at (MW)")},
                         {Text::tr("Points")}}};
    ReportTable points{Text::tr("Reduced curves"),
                       {{Text::tr("Service")}, {Text::tr("Quantity (MW)"), 1}, {Text::tr("Price ($/MWh)"), 2}}};
    for (const Service service : allServices) {
        const DemandCurve& curve = result.curves[service];
        const double atPlan = demandPriceAt(curve, variant.plan[service] - variant.selfArrangedMw[service]);
        summary.rows.push_back({{serviceName(service), variant.plan[service], result.mclShareMw[service],
                                 demandPriceAt(curve, 0), isReduced ? result.maxPriceError[service] : atPlan,
                                 curve.empty() ? 0 : curve.back().mw, static_cast<double>(curve.size())},
                                Tone::Normal,
                                {},
                                asdcExplanation(rules, service)});
        for (size_t i = 0; isReduced && i < curve.size(); ++i)
            points.rows.push_back({{serviceName(service), curve[i].mw, curve[i].price}});
    }
    const QString method =
        rules.method == AsdcMethod::Blended
            ? Text::tr("Blended curves from VOLL %1, mu* %2 and sigma* %3, with a floor of %4.")
            : Text::tr("Hierarchical curves from VOLL %1, mu* %2 and sigma* %3, with a floor of %4.");
    Report report{Text::tr("Ancillary Service Demand Curves (4.4.12)"),
                  {method.arg(formatDollars(rules.voll, 0), formatMw(rules.muMw), formatMw(rules.sigmaMw),
                              formatDollars(rules.floorPrice))},
                  {summary}};
    if (variant.isForRuc)
        report.paragraphs << Text::tr("For RUC, Non-Spin stops at its plan.");
    if (isReduced)
        report.tables.push_back(std::move(points));
    return report;
}

QString mclBranchText(MclBranch branch) {
    switch (branch) {
    case MclBranch::NonSpinTakesRest:
        return Text::tr("Reg-Up, RRS and ECRS all fit in the MCL, and Non-Spin takes the rest.");
    case MclBranch::RrsCutBack:
        return Text::tr("ECRS and Non-Spin get their minimum shares of the MCL, and RRS is cut back to fit.");
    case MclBranch::RrsAndEcrsCutBack:
        return Text::tr("RRS and ECRS are cut back equally to fit in the MCL.");
    case MclBranch::None:
        break;
    }
    return Text::tr("The services fill the MCL in turn, Reg-Up first.");
}

} // namespace nodal
