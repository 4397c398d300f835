#pragma once

#include "core/settlement/book/book.h"

// The steps of settling a plant and of sharing out what they come to, in the order that they run.
namespace nodal {

// What one RUC process cost in one hour.
struct RucRunHour {
    Money makeWhole;
    double capacityMw = 0; // RUCCAPTOT.
};

// What is left to share out, by the start of an hour or an interval.
struct SettlementPools {
    std::map<Time, std::map<RucRunId, RucRunHour>> rucHours;
    std::map<Time, Money> clawbackHours;
    std::map<Time, Money> decommitmentHours;
    std::map<Time, Money> damMakeWholeHours;
    std::map<Time, Money> deviations;
    std::map<Time, Money> emergencyEnergy;
};

// A plant's amounts that its later steps need. An amount that was held back is present, and has no value.
struct PlantAmounts {
    using ByTime = std::map<Time, std::optional<Money>>;
    ByTime emergencyEnergy; // By interval.
    ByTime makeWhole;       // These three by hour.
    ByTime clawback;
    ByTime decommitment;

    static std::optional<Money> at(const ByTime& amounts, Time time) {
        const auto found = amounts.find(time);
        return found == amounts.end() ? Money() : found->second;
    }
};

void settleEmergencyEnergy(SettlementBook& book, const Plant& plant, PlantAmounts& amounts, SettlementPools& pools);
void settleRucDay(SettlementBook& book, const Plant& plant, const Horizon& day, PlantAmounts& amounts,
                  SettlementPools& pools);
void settleDecommitments(SettlementBook& book, const Plant& plant, PlantAmounts& amounts, SettlementPools& pools);
void settleRmrAdjustment(SettlementBook& book, const Plant& plant, const PlantAmounts& amounts);
void settleDamDay(SettlementBook& book, const Plant& plant, const Horizon& day, SettlementPools& pools);
// Reports a missing meter wherever the COP has the plant On-Line, even in a case with no Base Points.
void settleDeviations(SettlementBook& book, const Plant& plant, bool caseHasBasePoints, SettlementPools& pools);

void allocatePools(SettlementBook& book, const SettlementPools& pools);
void settleCrrAuctions(SettlementBook& book);

// Posts `total` in equal parts over the hours, each line opening onto `basis`. Gives the parts.
std::vector<Money> postByHour(SettlementBook& book, const Plant& plant, Determinant determinant,
                              const std::vector<Time>& hours, Money total, Figure basis, const char* hourCountName);

} // namespace nodal
