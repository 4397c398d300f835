#include "core/curves/hourly_asdcs.h"

#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

constexpr double halfCent = 0.005;

// Four curves end at their plan. Non-Spin's runs on, and shows its plan only where the floor ends, which is also the
// only place where that plan matters.
AsPlanMw planImpliedBy(const PostedAsdcs& posted, double floorPrice) {
    AsPlanMw plan;
    for (const Service service : allServices)
        plan[service] = posted.curves[service].back().mw;
    for (const DemandPoint& point : posted.curves[Service::NonSpin])
        if (!posted.isForRuc && point.price >= floorPrice)
            plan[Service::NonSpin] = point.mw;
    return plan;
}

} // namespace

std::map<Time, AsPlanMw> asPlansByHour(const Case& grid) {
    std::map<Time, AsPlanMw> plans;
    for (const AsPlanEntry& entry : grid.rows<AsPlanEntry>())
        plans[entry.start][entry.service] = entry.mw;
    return plans;
}

Outcome<PlanByHour> runPlanByHour(const Inputs& inputs, const HourlyAsdcOptions& options, const Progress& progress) {
    const AsdcBuilder builder(options.variant.parameters);
    PlanByHour result;
    for (const auto& [start, plan] : asPlansByHour(inputs.grid)) {
        if (progress.cancelled())
            return Problem::cancelled();
        PlanHour hour{start, plan, {}, {}, {}};
        if (!result.hours.empty() && result.hours.back().planMw == plan) {
            hour = result.hours.back();
            hour.start = start;
        } else if (const Outcome<Asdcs> asdcs = builder.build(plan)) {
            hour.mclShareMw = asdcs->mclShareMw;
            for (const Service service : allServices)
                hour.priceAtPlan[service] = demandPriceAt(asdcs->curves[service], plan[service]);
        } else {
            hour.refusal = describe(asdcs.problems());
        }
        result.hours.push_back(std::move(hour));
    }
    if (result.hours.empty())
        return Problem::badInput(Text::tr("The case has no AS Plan. Import one, or add the table as_plan."));
    return result;
}

Report planByHourReport(const Inputs& /*inputs*/, const PlanByHour& result) {
    ReportTable table{{}, {{Text::tr("Hour")}}};
    for (const Service service : allServices)
        table.columns.push_back({serviceName(service) + " (MW)"});
    constexpr std::array sloped{Service::Ecrs, Service::NonSpin};
    for (const Service service : sloped)
        table.columns.push_back({Text::tr("%1 at plan ($/MWh)").arg(serviceName(service)), 2});
    Report report{Text::tr("AS Plan by hour")};
    for (const PlanHour& hour : result.hours) {
        const bool isServed = hour.refusal.isEmpty();
        ReportRow row{{hour.start}, isServed ? Tone::Normal : Tone::Caution, {}, hour.refusal};
        row.cells.insert(row.cells.end(), hour.planMw.values.begin(), hour.planMw.values.end());
        for (const Service service : sloped)
            row.cells.push_back(isServed ? Cell(hour.priceAtPlan[service]) : Cell());
        table.rows.push_back(std::move(row));
        if (!isServed && report.paragraphs.isEmpty())
            report.paragraphs << displayTime(hour.start) + ": " + hour.refusal;
    }
    report.tables.push_back(std::move(table));
    return report;
}

std::map<Time, PostedAsdcs> postedAsdcsByHour(const Case& grid) {
    std::map<Time, PostedAsdcs> hours;
    for (const PostedAsdcPoint& point : grid.rows<PostedAsdcPoint>()) {
        PostedAsdcs& hour = hours[point.start];
        hour.curves[point.service].push_back({point.mw, point.price});
        hour.isForRuc = point.isForRuc;
    }
    for (auto& hour : hours)
        for (DemandCurve& curve : hour.second.curves.values)
            std::sort(curve.begin(), curve.end(), [](const DemandPoint& one, const DemandPoint& other) {
                return one.mw != other.mw ? one.mw < other.mw : one.price > other.price;
            });
    return hours;
}

AsdcVariant variantForPosted(AsdcVariant variant, const Case& grid, Time hour, const PostedAsdcs& posted) {
    const bool isWhole = std::none_of(posted.curves.values.begin(), posted.curves.values.end(),
                                      [](const DemandCurve& curve) { return curve.empty(); });
    variant.plan =
        asPlanAt(grid, hour).value_or(isWhole ? planImpliedBy(posted, variant.parameters.floorPrice) : variant.plan);
    variant.isForRuc = posted.isForRuc;
    variant.selfArrangedMw = {};
    return variant;
}

Outcome<PostedComparison> runPostedComparison(const Inputs& inputs, const HourlyAsdcOptions& options,
                                              const Progress& progress) {
    const AsdcBuilder builder(options.variant.parameters);
    PostedComparison result;
    for (const auto& [start, posted] : postedAsdcsByHour(inputs.grid)) {
        if (progress.cancelled())
            return Problem::cancelled();
        const AsdcVariant variant = variantForPosted(options.variant, inputs.grid, start, posted);
        if (variant.plan == AsPlanMw{})
            return Problem::badInput(
                Text::tr("The posted curves for %1 lack some services, so their AS Plan must be given.")
                    .arg(displayTime(start)));
        const Outcome<Asdcs> ours = variant.build(builder);
        if (!ours)
            return Problem::badInput(displayTime(start) + ": " + describe(ours.problems()));
        for (const Service service : allServices)
            if (const DemandCurve& theirs = posted.curves[service]; !theirs.empty())
                result.gaps.push_back({start, service, theirs.back().mw, ours->curves[service].back().mw,
                                       gapBetween(ours->curves[service], theirs, theirs.back().mw)});
    }
    if (result.gaps.empty())
        return Problem::badInput(Text::tr("There are no posted ASDCs. Import one of ERCOT's ASDC files first."));
    return result;
}

Report postedComparisonReport(const Inputs& /*inputs*/, const PostedComparison& result) {
    ReportTable table{{},
                      {{Text::tr("Hour")},
                       {Text::tr("Service")},
                       {Text::tr("ERCOT's ends at (MW)")},
                       {Text::tr("Ours ends at (MW)")},
                       {Text::tr("Largest difference ($/MWh)"), 2},
                       {Text::tr("At (MW)")},
                       {Text::tr("Mean difference ($/MWh)"), 2}}};
    int differing = 0;
    for (const PostedGap& row : result.gaps) {
        const bool differs = std::abs(row.gap.largest) > halfCent;
        differing += differs ? 1 : 0;
        table.rows.push_back({{row.start, serviceName(row.service), row.postedEndMw, row.ourEndMw, row.gap.largest,
                               differs ? Cell(row.gap.atMw) : Cell(), row.gap.meanAbsolute},
                              differs ? Tone::Caution : Tone::Normal});
    }
    return {Text::tr("Our ASDCs less ERCOT's"),
            {Text::tr("%1 of %2 posted curves differ from ours by a cent or more, over the MW that the file covers.")
                 .arg(formatNumber(differing), formatNumber(static_cast<double>(result.gaps.size())))},
            {table}};
}

} // namespace nodal
