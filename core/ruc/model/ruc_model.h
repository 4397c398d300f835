#pragma once

#include "core/commitment/problem.h"
#include "core/ruc/ruc_plan.h"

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

Outcome<RucModel> rucModel(const Inputs& inputs, const RucOptions& options);

// The parts of rucModel().
void addTrains(const Inputs& inputs, const RucRules& rules, RucModel& model);
Outcome<Done> addReserves(const Inputs& inputs, const RucRules& rules, RucModel& model);
void addStorage(const Inputs& inputs, const RucRules& rules, RucModel& model);

// The last step of rucModel(): says what comes before cost, and which hours are a QSE's own plan.
void statePriorities(const RucPenalties& penalties, RucModel& model);

// Each of the Resource's offers that this process may use.
std::vector<ThreePartOffer> usableOffers(const Case& grid, const QString& resource, RucProcess process);

} // namespace nodal
