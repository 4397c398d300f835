#include "core/base/text.h"
#include "core/rules/market_rules.h"
#include "core/sced/report/sced_report.h"
#include "core/sced/sced_day.h"
#include "core/sced/studies/constraint_summary.h"

#include <algorithm>
#include <numeric>

namespace nodal {
namespace {

const double runHours = hoursBetween({}, Time(scedInterval));

ReportTable settledPriceTable(const ScedDay& day) {
    ReportTable table{Text::tr("Hubs and zones ($/MWh)"), {{Text::tr("Interval")}}};
    for (const PointDay& point : day.points)
        table.columns.push_back({point.name, 2});
    const QString formula = Text::tr(
        "Each price is the time-weighted mean of the runs' LMPs and adders, and no less than the floor (6.6.1).");
    for (size_t i = 0; i < day.intervals.size(); ++i) {
        table.rows.push_back({{day.intervals[i]}, Tone::Normal, {}, formula});
        for (const PointDay& point : day.points)
            table.rows.back().cells.emplace_back(point.price[i]);
    }
    return table;
}

ReportTable runsTable(const ScedDay& day) {
    ReportTable table{Text::tr("Runs"),
                      {{Text::tr("Time")},
                       {Text::tr("Demand (MW)")},
                       {Text::tr("Lambda ($/MWh)"), 2},
                       {Text::tr("RTORPA ($/MWh)"), 2},
                       {Text::tr("RTRDPA ($/MWh)"), 2},
                       {Text::tr("RTOLCAP (MW)")},
                       {Text::tr("PRC (MW)")},
                       {Text::tr("Shortfall (MW)"), 1},
                       {Text::tr("Binding")},
                       {Text::tr("Violated")}}};
    const bool hasMcpc = std::any_of(day.runs.begin(), day.runs.end(),
                                     [](const ScedSummary& run) { return run.mcpc != ByService<double>(); });
    for (const Service service : allServices)
        if (hasMcpc)
            table.columns.push_back({Text::tr("%1 MCPC ($/MWh)").arg(serviceName(service)), 2});
    for (const ScedSummary& run : day.runs) {
        table.rows.push_back({{run.time, run.demandMw, run.systemLambda, run.rtorpa, run.rtrdpa, run.onLineReserveMw,
                               run.prcMw, run.shortfallMw, static_cast<double>(run.bindingConstraints),
                               static_cast<double>(run.violatedConstraints)},
                              toneOfRun(run)});
        for (const Service service : allServices)
            if (hasMcpc)
                table.rows.back().cells.emplace_back(run.mcpc[service]);
    }
    return table;
}

ReportTable resourceDayTable(const ScedDay& day) {
    ReportTable table{Text::tr("Resource Nodes"),
                      {{Text::tr("Resource")},
                       {Text::tr("Energy (MWh)"), 1},
                       {Text::tr("Mean price ($/MWh)"), 2},
                       {Text::tr("Highest price ($/MWh)"), 2},
                       {Text::tr("Energy value ($)")}}};
    for (const ResourceDay& unit : day.resources)
        table.rows.push_back(
            {{unit.name, std::accumulate(unit.meteredMwh.begin(), unit.meteredMwh.end(), 0.0),
              std::accumulate(unit.price.begin(), unit.price.end(), 0.0) / static_cast<double>(unit.price.size()),
              *std::max_element(unit.price.begin(), unit.price.end()),
              std::inner_product(unit.price.begin(), unit.price.end(), unit.meteredMwh.begin(), 0.0)},
             Tone::Normal,
             unit.name,
             Text::tr("Its value is each interval's energy times the Settlement Point Price at its node.")});
    return table;
}

// Empty where an offer set the price.
QString scarcityText(const RuleSet& rules, const ScedSummary& run) {
    const auto market = rules.get<MarketRules>();
    const auto sced = rules.get<ScedRules>();
    const auto reaches = [](double price, double most) { return price > most - 0.005; };
    const QString voll = formatDollars(market.valueOfLostLoad, 0);
    if (run.uncappedLambda > run.systemLambda ||
        (run.energyAdder() > 0 && reaches(run.systemPrice(), market.valueOfLostLoad)))
        return Text::tr("That peak is VOLL: the rule parameter market.voll (%1).").arg(voll);
    if (!reaches(run.systemLambda, market.realTimeOfferCap))
        return run.shortfallMw > 0
                   ? Text::tr(
                         "That peak is a step of the power balance penalty: the rule parameter sced.penalty_steps.")
                   : QString();
    const QString cap = formatDollars(market.realTimeOfferCap, 0);
    QString text =
        reaches(run.systemLambda, sced.topPenalty(market)) && !sced.penaltyAddsVoll
            ? Text::tr("That peak is the power balance penalty: the rule parameters market.real_time_offer_cap (%1) "
                       "and sced.penalty_margin (%2).")
                  .arg(cap, formatDollars(sced.penaltyMargin))
            : Text::tr("That peak reaches the offer cap: the rule parameter market.real_time_offer_cap (%1).").arg(cap);
    if (run.systemLambda > market.valueOfLostLoad)
        text += u' ' + Text::tr("VOLL (%1) limits only the adders, as sced.caps_prices_at_voll is off.").arg(voll);
    return text;
}

} // namespace

Report scedDayReport(const Inputs& inputs, const ScedDay& day) {
    double energyMwh = 0;
    double dollars = 0;
    double unservedMwh = 0;
    const ScedSummary* dearest = &day.runs.at(0);
    for (const ScedSummary& run : day.runs) {
        energyMwh += run.demandMw * runHours;
        dollars += run.demandMw * runHours * run.systemPrice();
        unservedMwh += (run.unservedMw + run.loadShedMw) * runHours;
        dearest = run.systemPrice() > dearest->systemPrice() ? &run : dearest;
    }
    Report report{
        Text::tr("SCED from %1").arg(displayTime(day.runs.front().time)),
        {Text::tr("%1 runs. With adders, load pays %2/MWh on average, and the system price peaks at %3 at %4.")
             .arg(QString::number(day.runs.size()), formatDollars(energyMwh > 0 ? dollars / energyMwh : 0),
                  formatDollars(dearest->systemPrice()), displayTime(dearest->time))},
        {settledPriceTable(day), runsTable(day), resourceDayTable(day),
         constraintSummaryTable(inputs, summariseConstraints(day.constraints, inputs.rules.get<ScedRules>().caps))}};
    if (const QString cause = scarcityText(inputs.rules, *dearest); !cause.isEmpty())
        report.paragraphs << cause;
    if (unservedMwh > 0)
        report.paragraphs << Text::tr("Load not served: %1 MWh. SCED uses only what is on line: commit more in RUC.")
                                 .arg(formatNumber(unservedMwh, 1));
    return report;
}

} // namespace nodal
