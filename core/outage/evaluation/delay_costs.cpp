#include "core/outage/evaluation/delay_costs.h"

#include "core/base/text.h"
#include "core/settlement/charges/delay_estimate.h"

namespace nodal {

DelayCosts delayCosts(const Inputs& inputs, const QStringList& outages) {
    const QHash<QString, DelayEstimate> estimates = estimateDelayCosts(inputs, outages);
    DelayCosts costs;
    for (const QString& id : outages) {
        const auto found = estimates.find(id);
        costs.insert(id, found == estimates.end() ? DelayCost{}
                                                  : DelayCost{true, found->total().dollars(), found->explanation});
    }
    return costs;
}

DelayCost totalCost(const DelayCosts& costs, const QStringList& outages) {
    DelayCost total{true};
    for (const QString& id : outages) {
        const DelayCost cost = costs.value(id);
        total.isKnown = total.isKnown && cost.isKnown;
        total.dollars += cost.dollars;
    }
    total.dollars = std::round(total.dollars * 100) / 100;
    return total;
}

} // namespace nodal
