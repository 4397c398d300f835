#include "core/base/text.h"
#include "core/curves/curve_rules.h"
#include "core/fleet/fleet.h"
#include "core/fleet/service_capability.h"
#include "core/model/as_shortfall.h"
#include "core/ruc/model/ruc_model.h"
#include "core/rules/market_rules.h"

#include <algorithm>

namespace nodal {
namespace {

constexpr int stepsForEachCurve = 12;

int productOf(RucModel& model, Service service, const RucRules& rules) {
    const auto found = std::find(model.services.begin(), model.services.end(), service);
    if (found != model.services.end())
        return static_cast<int>(found - model.services.begin());
    model.services.push_back(service);
    model.problem.reserves.push_back({serviceName(service), std::vector<ReserveProduct::Hour>(model.plan.hours()),
                                      service != Service::RegDown, rules.asDurationH});
    return static_cast<int>(model.services.size()) - 1;
}

// What a unit can move within the service's response time.
double responseMw(const Resource& resource, Service service, const UnitHour& hour, const ScedRules& rules) {
    return responseRangeMw(rules, service, hour.lowMw, hour.highMw, resource.rampMwPerMin.value_or(unbounded));
}

// Only a unit that this run commits can be told to give the service (5.5.2(11)).
void addDamShortfalls(const Case& grid, const RucRules& rules, const ScedRules& sced, RucModel& model) {
    const Horizon& horizon = model.plan.period.horizon;
    std::map<std::pair<int, Service>, double> neededMw;
    for (const AsShortfall& row : grid.rows<AsShortfall>())
        if (horizon.interval().contains(row.start) && !model.plan.coOptimises[horizon.indexOf(row.start)])
            neededMw[{horizon.indexOf(row.start), row.service}] += row.mw;
    for (auto [key, mw] : neededMw) {
        const auto [t, service] = key;
        for (const RucInstruction& earlier : Fleet(grid).rucInstructions())
            mw -= earlier.service == service && earlier.commitsAt(horizon.at(t)) ? earlier.mw : 0;
        if (mw <= 0)
            continue;
        const int product = productOf(model, service, rules);
        model.problem.reserves[product].hours[t].curve = {{mw, rules.asShortagePenalty}};
        for (size_t r = 0; r < model.problem.units.size(); ++r) {
            const Resource& resource = grid.rows<Resource>()[r];
            UnitHour& hour = model.problem.units[r].hours[t];
            // The small price keeps an award down to what is needed.
            if (isRucChoice(model.plan.resources[r].hours[t].standing) && !isIrr(resource.category))
                hour.reserves.push_back({product, 1e-4, responseMw(resource, service, hour, sced)});
        }
    }
}

Outcome<Done> addDemandCurves(const Inputs& inputs, const RucRules& rules, RucModel& model) {
    const AsdcBuilder builder(asdcParameters(inputs.rules));
    std::map<std::array<double, allServices.size()>, ByService<SteppedDemand>> byPlan;
    for (int t = 0; t < model.plan.hours(); ++t) {
        const std::optional<AsPlanMw> plan =
            model.plan.coOptimises[t] ? asPlanAt(inputs.grid, model.plan.period.horizon.at(t)) : std::nullopt;
        if (!plan)
            continue;
        if (!byPlan.contains(plan->values)) {
            const Outcome<ByService<SteppedDemand>> curves = builder.steps(*plan, AsdcUse::Ruc, stepsForEachCurve);
            if (!curves)
                return curves.problems();
            byPlan[plan->values] = *curves;
        }
        for (const Service service : allServices) {
            const int product = productOf(model, service, rules);
            for (const DemandStep& step : byPlan[plan->values][service].steps)
                model.problem.reserves[product].hours[t].curve.push_back({step.mw, step.price});
        }
    }
    return Done{};
}

// Whether a Resource that stands so may give the service while running, and while not.
std::pair<bool, bool> mayGive(Standing standing, Service service) {
    const bool isSlow = service == Service::NonSpin;
    if (standing == Standing::QuickStart)
        return {isSlow || service == Service::Ecrs, false};
    const bool isIdle = standing == Standing::Available || standing == Standing::TooLate;
    return {standing == Standing::Available || standing == Standing::Storage || mustBeOn(standing), isSlow && isIdle};
}

// The steps of one offer become one bid at their mean price, which RUC scales nearly to nothing.
void addStep(std::vector<ReserveBid>& bids, const ReserveBid& step) {
    const auto found =
        std::find_if(bids.begin(), bids.end(), [&](const ReserveBid& bid) { return bid.product == step.product; });
    const double stepMw = step.onlineMw + step.offlineMw;
    if (stepMw <= 0)
        return;
    if (found == bids.end())
        return bids.push_back(step);
    const double earlierMw = found->onlineMw + found->offlineMw;
    found->price = (found->price * earlierMw + step.price * stepMw) / (earlierMw + stepMw);
    found->onlineMw += step.onlineMw;
    found->offlineMw += step.offlineMw;
}

// Offers are for more than a unit may give, as SCED and the DAM find too (3.18).
void holdToCapability(const Case& grid, const ScedRules& sced, const Availability& cop, RucModel& model) {
    for (size_t r = 0; r < cop.size(); ++r) {
        const Resource& resource = grid.rows<Resource>()[r];
        const auto store = std::ranges::find(model.storeResources, static_cast<int>(r));
        for (int t = 0; t < model.plan.hours(); ++t) {
            const bool isStore = store != model.storeResources.end();
            const double lslMw = isStore ? cop[r][t].lslMw : model.problem.units[r].hours[t].lowMw;
            for (ReserveBid& bid : isStore
                                       ? model.problem.stores[store - model.storeResources.begin()].hours[t].reserves
                                       : model.problem.units[r].hours[t].reserves)
                if (model.plan.coOptimises[t])
                    bid.onlineMw = std::min(
                        bid.onlineMw, onLineCapabilityMw(sced, model.services[bid.product], resource.category, lslMw,
                                                         cop[r][t].hslMw, resource.rampMwPerMin.value_or(unbounded)));
        }
    }
}

void addOffers(const Case& grid, const RucRules& rules, const ScedRules& sced, RucModel& model) {
    const Horizon& horizon = model.plan.period.horizon;
    const QHash<QString, int> index = indexBy(grid.rows<Resource>(), &Resource::name);
    const Availability cop = availability(grid, horizon, model.plan.delayed);
    std::map<std::pair<int, int>, SideRow> loadLimits;
    for (const AsOffer& offer : grid.rows<AsOffer>()) {
        const int r = index.value(offer.resource, -1);
        const auto store = std::find(model.storeResources.begin(), model.storeResources.end(), r);
        for (int t = 0; t < horizon.hours && r >= 0; ++t) {
            if (!model.plan.coOptimises[t] || !offer.covers(horizon.at(t)))
                continue;
            const int product = productOf(model, offer.service, rules);
            const double price = rules.asOfferScale * offer.price;
            const auto [running, idle] = mayGive(model.plan.resources[r].hours[t].standing, offer.service);
            const bool isQuickStart = model.plan.resources[r].hours[t].standing == Standing::QuickStart;
            if (cop[r][t].status == CopStatus::OnLoad) {
                SideRow& limit = loadLimits
                                     .try_emplace({r, t}, SideRow{offer.resource, -unbounded,
                                                                  cop[r][t].hslMw - std::max(0.0, cop[r][t].lslMw)})
                                     .first->second;
                limit.terms.push_back({SideTerm::Of::Column, static_cast<int>(model.problem.sideColumns.size())});
                model.loadReserveColumns[static_cast<int>(model.problem.sideColumns.size())] = r;
                model.problem.sideColumns.push_back({price, 0, offer.mw, false, {}, {{t, product, 1}}});
            } else if (store != model.storeResources.end()) {
                addStep(model.problem.stores[store - model.storeResources.begin()].hours[t].reserves,
                        {product, 0, running ? offer.mw : 0});
            } else {
                addStep(model.problem.units[r].hours[t].reserves,
                        {product, price, running && (!offer.isOffLine || isQuickStart) ? offer.mw : 0,
                         idle && offer.isOffLine ? offer.mw : 0});
            }
        }
    }
    for (const auto& [key, limit] : loadLimits)
        model.problem.sideRows.push_back(limit);
    holdToCapability(grid, sced, cop, model);
}

} // namespace

Outcome<Done> addReserves(const Inputs& inputs, const RucRules& rules, RucModel& model) {
    const auto sced = inputs.rules.get<ScedRules>();
    addDamShortfalls(inputs.grid, rules, sced, model);
    const auto plainHours = std::count(model.plan.coOptimises.begin(), model.plan.coOptimises.end(), false);
    if (plainHours < model.plan.hours()) {
        if (Outcome<Done> curves = addDemandCurves(inputs, rules, model); !curves)
            return curves;
        addOffers(inputs.grid, rules, sced, model);
    }
    if (plainHours > 0 && inputs.rules.get<MarketRules>().coOptimisesRealTime)
        return {Done{},
                {Problem::warning(Text::tr("Hours with no AS Plan or no AS offers: %1. In them RUC holds back the "
                                           "COP's Ancillary Service capacity, and co-optimises nothing.")
                                      .arg(plainHours))}};
    return Done{};
}

} // namespace nodal
