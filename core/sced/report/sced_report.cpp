#include "core/sced/report/sced_report.h"

#include "core/base/text.h"
#include "core/rules/sced_rules.h"

#include <algorithm>

namespace nodal {
namespace {

constexpr double leastShare = 0.001;

QString whyItStandsThere(const ResourceDispatch& unit) {
    const QString price = formatDollars(unit.stepTwo.priceAt(unit.basePointMw));
    const QString lmp = formatDollars(unit.lmp);
    if (unit.hdlMw - unit.ldlMw < 1e-3)
        return Text::tr("SCED cannot move it.");
    if (unit.basePointMw > unit.hdlMw - 1e-3)
        return Text::tr("It is at its HDL: its offer there, %1, is not above its LMP of %2.").arg(price, lmp);
    if (unit.basePointMw < unit.ldlMw + 1e-3)
        return Text::tr("It is at its LDL: more energy, offered at %1, does not pay at its LMP of %2.")
            .arg(formatDollars(unit.stepTwo.priceAbove(unit.basePointMw)), lmp);
    if (unit.lmp > unit.stepTwo.priceAbove(unit.basePointMw + 1e-3) + 0.01 ||
        unit.lmp < unit.stepTwo.priceAt(unit.basePointMw - 1e-3) - 0.01)
        return Text::tr("Its offer there is %1 and its LMP %2. The difference is the worth of the reserve that moving "
                        "would give up, or a price cap.")
            .arg(price, lmp);
    return Text::tr("Its curve meets its LMP of %1 there.").arg(lmp);
}

QString explainBasePoint(const ResourceDispatch& unit) {
    QStringList lines{Text::tr("%1 has a Base Point of %2.").arg(unit.name, formatMw(unit.basePointMw, 1)),
                      whyItStandsThere(unit),
                      Text::tr("LSL %1 and HSL %2, less %3 held for Ancillary Services and narrowed by its ramp, give "
                               "LDL %4 and HDL %5 (6.5.7.2).")
                          .arg(formatMw(unit.lslMw, 1), formatMw(unit.hslMw, 1), formatMw(unit.heldMw, 1),
                               formatMw(unit.ldlMw, 1), formatMw(unit.hdlMw, 1)),
                      Text::tr("Curve: %1 (6.5.7.3).").arg(proxyName(unit.proxy))};
    if (unit.isMitigated)
        lines << Text::tr(
                     "Step 2 capped its curve at the greater of its Reference LMP, %1, and its Mitigated Offer Cap.")
                     .arg(formatDollars(unit.referenceLmp));
    for (const Service service : allServices)
        if (unit.awardsMw[service] > 0)
            lines << QStringLiteral("%1: %2").arg(serviceName(service), formatMw(unit.awardsMw[service], 1));
    return lines.join(u'\n');
}

std::vector<const ResourceDispatch*> priceSetters(const ScedRun& run) {
    std::vector<const ResourceDispatch*> setters;
    for (const ResourceDispatch& unit : run.resources)
        if (std::abs(unit.nextMwShare) >= leastShare)
            setters.push_back(&unit);
    std::stable_sort(setters.begin(), setters.end(),
                     [](const auto* a, const auto* b) { return a->nextMwShare > b->nextMwShare; });
    return setters;
}

double penaltyShare(const ScedRun& run) {
    double share = 1;
    for (const ResourceDispatch& unit : run.resources)
        share -= unit.nextMwShare;
    return share > 0.5 ? share : 0;
}

QString whoSetThePrice(const ScedRun& run) {
    if (penaltyShare(run) > 0)
        return Text::tr("The power balance penalty sets it: no offer can follow the load more cheaply.");
    QStringList names;
    for (const ResourceDispatch* unit : priceSetters(run))
        if (unit->nextMwShare > 0)
            names << unit->name;
    const bool hasNext = std::ranges::any_of(priceSetters(run), [](const ResourceDispatch* unit) {
        return unit->nextMwShare > 0 && unit->basePointMw < unit->hdlMw - 1e-4;
    });
    return (hasNext ? Text::tr("The next MW would come from %1.")
                    : Text::tr("No offer is left, so the last MW sets it: %1."))
        .arg(listSome(names, 3));
}

QString changeText(const ScedChange& change) {
    const auto withSign = [](double value, const QString& text) { return value > 0 ? u'+' + text : text; };
    QStringList parts{Text::tr("Since the last run: System Lambda %1, adders %2, demand %3.")
                          .arg(withSign(change.lambda, formatDollars(change.lambda)),
                               withSign(change.adders, formatDollars(change.adders)),
                               withSign(change.demandMw, formatMw(change.demandMw)))};
    for (const auto& [sentence, names] : {std::pair(Text::tr("Came on line: %1."), change.started),
                                          {Text::tr("Went off line: %1."), change.stopped},
                                          {Text::tr("Began to bind: %1."), change.newlyBinding},
                                          {Text::tr("Ceased to bind: %1."), change.released}})
        if (!names.isEmpty())
            parts << sentence.arg(listSome(names, 3));
    return parts.join(u' ');
}

} // namespace

QStringList priceRuleNotes(const Inputs& inputs, const ScedSummary& run) {
    const auto market = inputs.rules.get<MarketRules>();
    const auto sced = inputs.rules.get<ScedRules>();
    const auto isAt = [&run](double price) { return std::abs(run.uncappedLambda - price) < 0.02; };
    QStringList notes;
    const auto note = [&](double price, const char* parameters) {
        notes << Text::tr("The price of %1 comes from the rule set: %2.")
                     .arg(formatDollars(price), QLatin1String(parameters));
    };
    if (run.uncappedLambda > run.systemLambda)
        note(run.systemLambda, "market.voll");
    else if (run.shortfallMw > 0 && isAt(sced.topPenalty(market)))
        note(run.systemLambda, sced.penaltyAddsVoll ? "market.real_time_offer_cap + market.voll + sced.penalty_margin"
                                                    : "market.real_time_offer_cap + sced.penalty_margin");
    else if (run.shortfallMw > 0 && std::ranges::any_of(sced.penaltySteps, isAt, &PenaltyStep::price))
        note(run.systemLambda, "sced.penalty_steps");
    else if (isAt(market.realTimeOfferCap))
        note(run.systemLambda, "market.real_time_offer_cap");
    else if (isAt(market.offerFloor))
        note(run.systemLambda, "market.offer_floor");
    else if (run.energyAdder() > 0 && std::abs(run.systemPrice() - market.valueOfLostLoad) < 0.02)
        note(run.systemPrice(), "market.voll");
    if (run.violatedConstraints > 0)
        notes << Text::tr("A violated constraint is priced at its cap: %1, unless constraint_settings gives another.")
                     .arg("sced.base_case_cap, sced.high_voltage_cap, sced.middle_voltage_cap, sced.low_voltage_cap");
    return notes;
}

Tone toneOfRun(const ScedSummary& run) {
    if (run.unservedMw > 0 || run.loadShedMw > 0)
        return Tone::Alarm;
    return run.shortfallMw != 0 || run.violatedConstraints > 0 ? Tone::Caution : Tone::Normal;
}

OfferCurve supplyStack(const ScedRun& run, OfferCurve ResourceDispatch::*curve) {
    struct Turn {
        double stepMw = 0;
        double mwPerDollar = 0;
    };
    std::map<double, Turn> turns;
    double mw = 0;
    for (const ResourceDispatch& unit : run.resources) {
        mw += unit.ldlMw;
        const std::vector<OfferPoint> points = (unit.*curve).between(unit.ldlMw, unit.hdlMw).points;
        for (size_t i = 1; i < points.size(); ++i) {
            const double width = points[i].mw - points[i - 1].mw;
            const double rise = points[i].price - points[i - 1].price;
            (rise > 1e-6 ? turns[points[i - 1].price].mwPerDollar : turns[points[i - 1].price].stepMw) +=
                rise > 1e-6 ? width / rise : width;
            turns[points[i].price].mwPerDollar -= rise > 1e-6 ? width / rise : 0;
        }
    }
    OfferCurve stack;
    double mwPerDollar = 0;
    for (const auto& [price, turn] : turns) {
        mw += stack.isEmpty() ? 0 : mwPerDollar * (price - stack.points.back().price);
        stack.extendTo(mw, price);
        mw += turn.stepMw;
        stack.extendTo(mw, price);
        mwPerDollar += turn.mwPerDollar;
    }
    return stack;
}

QStringList scedHeadlines(const ScedResult& result) {
    QStringList lines{
        Text::tr("System Lambda is %1/MWh for %2.").arg(formatDollars(result.systemLambda), formatMw(result.demandMw)) +
        u' ' + whoSetThePrice(result)};
    if (result.uncappedLambda > result.systemLambda)
        lines << Text::tr("It is capped at VOLL, from %1.").arg(formatDollars(result.uncappedLambda));
    if (result.energyAdder() >= 0.005)
        lines << Text::tr("Settlement adds %1 for reserves and %2 for reliability deployments, which makes %3.")
                     .arg(formatDollars(result.rtorpa), formatDollars(result.rtrdpa),
                          formatDollars(result.systemPrice()));
    if (result.shortfallMw > 0)
        lines << (result.source == ScedSource::Case
                      ? Text::tr(
                            "Dispatch falls %1 short of the load. SCED uses only what is on line: commit more in RUC.")
                      : Text::tr("Dispatch falls %1 short of the load."))
                     .arg(formatMw(result.shortfallMw, 1));
    if (result.shortfallMw < 0)
        lines << Text::tr("Generation cannot come down to the load, and is %1 over.")
                     .arg(formatMw(-result.shortfallMw, 1));
    if (result.unservedMw + result.loadShedMw > 0)
        lines << Text::tr("Load not served: %1.").arg(formatMw(result.unservedMw + result.loadShedMw, 1));
    if (result.nonSpinDeployedMw > 0)
        lines << Text::tr("Off-Line Non-Spin deployed: %1.").arg(formatMw(result.nonSpinDeployedMw));
    if (!result.constraints.empty()) {
        const auto [lowest, highest] = std::minmax_element(result.busLmp.begin(), result.busLmp.end());
        lines << Text::tr("Constraints binding: %1; violated: %2. LMPs run from %3 to %4.")
                     .arg(QString::number(result.bindingConstraints), QString::number(result.violatedConstraints),
                          formatDollars(*lowest), formatDollars(*highest));
    }
    if (result.sinceLastRun)
        lines << changeText(*result.sinceLastRun);
    return lines;
}

ReportTable priceSettersTable(const ScedResult& result) {
    ReportTable table{Text::tr("Who set the price"),
                      {{Text::tr("Resource")},
                       {Text::tr("Of next MW (%)"), 1},
                       {Text::tr("Offer ($/MWh)"), 2},
                       {Text::tr("LMP ($/MWh)"), 2},
                       {Text::tr("Curve")}}};
    if (const double share = penaltyShare(result); share > 0)
        table.rows.push_back(
            {{Text::tr("Power balance penalty"), 100 * share, result.uncappedLambda, result.systemLambda, Cell()},
             Tone::Caution,
             {},
             Text::tr("The penalty acts as the offer of a virtual Resource (Attachment P, 4).")});
    for (const ResourceDispatch* unit : priceSetters(result))
        table.rows.push_back({{unit->name, 100 * unit->nextMwShare, unit->stepTwo.priceAbove(unit->basePointMw),
                               unit->lmp, proxyName(unit->proxy)},
                              Tone::Normal,
                              unit->name,
                              Text::tr("For one more MW of system load, SCED would move it by %1. A negative move "
                                       "makes room on a constraint.")
                                      .arg(formatMw(unit->nextMwShare, 3)) +
                                  u'\n' + explainBasePoint(*unit)});
    return table;
}

ReportTable basePointTable(const ScedResult& result) {
    ReportTable table{Text::tr("Base Points"),
                      {{Text::tr("Resource")},
                       {Text::tr("Status")},
                       {Text::tr("LDL (MW)"), 1},
                       {Text::tr("Base Point (MW)"), 1},
                       {Text::tr("HDL (MW)"), 1},
                       {Text::tr("LMP ($/MWh)"), 2},
                       {Text::tr("Reserve (MW)"), 1},
                       {Text::tr("Curve")},
                       {Text::tr("Mitigated")}},
                      {},
                      Text::tr("No Resource is on line.")};
    for (const ResourceDispatch& unit : result.resources) {
        const ByService<double>& mw = unit.awardsMw;
        const double reserveMw = mw[Service::RegUp] + mw[Service::Rrs] + mw[Service::Ecrs] + mw[Service::NonSpin];
        if (unit.isInService)
            table.rows.push_back({{unit.name, codeOf(unit.status), unit.ldlMw, unit.basePointMw, unit.hdlMw, unit.lmp,
                                   reserveMw > 0 ? Cell(reserveMw) : Cell(), proxyName(unit.proxy),
                                   unit.isMitigated ? Cell(true) : Cell()},
                                  std::abs(unit.nextMwShare) >= leastShare ? Tone::Strong : Tone::Normal,
                                  unit.name,
                                  explainBasePoint(unit)});
    }
    return table;
}

ReportTable reserveTable(const ScedResult& result) {
    ReportTable table{Text::tr("Reserves"),
                      {{Text::tr("Reserve")},
                       {Text::tr("Held (MW)")},
                       {Text::tr("Plan (MW)")},
                       {Text::tr("Price ($/MWh)"), 2},
                       {Text::tr("Adder ($/MWh)"), 2}}};
    const bool hasPrices = result.mcpc != ByService<double>();
    for (const Service service : allServices)
        table.rows.push_back(
            {{serviceName(service), result.awardedMw[service], result.planMw[service],
              hasPrices ? Cell(result.mcpc[service]) : Cell(), hasPrices ? Cell(result.mcpcAdder[service]) : Cell()},
             hasPrices && result.awardedMw[service] < result.planMw[service] - 0.5 ? Tone::Caution : Tone::Normal,
             {},
             hasPrices
                 ? Text::tr("The MCPC is where the service's demand curve meets its offers, each with the energy "
                            "margin that it gives up (6.5.7.3(15)).")
                 : Text::tr("Without co-optimisation, these are the responsibilities that Resources bring to SCED.")});
    const QString ordc = Text::tr("The ORDC prices the chance that reserve falls below the Minimum Contingency Level, "
                                  "at VOLL less System Lambda (6.5.7.3(12)).");
    table.rows.push_back({{Text::tr("On-Line (RTOLCAP)"), result.onLineReserveMw, Cell(), Cell(), result.rtorpa},
                          Tone::Normal,
                          {},
                          ordc});
    table.rows.push_back({{Text::tr("Off-Line (RTOFFCAP)"), result.offLineReserveMw, Cell(), Cell(), result.rtoffpa},
                          Tone::Normal,
                          {},
                          ordc});
    table.rows.push_back({{QStringLiteral("PRC"), result.prcMw, Cell(), Cell(), Cell()},
                          Tone::Normal,
                          {},
                          Text::tr("Physical Responsive Capability: the headroom of storage and loads, and that of "
                                   "each thermal or hydro unit up to its governor's share of HSL.")});
    table.rows.push_back({{Text::tr("Reliability deployments"), Cell(), Cell(), Cell(), result.rtrdpa},
                          Tone::Normal,
                          {},
                          Text::tr("The rise in System Lambda when SCED is run again without RUC and RMR minimums and "
                                   "with deployed load put back (6.5.7.3.1).")});
    return table;
}

ReportTable lookAheadTable(const ScedResult& result) {
    ReportTable table{Text::tr("Look-ahead (not binding)"),
                      {{Text::tr("Time")},
                       {Text::tr("Demand (MW)")},
                       {Text::tr("Lambda ($/MWh)"), 2},
                       {Text::tr("Adders ($/MWh)"), 2},
                       {Text::tr("Shortfall (MW)"), 1}},
                      {},
                      Text::tr("There is no projection for this run.")};
    for (const PointLmp& point : result.points)
        table.columns.push_back({point.name, 2});
    for (const ScedProjection& ahead : result.lookAhead) {
        table.rows.push_back({{ahead.time, ahead.demandMw, ahead.systemLambda, ahead.energyAdder(), ahead.shortfallMw},
                              toneOfRun(ahead)});
        for (const PointLmp& point : ahead.points)
            table.rows.back().cells.emplace_back(point.lmp);
    }
    return table;
}

Report scedReport(const Inputs& inputs, const ScedResult& result) {
    Report report{result.source == ScedSource::NetworkFile ? Text::tr("Dispatch of the network file")
                                                           : Text::tr("SCED at %1").arg(displayTime(result.time)),
                  scedHeadlines(result),
                  {priceSettersTable(result)}};
    if (result.source == ScedSource::Case)
        report.paragraphs << priceRuleNotes(inputs, result);
    report.paragraphs << Text::tr("Cost: %1 an hour.").arg(formatDollars(result.cost));
    if (result.source == ScedSource::Case)
        report.tables.insert(report.tables.end(),
                             {reserveTable(result), pointPriceTable(result), lookAheadTable(result)});
    if (result.busLmp.size() > 1) {
        report.tables.push_back(bindingConstraintTable(inputs, result));
        const auto [lowest, highest] = std::minmax_element(result.busLmp.begin(), result.busLmp.end());
        if (result.explainedBus)
            report.tables.push_back(
                priceSplitTable(inputs, result, inputs.grid.network->busIndexByNumber().value(*result.explainedBus)));
        else if (!result.constraints.empty())
            for (const auto bus : {highest, lowest})
                report.tables.push_back(priceSplitTable(inputs, result, bus - result.busLmp.begin()));
        report.tables.push_back(busPriceTable(inputs, result));
    }
    report.tables.push_back(basePointTable(result));
    return report;
}

} // namespace nodal
