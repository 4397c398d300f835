#include "core/rules/sced_rules.h"

#include "core/base/text.h"

namespace nodal {

QString ScedRules::problem() const {
    const auto falls = [](const PenaltyStep& a, const PenaltyStep& b) {
        return b.upToMw <= a.upToMw || b.price < a.price;
    };
    if (std::adjacent_find(penaltySteps.begin(), penaltySteps.end(), falls) != penaltySteps.end())
        return Text::tr("The steps of the Power Balance Penalty Curve must rise in MW, and may not fall in price.");
    if (nonSpinRecallAboveMw < nonSpinDeployBelowMw)
        return Text::tr("Non-Spin may not be recalled at a smaller margin than that at which it is deployed.");
    if (adder.loadLastPrice < adder.loadFirstPrice)
        return Text::tr("The price of deployed Load Resources may not fall from the first MW to the last.");
    for (const Service service : allServices)
        if (responseMinutes[service] < 0 || durationHours[service] < 0)
            return Text::tr("The response time and duration of %1 may not be negative.").arg(serviceName(service));
    return {};
}

} // namespace nodal
