#pragma once

#include "core/base/cell.h"
#include "core/outage/evaluation/ranking.h"
#include "core/study/inputs.h"

namespace nodal {

// What settlement expects an instruction to cost, before it is issued.
struct DelayCost {
    bool isKnown = false;
    double dollars = 0;
    QString explanation;

    Cell cell() const { return isKnown ? Cell(dollars) : Cell(); }
};
// By outage.
using DelayCosts = QHash<QString, DelayCost>;

DelayCosts delayCosts(const Inputs& inputs, const QStringList& outages);
// Unknown if any part is.
DelayCost totalCost(const DelayCosts& costs, const QStringList& outages);

} // namespace nodal
