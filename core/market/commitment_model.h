#pragma once

#include "core/commitment/problem.h"
#include "core/market/commitment_plan.h"
#include "core/market/commitment_pricer.h"

namespace nodal {

// A case as the commitment engine's problem. Unit r is row r of the resources table.
struct RucModel {
    struct UnservedColumn {
        int column = 0;
        int hour = 0;
        int island = 0; // Among HourlyNetwork::islands(hour).
    };

    RucPlan plan;
    CommitmentProblem problem;
    std::shared_ptr<const HourlyNetwork> network; // Never null, though the problem's is where there is one bus.
    std::vector<Service> services;                // Of each reserve product.
    std::vector<int> storeResources;
    std::map<int, int> loadReserveColumns;       // The Load Resource behind each side column that awards reserve.
    std::vector<UnservedColumn> unservedColumns; // Load shed in an island. Their cost is a penalty, and no offer.
};

// The fleet, the load and the network, with each commitment priced and each unit's energy at RUC's proxy price. The
// study adds its penalties, then its trains, then whatever else is its own.
Outcome<RucModel> commitmentModel(const Inputs& inputs, const PlanTerms& terms, const CommitmentPricer& pricer);
void addTrains(const Case& grid, const CommitmentPricer& pricer, RucModel& model);

} // namespace nodal
