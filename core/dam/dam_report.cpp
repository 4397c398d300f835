#include "core/base/text.h"
#include "core/dam/dam_study.h"
#include "core/model/dam_tables.h"
#include "core/network/hourly_network.h"
#include "core/offers/offer_book.h"

#include <algorithm>
#include <numeric>

namespace nodal {
namespace {

QString awardKindName(AwardKind kind) {
    switch (kind) {
    case AwardKind::ThreePart:
        return Text::tr("Three-part offer");
    case AwardKind::ResourceCurve:
        return Text::tr("Resource's own curve");
    case AwardKind::EnergyOffer:
        return Text::tr("Energy-only offer");
    case AwardKind::EnergyBid:
        return Text::tr("Energy bid");
    case AwardKind::Obligation:
        return Text::tr("PTP Obligation");
    case AwardKind::Ancillary:
        return Text::tr("Ancillary Service");
    }
    return {};
}

QString barText(BidBar bar) {
    switch (bar) {
    case BidBar::OutsideCaps:
        return Text::tr("Its price is outside the offer floor and cap (4.4.11).");
    case BidBar::AbovePenalty:
        return Text::tr("Its price is above the most that the service may cost (4.5.1(10)).");
    case BidBar::AsOnlyNotTaken:
        return Text::tr("These rules take no Ancillary Service Only Offers (4.5.1(4)).");
    case BidBar::NoLoadResource:
        return Text::tr("A block needs a Load Resource that is On-Line and has no bid curve (4.5.1(4)).");
    case BidBar::DeadPoint:
        return Text::tr("Its Settlement Point is de-energised in some hours.");
    case BidBar::ObligationRule:
        return Text::tr("It would have cleared above its bid in some hours (4.5.1(14)).");
    }
    return {};
}

QString howItClears(const DamBid& bid) {
    if (bid.isFixed)
        return Text::tr("A quantity block clears whole or not at all. It cannot set the price, so it may clear against "
                        "its own (4.5.1(4)(c)(iii)).");
    return bid.isMultiHour
               ? Text::tr(
                     "A time block clears the same MW in each of its hours, on their mean price (4.5.1(4)(c)(iii)).")
               : Text::tr("It clears in each hour that the price is on its side, and in part where it sets the price.");
}

QString bidNote(const DamBid& bid, const BidOutcome& outcome) {
    if (outcome.bar)
        return barText(*outcome.bar);
    if (bid.isFixed)
        return bid.isMultiHour ? Text::tr("Quantity and time block") : Text::tr("Quantity block");
    return bid.isMultiHour ? Text::tr("Time block") : QString();
}

double sumOfHours(const std::vector<double>& byHour) {
    return std::accumulate(byHour.begin(), byHour.end(), 0.0);
}

// By hour: the Resources and bids whose own price, at their award, is the price at their point.
std::vector<QStringList> damPriceSetters(const Inputs& inputs, const DamResult& result) {
    constexpr double nearDollars = 0.015;
    const OfferBook book(inputs.grid, OfferTerms(inputs.rules), OfferMarket::DayAhead);
    const QHash<QString, int> resources = indexBy(inputs.grid.rows<Resource>(), &Resource::name);
    const QHash<QString, int> bids = indexBy(inputs.grid.rows<DamBid>(), &DamBid::id);
    std::vector<QStringList> setters(result.hours);
    for (const DamAward& award : result.awards) {
        if (award.service || award.kind == AwardKind::Obligation || !award.price)
            continue;
        const auto isAt = [&award](double price) { return std::abs(price - award.price.value_or(0)) < nearDollars; };
        QStringList& names = setters.at(result.horizon().indexOf(award.start));
        if (const int b = bids.value(award.bid, -1); b >= 0) {
            if (const DamBid& bid = inputs.grid.rows<DamBid>()[b]; !bid.isFixed && isAt(bid.price))
                names << bid.id;
        } else if (const int r = resources.value(award.resource, -1); r >= 0) {
            if (const OfferCurve curve = book.curveOrEstimateAt(r, award.start);
                isAt(curve.priceAt(award.mw)) || isAt(curve.priceAbove(award.mw)))
                names << award.resource;
        }
    }
    return setters;
}

ReportTable damHourTable(const Inputs& inputs, const DamResult& result) {
    const std::vector<QStringList> setters = damPriceSetters(inputs, result);
    ReportTable table{Text::tr("Hours"), {{Text::tr("Hour from")}, {Text::tr("Lambda ($/MWh)"), 2}}};
    for (const Service service : allServices)
        table.columns.push_back({serviceName(service) + " ($/MW)", 2});
    table.columns.insert(table.columns.end(), {{Text::tr("Cleared (MW)")}, {Text::tr("Forecast (MW)")}});
    for (int t = 0; t < result.hours; ++t) {
        ReportRow row{{result.horizon().at(t), result.systemLambda.at(t)}};
        for (const Service service : allServices)
            row.cells.emplace_back(result.mcpc.at(service).at(t));
        row.cells.insert(row.cells.end(), {result.clearedMw.at(t), result.forecastMw.at(t)});
        row.tone = std::abs(result.imbalanceMw.at(t)) > rucToleranceMw ? Tone::Alarm : Tone::Normal;
        row.explanation =
            Text::tr(
                "Bids: %1, of which %2 cleared. Imbalance: %3.\nSystem Lambda is the shadow price of the power "
                "balance, and each MCPC that of its service, in a run with commitments and blocks fixed (4.5.1(9)).")
                .arg(formatMw(result.bidMw.at(t)), formatMw(result.clearedMw[t]), formatMw(result.imbalanceMw[t], 1));
        if (!setters[t].isEmpty())
            row.explanation += u'\n' + Text::tr("These offer or bid just the price at their point, and so set it: %1.")
                                           .arg(listSome(setters[t]));
        table.rows.push_back(std::move(row));
    }
    return table;
}

ReportTable damServiceTable(const DamResult& result) {
    ReportTable table{Text::tr("Ancillary Services"),
                      {{Text::tr("Service")},
                       {Text::tr("Plan (MWh)")},
                       {Text::tr("Self-arranged (MWh)")},
                       {Text::tr("Awarded (MWh)")},
                       {Text::tr("Short (MWh)")},
                       {Text::tr("Mean MCPC ($/MW)"), 2}},
                      {},
                      Text::tr("The case has no Ancillary Service Plan for this day.")};
    for (const auto& [service, mw] : result.services)
        if (sumOfHours(mw.planMw) > 0 || sumOfHours(mw.awardedMw) > 0)
            table.rows.push_back(
                {{serviceName(service), sumOfHours(mw.planMw), sumOfHours(mw.selfArrangedMw), sumOfHours(mw.awardedMw),
                  sumOfHours(mw.shortMw), sumOfHours(result.mcpc.at(service)) / result.hours},
                 sumOfHours(mw.shortMw) > rucToleranceMw ? Tone::Caution : Tone::Normal,
                 {},
                 Text::tr("Short = plan − self-arranged − awarded, hour by hour (4.5.1(4)(d)).")});
    return table;
}

ReportTable damPriceTable(const DamResult& result) {
    ReportTable table{Text::tr("Hubs and zones"),
                      {{Text::tr("Settlement Point")},
                       {Text::tr("Lowest ($/MWh)"), 2},
                       {Text::tr("Mean ($/MWh)"), 2},
                       {Text::tr("Highest ($/MWh)"), 2},
                       {Text::tr("Highest from")}}};
    for (const QString& name : result.hubsAndZones) {
        const std::vector<double>& prices = result.prices.at(name);
        const auto highest = std::max_element(prices.begin(), prices.end());
        table.rows.push_back(
            {{name, *std::min_element(prices.begin(), prices.end()), sumOfHours(prices) / result.hours, *highest,
              result.horizon().at(static_cast<int>(highest - prices.begin()))},
             Tone::Normal,
             name,
             Text::tr(
                 "DASPP is the LMPs of its buses, weighted by load for a zone and evenly for a hub (4.5.1(5), (6)).")});
    }
    return table;
}

ReportTable damResourceTable(const DamResult& result) {
    ReportTable table{Text::tr("Resources"),
                      {{Text::tr("Resource")},
                       {Text::tr("DAM hours")},
                       {Text::tr("Energy (MWh)")},
                       {Text::tr("Energy revenue ($)")},
                       {Text::tr("AS revenue ($)")},
                       {Text::tr("Offered cost ($)")}},
                      {},
                      Text::tr("No Resource cleared.")};
    for (const DamResourceDay& day : result.resources) {
        const double lacking = day.offeredCost - day.energyRevenue - day.asRevenue;
        QString why = Text::tr(
            "It runs by its own COP and sells along its curve, so its offered cost leaves out its start and its LSL.");
        if (day.committedHours > 0)
            why = lacking > 0.005
                      ? Text::tr("The DAM committed it, though its revenue is %1 below its offer. Commitments cannot "
                                 "set prices, so settlement may make it whole (4.6.2.3).")
                            .arg(formatDollars(lacking))
                      : Text::tr("The DAM committed it, and its revenue covers its offer with %1 to spare.")
                            .arg(formatDollars(-lacking));
        table.rows.push_back({{day.resource, static_cast<double>(day.committedHours), day.mwh, day.energyRevenue,
                               day.asRevenue, day.offeredCost},
                              Tone::Normal,
                              day.resource,
                              why});
    }
    std::stable_sort(table.rows.begin(), table.rows.end(),
                     [](const ReportRow& a, const ReportRow& b) { return a.cells[1] > b.cells[1]; });
    return table;
}

ReportTable damBidTable(const Case& grid, const DamResult& result) {
    ReportTable table{Text::tr("Bids and offers"),
                      {{Text::tr("Bid")},
                       {"QSE"},
                       {Text::tr("Kind")},
                       {Text::tr("At")},
                       {Text::tr("Price ($)"), 2},
                       {Text::tr("Mean clearing ($)"), 2},
                       {Text::tr("Offered (MWh)")},
                       {Text::tr("Cleared (MWh)")},
                       {Text::tr("Note")}},
                      {},
                      Text::tr("The dam_bids table has no rows for this day.")};
    const QHash<QString, int> index = indexBy(grid.rows<DamBid>(), &DamBid::id);
    for (const BidOutcome& outcome : result.bids) {
        if (!index.contains(outcome.bid))
            continue;
        const DamBid& bid = grid.rows<DamBid>()[index.value(outcome.bid)];
        const QString at = bid.service          ? serviceName(*bid.service)
                           : bid.sink.isEmpty() ? bid.point
                                                : bid.point + " > " + bid.sink;

        table.rows.push_back({{bid.id, bid.qse, awardKindName(bid.awardKind()), at, bid.price,
                               outcome.meanPrice ? Cell(*outcome.meanPrice) : Cell(), outcome.offeredMwh,
                               outcome.clearedMwh, bidNote(bid, outcome)},
                              outcome.bar ? Tone::Caution : Tone::Normal,
                              bid.id,
                              outcome.bar ? barText(*outcome.bar) : howItClears(bid)});
    }
    return table;
}

ReportRow damLimitRow(const Case& grid, const DamResult& result, const RucLimit& limit) {
    return {{result.horizon().at(limit.hour),
             describeLimit(grid.network.get(), limit.kind, limit.branch, limit.contingency.value_or(QString())),
             std::abs(limit.flowMw), limit.limitMw, limit.excessMw},
            limit.excessMw > rucToleranceMw ? Tone::Alarm : Tone::Normal,
            limit.branch};
}

std::vector<ReportTable> damLimitTables(const Case& grid, const DamResult& result) {
    const std::vector<ReportColumn> columns{
        {Text::tr("Hour from")}, {Text::tr("Limit")}, {Text::tr("Flow (MW)"), 1}, {Text::tr("Rating (MW)"), 1}};
    ReportTable binding{Text::tr("Constraints"), columns, {}, Text::tr("No limit binds.")};
    binding.columns.insert(binding.columns.begin() + 2, {Text::tr("Shadow Price ($/MW)"), 2});
    binding.columns.push_back({Text::tr("Over (MW)"), 1});
    for (const RucLimit& limit : result.binding) {
        binding.rows.push_back(damLimitRow(grid, result, limit));
        Cells& cells = binding.rows.back().cells;
        cells.emplace(cells.begin() + 2, limit.shadowPrice);
        binding.rows.back().explanation =
            Text::tr("Each LMP is System Lambda less this shadow price times the bus's shift factor. A limit that is "
                     "passed is priced at its penalty (22P, Appendix 2).");
    }
    ReportTable limits{Text::tr("Oversold limits"),
                       columns,
                       {},
                       Text::tr("CRRs tested: %1. No limit is oversold.").arg(result.feasibility.tested)};
    limits.columns.push_back({Text::tr("Oversold (MW)"), 1});
    for (const RucLimit& limit : result.feasibility.oversold) {
        limits.rows.push_back(damLimitRow(grid, result, limit));
        limits.rows.back().tone = Tone::Caution;
        limits.rows.back().explanation = Text::tr("The flow of every outstanding CRR on this day's grid. An option "
                                                  "counts only where it adds to the flow (4.5.1(2)).");
    }
    ReportTable rights{Text::tr("Oversold CRRs"),
                       {{Text::tr("Hour from")}, {"CRR"}, {Text::tr("Held (MW)"), 1}, {Text::tr("Oversold (MW)"), 1}},
                       {},
                       Text::tr("No CRR is oversold.")};
    for (const OversoldCrr& crr : result.feasibility.crrs)
        rights.rows.push_back(
            {{result.horizon().at(crr.hour), crr.crr, crr.mw, crr.oversoldMw},
             Tone::Normal,
             crr.crr,
             Text::tr("Its MW times the share of the flow that is oversold, on the worst limit that it presses.")});
    return {binding, limits, rights};
}

QStringList damSummary(const DamResult& result) {
    const auto committed = std::count_if(result.resources.begin(), result.resources.end(),
                                         [](const DamResourceDay& day) { return day.committedHours > 0; });
    QStringList lines{Text::tr("Cleared %1 MWh of bids, against a forecast of %2 MWh. Mean System Lambda: %3/MWh. "
                               "Resources committed: %4. Proved gap: %5%.")
                          .arg(formatNumber(sumOfHours(result.clearedMw)), formatNumber(sumOfHours(result.forecastMw)),
                               formatDollars(sumOfHours(result.systemLambda) / result.hours),
                               QString::number(committed), formatNumber(100 * result.gap, 2))};
    if (result.estimatesOffers)
        lines << Text::tr("The case has no Three-Part Supply Offers, so every available Resource offers its verifiable "
                          "or generic costs.");
    if (result.bidsForecast)
        lines << Text::tr(
            "The case has no energy bids for this day, so each zone bids its load forecast at the offer cap.");
    const bool isUnbalanced = std::any_of(result.imbalanceMw.begin(), result.imbalanceMw.end(),
                                          [](double mw) { return std::abs(mw) > rucToleranceMw; });
    if (isUnbalanced || !result.overloads.empty())
        lines << Text::tr("The power balance or a limit could not be kept, so some prices are penalties.");
    if (result.priceError > 0.01)
        lines << Text::tr("Prices meet the offer and demand curves to within %1/MWh.")
                     .arg(formatDollars(result.priceError));
    return lines;
}

} // namespace

Report damReport(const Inputs& inputs, const DamResult& result) {
    Report report{Text::tr("Day-Ahead Market for %1").arg(operatingDay(result.start).toString(Qt::ISODate)),
                  damSummary(result),
                  {damHourTable(inputs, result), damServiceTable(result), damPriceTable(result),
                   damResourceTable(result), damBidTable(inputs.grid, result)}};
    for (ReportTable& table : damLimitTables(inputs.grid, result))
        report.tables.push_back(std::move(table));
    return report;
}

ReportTable damTable(const Inputs& inputs, const DamResult& result, DamTable which) {
    switch (which) {
    case DamTable::Hours:
        return damHourTable(inputs, result);
    case DamTable::Services:
        return damServiceTable(result);
    case DamTable::Prices:
        return damPriceTable(result);
    case DamTable::Resources:
        return damResourceTable(result);
    case DamTable::Bids:
        return damBidTable(inputs.grid, result);
    default:
        return damLimitTables(inputs.grid, result)
            .at(static_cast<size_t>(which) - static_cast<size_t>(DamTable::Constraints));
    }
}

ReportTable damAwardTable(const DamResult& result) {
    ReportTable table{Text::tr("Awards"),
                      {{Text::tr("Hour from")},
                       {"QSE"},
                       {Text::tr("Resource or bid")},
                       {Text::tr("Kind")},
                       {Text::tr("At")},
                       {"MW", 1},
                       {Text::tr("Price ($)"), 2}},
                      {},
                      Text::tr("Nothing cleared.")};
    for (const DamAward& award : result.awards) {
        const QString name = award.bid.isEmpty() ? award.resource : award.bid;
        const QString at = award.service          ? serviceName(*award.service)
                           : award.sink.isEmpty() ? award.point
                                                  : award.point + " > " + award.sink;
        table.rows.push_back({{award.start, award.qse, name, awardKindName(award.kind), at, award.mw,
                               award.price ? Cell(*award.price) : Cell()},
                              Tone::Normal,
                              name});
    }
    return table;
}

} // namespace nodal
