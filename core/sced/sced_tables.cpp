#include "core/sced/sced_tables.h"

#include "core/base/text.h"

#include <algorithm>

namespace nodal {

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

} // namespace nodal
