#include "core/sced/studies/rule_comparison.h"

#include "core/base/text.h"
#include "core/base/warnings.h"
#include "core/fleet/availability.h"
#include "core/model/load.h"
#include "core/rules/market_rules.h"

#include <numeric>

namespace nodal {
namespace {

ScedSummary meanOfRuns(const std::vector<ScedSummary>& runs) {
    using S = ScedSummary;
    ScedSummary mean{runs.front().time};
    const auto count = static_cast<double>(runs.size());
    for (const ScedSummary& run : runs) {
        for (double S::*figure : {&S::demandMw, &S::systemLambda, &S::uncappedLambda, &S::cost, &S::shortfallMw,
                                  &S::unservedMw, &S::loadShedMw, &S::onLineReserveMw, &S::offLineReserveMw, &S::prcMw,
                                  &S::nonSpinDeployedMw, &S::rtorpa, &S::rtoffpa, &S::rtrdpa})
            mean.*figure += run.*figure / count;
        for (ByService<double> S::*figures : {&S::mcpc, &S::mcpcAdder, &S::awardedMw, &S::planMw})
            for (const Service service : allServices)
                (mean.*figures)[service] += (run.*figures)[service] / count;
        mean.bindingConstraints = std::max(mean.bindingConstraints, run.bindingConstraints);
        mean.violatedConstraints = std::max(mean.violatedConstraints, run.violatedConstraints);
    }
    return mean;
}

RuleSetPrices pricesOfDay(const QString& rules, const ScedDay& day) {
    RuleSetPrices prices{rules, meanOfRuns(day.runs), day.runs};
    for (const PointDay& point : day.points) {
        prices.points.push_back(
            {point.name, point.kind,
             std::accumulate(point.price.begin(), point.price.end(), 0.0) / static_cast<double>(point.price.size())});
        prices.loadPayment +=
            std::inner_product(point.loadMwh.begin(), point.loadMwh.end(), point.energyWeightedPrice.begin(), 0.0);
    }
    for (const ScedSummary& run : day.runs)
        for (const Service service : allServices)
            prices.reservePayment += hoursBetween({}, Time(scedInterval)) * run.awardedMw[service] *
                                     (run.mcpc[service] + run.mcpcAdder[service]);
    return prices;
}

} // namespace

Time scarcityHour(const Case& grid) {
    const Time from = floorHour(defaultScedTime(grid));
    const Horizon ahead{from, 24};
    const Availability hours = availability(grid, ahead);
    const std::vector<std::optional<double>> loadMw = systemLoadMw(grid, ahead);
    std::vector<double> spareMw = tieImportMw(grid, ahead);
    std::optional<int> tightest;
    for (int t = 0; t < ahead.hours; ++t) {
        for (const std::vector<ResourceHour>& unit : hours)
            spareMw[t] += isOnLine(unit[t].status) ? std::max(0.0, generationMw(unit[t]) - unit[t].asMw) : 0;
        spareMw[t] -= loadMw[t].value_or(0);
        if (loadMw[t] && spareMw[t] >= 0 && (!tightest || spareMw[t] < spareMw[*tightest]))
            tightest = t;
    }
    return ahead.at(tightest.value_or(0));
}

Outcome<RuleComparison> compareRuleSets(const Inputs& inputs, const RuleComparisonOptions& options,
                                        const Progress& progress) {
    std::vector<RuleSet> sets;
    for (const QString& name : RuleSet::builtInNames())
        sets.push_back(*RuleSet::builtIn(name));
    if (std::find(sets.begin(), sets.end(), inputs.rules) == sets.end())
        sets.push_back(inputs.rules);
    RuleComparison comparison{options.start ? *options.start : scarcityHour(inputs.grid), options.hours};
    Warnings said;
    const auto count = static_cast<double>(sets.size());
    for (const RuleSet& rules : sets) {
        const auto done = static_cast<double>(comparison.sets.size());
        const Outcome<ScedDay> day =
            runScedDay({inputs.grid, rules}, {{}, comparison.start, options.hours, options.dispatch},
                       progress.part(done / count, (done + 1) / count));
        if (!said.take(day))
            return said.all();
        comparison.start = day->intervals.front();
        comparison.sets.push_back(pricesOfDay(rules.name(), *day));
    }
    return said.with(std::move(comparison));
}

Report ruleComparisonReport(const Inputs& /*inputs*/, const RuleComparison& comparison) {
    ReportTable table{Text::tr("Means over the runs"), {{Text::tr("Figure")}}};
    QStringList prices;
    for (const RuleSetPrices& set : comparison.sets) {
        table.columns.push_back({set.rules, 2});
        prices << Text::tr("%1 under %2").arg(formatDollars(set.mean.systemPrice()), set.rules);
    }
    const auto add = [&](const QString& name, const std::function<Cell(const RuleSetPrices&)>& figure,
                         Tone tone = Tone::Normal) {
        table.rows.push_back({{name}, tone});
        for (const RuleSetPrices& set : comparison.sets)
            table.rows.back().cells.push_back(figure(set));
    };
    const auto addMean = [&add](const QString& name, double ScedSummary::*figure) {
        add(name, [figure](const RuleSetPrices& set) { return set.mean.*figure; });
    };
    add(
        Text::tr("System price, with adders ($/MWh)"), [](const RuleSetPrices& set) { return set.mean.systemPrice(); },
        Tone::Strong);
    addMean(Text::tr("Lambda ($/MWh)"), &ScedSummary::systemLambda);
    addMean(Text::tr("RTORPA ($/MWh)"), &ScedSummary::rtorpa);
    addMean(Text::tr("RTRDPA ($/MWh)"), &ScedSummary::rtrdpa);
    for (const Service service : allServices)
        add(Text::tr("%1 MCPC ($/MWh)").arg(serviceName(service)), [service](const RuleSetPrices& set) {
            return set.mean.mcpc == ByService<double>() ? Cell() : Cell(set.mean.mcpc[service]);
        });
    addMean(Text::tr("Demand (MW)"), &ScedSummary::demandMw);
    addMean(Text::tr("Shortfall (MW)"), &ScedSummary::shortfallMw);
    addMean(Text::tr("RTOLCAP (MW)"), &ScedSummary::onLineReserveMw);
    addMean(Text::tr("PRC (MW)"), &ScedSummary::prcMw);
    addMean(Text::tr("Non-Spin deployed (MW)"), &ScedSummary::nonSpinDeployedMw);
    add(Text::tr("Paid by load for energy ($)"), [](const RuleSetPrices& set) { return set.loadPayment; });
    add(Text::tr("Real-time value of reserves ($)"), [](const RuleSetPrices& set) { return set.reservePayment; });
    for (size_t p = 0; p < comparison.sets.at(0).points.size(); ++p)
        add(Text::tr("%1 ($/MWh)").arg(comparison.sets.front().points[p].name),
            [p](const RuleSetPrices& set) { return set.points.at(p).lmp; });
    return {Text::tr("Rule sets side by side"),
            {Text::tr("From %1 to %2, energy is priced at %3.")
                 .arg(displayTime(comparison.start), displayTime(comparison.start + Hours(comparison.hours)),
                      prices.join(", "))},
            {table}};
}

} // namespace nodal
