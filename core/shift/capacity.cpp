#include "core/shift/capacity.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/outage/evaluation/ruc_trial.h"

namespace nodal {
namespace {

// Past the longest start, every unit can be had.
int hoursOfDoubt(const Case& grid, const Horizon& horizon) {
    double longestH = 0;
    for (const Resource& resource : grid.rows<Resource>())
        longestH = std::max(longestH, resource.coldStartH);
    const int hours = horizon.indexOf(floorHour(grid.settings.now)) + static_cast<int>(std::ceil(longestH)) + 2;
    return horizon.start < floorHour(grid.settings.now) ? 0
                                                        : std::clamp(hours, 0, std::min(horizon.hours, mostRucHours));
}

} // namespace

CapacityStack capacityStack(const Inputs& inputs, const Horizon& horizon) {
    const Fleet fleet(inputs.grid);
    const std::vector<double> zeros(horizon.hours, 0.0);
    CapacityStack stack{horizon, zeros, zeros, zeros, zeros, zeros};
    const int doubtful = hoursOfDoubt(inputs.grid, horizon);
    const Outcome<std::vector<std::vector<bool>>> reachable =
        doubtful > 0 ? RucTrials(inputs, {horizon.start, doubtful}).reachableHours({}) : Problems();

    FleetQuery planned;
    FleetQuery all;
    std::set<int> plantsOnOutage;
    for (const Outage& outage : fleet.outages()) {
        const int r = fleet.rowOf(outage.resource);
        if (r < 0 || !outage.isInForce() || !outage.interval().overlaps(horizon.interval()))
            continue;
        plantsOnOutage.insert(fleet.plantOf(r));
        all.delayed.insert(outage.id);
        if (outage.type == OutageType::Planned)
            planned.delayed.insert(outage.id);
    }
    for (int plant = 0; plant < std::ssize(fleet.plants()); ++plant) {
        std::vector<double> onMw = zeros;
        std::vector<double> inTimeMw = zeros;
        std::vector<double> availableMw = zeros;
        for (const int r : fleet.plants()[plant]) {
            const std::vector<UnitState> states = fleet.hoursOf(r, horizon);
            for (int t = 0; t < horizon.hours; ++t) {
                const double mw = generationMw(states[t]);
                const bool isOn = isOnLine(states[t].status);
                availableMw[t] = std::max(availableMw[t], mw);
                onMw[t] = std::max(onMw[t], isOn ? mw : 0);
                if (isOn || !reachable || t >= doubtful || (*reachable)[r][t])
                    inTimeMw[t] = std::max(inTimeMw[t], mw);
            }
        }
        const bool isOnOutage = plantsOnOutage.contains(plant);
        const std::vector<double> withPlannedMw = isOnOutage ? fleet.availableMw(plant, horizon, planned) : availableMw;
        const std::vector<double> withAllMw = isOnOutage ? fleet.availableMw(plant, horizon, all) : availableMw;
        for (int t = 0; t < horizon.hours; ++t) {
            stack.onLineMw[t] += onMw[t];
            stack.startableMw[t] += inTimeMw[t] - onMw[t];
            stack.lateMw[t] += availableMw[t] - inTimeMw[t];
            stack.plannedOutMw[t] += withPlannedMw[t] - availableMw[t];
            stack.otherOutMw[t] += withAllMw[t] - withPlannedMw[t];
        }
    }
    return stack;
}

std::vector<MarginCause> marginCauses(const Case& grid, const CapacityStack& stack, int hour, double demandMw) {
    const Fleet fleet(grid);
    FleetQuery noOutage;
    for (const Outage& outage : fleet.outages())
        noOutage.delayed.insert(outage.id);
    double registeredMw = 0;
    double weatherMw = 0;
    for (int plant = 0; plant < std::ssize(fleet.plants()); ++plant) {
        const Resource& largest = grid.rows<Resource>()[std::ranges::max(
            fleet.plants()[plant], {}, [&grid](int r) { return grid.rows<Resource>()[r].hslMw; })];
        if (largest.category == Category::ControllableLoad)
            continue;
        registeredMw += largest.hslMw;
        if (largest.category == Category::Wind || largest.category == Category::Solar)
            weatherMw += largest.hslMw - fleet.availableMw(plant, {stack.horizon.at(hour), 1}, noOutage).front();
    }
    const double countedMw = stack.onLineMw[hour] + stack.startableMw[hour] + stack.lateMw[hour] +
                             stack.plannedOutMw[hour] + stack.otherOutMw[hour];
    std::vector<MarginCause> causes{{Text::tr("Registered"), registeredMw},
                                    {Text::tr("Wind and sun"), -weatherMw},
                                    {Text::tr("Planned outages"), -stack.plannedOutMw[hour]},
                                    {Text::tr("Other outages"), -stack.otherOutMw[hour]},
                                    {Text::tr("Other COP limits"), countedMw + weatherMw - registeredMw},
                                    {Text::tr("Too late to start"), -stack.lateMw[hour]},
                                    {Text::tr("Load"), -demandMw},
                                    {Text::tr("Reserve target"), -grid.settings.reserveTargetMw}};
    std::erase_if(causes, [](const MarginCause& cause) { return std::abs(cause.mw) < 1e-6; });
    return causes;
}

} // namespace nodal
