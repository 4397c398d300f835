#pragma once

#include "core/settlement/charges/ruc_guarantee.h"

namespace nodal {

// What a plant's ODIs or OSAs add to one day's RUC Guarantee (5.1(15), 5.6.5).
struct DelayGuarantee {
    bool isDelayed = false;
    Exact adder;
    WorkedSum loss;
    WorkedSum lostMargin;                 // OSAMW.
    std::vector<int> settlementOnlyHours; // Of the book's span, where RUC never committed the plant.
    bool isComplete = true;
};

DelayGuarantee delayGuarantee(SettlementBook& book, const Plant& plant, const Horizon& day);

} // namespace nodal
