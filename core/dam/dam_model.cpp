#include "core/dam/dam_model.h"

#include "core/base/text.h"
#include "core/fleet/availability.h"
#include "core/model/as_shortfall.h"
#include "core/model/load.h"
#include "core/offers/offer_book.h"
#include "core/offers/proxy_offers.h"

#include <algorithm>

namespace nodal {
namespace {

// RUC's model already knows the COP, outages, minimum times, warmth and trains. These inputs make it price commitments
// as the DAM does, at the offers themselves, and leave out its reserves and its state of charge.
Outcome<Inputs> asCommitmentStudy(Inputs inputs) {
    std::vector<Resource> resources = inputs.grid.rows<Resource>();
    for (const ThreePartOffer& offer : inputs.grid.rows<ThreePartOffer>()) {
        if (Resource* resource = findBy(resources, &Resource::name, offer.resource)) {
            const double dearest =
                std::max({offer.coldStartup, offer.intermediateStartup.value_or(0), offer.hotStartup.value_or(0)});
            resource->startupCost = std::max(resource->startupCost.value_or(0), dearest);
            resource->hotStartupCost = resource->intermediateStartupCost = std::nullopt;
            resource->minEnergyCost = std::max(resource->minEnergyCost.value_or(0), offer.minEnergy);
        }
    }
    inputs.grid.set(std::move(resources));
    inputs.grid.set<AsOffer>({});
    inputs.grid.set<AsShortfall>({});
    inputs.grid.set<Storage>({});
    for (const auto& [key, value] :
         {std::pair("no_offer_scale", QJsonValue(1)), {"scales_short_starts", false}, {"commits_transitions", false}}) {
        Outcome<RuleSet> changed = inputs.rules.with(RucRules::topic, key, value);
        if (!changed)
            return changed.problems();
        inputs.rules = *std::move(changed);
    }
    return inputs;
}

class UnitBuilder {
public:
    explicit UnitBuilder(DamModel& model)
        : m_model(model), m_grid(model.inputs.grid), m_book(m_grid, model.terms, OfferMarket::DayAhead),
          m_cop(availability(m_grid, model.horizon)),
          m_serviceOffers(indexBy(m_grid.rows<AsOffer>(), &AsOffer::resource)) {}

    void build(int r);

private:
    void offerGenerator(int r, int t, bool hasOffer);
    void offerLoad(int r, int t);
    void sellFromZero(int r, int t);
    bool holdsOffLineReserve(int r, int t) const;

    DamModel& m_model;
    const Case& m_grid;
    OfferBook m_book;
    Availability m_cop;
    QHash<QString, int> m_serviceOffers;
};

bool UnitBuilder::holdsOffLineReserve(int r, int t) const {
    const Time time = m_model.horizon.at(t);
    const std::vector<AsResponsibility>& held = m_grid.rows<AsResponsibility>();
    return !m_model.rules.usesDemandCurves && std::any_of(held.begin(), held.end(), [&](const AsResponsibility& row) {
        return row.isOffLine && row.start <= time && time < row.end && row.resource == m_grid.rows<Resource>()[r].name;
    });
}

// A self-committed unit runs whatever the DAM does, and sells its LSL at any price above the offer floor.
void UnitBuilder::sellFromZero(int r, int t) {
    UnitHour& hour = m_model.problem.units[r].hours[t];
    DamUnitHour& offer = m_model.units[r][t];
    const double floor = m_model.terms.market.offerFloor;
    // Services fit between LSL and HSL whatever is sold (3.18), so the engine must still see the LSL.
    if (m_serviceOffers.contains(m_model.problem.units[r].name)) {
        offer.unsoldColumn = static_cast<int>(m_model.problem.sideColumns.size());
        m_model.problem.sideColumns.push_back({-floor, 0, hour.lowMw, false, {{t, m_model.network->busOf(r), -1}}});
        return;
    }
    offer.curve.points.insert(offer.curve.points.begin(), {{0, floor}, {hour.lowMw, floor}});
    hour.onCost = -floor * hour.lowMw;
    hour.lowMw = 0;
}

void UnitBuilder::offerGenerator(int r, int t, bool hasOffer) {
    const RucHour& planned = m_model.plan.resources[r].hours[t];
    UnitHour& hour = m_model.problem.units[r].hours[t];
    DamUnitHour& offer = m_model.units[r][t];
    const bool isStorage = m_grid.rows<Resource>()[r].category == Category::Storage;
    const bool runsAnyway = planned.standing == Standing::SelfCommitted || planned.standing == Standing::QuickStart;
    offer.holdsOffLineReserve = holdsOffLineReserve(r, t);
    // Only RUC may commit a Resource whose outage was delayed.
    offer.isChoice =
        isRucChoice(planned.standing) && hasOffer && !planned.hasDelay && !isStorage && !offer.holdsOffLineReserve;
    hour.state = runsAnyway ? MustBe::On : offer.isChoice ? MustBe::Free : MustBe::Off;
    if (m_model.rules.usesDemandCurves)
        hour.highMw += planned.heldMw;
    if (isStorage)
        hour.lowMw = m_cop[r][t].lslMw;
    offer.lslMw = hour.lowMw;
    if (hour.state == MustBe::Off)
        return;
    offer.curve = m_book.curveOrEstimateAt(r, m_model.horizon.at(t))
                      .between(hour.lowMw, hour.highMw)
                      .flooredAt(m_model.terms.market.offerFloor);
    if (runsAnyway && hour.lowMw > 0)
        sellFromZero(r, t);
}

void UnitBuilder::offerLoad(int r, int t) {
    UnitHour& hour = m_model.problem.units[r].hours[t];
    const ResourceHour& cop = m_cop[r][t];
    hour = {MustBe::Off};
    if (cop.status != CopStatus::OnLoad || m_model.network->isCutOff(t, m_model.network->busOf(r)))
        return;
    const double leastMw = std::max(0.0, cop.lslMw);
    const SubmittedCurve* bid =
        m_model.rules.takesLoadCurves ? m_book.curveAt(r, m_model.horizon.at(t), OfferKind::Bid) : nullptr;
    if (!bid) {
        const double heldMw = m_model.rules.usesDemandCurves ? 0 : cop.asMw;
        m_model.loadRooms[{r, t}] = {m_model.problem.units[r].name, -unbounded,
                                     std::max(0.0, cop.hslMw - leastMw - heldMw)};
        return;
    }
    hour = {MustBe::On, -cop.hslMw, -leastMw};
    m_model.units[r][t].lslMw = hour.lowMw;
    m_model.units[r][t].curve = proxyOffer({Category::ControllableLoad, leastMw, cop.hslMw, bid->curve}, m_model.terms)
                                    .curve.between(hour.lowMw, hour.highMw);
}

void UnitBuilder::build(int r) {
    const Resource& resource = m_grid.rows<Resource>()[r];
    Unit& unit = m_model.problem.units[r];
    // 4.5.1(4)(c)(ii) has no ramp rates.
    unit.rampUpMw = unit.rampDownMw = unbounded;
    unit.startLimitMw = unit.stopLimitMw = std::nullopt;
    const std::vector<ThreePartOffer> offers = usableOffers(m_grid, resource.name, RucProcess::Druc);
    m_model.units.emplace_back(m_model.horizon.hours);
    for (int t = 0; t < m_model.horizon.hours; ++t) {
        if (resource.category == Category::ControllableLoad)
            offerLoad(r, t);
        else
            offerGenerator(r, t,
                           m_model.estimatesOffers || threePartOfferAt(offers, resource.name, m_model.horizon.at(t)));
        DamUnitHour& offer = m_model.units[r][t];
        offer.cuts = {unit.hours[t].lowMw};
        for (const OfferBlock& block : offerBlocks(offer.curve, m_model.rules.offerBlocks))
            offer.cuts.push_back(offer.cuts.back() + block.mw);
        applyCuts(offer, unit.hours[t]);
    }
}

// 4.5.1(4)(c)(iii)(E): the last hour is open only to a configuration that can shut down from there.
void barLateConfigurations(DamModel& model) {
    const int last = model.horizon.hours - 1;
    for (const Train& train : model.problem.trains) {
        for (const int r : train.units) {
            const bool canStop = std::any_of(train.moves.begin(), train.moves.end(), [r](const Train::Move& move) {
                return move.from == r && move.to == Train::off;
            });
            if (!canStop && model.units[r][last].isChoice)
                model.problem.units[r].hours[last].state = MustBe::Off;
        }
    }
}

void setDamPenalties(DamModel& model) {
    CommitmentProblem& problem = model.problem;
    problem.shortfallPenalty = problem.surplusPenalty = model.rules.balancePenalty;
    problem.overloadPenalty = model.rules.genericPenalty;
    problem.limitPenalty = [rules = model.rules, network = model.network](int, const Limit& limit) {
        if (limit.kind == LimitKind::Branch)
            return rules.branchPenalty(branchVoltageKv(network->network(), limit.element), limit.contingency < 0);
        return limit.kind == LimitKind::Island ? rules.balancePenalty : rules.genericPenalty;
    };
}

} // namespace

double DamModel::serviceCap(Service service) const {
    if (rules.usesDemandCurves)
        return terms.market.valueOfLostLoad;
    const auto below = rules.penaltyBelowCap.find(service);
    return terms.market.dayAheadOfferCap - (below == rules.penaltyBelowCap.end() ? 0 : below->second);
}

bool DamModel::sharesLoadRoom(int resource, int hour, int column, double mw) {
    const auto room = loadRooms.find({resource, hour});
    if (room != loadRooms.end())
        room->second.terms.push_back({SideTerm::Of::Column, column, 0, mw});
    return room != loadRooms.end();
}

void applyCuts(const DamUnitHour& offer, UnitHour& hour) {
    hour.steps.clear();
    for (size_t i = 1; i < offer.cuts.size(); ++i) {
        const double widthMw = offer.cuts[i] - offer.cuts[i - 1];
        if (widthMw > 0)
            hour.steps.push_back({widthMw, offer.curve.priceAt(offer.cuts[i - 1] + widthMw / 2)});
    }
}

Outcome<Horizon> damHours(const Case& grid, QDate day) {
    const auto loadedHours = [&grid](const Interval& within) {
        std::optional<Interval> loaded;
        for (const ZoneLoad& row : grid.rows<ZoneLoad>())
            if (within.contains(row.start))
                loaded = {std::min(loaded ? loaded->start : row.start, row.start),
                          std::max(loaded ? loaded->end : row.start, row.start + Hours(1))};
        return loaded;
    };
    if (!day.isValid()) {
        day = operatingDay(grid.settings.now).addDays(1);
        if (const std::optional<Interval> later = loadedHours({hoursOf(day).start, Time::max()}))
            day = operatingDay(later->start);
    }
    const std::optional<Interval> loaded = loadedHours(hoursOf(day).interval());
    if (!loaded)
        return Problem::badInput(
            Text::tr("The case has no load forecast for %1, which the DAM needs for its distribution factors.")
                .arg(day.toString(Qt::ISODate)));
    const Horizon horizon = Horizon::covering(*loaded);
    if (horizon == hoursOf(day))
        return horizon;
    return {horizon,
            {Problem::warning(Text::tr("Only the hours from %1 to %2 have a load forecast, so only they are cleared.")
                                  .arg(displayTime(horizon.start), displayTime(horizon.end())))}};
}

Outcome<DamModel> damModel(const Inputs& inputs, const Horizon& horizon) {
    const Outcome<Inputs> study = asCommitmentStudy(inputs);
    Outcome<RucModel> base =
        study ? rucModel(*study, {RucProcess::Druc, horizon.start, horizon.hours}) : study.problems();
    if (!base)
        return base.problems();
    DamModel model(inputs);
    model.horizon = horizon;
    model.plan = std::move(base->plan);
    model.problem = std::move(base->problem);
    model.network = base->network;
    model.estimatesOffers = inputs.grid.rows<ThreePartOffer>().empty();
    for (const RucModel::UnservedColumn& shed : base->unservedColumns) // Here it is the bids that give way.
        model.problem.sideColumns[shed.column].upper = 0;
    setDamPenalties(model);
    for (int t = 0; t < horizon.hours; ++t)
        model.points.emplace_back(inputs.grid, *model.network, t);
    UnitBuilder units(model);
    for (int r = 0; r < std::ssize(model.problem.units); ++r)
        units.build(r);
    barLateConfigurations(model);

    Problems problems = addDamServices(model).problems();
    append(problems, addDamBids(model).problems());
    for (const auto& [key, room] : model.loadRooms)
        if (!room.terms.empty())
            model.problem.sideRows.push_back(room);
    return {std::move(model), std::move(problems)};
}

} // namespace nodal
