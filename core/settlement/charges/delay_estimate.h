#pragma once

#include "core/settlement/money/money.h"
#include "core/study/inputs.h"

namespace nodal {

// The RUC Guarantee that an ODI or OSA would bring if RUC then ran the Resource at LSL through the emergency hours that
// its outage touches. Real-time revenue comes off it, and the QSE's claim for its own losses goes on top.
struct DelayEstimate {
    int hours = 0;
    Money startup;
    Money minEnergy;
    Money adder;
    QString explanation; // Inputs, formula and section.

    Money total() const { return startup + minEnergy + adder; }
};

// By outage, in milliseconds. Leaves out a name that is no Resource outage, and a Resource whose cost needs a fuel
// price that the case lacks.
QHash<QString, DelayEstimate> estimateDelayCosts(const Inputs& inputs, const QStringList& outages);

} // namespace nodal
