#include "core/commitment/plant/planner.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nodal::engine {

void Planner::load(const Plant& plant, const PlantPrices& prices) {
    m_plant = &plant;
    m_prices = prices;
    m_tracks.resize(std::max(m_tracks.size(), plant.modes.size()));
    for (int m = 0; m < plant.modeCount(); ++m)
        m_tracks[m].priced.load(m_problem, plant.modes[m], m_prices[m]);
    m_offCosts.assign(plant.hours(), 0);
    for (int hour = 0; plant.modes[0].hasBids && hour < plant.hours(); ++hour)
        m_offCosts[hour] = m_tracks[0].priced.awardOffline(hour, nullptr);
}

std::optional<Plan> Planner::best(const Allowed& allowed) {
    double leastCost = 0;
    const std::optional<Pattern> hopeful = search(allowed, false, leastCost);
    if (!hopeful)
        return std::nullopt;
    std::optional<Plan> plan = dispatch(*hopeful);
    if (isFixed(allowed) || (plan && plan->netCost <= leastCost + 1e-9 * (1 + std::abs(leastCost))))
        return plan;
    const std::optional<Pattern> exact = search(allowed, true, leastCost);
    if (!exact || exact == hopeful)
        return plan;
    return dispatch(*exact);
}

std::optional<Plan> Planner::nearlyBest(const Allowed& allowed) {
    double leastCost = 0;
    const std::optional<Pattern> hopeful = search(allowed, false, leastCost);
    std::optional<Plan> plan = hopeful ? dispatch(*hopeful) : std::nullopt;
    return plan ? plan : best(allowed);
}

// Costs are counted against being off throughout, so that an hour off adds nothing.
std::optional<Pattern> Planner::search(const Allowed& allowed, bool withRamps, double& netCost) {
    const Plant& plant = *m_plant;
    const int hours = plant.hours();
    m_rests.assign(hours + 1, {});
    for (int m = 0; m < plant.modeCount(); ++m) {
        m_tracks[m].entries.assign(hours, {});
        m_tracks[m].endings.assign(hours + 1, {});
        m_tracks[m].open = 0;
    }
    if (plant.initialState != off) {
        m_tracks[plant.initialState].endings[0].cost = 0;
        m_rests[0] = {plant.moveCost(plant.initialState, off), plant.initialState, -1};
        openRun(plant.initialState, -1, 0).curve.reset(plant.initialMw.value_or(0), 0);
    }
    int lastBusyHour = -1; // The latest so far in which the plant may not be off.
    Link cold;             // The best rest that is long enough to forget its length.
    for (int hour = 0; hour < hours; ++hour) {
        if (const int from = hour - plant.coldAfterHours; from > lastBusyHour && m_rests[from].cost < cold.cost)
            cold = m_rests[from];
        for (int m = 0; m < plant.modeCount(); ++m) {
            Track& track = m_tracks[m];
            if (!allowed[hour].has(m)) {
                track.open = 0;
                continue;
            }
            findEntry(m, hour, lastBusyHour, cold);
            const bool mayEnd = hour + 1 == hours || !allowed[hour + 1].isOnly(m);
            const bool isRamped = withRamps && plant.modes[m].rampsBind;
            isRamped ? advanceRamped(m, hour, mayEnd) : advanceFree(m, hour, mayEnd);
            if (track.open > 1)
                dropDominated(track, hour, isRamped);
            const double cost = track.endings[hour + 1].cost + (hour + 1 < hours ? plant.moveCost(m, off) : 0);
            if (cost < m_rests[hour + 1].cost)
                m_rests[hour + 1] = {cost, m, hour};
        }
        if (!allowed[hour].has(off)) {
            lastBusyHour = hour;
            cold = {};
        }
    }
    Link last{plant.initialState == off && lastBusyHour < 0 ? 0 : unbounded};
    for (int from = lastBusyHour + 1; from <= hours; ++from)
        if (m_rests[from].cost < last.cost)
            last = m_rests[from];
    if (last.cost == unbounded)
        return std::nullopt;
    netCost = std::accumulate(m_offCosts.begin(), m_offCosts.end(), last.cost);
    return traceBack(last);
}

void Planner::findEntry(int mode, int hour, int lastBusyHour, const Link& cold) {
    const Plant& plant = *m_plant;
    Link& entry = m_tracks[mode].entries[hour];
    const auto considerStart = [&](const Link& rest, int hoursOff) {
        if (rest.cost == unbounded)
            return;
        const double cost = rest.cost + plant.moveCost(off, mode) + plant.modes[mode].startCost(hour, hoursOff);
        if (cost < entry.cost)
            entry = {cost, rest.mode, rest.hour};
    };
    if (plant.initialState == off && lastBusyHour < 0)
        considerStart({0}, plant.initialHours + hour);
    considerStart(cold, plant.coldAfterHours);
    for (int from = std::max(lastBusyHour, hour - plant.coldAfterHours) + 1; from < hour; ++from)
        if (hour - from >= plant.minDownHours[from])
            considerStart(m_rests[from], hour - from);
    for (int other = 0; other < plant.modeCount(); ++other) {
        const double cost = m_tracks[other].endings[hour].cost + plant.moveCost(other, mode);
        if (other != mode && cost < entry.cost)
            entry = {cost, other, hour - 1};
    }
    entry.cost -= m_prices[mode].start[hour];
}

Planner::Run& Planner::openRun(int mode, int start, int mayEndAt) {
    Track& track = m_tracks[mode];
    if (track.open == track.runs.size())
        track.runs.emplace_back();
    Run& run = track.runs[track.open++];
    run.start = start;
    run.mayEndAt = std::min(mayEndAt, m_plant->hours() - 1);
    run.cost = 0;
    return run;
}

// A run that reaches the end of the study does not stop there, and need not have lasted its minimum.
void Planner::advanceFree(int mode, int hour, bool mayEnd) {
    Track& track = m_tracks[mode];
    const bool stops = hour + 1 < m_plant->hours();
    if (track.entries[hour].cost < unbounded)
        openRun(mode, hour, hour + m_plant->modes[mode].hours[hour].minUpHours - 1).cost = track.entries[hour].cost;
    Ending& ending = track.endings[hour + 1];
    for (std::size_t i = 0; i < track.open; ++i) {
        Run& run = track.runs[i];
        const bool starts = run.start == hour;
        run.cost -= m_offCosts[hour];
        if (const double cost = run.cost + track.priced.freeCost(hour, {starts, stops});
            mayEnd && hour >= run.mayEndAt && cost < ending.cost)
            ending = {cost, run.start};
        run.cost += track.priced.freeCost(hour, {starts, false});
    }
}

void Planner::advanceRamped(int mode, int hour, bool mayEnd) {
    Track& track = m_tracks[mode];
    PricedMode& priced = track.priced;
    const bool stops = hour + 1 < m_plant->hours();
    if (track.entries[hour].cost < unbounded)
        openRun(mode, hour, hour + m_plant->modes[mode].hours[hour].minUpHours - 1).cost = track.entries[hour].cost;
    Ending& ending = track.endings[hour + 1];
    std::size_t kept = 0;
    for (std::size_t i = 0; i < track.open; ++i) {
        Run& run = track.runs[i];
        const bool starts = run.start == hour;
        const bool opens = starts || (hour == 0 && !m_plant->initialMw);
        const auto carry = [&](bool toStop, ConvexCost& result) {
            const bool isPossible = opens ? priced.open(hour, {starts, toStop}, run.cost, result)
                                          : priced.extend(hour, toStop, run.curve, result);
            result.raise(-m_offCosts[hour]);
            return isPossible;
        };
        if (!carry(false, m_next))
            continue;
        if (mayEnd && hour >= run.mayEndAt) {
            // A stop only cuts the curve short, unless it also cuts the spinning reserve that is paid for.
            double cost = m_next.minimum(priced.outputCapMw(hour, {starts, stops})).cost;
            if (stops && cost < ending.cost && priced.paysSpin(hour))
                cost = carry(true, m_curve) ? m_curve.minimum(unbounded).cost : unbounded;
            if (cost < ending.cost)
                ending = {cost, run.start};
        }
        std::swap(run.curve, m_next);
        run.cost = run.curve.minimum(unbounded).cost;
        if (kept++ != i)
            std::swap(track.runs[kept - 1], run);
    }
    track.open = kept;
}

// A run is of no use beside one that may end as soon and is nowhere dearer. Each is compared with the cheapest of those
// that may end now, and with the cheapest older one.
void Planner::dropDominated(Track& track, int hour, bool withRamps) {
    const auto beats = [&](const Run& a, const Run& b) {
        return a.cost <= b.cost && a.mayEndAt <= std::max(b.mayEndAt, hour + 1) &&
               (!withRamps || a.curve.dominates(b.curve));
    };
    std::vector<Run>& runs = track.runs;
    std::size_t champion = 0;
    for (std::size_t i = 1; i < track.open && runs[i].mayEndAt <= hour + 1; ++i)
        if (runs[i].cost < runs[champion].cost)
            champion = i;
    std::size_t kept = 0;
    std::size_t cheapest = 0;
    for (std::size_t i = 0; i < track.open; ++i) {
        if (i < champion ? beats(runs[champion], runs[i]) : i > champion && beats(runs[cheapest], runs[i]))
            continue;
        if (kept != i)
            std::swap(runs[kept], runs[i]);
        if (i == champion || runs[kept].cost < runs[cheapest].cost)
            cheapest = kept;
        ++kept;
    }
    track.open = kept;
}

Pattern Planner::traceBack(Link last) const {
    Pattern pattern(m_plant->hours(), off);
    while (last.mode != off && last.hour >= 0) {
        const Track& track = m_tracks[last.mode];
        const int start = track.endings[last.hour + 1].start;
        std::fill(pattern.begin() + std::max(start, 0), pattern.begin() + last.hour + 1, last.mode);
        last = start < 0 ? Link{} : track.entries[start];
    }
    return pattern;
}

} // namespace nodal::engine
