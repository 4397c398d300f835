#include "core/day/market_day.h"

#include "core/base/text.h"
#include "core/curves/curve_rules.h"
#include "core/dam/dam_model.h"
#include "core/dam/dam_publishing.h"
#include "core/dam/dam_study.h"
#include "core/fleet/fleet.h"
#include "core/model/load.h"
#include "core/ruc/ruc_study.h"
#include "core/ruc/steps/ruc_review.h"
#include "core/sced/sced_day.h"
#include "core/scenario/scenario.h"
#include "core/settlement/book/book.h"

#include <algorithm>

namespace nodal {
namespace {

double toMillionth(double value) {
    return std::round(value * 1e6) / 1e6;
}

// The rows of `more` take the place of those that start in the same hours.
template <class Row>
void replaceDuring(Case& grid, const Horizon& hours, std::vector<Row> more) {
    for (const Row& row : grid.rows<Row>())
        if (!hours.interval().contains(row.start))
            more.push_back(row);
    std::stable_sort(more.begin(), more.end(), [](const Row& a, const Row& b) { return a.start < b.start; });
    grid.set(std::move(more));
}

// Bids that stood in for the forecast belong to those who serve the load.
void shareForecastAwards(Case& grid, const std::map<QString, double>& shares) {
    std::vector<DamAward> awards;
    for (const DamAward& award : Fleet(grid).awards()) {
        if (award.qse != forecastBidder) {
            awards.push_back(award);
            continue;
        }
        for (const auto& [qse, share] : shares) {
            awards.push_back(award);
            awards.back().qse = qse;
            awards.back().mw = toMillionth(award.mw * share);
        }
    }
    grid.set(std::move(awards));
}

Inputs withActualLoad(const Inputs& inputs) {
    Scenario misses;
    for (const LoadOutturn& outturn : inputs.grid.rows<LoadOutturn>())
        if (ceilHour(outturn.start) < outturn.end)
            misses.push_back({.kind = ChangeKind::Load,
                              .start = ceilHour(outturn.start),
                              .end = outturn.end,
                              .percent = 100 * (outturn.shareOfForecast - 1)});
    return *afterChanges(inputs, misses);
}

// A Resource that follows its Base Points exactly has no deviation.
void addMeters(Case& grid, const Horizon& hours, const ScedDay& day, bool paysRealTimeServices) {
    std::vector<MeterReading> meters;
    std::vector<RealTimePrice> prices;
    std::vector<ResourceAmounts> amounts;
    for (size_t i = 0; i < day.intervals.size(); ++i) {
        const Time start = day.intervals[i];
        for (const ResourceDay& unit : day.resources) {
            const double mwh = toMillionth(unit.meteredMwh[i]);
            meters.push_back({unit.name, start, mwh, 4 * mwh});
            const SettlementUnit* listed = findBy(grid.rows<SettlementUnit>(), &SettlementUnit::resource, unit.name);
            if (!listed || listed->point.isEmpty() || !findBy(day.points, &PointDay::name, listed->point))
                prices.push_back(
                    {listed && !listed->point.isEmpty() ? listed->point : unit.name, start, unit.price[i]});
            double revenue = 0;
            for (const Service service : allServices)
                revenue += unit.awardsMw[service].empty() ? 0 : unit.awardsMw[service][i] * day.mcpc[service][i] / 4;
            if (paysRealTimeServices && revenue > 0)
                amounts.push_back({unit.name, start, toMillionth(revenue)});
        }
        for (const PointDay& point : day.points)
            prices.push_back({point.name, start, point.price[i]});
    }
    // Resources may share a Resource Node.
    const auto keyOf = [](const RealTimePrice& row) { return std::tie(row.start, row.point); };
    std::stable_sort(prices.begin(), prices.end(),
                     [&](const RealTimePrice& a, const RealTimePrice& b) { return keyOf(a) < keyOf(b); });
    prices.erase(std::unique(prices.begin(), prices.end(),
                             [&](const RealTimePrice& a, const RealTimePrice& b) { return keyOf(a) == keyOf(b); }),
                 prices.end());
    replaceDuring(grid, hours, std::move(meters));
    replaceDuring(grid, hours, std::move(prices));
    replaceDuring(grid, hours, std::move(amounts));
}

void addLoadsAndEvents(Inputs& inputs, const Horizon& hours, const ScedDay& day,
                       const std::map<QString, double>& shares, StudiedDay& summary) {
    const double eeaMw = curveRules(inputs.rules).ordc.eea1PrcMw;
    std::vector<SystemEvent> events = inputs.grid.rows<SystemEvent>();
    for (const ScedSummary& run : day.runs) {
        const double runH = hoursBetween(run.time, run.time + scedInterval);
        summary.unservedMwh += (run.unservedMw + run.loadShedMw) * runH;
        summary.meanRealTimePrice += run.systemPrice() / static_cast<double>(day.runs.size());
        const bool isEea = run.prcMw <= eeaMw;
        const auto open = std::find_if(events.begin(), events.end(), [&run](const SystemEvent& event) {
            return event.kind == SystemEventKind::Eea && event.start <= run.time && run.time <= event.end;
        });
        if (isEea && open == events.end())
            events.push_back({SystemEventKind::Eea, run.time, run.time + scedInterval});
        else if (isEea)
            open->end = std::max(open->end, run.time + scedInterval);
    }
    std::vector<QseLoad> loads;
    for (size_t i = 0; i < day.intervals.size(); ++i) {
        double mwh = 0;
        for (const PointDay& point : day.points)
            mwh += point.kind == PointKind::LoadZone ? point.loadMwh[i] : 0;
        for (const auto& [qse, share] : shares)
            loads.push_back({qse, day.intervals[i], toMillionth(mwh * share)});
    }
    inputs.grid.set(std::move(events));
    replaceDuring(inputs.grid, hours, std::move(loads));
}

Outcome<Done> clearAndPublish(Inputs& inputs, QDate day, const Progress& progress) {
    const Outcome<DamResult> dam = runDam(inputs, {day}, progress);
    Outcome<Change> published = dam ? publishDam(inputs, *dam) : dam.problems();
    if (!published)
        return published.problems();
    inputs.grid = std::move(published->after);
    return {Done{}, dam.problems()};
}

Outcome<Done> commitForReliability(Inputs& inputs, const Horizon& hours, const Progress& progress) {
    RucOptions options{RucProcess::Druc, hours.start, hours.hours};
    options.seeksRemedies = false;
    const Outcome<RucResult> ruc = runRuc(inputs, options, progress);
    if (ruc && progress.cancelled())
        return Problem::cancelled();
    Outcome<Change> issued = ruc ? issueRuc(inputs, *ruc) : ruc.problems();
    if (!issued)
        return issued.problems();
    inputs.grid = std::move(issued->after);
    return {Done{}, ruc.problems()};
}

void countCommitments(const Case& grid, const Horizon& hours, StudiedDay& summary) {
    QSet<QString> byDam;
    QSet<QString> byRuc;
    double bought = 0;
    double boughtMwh = 0;
    for (const DamAward& award : Fleet(grid).awards()) {
        if (award.kind == AwardKind::ThreePart && hours.interval().contains(award.start))
            byDam.insert(award.resource);
        if (award.kind == AwardKind::EnergyBid && award.price && hours.interval().contains(award.start)) {
            bought += award.mw * *award.price;
            boughtMwh += award.mw;
        }
    }
    for (const RucInstruction& instruction : Fleet(grid).rucInstructions())
        if (instruction.commitsAt(instruction.start) && instruction.period().overlaps(hours.interval()))
            byRuc.insert(instruction.resource);
    summary.damCommitments = static_cast<int>(byDam.size());
    summary.rucCommitments = static_cast<int>(byRuc.size());
    summary.meanDayAheadPrice = boughtMwh > 0 ? bought / boughtMwh : 0;
}

} // namespace

std::map<QString, double> loadSharesOf(const Case& grid) {
    std::map<QString, double> shares;
    for (const LoadShare& row : grid.rows<LoadShare>())
        if (row.share > 0)
            shares[row.qse] = row.share;
    if (shares.empty())
        for (const Resource& resource : grid.rows<Resource>())
            if (resource.hslMw > 0)
                shares[settlingQse(resource)] += resource.hslMw;
    double sum = 0;
    for (const auto& entry : shares)
        sum += entry.second;
    for (auto& entry : shares)
        entry.second /= sum;
    return shares;
}

Outcome<MarketDay> runMarketDay(const Inputs& inputs, QDate day, const Progress& progress) {
    const Outcome<Horizon> hours = damHours(inputs.grid, day);
    if (!hours)
        return hours.problems();
    StudiedDay summary{operatingDay(hours->start), !hasDamAwards(inputs.grid, hours->interval())};
    if (hoursOf(summary.day).start < inputs.grid.settings.now)
        return Problem::badInput(Text::tr("%1 has begun, so the studies cannot run it, and the case has no meters for "
                                          "it. Choose a later day, or import its meters and prices.")
                                     .arg(summary.day.toString(Qt::ISODate)));
    Inputs state = inputs;
    Problems problems;
    if (summary.ranDam)
        append(problems, clearAndPublish(state, summary.day, progress.part(0, 0.4)).problems());
    if (!hasErrors(problems))
        append(problems, commitForReliability(state, *hours, progress.part(0.4, 0.7)).problems());
    if (hasErrors(problems))
        return problems;
    const Outcome<ScedDay> dispatched =
        runScedDay(withActualLoad(state), {{}, hours->start, hours->hours}, progress.part(0.7, 1));
    if (!dispatched)
        return dispatched.problems();
    append(problems, dispatched.problems());

    const std::map<QString, double> shares = loadSharesOf(state.grid);
    if (state.grid.rows<LoadShare>().empty())
        problems.push_back(Problem::warning(Text::tr(
            "The case has no load_shares table, so the QSEs share the load in proportion to their registered HSL.")));
    countCommitments(state.grid, *hours, summary);
    shareForecastAwards(state.grid, shares);
    addMeters(state.grid, *hours, *dispatched, state.rules.get<MarketRules>().coOptimisesRealTime);
    addLoadsAndEvents(state, *hours, *dispatched, shares, summary);
    return {MarketDay{std::move(state.grid), summary}, std::move(problems)};
}

} // namespace nodal
