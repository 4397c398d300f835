#include "core/base/text.h"
#include "core/settlement/report/settlement_reports.h"
#include "core/settlement/settlement_rules.h"

namespace nodal {
namespace {

ReportTable postedIntervals(const Settlement& result) {
    ReportTable table{Text::tr("By Settlement Interval"),
                      {{Text::tr("From")},
                       {Text::tr("Make-whole paid ($)"), 2},
                       {Text::tr("Capacity-short ($)"), 2},
                       {Text::tr("Uplift ($)"), 2},
                       {Text::tr("Clawback paid back ($)"), 2},
                       {Text::tr("Shortfall (MW)"), 1}},
                      {},
                      Text::tr("RUC committed nothing in these days.")};
    for (const RucIntervalTotals& each : result.rucIntervals)
        table.rows.push_back({{each.start, each.makeWhole.dollars(), each.capacityShort.dollars(),
                               each.uplift.dollars(), each.clawbackPayment.dollars(), each.shortfallMw}});
    return table;
}

ReportTable postedQses(const Settlement& result) {
    ReportTable table{Text::tr("By QSE"),
                      {{"QSE"},
                       {Text::tr("Capacity-short ($)"), 2},
                       {Text::tr("Uplift ($)"), 2},
                       {Text::tr("Clawback paid back ($)"), 2}},
                      {},
                      Text::tr("Nothing is paid or charged.")};
    constexpr std::array posted{Determinant::RucCapacityShort, Determinant::RucUplift, Determinant::RucClawbackPayment};
    std::map<QString, std::array<Money, posted.size()>> byQse;
    for (const Charge& charge : result.charges)
        for (size_t i = 0; i < posted.size(); ++i)
            if (charge.determinant == posted[i])
                byQse[charge.qse][i] = charge.amount;
    for (const auto& [qse, money] : byQse)
        table.rows.push_back({{qse, money[0].dollars(), money[1].dollars(), money[2].dollars()}, Tone::Normal, qse});
    return table;
}

ReportTable activityByReason(const Settlement& result) {
    using R = RucReason;
    ReportTable table{Text::tr("By type of instruction"),
                      {{Text::tr("Reason")},
                       {Text::tr("Blocks")},
                       {Text::tr("RUC hours")},
                       {Text::tr("Buy-back hours")},
                       {Text::tr("HSL (MWh)")},
                       {Text::tr("Make-whole paid ($)"), 2},
                       {Text::tr("Clawback ($)"), 2}}};
    for (const R reason : {R::AsShortage, R::Constraint, R::ColdWeather, R::Capacity, R::Inertia,
                           R::OutageEmergency}) { // As 5.8(1) lists them.
        SettledBlock sum;
        double blocks = 0;
        double boughtBackHours = 0;
        for (const SettledBlock& block : result.rucBlocks) {
            if (block.reason != reason)
                continue;
            ++blocks;
            boughtBackHours += block.isBoughtBack ? block.hours : 0;
            sum.hours += block.isBoughtBack ? 0 : block.hours;
            sum.hslMwh += block.hslMwh;
            sum.makeWhole += block.makeWhole;
            sum.clawback += block.clawback;
        }
        table.rows.push_back({{reasonName(reason), blocks, static_cast<double>(sum.hours), boughtBackHours, sum.hslMwh,
                               sum.makeWhole.dollars(), sum.clawback.dollars()},
                              blocks == 0 ? Tone::Muted : Tone::Normal});
    }
    return table;
}

ReportTable totalsByRun(const Settlement& result) {
    ReportTable table{Text::tr("By RUC process"),
                      {{Text::tr("Process")},
                       {Text::tr("Issued")},
                       {Text::tr("Make-whole paid ($)"), 2},
                       {Text::tr("Capacity-short ($)"), 2},
                       {Text::tr("Uplift ($)"), 2},
                       {Text::tr("Shortfall (MWh)"), 1}},
                      {},
                      Text::tr("RUC committed nothing in these days.")};
    for (const RucRunTotals& run : result.rucRuns)
        table.rows.push_back(
            {{processName(run.process), run.issued, run.makeWhole.dollars(), run.capacityShort.dollars(),
              (-run.makeWhole - run.capacityShort).dollars(), run.shortfallMwh}});
    return table;
}

ReportTable settledBlocks(const Settlement& result) {
    ReportTable table{Text::tr("Blocks"),
                      {{Text::tr("Resource")},
                       {"QSE"},
                       {Text::tr("From")},
                       {Text::tr("Hours")},
                       {Text::tr("Reason")},
                       {Text::tr("Bought back")},
                       {Text::tr("Make-whole paid ($)"), 2},
                       {Text::tr("Clawback ($)"), 2}},
                      {},
                      Text::tr("RUC committed nothing in these days.")};
    for (const SettledBlock& block : result.rucBlocks)
        table.rows.push_back(
            {{block.resource, block.qse, block.start, static_cast<double>(block.hours), reasonName(block.reason),
              block.isBoughtBack, block.makeWhole.dollars(), block.clawback.dollars()},
             Tone::Normal,
             block.resource});
    return table;
}

} // namespace

Report makeWholePosting(const Inputs& inputs, const Settlement& result) {
    QStringList lines = settlementSummary(result);
    lines << Text::tr("Make-whole paid: %1. Charged to QSEs that were short: %2. Uplifted: %3. Clawback paid back: %4.")
                 .arg(formatDollars(-result.total(Determinant::RucMakeWhole).dollars()),
                      formatDollars(result.total(Determinant::RucCapacityShort).dollars()),
                      formatDollars(result.total(Determinant::RucUplift).dollars()),
                      formatDollars(-result.total(Determinant::RucClawbackPayment).dollars()))
          << Text::tr("The posting is due within %1 days of the Initial Settlement of the month's last day.")
                 .arg(inputs.rules.get<SettlementRules>().postingDays);
    return {Text::tr("RUC make-whole posting for %1 (5.7.4(2))").arg(settledDaysText(result)),
            lines,
            {postedIntervals(result), postedQses(result)}};
}

Report annualRucReport(const Settlement& result) {
    return {Text::tr("RUC report for %1 (5.8)").arg(settledDaysText(result)),
            settlementSummary(result),
            {activityByReason(result), totalsByRun(result), settledBlocks(result)}};
}

} // namespace nodal
