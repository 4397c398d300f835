#pragma once

#include "core/ruc/model/ruc_model.h"
#include "core/ruc/ruc_result.h"

// The steps of runRuc(), for this folder's own use.
namespace nodal {

struct RucSolution {
    const Inputs& inputs;
    const RucModel& model;
    const CommitmentResult& solved;

    const Resource& resource(int r) const { return inputs.grid.rows<Resource>()[r]; }
    const RucHour& planned(int r, int hour) const { return model.plan.resources[r].hours[hour]; }
    bool isOn(int r, int hour) const { return solved.schedule.units[r].on[hour]; }
    // By Resource, storage included.
    std::vector<double> outputMw(int hour) const;
    // Capacity that is on, less the demand.
    double marginMw(int hour) const;
    RucLimit named(int hour, const LimitFlow& flow) const;
    // Turns shift factors against the load into ones against the other Resources' output, which is what a unit
    // displaces. A unit in the middle of the load has no factor of the first kind, however much it relieves.
    std::vector<double> againstOthers(int hour, std::vector<double> factors) const;
};

struct RucAnswer {
    CommitmentResult solved;
    std::optional<double> gapUnderPriority; // Where ODI Resources came first: the wider of the two stages' gaps.
};

// Solves the model, with ODI Resources before any other where the rules say so.
Outcome<RucAnswer> solveRuc(const RucModel& model, const RucRules& rules, const CommitmentOptions& options,
                            const Progress& progress);
// The schedule, the totals, the limits and the islands.
RucResult basicResult(const RucSolution& solution);
// The commitments with their reasons, and the units passed over.
void explainChoices(const RucSolution& solution, RucResult& result);
std::vector<RucViolation> violationsOf(const RucSolution& solution, const RucResult& result);
// Releases of AS capacity, and then decommitments, that relieve the overloads that are left.
Outcome<std::vector<RucRecommendation>> remediesFor(const RucSolution& solution, const CommitmentOptions& options,
                                                    const Progress& progress);

// Each run [first, last) of the hours that `holds` accepts.
std::vector<std::pair<int, int>> runsOfHours(int hours, const std::function<bool(int)>& holds);

} // namespace nodal
