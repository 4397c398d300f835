#include "core/curves/curve_rules.h"
#include "core/dam/dam_model.h"
#include "core/fleet/fleet.h"
#include "core/fleet/service_capability.h"
#include "core/model/offer_tables.h"

#include <algorithm>

namespace nodal {
namespace {

// Keeps a free offer from being awarded beyond what is wanted.
constexpr double leastServicePrice = 1e-4;

// The table of that name, or else what Resources already hold: the DAM has not awarded that.
double selfArrangedMw(const DamModel& model, Service service, Time hour) {
    const auto sumOf = [&](const auto& rows) {
        std::optional<double> sum;
        for (const auto& row : rows)
            if (row.service == service && row.start <= hour && hour < row.end)
                sum = sum.value_or(0) + row.mw;
        return sum;
    };
    const std::optional<double> stated = sumOf(model.inputs.grid.rows<SelfArrangedAs>());
    return stated || model.rules.usesDemandCurves ? stated.value_or(0)
                                                  : sumOf(Fleet(model.inputs.grid).responsibilities()).value_or(0);
}

Outcome<Done> addServiceDemand(DamModel& model) {
    const std::optional<AsdcBuilder> builder =
        model.rules.usesDemandCurves ? std::optional<AsdcBuilder>(asdcParameters(model.inputs.rules)) : std::nullopt;
    for (const Service service : allServices)
        model.problem.reserves.push_back({serviceName(service), std::vector<ReserveProduct::Hour>(model.horizon.hours),
                                          service != Service::RegDown});
    for (int t = 0; t < model.horizon.hours; ++t) {
        const std::optional<AsPlanMw> plan = asPlanAt(model.inputs.grid, model.horizon.at(t));
        const Outcome<Asdcs> curves = builder && plan ? builder->build(*plan) : Asdcs();
        if (!curves)
            return curves.problems();
        for (const Service service : allServices) {
            const double planMw = plan ? (*plan)[service] : 0;
            const double ownMw = selfArrangedMw(model, service, model.horizon.at(t));
            model.services[service].planMw.push_back(planMw);
            model.services[service].selfArrangedMw.push_back(ownMw);
            std::vector<PriceStep>& wanted = model.problem.reserves[static_cast<size_t>(service)].hours[t].curve;
            if (builder && plan) {
                const SteppedAsdc curve(lessSelfArranged(curves->curves[service], ownMw), model.rules.demandCurveSteps);
                wanted = curve.steps();
                model.demandCurves.emplace(std::pair(service, t), curve);
            } else if (planMw > ownMw) {
                wanted.push_back({planMw - ownMw, model.serviceCap(service)});
            }
        }
    }
    return Done{};
}

// One Resource's offers of one service in one hour, cheapest first.
struct ServiceSteps {
    int resource = 0;
    int hour = 0;
    Service service = Service::RegUp;
    std::vector<PriceStep> onLine;
    std::vector<PriceStep> offLine;
};

double widthOf(const std::vector<PriceStep>& steps) {
    double mw = 0;
    for (const PriceStep& step : steps)
        mw += step.mw;
    return mw;
}

int addServiceColumn(DamModel& model, const ServiceSteps& offer, const PriceStep& step, bool isOffLine) {
    const int column = static_cast<int>(model.problem.sideColumns.size());
    model.problem.sideColumns.push_back(
        {step.price, 0, step.mw, false, {}, {{offer.hour, static_cast<int>(offer.service), 1}}});
    model.costColumns.emplace(offer.resource, column);
    model.asColumns.push_back({column, offer.resource, offer.hour, offer.service, isOffLine});
    return column;
}

// The engine takes one price for each unit and product. Dearer steps are columns that pay the difference.
void addLinkedSteps(DamModel& model, const ServiceSteps& offer, const std::vector<PriceStep>& steps, double onLineMw,
                    double offLineMw) {
    const int product = static_cast<int>(offer.service);
    Unit& unit = model.problem.units[offer.resource];
    unit.hours[offer.hour].reserves.push_back({product, steps.front().price, onLineMw, offLineMw});
    SideRow row{unit.name, -unbounded, 0, {{SideTerm::Of::Reserve, offer.resource, offer.hour, 1, product}}};
    for (const PriceStep& step : steps) {
        if (step.price == steps.front().price) {
            row.upper += step.mw;
            continue;
        }
        const int column = static_cast<int>(model.problem.sideColumns.size());
        row.terms.push_back({SideTerm::Of::Column, column, 0, -1});
        model.costColumns.emplace(offer.resource, column);
        model.problem.sideColumns.push_back({step.price - steps.front().price, 0, step.mw});
    }
    if (row.terms.size() > 1)
        model.problem.sideRows.push_back(std::move(row));
}

void addGeneratorSteps(DamModel& model, const ServiceSteps& offer) {
    const Resource& resource = model.inputs.grid.rows<Resource>()[offer.resource];
    const UnitHour& hour = model.problem.units[offer.resource].hours[offer.hour];
    const double onLineMw =
        std::min(widthOf(offer.onLine), onLineCapabilityMw(model.sced, offer.service, resource.category, hour.lowMw,
                                                           hour.highMw, resource.rampMwPerMin.value_or(unbounded)));
    if (offer.onLine.empty() || offer.offLine.empty())
        return addLinkedSteps(model, offer, offer.onLine.empty() ? offer.offLine : offer.onLine, onLineMw,
                              widthOf(offer.offLine));
    addLinkedSteps(model, offer, offer.onLine, onLineMw, 0);
    const double offLineMw = std::min(hour.highMw, widthOf(offer.offLine));
    SideRow whileOff{resource.name, -unbounded, offLineMw};
    for (const int r : model.plan.plantOf(offer.resource))
        whileOff.terms.push_back({SideTerm::Of::On, r, offer.hour, offLineMw});
    for (const PriceStep& step : offer.offLine)
        whileOff.terms.push_back({SideTerm::Of::Column, addServiceColumn(model, offer, step, true)});
    model.problem.sideRows.push_back(std::move(whileOff));
}

// A quick start sells energy or Off-Line reserve, and not both (4.5.1(4)(c)(iii)(A)). Changing over costs nothing.
void letRest(UnitHour& hour) {
    hour.state = MustBe::Free;
    hour.startCosts.clear();
}

void addResourceOffers(DamModel& model, int r, int t, const std::vector<const AsOffer*>& offers) {
    const RucHour& planned = model.plan.resources[r].hours[t];
    const MustBe state = model.problem.units[r].hours[t].state;
    const bool isLoad = model.loadRooms.contains({r, t});
    const bool isIdle = (planned.standing == Standing::Available || planned.standing == Standing::TooLate) &&
                        !planned.hasDelay && !model.units[r][t].holdsOffLineReserve;
    const bool isQuickStart = planned.standing == Standing::QuickStart && state != MustBe::Off;
    for (const Service service : allServices) {
        ServiceSteps steps{r, t, service};
        for (const AsOffer* offer : offers) {
            const bool isWanted = !model.problem.reserves[static_cast<size_t>(service)].hours[t].curve.empty();
            if (offer->service != service || !offer->covers(model.horizon.at(t)) || !isWanted ||
                offer->price > model.serviceCap(service) + 1e-9)
                continue;
            const PriceStep step{offer->mw, std::max(leastServicePrice, offer->price)};
            if (isLoad)
                model.sharesLoadRoom(r, t, addServiceColumn(model, steps, step, false), 1);
            else if (state != MustBe::Off && !offer->isOffLine)
                steps.onLine.push_back(step);
            else if (offer->isOffLine &&
                     (service == Service::NonSpin ? isIdle || isQuickStart : isQuickStart && service == Service::Ecrs))
                steps.offLine.push_back(step);
        }
        for (std::vector<PriceStep>* list : {&steps.onLine, &steps.offLine})
            std::sort(list->begin(), list->end(),
                      [](const PriceStep& a, const PriceStep& b) { return a.price < b.price; });
        if (isQuickStart && !steps.offLine.empty())
            letRest(model.problem.units[r].hours[t]);
        if (!steps.onLine.empty() || !steps.offLine.empty())
            addGeneratorSteps(model, steps);
    }
}

} // namespace

Outcome<Done> addDamServices(DamModel& model) {
    if (Outcome<Done> demand = addServiceDemand(model); !demand)
        return demand;
    const Case& grid = model.inputs.grid;
    const QHash<QString, int> index = indexBy(grid.rows<Resource>(), &Resource::name);
    std::map<int, std::vector<const AsOffer*>> byResource;
    for (const AsOffer& offer : grid.rows<AsOffer>())
        if (index.contains(offer.resource))
            byResource[index.value(offer.resource)].push_back(&offer);
    for (const auto& [r, offers] : byResource)
        for (int t = 0; t < model.horizon.hours; ++t)
            addResourceOffers(model, r, t, offers);
    return Done{};
}

} // namespace nodal
