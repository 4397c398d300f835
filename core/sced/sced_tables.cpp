#include "core/sced/sced_tables.h"

#include "core/base/text.h"
#include "core/sced/sced_rules.h"

#include <algorithm>

namespace nodal {

QString DispatchOverride::problem() const {
    if (!ldlMw && !hdlMw)
        return Text::tr("The override of %1 gives neither an LDL nor an HDL.").arg(resource);
    if (ldlMw && hdlMw && *ldlMw > *hdlMw)
        return Text::tr("The override of %1 has an LDL above its HDL.").arg(resource);
    return {};
}

std::optional<OfferCurve> PublishedDispatch::offerCurve() const {
    const QStringList words = curve.split(u' ', Qt::SkipEmptyParts);
    OfferCurve offer;
    for (qsizetype i = 0; i < words.size(); i += 2) {
        bool hasMw = false;
        bool hasPrice = false;
        const double mw = words[i].toDouble(&hasMw);
        const double price = words.value(i + 1).toDouble(&hasPrice);
        if (!hasMw || !hasPrice || !(std::abs(mw) <= 1e6) || !(std::abs(price) <= 1e6))
            return std::nullopt;
        offer.extendTo(mw, price);
    }
    return offer;
}

QString PublishedDispatch::problem() const {
    return offerCurve() ? QString() : Text::tr("The curve of %1 is not a list of MW and price pairs.").arg(resource);
}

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
