#include "core/dam/dam_model.h"

#include "core/base/text.h"
#include "core/base/warnings.h"
#include "core/fleet/fleet.h"
#include "core/model/load.h"
#include "core/offers/offer_book.h"
#include "core/offers/proxy_offers.h"

#include <algorithm>

namespace nodal {
namespace {

// The DAM sees the COP as DRUC will. It takes no account of state of charge, and puts no larger configuration in the
// place of one that is self-committed.
PlanTerms damPlanTerms(const DamModel& model) {
    const Time druc = dayAheadTime(operatingDay(model.horizon.start), model.inputs.rules.get<RucRules>().drucHour);
    return {.period = {RucProcess::Druc, model.horizon, std::min(model.inputs.grid.settings.now, druc)},
            .coOptimises = [awardsAll = model.rules.usesDemandCurves](Time) { return awardsAll; }};
}

class UnitBuilder {
public:
    explicit UnitBuilder(DamModel& model)
        : m_model(model), m_grid(model.inputs.grid), m_book(m_grid, model.terms, OfferMarket::DayAhead),
          m_cop(Fleet(m_grid).hours(model.horizon)),
          m_serviceOffers(indexBy(m_grid.rows<AsOffer>(), &AsOffer::resource)) {}

    void build(int r);
    const OfferBook& book() const { return m_book; }

private:
    void offerGenerator(int r, int t, bool hasOffer);
    void offerLoad(int r, int t);
    void keepToCurve(int r, int t, const OfferCurve& curve);
    void sellFromZero(int r, int t);

    DamModel& m_model;
    const Case& m_grid;
    OfferBook m_book;
    std::vector<std::vector<UnitState>> m_cop;
    QHash<QString, int> m_serviceOffers;
};

// The DAM awards no energy beyond the ends of a curve: only SCED extends one.
void UnitBuilder::keepToCurve(int r, int t, const OfferCurve& curve) {
    Unit& unit = m_model.problem.units[r];
    UnitHour& hour = unit.hours[t];
    const double highMw = std::clamp(std::max(curve.points.back().mw, 0.0), hour.lowMw, hour.highMw);
    const double lowMw = std::clamp(std::min(curve.points.front().mw, 0.0), hour.lowMw, highMw);
    if (lowMw == hour.lowMw && highMw == hour.highMw)
        return;
    // Its services may still use the rest of its range.
    if (m_serviceOffers.contains(unit.name))
        m_model.problem.sideRows.push_back(
            {unit.name, lowMw > hour.lowMw ? lowMw : -unbounded, highMw, {{SideTerm::Of::Output, r, t}}});
    else
        std::tie(hour.lowMw, hour.highMw) = std::pair(lowMw, highMw);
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
    offer.holdsOffLineReserve = !m_model.rules.usesDemandCurves && m_cop[r][t].offLineNonSpinMw > 0;
    // Only RUC may commit a Resource whose outage was delayed.
    offer.isChoice =
        isRucChoice(planned.standing) && hasOffer && !planned.hasDelay && !isStorage && !offer.holdsOffLineReserve;
    hour.state = runsAnyway ? MustBe::On : offer.isChoice ? MustBe::Free : MustBe::Off;
    if (isStorage)
        hour.lowMw = std::min(std::max(m_cop[r][t].lslMw, m_cop[r][t].ldlMw.value_or(-unbounded)), hour.highMw);
    const Time time = m_model.horizon.at(t);
    const SubmittedCurve* submitted = m_book.curveAt(r, time);
    if (submitted && hour.state != MustBe::Off)
        keepToCurve(r, t, submitted->curve);
    offer.lslMw = hour.lowMw;
    if (hour.state == MustBe::Off)
        return;
    if (const QString& name = m_model.problem.units[r].name; !submitted && !m_model.estimated.endsWith(name))
        m_model.estimated << name;
    offer.curve =
        m_book.curveOrEstimateAt(r, time).between(hour.lowMw, hour.highMw).flooredAt(m_model.terms.market.offerFloor);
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
    DamModel model(inputs);
    model.horizon = horizon;
    Warnings said;
    const CommitmentPricer pricer = CommitmentPricer::ofDam(inputs);
    Outcome<RucModel> base = commitmentModel(inputs, damPlanTerms(model), pricer);
    if (!said.take(base))
        return said.all();
    addTrains(inputs.grid, pricer, *base);
    model.plan = std::move(base->plan);
    model.problem = std::move(base->problem);
    model.network = base->network;
    model.estimatesOffers = inputs.grid.rows<ThreePartOffer>().empty();
    setDamPenalties(model);
    for (int t = 0; t < horizon.hours; ++t)
        model.points.emplace_back(inputs.grid, *model.network, t);
    UnitBuilder units(model);
    for (int r = 0; r < std::ssize(model.problem.units); ++r)
        units.build(r);
    barLateConfigurations(model);
    said.add(units.book().warningsDuring(horizon.interval()));
    said.add(estimatedOfferWarnings(model.estimated));

    said.take(addDamServices(model));
    said.take(addDamBids(model));
    for (const auto& [key, room] : model.loadRooms)
        if (!room.terms.empty())
            model.problem.sideRows.push_back(room);
    return said.with(std::move(model));
}

} // namespace nodal
