#include "core/day/market_day.h"

#include "core/base/text.h"
#include "core/base/warnings.h"
#include "core/curves/curve_rules.h"
#include "core/dam/dam_model.h"
#include "core/day/detail/commitment_steps.h"
#include "core/day/detail/shortage_watch.h"
#include "core/fleet/fleet.h"
#include "core/fleet/known_at.h"
#include "core/model/load.h"
#include "core/sced/sced_day.h"
#include "core/scenario/scenario.h"
#include "core/settlement/book/book.h"
#include "core/settlement/claims.h"

#include <algorithm>
#include <numeric>
#include <set>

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

void addHours(OperatingDay& day, const Inputs& inputs, const Horizon& hours, const ScedDay& dispatched) {
    std::vector<double> paid(hours.hours, 0.0);
    std::vector<std::pair<double, double>> bought(hours.hours); // Dollars and MWh, in the DAM.
    for (int t = 0; t < hours.hours; ++t)
        day.hours.push_back({.start = hours.at(t), .leastPrcMw = unbounded});
    const double eeaMw = curveRules(inputs.rules).ordc.eea1PrcMw;
    for (const ScedSummary& run : dispatched.runs) {
        const double runH = hoursBetween(run.time, run.time + scedInterval);
        DayHour& hour = day.hours[hours.indexOf(run.time)];
        hour.unservedMwh += (run.unservedMw + run.loadShedMw) * runH;
        hour.leastPrcMw = std::min(hour.leastPrcMw, run.prcMw);
        day.eeaHours += run.prcMw <= eeaMw ? runH : 0;
    }
    for (const PointDay& zone : dispatched.points) {
        for (size_t i = 0; i < zone.loadMwh.size(); ++i) {
            const int t = hours.indexOf(dispatched.intervals[i]);
            day.hours[t].loadMwh += zone.loadMwh[i];
            paid[t] += zone.loadMwh[i] * zone.energyWeightedPrice[i];
        }
    }
    for (const DamAward& award : Fleet(inputs.grid).awards()) {
        if (award.kind == AwardKind::EnergyBid && award.price && hours.interval().contains(award.start)) {
            bought[hours.indexOf(award.start)].first += award.mw * *award.price;
            bought[hours.indexOf(award.start)].second += award.mw;
        }
    }
    double servedMwh = 0;
    for (int t = 0; t < hours.hours; ++t) {
        DayHour& hour = day.hours[t];
        hour.price = hour.loadMwh > 0 ? toMillionth(paid[t] / hour.loadMwh) : 0;
        if (bought[t].second > 0)
            hour.dayAheadPrice = toMillionth(bought[t].first / bought[t].second);
        servedMwh += hour.loadMwh;
        day.loadPayment += paid[t];
        day.unservedMwh = toMillionth(day.unservedMwh + hour.unservedMwh);
    }
    day.eeaHours = toMillionth(day.eeaHours);
    day.leastPrcMw = std::ranges::min(day.hours, {}, &DayHour::leastPrcMw).leastPrcMw;
    day.meanPrice = servedMwh > 0 ? toMillionth(day.loadPayment / servedMwh) : 0;
    day.loadPayment = std::round(day.loadPayment * 100) / 100;
}

void addQses(OperatingDay& day, const Case& grid, const ScedDay& dispatched, const std::map<QString, double>& shares) {
    std::map<QString, QseDay> qses;
    for (size_t r = 0; r < dispatched.resources.size(); ++r) {
        const ResourceDay& unit = dispatched.resources[r];
        qses[settlingQse(grid.rows<Resource>()[r])].energyRevenue +=
            std::inner_product(unit.price.begin(), unit.price.end(), unit.meteredMwh.begin(), 0.0);
    }
    for (const auto& [qse, share] : shares)
        qses[qse].loadPayment = share * day.loadPayment;
    for (const auto& [name, qse] : qses)
        day.qses.push_back({name, std::round(qse.energyRevenue * 100) / 100, std::round(qse.loadPayment * 100) / 100});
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

// The day's hours that have a load forecast and are not over.
Outcome<Horizon> hoursToRun(const Case& grid, QDate day) {
    Outcome<Horizon> loaded = damHours(grid, day);
    const Time from = floorHour(grid.settings.now);
    if (!loaded || from <= loaded->start)
        return loaded;
    if (from >= loaded->end())
        return Problem::badInput(Text::tr("The hours of %1 that have a load forecast are over. Choose a later day.")
                                     .arg(day.toString(Qt::ISODate)));
    return {Horizon::covering({from, loaded->end()}),
            {Problem::warning(Text::tr("The day has begun, so it is run from %1.").arg(displayTime(from)))}};
}

Outcome<MarketDay> runHours(const Inputs& inputs, const Horizon& hours, const Progress& progress) {
    Warnings said;
    Outcome<CommittedDay> committed = commitDay(inputs, hours, progress.part(0, 0.6));
    if (!said.take(committed))
        return said.all();
    Inputs state{std::move(committed->grid), inputs.rules};
    const Inputs actual = withActualLoad({asItUnfolds(state.grid), state.rules});
    SettlementMeter meter(hours.interval(), inputs.rules.get<ScedRules>().settlementFloor);
    ShortageWatch watch(state.grid, actual.grid, committed->rucs);
    if (!said.take(forEachScedRun(actual, hours.interval(), {.smoothsLoad = true}, progress.part(0.6, 1),
                                  [&](const ScedRun& run) {
                                      meter.add(run, run.time + scedInterval);
                                      watch.add(run);
                                  })))
        return said.all();
    const ScedDay dispatched = meter.finish();

    const std::map<QString, double> shares = loadSharesOf(state.grid);
    if (state.grid.rows<LoadShare>().empty())
        said.add({Problem::warning(Text::tr(
            "The case has no load_shares table, so the QSEs share the load in proportion to their registered HSL."))});
    StudiedDay summary{operatingDay(hours.start), committed->ranDam};
    OperatingDay day{
        .day = summary.day, .rules = inputs.rules.name(), .steps = committed->steps, .shortages = watch.shortages()};
    addHours(day, state, hours, dispatched);
    addQses(day, state.grid, dispatched, shares);
    countCommitments(state.grid, hours, summary);
    shareForecastAwards(state.grid, shares);
    addMeters(state.grid, hours, dispatched, state.rules.get<MarketRules>().coOptimisesRealTime);
    addLoadsAndEvents(state, hours, dispatched, shares, summary);
    return said.with(MarketDay{std::move(state.grid), summary, std::move(day)});
}

// The days asked for, and the others of each claim that touches them, as far as those can be run and have not been.
std::set<QDate> daysToRun(const Inputs& inputs, QDate first, QDate last) {
    std::set<QDate> days;
    for (QDate day = first; day <= last; day = day.addDays(1))
        days.insert(day);
    const auto isMetered = [&inputs](QDate day) {
        return std::ranges::any_of(
            inputs.grid.rows<MeterReading>(),
            [hours = hoursOf(day).interval()](const MeterReading& row) { return hours.contains(row.start); });
    };
    for (const OutageDelay& delay : Fleet(inputs.grid).delays()) {
        if (!delay.holdsDuring({hoursOf(first).start, hoursOf(last).end()}) || claimOn(inputs, delay).approved.isZero())
            continue;
        for (QDate day = operatingDay(delay.start); hoursOf(day).start < delay.end; day = day.addDays(1))
            if (!isMetered(day) && hoursOf(day).start >= inputs.grid.settings.now && damHours(inputs.grid, day))
                days.insert(day);
    }
    return days;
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
    Warnings said;
    const Outcome<Horizon> hours = damHours(inputs.grid, day);
    if (!said.take(hours))
        return said.all();
    if (const std::optional<Problem> begun = whyNotAhead(inputs.grid, operatingDay(hours->start)))
        return *begun;
    Outcome<MarketDay> ran = runHours(inputs, *hours, progress);
    return said.take(ran) ? said.with(*std::move(ran)) : said.all();
}

Outcome<std::vector<MarketDay>> runMarketDays(const Inputs& inputs, QDate first, QDate last, const Progress& progress) {
    const std::set<QDate> days = daysToRun(inputs, first, last);
    const double share = 1.0 / static_cast<double>(days.size());
    Inputs state = inputs;
    std::vector<MarketDay> asked;
    Warnings said;
    double done = 0;
    for (const QDate day : days) {
        const Outcome<Horizon> hours = hoursToRun(state.grid, day);
        Outcome<MarketDay> ran =
            said.take(hours) ? runHours(state, *hours, progress.part(done, done + share)) : hours.problems();
        if (!said.take(ran))
            return said.all();
        done += share;
        state.grid = std::exchange(ran->after, {});
        if (first <= day && day <= last)
            asked.push_back(*std::move(ran));
    }
    for (MarketDay& each : asked)
        each.after = state.grid;
    return said.with(std::move(asked));
}

std::optional<Problem> whyNotAhead(const Case& grid, QDate day) {
    if (hoursOf(day).start >= grid.settings.now)
        return std::nullopt;
    return Problem::badInput(Text::tr("%1 has begun, so the studies cannot run it, and the case has no meters for "
                                      "it. Choose a later day, or import its meters and prices.")
                                 .arg(day.toString(Qt::ISODate)));
}

} // namespace nodal
