#include "core/offers/offer_book.h"

#include "core/base/text.h"
#include "core/rules/rule_set.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

QString shapeFault(const std::vector<OfferPoint>& points, bool isBid, bool barsThreeInARow) {
    for (size_t i = 1; i < points.size(); ++i) {
        const OfferPoint& last = points[i - 1];
        const OfferPoint& point = points[i];
        if (isBid ? point.price > last.price : point.price < last.price)
            return (isBid ? Text::tr("Its price rises from %1 to %2 at %3.")
                          : Text::tr("Its price falls from %1 to %2 at %3."))
                .arg(formatDollars(last.price), formatDollars(point.price), formatMw(point.mw, 1));
        if (barsThreeInARow && i > 1 && (points[i - 2].mw == point.mw || points[i - 2].price == point.price))
            return Text::tr("Three points in a row share a price or a quantity, up to %1.").arg(formatMw(point.mw, 1));
    }
    return {};
}

QStringList curveFaults(const SubmittedCurve& offer, const Resource& resource, const OfferTerms& terms, double cap) {
    const std::vector<OfferPoint>& points = offer.curve.points;
    const bool isBid = offer.kind == OfferKind::Bid;
    const auto [cheapest, dearest] = std::minmax_element(
        points.begin(), points.end(), [](const OfferPoint& a, const OfferPoint& b) { return a.price < b.price; });
    QStringList faults;
    if (isBid != (resource.category == Category::ControllableLoad))
        faults << Text::tr("Controllable Load Resources bid, and other Resources offer: check its kind.");
    if (std::ssize(points) > terms.offers.mostPoints)
        faults << Text::tr("It has %1 points, and the most allowed is %2.")
                      .arg(points.size())
                      .arg(terms.offers.mostPoints);
    if (const QString fault = shapeFault(points, isBid, terms.offers.barsThreeInARow); !fault.isEmpty())
        faults << fault;
    if (points.front().mw < 0 && resource.category != Category::Storage)
        faults << Text::tr("Only storage may offer negative MW.");
    if (std::max(std::abs(points.front().mw), std::abs(points.back().mw)) < terms.offers.leastMw)
        faults << Text::tr("It is for less than %1.").arg(formatMw(terms.offers.leastMw));
    if (cheapest->price < terms.market.offerFloor)
        faults << Text::tr("Its price of %1 is below the floor of %2.")
                      .arg(formatDollars(cheapest->price), formatDollars(terms.market.offerFloor));
    if (dearest->price > cap)
        faults << Text::tr("Its price of %1 is above the cap of %2.")
                      .arg(formatDollars(dearest->price), formatDollars(cap));
    if (offer.fuelMix && offer.fuelMix->fipPercent + offer.fuelMix->fopPercent > 100)
        faults << Text::tr("Its FIP and FOP shares add up to more than 100%.");
    return faults;
}

std::vector<SubmittedCurve> gatherCurves(const Case& grid, const QHash<QString, int>& index) {
    std::vector<SubmittedCurve> curves;
    std::map<std::tuple<int, OfferKind, std::optional<Time>, std::optional<Time>>, size_t> known;
    const std::vector<EnergyOfferPoint>& rows = grid.rows<EnergyOfferPoint>();
    for (size_t i = 0; i < rows.size(); ++i) {
        const EnergyOfferPoint& row = rows[i];
        const int resource = index.value(row.resource, -1);
        if (resource < 0)
            continue;
        const auto [entry, isNew] = known.try_emplace({resource, row.kind, row.start, row.end}, curves.size());
        if (isNew)
            curves.push_back({resource, row.kind, row.start, row.end, {}, {}, i});
        SubmittedCurve& offer = curves[entry->second];
        offer.curve.points.push_back({row.mw, row.price});
        if (row.fipPercent || row.fopPercent)
            offer.fuelMix = OfferFuelMix{row.fipPercent.value_or(0), row.fopPercent.value_or(0)};
    }
    for (SubmittedCurve& offer : curves) {
        const double sign = offer.kind == OfferKind::Bid ? -1 : 1;
        std::sort(offer.curve.points.begin(), offer.curve.points.end(),
                  [sign](const OfferPoint& a, const OfferPoint& b) {
                      return std::pair(a.mw, sign * a.price) < std::pair(b.mw, sign * b.price);
                  });
    }
    return curves;
}

double capOf(const MarketRules& rules, OfferMarket market) {
    return market == OfferMarket::RealTime ? rules.realTimeOfferCap : rules.dayAheadOfferCap;
}

// The cap under which the case's offers were made. Bare tables, with no settings, were made under none.
double ownCap(const Case& grid, OfferMarket market) {
    const Outcome<RuleSet> own = RuleSet::builtIn(grid.settings.rules);
    return own && grid.settings.now != Time() ? capOf(own->get<MarketRules>(), market) : 0;
}

void clipTo(double cap, SubmittedCurve& offer) {
    offer.isClipped =
        std::ranges::any_of(offer.curve.points, [cap](const OfferPoint& each) { return each.price > cap; });
    if (offer.isClipped && offer.kind != OfferKind::Bid)
        offer.curve = offer.curve.cappedAt(cap);
    for (OfferPoint& point : offer.curve.points)
        point.price = std::min(point.price, cap);
}

bool supersedes(const SubmittedCurve& a, const SubmittedCurve& b) {
    return a.start != b.start ? a.start > b.start : a.end.value_or(Time::max()) < b.end.value_or(Time::max());
}

} // namespace

OfferBook::OfferBook(const Case& grid, const OfferTerms& terms, OfferMarket market)
    : m_grid(grid), m_rules(terms.offers), m_cap(capOf(terms.market, market)), m_fuel(grid, terms.offers) {
    const std::vector<Resource>& resources = grid.rows<Resource>();
    const QHash<QString, int> index = indexBy(resources, &Resource::name);
    m_curves = gatherCurves(grid, index);
    const double cap = m_curves.empty() ? m_cap : std::max(m_cap, ownCap(grid, market));
    m_curvesOf.resize(resources.size());
    for (size_t i = 0; i < m_curves.size(); ++i) {
        SubmittedCurve& offer = m_curves[i];
        offer.rejected = curveFaults(offer, resources[offer.resource], terms, cap);
        if (!offer.rejected.isEmpty())
            continue;
        clipTo(m_cap, offer);
        m_curvesOf[offer.resource].push_back(i);
    }
    m_schedulesOf.resize(resources.size());
    const std::vector<OutputSchedule>& schedules = grid.rows<OutputSchedule>();
    for (size_t i = 0; i < schedules.size(); ++i)
        if (const int resource = index.value(schedules[i].resource, -1); resource >= 0)
            m_schedulesOf[resource].push_back(i);
}

const SubmittedCurve* OfferBook::curveAt(int resource, Time time, OfferKind kind) const {
    const SubmittedCurve* best = nullptr;
    for (const size_t i : m_curvesOf[resource])
        if (const SubmittedCurve& offer = m_curves[i];
            offer.kind == kind && offer.covers(time) && (!best || supersedes(offer, *best)))
            best = &offer;
    return best;
}

std::optional<double> OfferBook::outputScheduleAt(int resource, Time time) const {
    if (m_schedulesOf[resource].empty())
        return std::nullopt;
    const std::vector<OutputSchedule>& schedules = m_grid.rows<OutputSchedule>();
    const OutputSchedule* best = nullptr;
    for (const size_t i : m_schedulesOf[resource])
        if (const OutputSchedule& row = schedules[i];
            row.start <= time && time < row.end && (!best || row.start > best->start))
            best = &row;
    return best ? std::optional(best->mw) : std::nullopt;
}

OfferCurve OfferBook::curveOrEstimateAt(int resource, Time time) const {
    const SubmittedCurve* offer = curveAt(resource, time);
    return offer ? offer->curve : estimatedOffer(m_grid.rows<Resource>()[resource], m_fuel.settingsAt(time), m_rules);
}

Problems OfferBook::warningsDuring(const Interval& during) const {
    QStringList rejected;
    QStringList clipped;
    QString firstCause;
    for (const SubmittedCurve& offer : m_curves) {
        if ((offer.rejected.isEmpty() && !offer.isClipped) ||
            !during.overlaps({offer.start.value_or(Time::min()), offer.end.value_or(Time::max())}))
            continue;
        const QString& name = m_grid.rows<Resource>()[offer.resource].name;
        (offer.isClipped ? clipped : rejected) << name;
        if (!offer.isClipped && firstCause.isEmpty())
            firstCause = name + ": " + offer.rejected.front();
    }
    rejected.removeDuplicates();
    clipped.removeDuplicates();
    Problems warnings;
    if (!rejected.isEmpty())
        warnings.push_back(Problem::warning(
            Text::tr("Invalid curves of %1 are passed over (4.4.9.3.1). %2").arg(listSome(rejected), firstCause)));
    if (!clipped.isEmpty())
        warnings.push_back(Problem::warning(Text::tr("The curves of %1 are clipped to this rule set's cap of %2.")
                                                .arg(listSome(clipped), formatDollars(m_cap, 0))));
    return warnings;
}

Problems estimatedOfferWarnings(const QStringList& resources) {
    if (resources.isEmpty())
        return {};
    return {Problem::warning(
        Text::tr("With no valid offer, the curves of %1 are estimated from costs.").arg(listSome(resources)))};
}

} // namespace nodal
