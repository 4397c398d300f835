#include "core/outage/evaluation/compare.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/lp/linear_program.h"
#include "core/outage/evaluation/delay_costs.h"
#include "core/outage/steps/scheduler.h"

namespace nodal {
namespace {

// Outages of one unit that may be delayed together, and what they then add to each hour.
struct Bundle {
    QStringList outages;
    std::vector<double> gainMw;
    LpColumn column;
};

// Overlapping outages of a unit do not add up, so each subset is a choice of its own. Past this many, only each outage
// alone and the ranking's prefixes are offered.
constexpr size_t mostEnumerated = 8;

std::vector<Bundle> bundlesOf(const std::vector<const Outage*>& outages, const Margins& margins) {
    const Bundle none{{}, std::vector<double>(margins.horizon().hours, 0.0)};
    std::vector<Bundle> bundles{none};
    const auto extend = [&](Bundle bundle, const Outage& outage) {
        const std::vector<double> gain = margins.gainMw(outage, outageSet(bundle.outages));
        std::transform(gain.begin(), gain.end(), bundle.gainMw.begin(), bundle.gainMw.begin(), std::plus());
        bundle.outages << outage.id;
        bundles.push_back(std::move(bundle));
    };
    for (const Outage* outage : outages) {
        const size_t count = bundles.size();
        for (size_t b = 0; b < count; ++b)
            if (outages.size() <= mostEnumerated || b == 0 || b + 1 == count)
                extend(bundles[b], *outage);
    }
    bundles.erase(bundles.begin());
    return bundles;
}

struct CheapestCover {
    QStringList selected;
    bool isProved = true;
};

// A covering MILP. An hour that all the outages together cannot cover must get as much as they give.
Outcome<CheapestCover> cheapestCover(const Case& grid, const std::vector<RankedOutage>& ranked, const Margins& margins,
                                     const DelayCosts& costs, const Progress& progress) {
    if (ranked.empty() || worstShortfallMw(margins.marginMw()) == 0)
        return CheapestCover{};
    const QHash<QString, int> index = indexBy(Fleet(grid).outages(), &Outage::id);
    std::map<int, std::vector<const Outage*>> byUnit;
    QSet<QString> all;
    for (const RankedOutage& entry : ranked) {
        const Outage& outage = Fleet(grid).outages()[index[entry.outage]];
        byUnit[margins.plantOf(outage)].push_back(&outage);
        all.insert(outage.id);
    }
    LinearProgram program(progress);
    const std::vector<double> best = margins.marginMw(all);
    std::vector<LpRow> needs(best.size());
    for (size_t t = 0; t < best.size(); ++t)
        if (const double needMw = std::min(best[t], 0.0) - margins.marginMw()[t]; needMw > negligibleMw)
            needs[t] = program.addRow(needMw - negligibleMw, unbounded);
    CheapestCover cover;
    std::vector<Bundle> choices;
    for (const auto& [unit, outages] : byUnit) {
        cover.isProved = cover.isProved && outages.size() <= mostEnumerated;
        const LpRow atMostOne = program.addRow(0, 1);
        for (Bundle& bundle : bundlesOf(outages, margins)) {
            LpEntries entries{{atMostOne, 1}};
            for (size_t t = 0; t < needs.size(); ++t)
                entries.push_back({needs[t], bundle.gainMw[t]});
            double dollars = 0;
            // A tenth of a cent apiece keeps out a needless delay that would cost nothing.
            for (const QString& id : bundle.outages)
                dollars += costs.value(id).dollars + 0.001;
            bundle.column = program.addInteger(dollars, 0, 1, entries);
            choices.push_back(std::move(bundle));
        }
    }
    MilpOptions options;
    options.nodeLimit = 20000;
    const Outcome<LpSolution> solution = program.solveMilp(options);
    if (!solution)
        return solution.problems();
    if (!solution->hasValues())
        return Problem::failure(Text::tr("The solver found no least-cost selection."));
    cover.isProved = cover.isProved && solution->status == LpStatus::Optimal;
    for (const Bundle& bundle : choices)
        if (solution->value(bundle.column) > 0.5)
            cover.selected << bundle.outages;
    cover.selected.sort();
    return cover;
}

ComparedSelection tally(SelectionMethod method, const QStringList& selected, const Case& grid, const Margins& margins,
                        const DelayCosts& costs) {
    ComparedSelection result{method, selected, worstShortfallMw(margins.marginMw(outageSet(selected)))};
    for (const QString& id : selected) {
        const Outage outage = *resourceOutage(grid, id);
        for (DelayBurden* burden : {&result.total, &result.byQse[qseOf(grid, outage.resource)]}) {
            ++burden->outages;
            burden->mw += outageMw(grid, outage);
            burden->outageDays += outageDays(outage);
            burden->cost = std::round(100 * (burden->cost + costs.value(id).dollars)) / 100;
        }
    }
    return result;
}

Cells burdenCells(Cells lead, const DelayBurden& burden) {
    lead.insert(lead.end(), {static_cast<double>(burden.outages), burden.mw, burden.outageDays, burden.cost});
    return lead;
}

} // namespace

QString selectionMethodName(SelectionMethod method) {
    if (method == SelectionMethod::LeastCost)
        return Text::tr("Least cost (reference)");
    return rankOrderName(method == SelectionMethod::Lifo ? RankOrder::Lifo : RankOrder::BucketLifo);
}

Outcome<OrderComparison> compareOrders(const Inputs& inputs, const OrderComparisonOptions& /*options*/,
                                       const Progress& progress) {
    const Inputs before{withoutInstructions(inputs.grid), inputs.rules};
    const Case& grid = before.grid;
    const Outcome<Margins> margins = emergencyMargins(grid);
    if (!margins)
        return margins.problems();
    const auto rules = inputs.rules.get<OutageRules>();
    const Interval window = grid.settings.emergency->interval();
    const std::vector<RankedOutage> bucketed = rankOutages(grid, rules, RankOrder::BucketLifo, window).ranked;
    const std::vector<RankedOutage> lifo = rankOutages(grid, rules, RankOrder::Lifo, window).ranked;
    const DelayCosts costs = delayCosts(before, outageIds(bucketed));
    for (const RankedOutage& entry : bucketed)
        if (const DelayCost cost = costs.value(entry.outage); !cost.isKnown)
            return Problem::badInput(entry.outage + ": " + cost.explanation);
    progress.report(0.3, Text::tr("Seeking the least-cost selection"));
    const Outcome<CheapestCover> cheapest = cheapestCover(grid, bucketed, *margins, costs, progress);
    if (!cheapest)
        return cheapest.problems();
    return OrderComparison{
        {tally(SelectionMethod::BucketLifo, selectOutages(grid, bucketed, *margins), grid, *margins, costs),
         tally(SelectionMethod::Lifo, selectOutages(grid, lifo, *margins), grid, *margins, costs),
         tally(SelectionMethod::LeastCost, cheapest->selected, grid, *margins, costs)},
        cheapest->isProved};
}

Report orderComparisonReport(const Inputs& inputs, const OrderComparison& comparison) {
    ReportTable byQse{Text::tr("By QSE"),
                      {{QStringLiteral("QSE")},
                       {Text::tr("Method")},
                       {Text::tr("Outages")},
                       {QStringLiteral("MW")},
                       {Text::tr("Outage-days"), 1},
                       {Text::tr("Est. cost ($)")}}};
    ReportTable picks{Text::tr("By outage"),
                      {{Text::tr("Outage")}, {Text::tr("Resource")}},
                      {},
                      Text::tr("No hour is short, so nothing is selected.")};
    std::map<QString, std::vector<ReportRow>> qseRows;
    QStringList picked;
    double shortMw = 0;
    for (const ComparedSelection& selection : comparison.selections) {
        const QString name = selectionMethodName(selection.method);
        byQse.rows.push_back(
            {burdenCells({Text::tr("All"), name}, selection.total), Tone::Strong, {}, selection.selected.join(", ")});
        for (const auto& [qse, share] : selection.byQse)
            qseRows[qse].push_back({burdenCells({qse, name}, share)});
        picks.columns.push_back({name});
        picked << selection.selected;
        shortMw = std::max(shortMw, selection.shortfallAfterMw);
    }
    for (const auto& [qse, rows] : qseRows)
        byQse.rows.insert(byQse.rows.end(), rows.begin(), rows.end());
    picked.removeDuplicates();
    for (const QString& id : picked) {
        Cells cells{id, resourceOutage(inputs.grid, id)->resource};
        for (const ComparedSelection& selection : comparison.selections)
            cells.push_back(selection.selected.contains(id) ? Cell(Text::tr("Selected")) : Cell());
        picks.rows.push_back({cells, Tone::Normal, id});
    }
    Report report{
        Text::tr("Orders compared"),
        {Text::tr("Each method seeks the reserve target by capacity alone, as if no instruction had been issued. The "
                  "least-cost selection is for reference: the rules do not allow it, and it is never issued.")},
        {byQse, picks}};
    if (shortMw > 0)
        report.paragraphs
            << Text::tr("The outages run out, and leave the worst hour up to %1 short.").arg(formatMw(shortMw));
    if (!comparison.isLeastCostProved)
        report.paragraphs << Text::tr("The least-cost selection is the best found, and is not proved the cheapest.");
    return report;
}

} // namespace nodal
