#pragma once

#include "core/settlement/charges/calculations.h"

namespace nodal {

// An exact sum, and the figures of its terms where the line is to be explained.
struct WorkedSum {
    Exact value;
    std::vector<Figure> parts;

    Figure figure(const char* name, const char* formula, const char* section) const {
        return {name, value.toDouble(), formula, section, parts};
    }
};

// One plant's costs and revenues over one day's RUC-Committed Hours (5.7.1.1 to 5.7.1.4).
struct RucDaySums {
    WorkedSum starts; // With the transitions of a combined cycle.
    WorkedSum minEnergyCost;
    WorkedSum minEnergyRevenue;
    WorkedSum aboveLsl; // Before the floor at zero, as are the next three.
    WorkedSum qseClawback;
    Exact additionalMinEnergy; // The parts of minEnergyRevenue and aboveLsl that are of RUCAC intervals.
    Exact additionalAboveLsl;
};

// `hours` are of the book's span. Nothing if any value is missing.
std::optional<RucDaySums> rucDaySums(SettlementBook& book, const Plant& plant, const Horizon& day,
                                     const std::vector<int>& hours, const PlantAmounts& amounts);

} // namespace nodal
