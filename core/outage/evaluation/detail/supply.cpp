#include "core/outage/evaluation/detail/supply.h"

#include "core/ruc/ruc_plan.h"

namespace nodal {
namespace {

std::vector<PlantRange> rangesOf(const Case& grid, const RucPlan& plan, const std::vector<int>& plant,
                                 const FleetQuery& query) {
    std::vector<PlantRange> ranges(plan.hours());
    double offH = unbounded;
    for (const int r : plant)
        offH = std::min(offH, -plan.resources[r].initialH);
    for (const int r : plant) {
        const std::vector<UnitState> states = Fleet(grid).hoursOf(r, plan.period.horizon, query);
        const double restsH = offH > 0 ? grid.rows<Resource>()[r].minDownH - offH : 0;
        bool hasRun = false;
        for (int t = 0; t < plan.hours(); ++t) {
            const RucHour& hour = plan.resources[r].hours[t];
            hasRun = hasRun || mustBeOn(hour.standing);
            if (!hasRun && hour.standing == Standing::Available && t < restsH)
                continue;
            if (hour.standing != Standing::TooLate)
                ranges[t].hslMw = std::max(ranges[t].hslMw, generationMw(states[t]));
            if (mustBeOn(hour.standing) || hour.standing == Standing::Available || hour.standing == Standing::Storage)
                ranges[t].highMw = std::max(ranges[t].highMw, hour.highMw);
            if (hour.standing == Standing::Storage)
                ranges[t].lowMw = std::min(0.0, states[t].lslMw);
            else if (mustBeOn(hour.standing) && plant.size() == 1) // A train may change to a lower LSL.
                ranges[t].lowMw = hour.lowMw;
        }
    }
    return ranges;
}

} // namespace

Supply::Supply(Inputs inputs, RucOptions trial) : m_inputs(std::move(inputs)), m_trial(std::move(trial)) {}

Outcome<PlantRanges> Supply::with(const QStringList& delayed) {
    const Fleet fleet(m_inputs.grid);
    std::vector<QStringList> own(fleet.plants().size());
    for (const QString& id : delayed)
        if (const int r = fleet.rowOf(fleet.outage(id)->resource); r >= 0)
            own[fleet.plantOf(r)] << id;
    std::optional<RucPlan> plan;
    PlantRanges ranges;
    for (int plant = 0; plant < std::ssize(own); ++plant) {
        const std::pair key(plant, own[plant]);
        if (!m_known.contains(key) && !plan) {
            m_trial.delay = delayed;
            const Outcome<RucPeriod> period = rucPeriod(m_inputs, m_trial);
            Outcome<RucPlan> made = period ? rucPlan(m_inputs, *period, m_trial) : period.problems();
            if (!made)
                return made.problems();
            plan = *std::move(made);
        }
        if (!m_known.contains(key))
            m_known[key] = rangesOf(m_inputs.grid, *plan, fleet.plants()[plant],
                                    {.delayed = {own[plant].begin(), own[plant].end()}});
        ranges.push_back(&m_known[key]);
    }
    return ranges;
}

} // namespace nodal
