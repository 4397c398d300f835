#include "core/fleet/detail/overlay.h"
#include "core/fleet/fleet.h"
#include "core/model/intervals.h"

namespace nodal {
namespace {

// The hours of a horizon, or one instant.
struct Periods {
    Time start;
    Seconds length;
    int count = 0;

    explicit Periods(const Horizon& horizon) : start(horizon.start), length(Hours(1)), count(horizon.hours) {}
    explicit Periods(Time instant) : start(instant), length(1), count(1) {}
    Interval at(int t) const { return {start + t * length, start + (t + 1) * length}; }
};

// Calls `use` with the number of each period that the interval touches.
template <class Use>
void forTouched(const Periods& periods, const Interval& interval, const Use& use) {
    const Interval part = overlapOf(interval, {periods.start, periods.start + periods.count * periods.length});
    if (part.start < part.end)
        for (auto t = static_cast<int>((part.start - periods.start) / periods.length); periods.at(t).start < part.end;
             ++t)
            use(t);
}

bool givesLess(const ResourceHour& a, const ResourceHour& b) {
    const auto rank = [](const ResourceHour& hour) {
        return std::tuple(givesCapacity(hour.status), hour.status != CopStatus::Out, generationMw(hour) - hour.asMw,
                          isOnLine(hour.status), -static_cast<int>(hour.status), -hour.lslMw, -hour.asMw);
    };
    return rank(a) < rank(b);
}

ResourceHour statedBy(const CopEntry& row, const Resource& resource, const std::optional<Time>& snapshot) {
    ResourceHour stated{row.status, row.hslMw.value_or(resource.hslMw), row.lslMw.value_or(resource.lslMw), row.asMw};
    if (snapshot && row.submitted > snapshot && isOnLine(row.status) && row.status != CopStatus::OnRuc &&
        row.status != CopStatus::OnOptOut)
        stated.status = CopStatus::Off;
    if (resource.category == Category::ControllableLoad)
        stated.status =
            isOnLine(stated.status) || stated.status == CopStatus::OnLoad ? CopStatus::OnLoad : CopStatus::OutLoad;
    return stated;
}

std::vector<ResourceHour> limitsOf(const ResourceRecords& records, const Periods& periods,
                                   const std::optional<Time>& snapshot) {
    const Resource& resource = *records.resource;
    const bool isLoad = resource.category == Category::ControllableLoad;
    std::vector<ResourceHour> hours(periods.count,
                                    {isLoad ? CopStatus::OutLoad : CopStatus::Off, resource.hslMw, resource.lslMw});
    std::vector<bool> isPlanned(periods.count, false);
    for (const CopEntry* row : records.standing) {
        forTouched(periods, row->interval(), [&](int t) {
            if (const ResourceHour stated = statedBy(*row, resource, snapshot);
                !isPlanned[t] || givesLess(stated, hours[t]))
                hours[t] = stated;
            isPlanned[t] = true;
        });
    }
    std::vector<double> leftMw(periods.count, resource.hslMw);
    for (const Outage* outage : records.outages) {
        forTouched(periods, outage->interval(), [&](int t) {
            leftMw[t] = std::max(0.0, leftMw[t] - outage->mw.value_or(resource.hslMw));
            hours[t].hslMw = std::min(hours[t].hslMw, leftMw[t]);
            if (records.isWholeUnit(outage->mw))
                hours[t].status = isLoad ? CopStatus::OutLoad : CopStatus::Out;
        });
    }
    for (ResourceHour& hour : hours) {
        if (!givesCapacity(hour.status) && hour.status != CopStatus::OnLoad)
            hour.hslMw = hour.lslMw = 0;
        hour.lslMw = std::min(hour.lslMw, hour.hslMw);
    }
    return hours;
}

// A what-if goes through the same overlay as a real move, so the two cannot differ.
std::vector<ResourceHour> supposedLimits(const Case& grid, const ResourceRecords& records, const Periods& periods,
                                         const FleetQuery& query) {
    const auto leaves = [&query](const Outage* outage) {
        return query.delayed.contains(outage->id) || query.moved.contains(outage->id);
    };
    std::vector<Outage> placed;
    for (const auto& [id, dates] : query.moved) {
        if (const Outage* outage = Fleet(grid).outage(id); outage && outage->resource == records.resource->name) {
            placed.push_back(*outage);
            placed.back().start = dates.start;
            placed.back().end = dates.end;
        }
    }
    if (placed.empty() && std::ranges::none_of(records.outages, leaves))
        return limitsOf(records, periods, query.snapshot);
    ResourceRecords supposed = records;
    for (const Outage* outage : records.outages) {
        if (!leaves(outage))
            continue;
        supposed.lifted.push_back({wholeHours(outage->interval()), outage->mw});
        std::erase(supposed.newOutageDates, outage->interval());
    }
    std::erase_if(supposed.outages, leaves);
    for (const Outage& outage : placed)
        supposed.outages.push_back(&outage);
    const std::vector<CopEntry> plan = standingPlan(supposed);
    supposed.standing.clear();
    for (const CopEntry& row : plan)
        supposed.standing.push_back(&row);
    return limitsOf(supposed, periods, query.snapshot);
}

void addInstructions(const ResourceRecords& records, const Periods& periods, std::vector<UnitState>& states) {
    for (const OutageDelay* delay : records.delays)
        forTouched(periods, heldPeriod(*delay), [&](int t) { states[t].delay = delay; });
    for (const Interval& hours : records.damHours)
        forTouched(periods, hours, [&](int t) { states[t].isDamCommitted = true; });
    for (const CopEntry* row : records.filed)
        if (row->status == CopStatus::EmergencySwitchable)
            forTouched(periods, row->interval(), [&](int t) { states[t].isSwitchable = true; });
    for (const RucInstruction* each : records.instructions) {
        const bool isOwn = each->resource == records.resource->name;
        forTouched(periods, each->period(), [&](int t) {
            UnitState& state = states[t];
            if (each->action == RucAction::ReleaseAs) {
                state.releasedMw += isOwn ? each->mw : 0;
            } else if (each->process == RucProcess::Wruc && each->action == RucAction::Commit) {
                state.isWrucInstructed = state.isWrucInstructed || isOwn;
            } else {
                state.isDecommitted = each->action == RucAction::Decommit;
                state.commitment = isOwn && !state.isDecommitted ? each : nullptr;
            }
        });
    }
}

// Rows that follow one another within an hour do not add up: the hour takes the most that is owed at any one time.
void addResponsibilities(const ResourceRecords& records, const Periods& periods, std::vector<UnitState>& states) {
    std::map<int, std::vector<const AsResponsibility*>> byPeriod;
    for (const AsResponsibility* row : records.responsibilities)
        forTouched(periods, {row->start, row->end}, [&](int t) { byPeriod[t].push_back(row); });
    for (const auto& [t, rows] : byPeriod) {
        for (const AsResponsibility* latest : rows) {
            const Time time = std::max(latest->start, periods.at(t).start);
            double mw = 0;
            double offLineMw = 0;
            for (const AsResponsibility* row : rows) {
                if (row->service != latest->service || time < row->start || time >= row->end)
                    continue;
                mw += row->mw;
                offLineMw += row->isOffLine && row->service == Service::NonSpin ? row->mw : 0;
            }
            states[t].responsibilityMw[latest->service] = std::max(states[t].responsibilityMw[latest->service], mw);
            states[t].offLineNonSpinMw = std::max(states[t].offLineNonSpinMw, offLineMw);
        }
    }
    for (UnitState& state : states) {
        ByService<double>& mw = state.responsibilityMw;
        const double statedMw = mw[Service::RegUp] + mw[Service::Rrs] + mw[Service::Ecrs] + mw[Service::NonSpin];
        const double unstatedMw = std::max(0.0, std::min(state.asMw, state.hslMw) - statedMw);
        mw[Service::Rrs] += unstatedMw;
        state.asMw = std::clamp(statedMw + unstatedMw - state.releasedMw, 0.0, state.hslMw);
    }
}

void addOverrides(const ResourceRecords& records, const Periods& periods, std::vector<UnitState>& states) {
    const bool isLoad = records.resource->category == Category::ControllableLoad;
    for (const DispatchOverride* row : records.overrides) {
        forTouched(periods, {row->start, row->end}, [&](int t) {
            UnitState& state = states[t];
            const double mostMw = isLoad ? 0 : generationMw(state);
            if (row->hdlMw)
                state.hdlMw = std::min({*row->hdlMw, state.hdlMw.value_or(*row->hdlMw), mostMw});
            state.ldlMw = std::max(state.ldlMw, row->ldlMw);
            if (state.ldlMw)
                state.ldlMw = std::min(*state.ldlMw, state.hdlMw.value_or(mostMw));
        });
    }
}

std::vector<UnitState> statesOf(const Case& grid, int resource, const Periods& periods, const FleetQuery& query) {
    const ResourceRecords& records = grid.overlay().records.at(resource);
    std::vector<UnitState> states;
    states.reserve(periods.count);
    for (const ResourceHour& hour : supposedLimits(grid, records, periods, query))
        states.push_back({hour});
    addInstructions(records, periods, states);
    addResponsibilities(records, periods, states);
    addOverrides(records, periods, states);
    return states;
}

// A train stands in the configuration that is nearest to running, and of those the largest.
std::vector<std::vector<UnitState>> allStates(const Case& grid, const Periods& periods, const FleetQuery& query) {
    const Overlay& overlay = grid.overlay();
    std::vector<std::vector<UnitState>> states;
    states.reserve(overlay.records.size());
    for (int r = 0; r < std::ssize(overlay.records); ++r)
        states.push_back(statesOf(grid, r, periods, query));
    for (const std::vector<int>& plant : overlay.plants) {
        for (int t = 0; t < periods.count && plant.size() > 1; ++t) {
            const int leading = std::ranges::max(plant, {}, [&](int r) {
                const UnitState& state = states[r][t];
                return std::tuple(isOnLine(state.status), state.status == CopStatus::OffQuickStart, state.isOnCall(),
                                  givesCapacity(state.status), generationMw(state), overlay.records[r].resource->name);
            });
            for (const int r : plant)
                states[r][t].isDisplaced = r != leading;
        }
    }
    return states;
}

} // namespace

std::vector<std::vector<UnitState>> Fleet::hours(const Horizon& horizon, const FleetQuery& query) const {
    return allStates(m_grid, Periods(horizon), query);
}

std::vector<UnitState> Fleet::at(Time time) const {
    std::vector<UnitState> states;
    for (const std::vector<UnitState>& one : allStates(m_grid, Periods(time), {}))
        states.push_back(one.front());
    return states;
}

std::vector<UnitState> Fleet::hoursOf(int resource, const Horizon& horizon, const FleetQuery& query) const {
    return statesOf(m_grid, resource, Periods(horizon), query);
}

std::vector<double> Fleet::availableMw(int plant, const Horizon& horizon, const FleetQuery& query) const {
    const Overlay& overlay = m_grid.overlay();
    std::vector<double> largestMw(horizon.hours, 0.0);
    for (const int r : overlay.plants.at(plant)) {
        const std::vector<ResourceHour> hours = supposedLimits(m_grid, overlay.records[r], Periods(horizon), query);
        for (int t = 0; t < horizon.hours; ++t)
            largestMw[t] = std::max(largestMw[t], generationMw(hours[t]));
    }
    return largestMw;
}

} // namespace nodal
