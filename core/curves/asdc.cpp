#include "core/curves/asdc.h"

#include "core/base/text.h"
#include "core/curves/ordc.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

constexpr std::array upwardServices{Service::RegUp, Service::Rrs, Service::Ecrs, Service::NonSpin};
// Percentages of whole MW land a hair to either side of the halves and ties that the rules turn on.
constexpr double hairMw = 1e-7;

double roundHalfUp(double mw) {
    return std::floor(mw + 0.5 + hairMw);
}

double toCent(double price) {
    return std::round(price * 100) / 100;
}

// The segments that a service needs beyond its share of the MCL. A part of a MW takes a whole one.
size_t segmentsNeeded(const AsPlanMw& plan, const Asdcs& asdcs, Service service) {
    return static_cast<size_t>(std::max(0.0, std::ceil(plan[service] - asdcs.mclShareMw[service] - hairMw)));
}

Problem unservable(const QString& cause) {
    return Problem::badInput(Text::tr("No demand curves can be made for this AS Plan (4.4.12). %1").arg(cause));
}

// 4.4.12(7)(a).
Problems splitMcl(const AsdcParameters& rules, const AsPlanMw& plan, Asdcs& asdcs) {
    const double regUp = rules.regUpShare * plan[Service::RegUp];
    const double ecrsMin = std::min(rules.ecrsMinMw, plan[Service::Ecrs]);
    const double roomMw = rules.mclMw - rules.nonSpinMinMw - regUp;
    double rrs = rules.rrsMaxShare * plan[Service::Rrs];
    double ecrs = rules.ecrsMaxShare * plan[Service::Ecrs];
    if (rrs + ecrs < roomMw - hairMw) {
        asdcs.branch = MclBranch::NonSpinTakesRest;
    } else if (rrs + ecrsMin > roomMw + hairMw) {
        asdcs.branch = MclBranch::RrsCutBack;
        ecrs = ecrsMin;
        rrs = roomMw - ecrs;
    } else {
        asdcs.branch = MclBranch::RrsAndEcrsCutBack;
        const double cutMw = (rrs + ecrs - roomMw) / 2;
        rrs -= cutMw;
        ecrs -= cutMw;
    }
    if (rrs < -hairMw)
        return {unservable(Text::tr("There is no room under the MCL of %1: Reg-Up takes %2, ECRS %3 and Non-Spin %4, "
                                    "which leaves %5 for RRS.")
                               .arg(formatMw(rules.mclMw), formatMw(regUp), formatMw(ecrs),
                                    formatMw(rules.nonSpinMinMw), formatMw(rrs, 1)))};
    AsPlanMw& share = asdcs.mclShareMw;
    share[Service::RegUp] = roundHalfUp(regUp);
    share[Service::Rrs] = roundHalfUp(rrs);
    share[Service::Ecrs] = roundHalfUp(ecrs);
    const double restMw = rules.mclMw - share[Service::RegUp] - share[Service::Rrs] - share[Service::Ecrs];
    share[Service::NonSpin] = asdcs.branch == MclBranch::NonSpinTakesRest ? std::max(0.0, restMw) : rules.nonSpinMinMw;
    return {};
}

// 4.4.12(7)(b)(i) and (ii). A segment that no service has taken yet is marked Non-Spin's.
Problems takeEvenly(const std::vector<double>& segments, Service service, size_t count, double minPrice,
                    std::vector<Service>& owners) {
    std::vector<size_t> pool;
    for (size_t k = 0; k < segments.size() && segments[k] >= minPrice; ++k)
        if (owners[k] == Service::NonSpin)
            pool.push_back(k);
    if (count > pool.size())
        return {unservable(Text::tr("%1 needs %2 beyond its share of the MCL, and the AORDC has only %3 left at its "
                                    "minimum price of %4 or more.")
                               .arg(serviceName(service), formatMw(static_cast<double>(count)),
                                    formatMw(static_cast<double>(pool.size())), formatDollars(minPrice)))};
    const size_t gaps = std::max<size_t>(count, 2) - 1;
    for (size_t i = 0; i < count; ++i)
        owners[pool[(2 * i * (pool.size() - 1) + gaps) / (2 * gaps)]] = service; // Half up, in whole numbers.
    return {};
}

Problems blend(const AsdcParameters& rules, const std::vector<double>& segments, const AsPlanMw& plan, Asdcs& asdcs) {
    Problems problems = splitMcl(rules, plan, asdcs);
    std::vector<Service>& owners = asdcs.segmentOwners;
    for (const Service service : {Service::RegUp, Service::Rrs})
        if (problems.empty())
            problems = takeEvenly(segments, service, segmentsNeeded(plan, asdcs, service),
                                  service == Service::RegUp ? rules.regUpMinPrice : rules.rrsMinPrice, owners);
    if (!problems.empty())
        return problems;
    // Non-Spin gives up its turns only if ECRS could not otherwise be filled.
    size_t wanted = segmentsNeeded(plan, asdcs, Service::Ecrs);
    auto left = static_cast<size_t>(std::count(owners.begin(), owners.end(), Service::NonSpin));
    bool isEcrsTurn = true;
    for (size_t k = 0; k < owners.size() && wanted > 0; ++k) {
        if (owners[k] != Service::NonSpin)
            continue;
        if (isEcrsTurn || left <= wanted) {
            owners[k] = Service::Ecrs;
            --wanted;
        }
        isEcrsTurn = !isEcrsTurn;
        --left;
    }
    return {};
}

// The paragraphs that NPRR1268 struck: each service in turn takes the highest-priced MW that are left.
void stack(const AsdcParameters& rules, const AsPlanMw& plan, Asdcs& asdcs) {
    double mclLeftMw = rules.mclMw;
    size_t next = 0;
    for (const Service service : {Service::RegUp, Service::Rrs, Service::Ecrs}) {
        asdcs.mclShareMw[service] = std::min(mclLeftMw, plan[service]);
        mclLeftMw -= asdcs.mclShareMw[service];
        const size_t end = std::min(asdcs.segmentOwners.size(), next + segmentsNeeded(plan, asdcs, service));
        for (; next < end; ++next)
            asdcs.segmentOwners[next] = service;
    }
    asdcs.mclShareMw[Service::NonSpin] = mclLeftMw;
}

double topPrice(const AsdcParameters& rules, Service service) {
    if (rules.method == AsdcMethod::Hierarchical)
        return rules.voll;
    const ByService<double> premium{{rules.regUpPremium, 0, rules.rrsPremium, rules.ecrsPremium, 0}};
    return rules.voll + premium[service];
}

void drawCurves(const AsdcParameters& rules, const std::vector<double>& segments, const AsPlanMw& plan, Asdcs& asdcs) {
    for (const Service service : allServices) {
        const double top = toCent(topPrice(rules, service));
        asdcs.curves[service] = {{0, top},
                                 {service == Service::RegDown ? plan[service] : asdcs.mclShareMw[service], top}};
    }
    asdcs.curves[Service::NonSpin].reserve(segments.size() + 2);
    for (size_t k = 0; k < segments.size(); ++k) {
        const Service owner = asdcs.segmentOwners[k];
        DemandCurve& curve = asdcs.curves[owner];
        const double fromMw = curve.back().mw;
        const double floor = fromMw < plan[owner] - hairMw ? rules.floorPrice : 0;
        curve.push_back({fromMw + 1, toCent(std::max(segments[k], floor))});
    }
    for (const Service service : upwardServices) {
        DemandCurve& curve = asdcs.curves[service];
        // Stacked wholly beyond the MCL, a service has no MW at VOLL.
        if (rules.method == AsdcMethod::Hierarchical && curve.size() > 2 && curve[1].mw == 0) {
            curve.erase(curve.begin());
            curve[0].price = curve[1].price;
        }
        if (service != Service::NonSpin)
            curve.back().mw = std::min(curve.back().mw, plan[service]);
    }
}

} // namespace

AsdcBuilder::AsdcBuilder(const AsdcParameters& parameters) : m_parameters(parameters) {
    for (double beyondMw = 0;; ++beyondMw) {
        const double price = parameters.voll * normalTail(beyondMw, parameters.muMw, parameters.sigmaMw);
        if (!(price > parameters.lowestPrice))
            break;
        m_segments.push_back(price);
    }
}

DemandCurve AsdcBuilder::aordc() const {
    DemandCurve curve{{0, m_parameters.voll}, {m_parameters.mclMw, m_parameters.voll}};
    curve.reserve(m_segments.size() + 2);
    for (const double price : m_segments)
        curve.push_back({curve.back().mw + 1, toCent(price)});
    return curve;
}

Outcome<Asdcs> AsdcBuilder::build(const AsPlanMw& plan, AsdcUse use) const {
    for (const Service service : allServices)
        if (!(plan[service] >= 0 && plan[service] <= 1e6))
            return unservable(Text::tr("%1 must be from 0 to 1,000,000 MW.").arg(serviceName(service)));
    if (m_parameters.floorPrice > m_parameters.voll)
        return unservable(Text::tr("The floor of %1 is above VOLL.").arg(formatDollars(m_parameters.floorPrice)));
    Asdcs asdcs;
    asdcs.segmentOwners.assign(m_segments.size(), Service::NonSpin);
    if (m_parameters.method == AsdcMethod::Hierarchical)
        stack(m_parameters, plan, asdcs);
    else if (Problems problems = blend(m_parameters, m_segments, plan, asdcs); !problems.empty())
        return problems;
    size_t needed = 0;
    for (const Service service : upwardServices)
        needed += segmentsNeeded(plan, asdcs, service);
    if (needed > m_segments.size())
        return unservable(
            Text::tr("It needs %1 beyond the MCL, and the AORDC has only %2 segments of 1 MW.")
                .arg(formatMw(static_cast<double>(needed)), formatNumber(static_cast<double>(m_segments.size()))));
    drawCurves(m_parameters, m_segments, plan, asdcs);
    if (use == AsdcUse::Ruc)
        asdcs.curves[Service::NonSpin] = truncatedAt(asdcs.curves[Service::NonSpin], plan[Service::NonSpin]);
    return asdcs;
}

Outcome<ByService<SteppedDemand>> AsdcBuilder::steps(const AsPlanMw& plan, AsdcUse use, int maxSteps) const {
    const Outcome<Asdcs> asdcs = build(plan, use);
    if (!asdcs)
        return asdcs.problems();
    ByService<SteppedDemand> all;
    for (const Service service : allServices)
        all[service] = reduceToSteps(asdcs->curves[service], maxSteps);
    return all;
}

} // namespace nodal
