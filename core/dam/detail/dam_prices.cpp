#include "core/dam/detail/dam_prices.h"

#include "core/base/text.h"
#include "core/market/price_checker.h"
#include "core/market/price_rule.h"
#include "core/network/hourly_network.h"

#include <algorithm>
#include <numeric>

namespace nodal {
namespace {

constexpr double openEndMw = 1e7;
constexpr double overloadedMw = 1e-3;

using Terms = std::vector<ClearedMarket::Term>;

// Level blocks from `fromMw` on. The last is stretched or cut to end at `toMw`.
OfferCurve blockCurve(const std::vector<PriceStep>& steps, double fromMw, double toMw) {
    OfferCurve curve;
    double mw = fromMw;
    for (const PriceStep& step : steps) {
        curve.extendTo(mw, step.price);
        curve.extendTo(mw += step.mw, step.price);
    }
    return curve.between(fromMw, toMw);
}

// States a pricing run as a ClearedMarket. It reads the problem and the answer, and nothing of how that was found.
class DamStatement {
public:
    DamStatement(const CommitmentProblem& problem, const std::vector<DamColumnRole>& roles,
                 const CommitmentResult& priced);

    Outcome<Done> settleInto(CommitmentPrices& prices);

private:
    struct HeldLimit {
        WatchedLimit watched;
        int equation = 0;
        std::vector<double> byBus; // Both in its direction.
        std::vector<double> byResource;
    };

    int addEquation(ClearedMarket::Equation equation);
    void addService(int product, int t);
    void addLimits(int t);
    void addLimit(const WatchedLimit& watched, double price);
    void addSideRows();
    void addUnit(int r, int t);
    void limitUnit(int r, int t, size_t energy);
    void addColumn(int index, const DamColumnRole& role);
    void addRoom(const ScheduleTotals& totals);
    Terms injectionAt(int t, const Site& site, double mw) const;
    bool mayGiveOffLine(int r, int t) const;

    const CommitmentProblem& m_problem;
    const Schedule& m_schedule;
    const CommitmentPrices& m_prices;
    ClearedMarket m_market;
    PriceOrder m_order;
    std::vector<int> m_balances;                   // By hour.
    std::map<std::pair<int, int>, int> m_services; // By product and hour.
    std::vector<std::vector<HeldLimit>> m_limits;  // By hour.
    std::map<std::tuple<SideTerm::Of, int, int, int>, Terms> m_sideTerms;
};

DamStatement::DamStatement(const CommitmentProblem& problem, const std::vector<DamColumnRole>& roles,
                           const CommitmentResult& priced)
    : m_problem(problem), m_schedule(priced.schedule), m_prices(priced.prices.value()), m_limits(problem.hours()) {
    for (int t = 0; t < problem.hours(); ++t)
        m_order.products.push_back(
            m_balances.emplace_back(addEquation({Text::tr("Power balance"), problem.demandMw[t], m_prices.energy[t],
                                                 false, -problem.surplusPenalty, problem.shortfallPenalty})));
    for (int t = 0; t < problem.hours(); ++t) {
        for (int product = 0; product < std::ssize(problem.reserves); ++product)
            addService(product, t);
        if (problem.network)
            addLimits(t);
    }
    addSideRows();
    for (int t = 0; t < problem.hours(); ++t)
        for (int r = 0; r < std::ssize(problem.units); ++r)
            addUnit(r, t);
    for (int i = 0; i < std::ssize(problem.sideColumns); ++i)
        addColumn(i, roles[i]);
    addRoom(priced.totals);
}

int DamStatement::addEquation(ClearedMarket::Equation equation) {
    m_market.equations.push_back(std::move(equation));
    return static_cast<int>(m_market.equations.size()) - 1;
}

// Where none is awarded, any price from the top of its demand curve up supports that.
void DamStatement::addService(int product, int t) {
    const ReserveProduct& service = m_problem.reserves[product];
    double topPrice = 0;
    for (const PriceStep& step : service.hours[t].curve)
        topPrice = std::max(topPrice, step.price);
    m_services[{product, t}] = addEquation({service.name, 0, std::min(m_prices.reserve[product][t], topPrice)});
}

// Those with a price, and those just reached, which bear on the cost of the next MW.
void DamStatement::addLimits(int t) {
    const HourlyNetwork& network = *m_problem.network;
    std::map<WatchedLimit, double> held;
    for (const BindingLimit& binding : m_prices.limits)
        if (binding.watched.hour == t)
            held[binding.watched] += binding.price;
    std::vector<double> resourceMw(m_problem.units.size(), 0.0);
    std::vector<double> busMw(network.network().buses.size(), 0.0);
    for (size_t r = 0; r < m_problem.units.size(); ++r) {
        const Site& site = m_problem.units[r].site;
        (site.resource >= 0 ? resourceMw.at(site.resource) : busMw[site.bus]) += m_schedule.units[r].mw[t];
    }
    for (size_t i = 0; i < m_problem.sideColumns.size(); ++i)
        for (const SideColumn::Injection& each : m_problem.sideColumns[i].injections)
            busMw[each.bus] += each.hour == t ? each.mw * m_schedule.sideValues[i] : 0;
    for (const LimitFlow& flow : network.screen(t, resourceMw, {.toleranceMw = -cornerMw, .worstOnly = true}, busMw))
        if (flow.limit.kind != LimitKind::Island && flow.excessMw() <= overloadedMw)
            held[{t, flow.limit, flow.direction()}];
    for (const auto& [watched, price] : held)
        addLimit(watched, price);
}

void DamStatement::addLimit(const WatchedLimit& watched, double price) {
    const HourlyNetwork& network = *m_problem.network;
    const auto& [t, limit, direction] = watched;
    const LimitRow row = network.row(t, limit);
    const int equation =
        addEquation({network.describe(t, limit), network.limitMw(t, limit) - direction * row.constantMw, -price, false,
                     -m_problem.penaltyFor(t, limit), 0});
    HeldLimit held{watched, equation, row.byBus, network.resourceFactors(row)};
    for (std::vector<double>* factors : {&held.byBus, &held.byResource})
        for (double& factor : *factors)
            factor *= direction;
    m_order.limits.push_back(
        {equation, std::reduce(held.byBus.begin(), held.byBus.end()) / static_cast<double>(held.byBus.size())});
    m_limits[t].push_back(std::move(held));
}

// A row holds Resources' own limits, and none may be passed.
void DamStatement::addSideRows() {
    for (size_t i = 0; i < m_problem.sideRows.size(); ++i) {
        const SideRow& row = m_problem.sideRows[i];
        const int equation = addEquation({row.name, 0, m_prices.sideRows[i], true});
        double sum = 0;
        for (const SideTerm& term : row.terms) {
            using Of = SideTerm::Of;
            if (term.of == Of::Column) {
                sum += term.value * m_schedule.sideValues[term.index];
                m_sideTerms[{term.of, term.index, 0, 0}].push_back({equation, term.value});
                continue;
            }
            const UnitSchedule& unit = m_schedule.units[term.index];
            if (term.of == Of::On) {
                m_market.equations[equation].total -= unit.on[term.hour] ? term.value : 0;
                sum += unit.on[term.hour] ? term.value : 0;
                continue;
            }
            sum += term.value * (term.of == Of::Output ? unit.mw : unit.reserveMw[term.product])[term.hour];
            m_sideTerms[{term.of, term.index, term.hour, term.product}].push_back({equation, term.value});
        }
        m_market.awards.push_back(
            {row.name,
             OfferCurve::level(std::max(row.lower, -openEndMw), std::min(row.upper, openEndMw), 0),
             sum,
             {{equation, -1}}});
    }
}

Terms DamStatement::injectionAt(int t, const Site& site, double mw) const {
    Terms terms{{m_balances[t], mw}};
    for (const HeldLimit& limit : m_limits[t])
        terms.push_back(
            {limit.equation, mw * (site.resource >= 0 ? limit.byResource[site.resource] : limit.byBus[site.bus])});
    return terms;
}

bool DamStatement::mayGiveOffLine(int r, int t) const {
    for (const Train& train : m_problem.trains)
        if (std::ranges::count(train.units, r) > 0)
            return train.units.front() == r &&
                   std::ranges::none_of(train.units, [&](int each) -> bool { return m_schedule.units[each].on[t]; });
    return true;
}

void DamStatement::addUnit(int r, int t) {
    const Unit& unit = m_problem.units[r];
    const UnitHour& hour = unit.hours[t];
    const UnitSchedule& plan = m_schedule.units[r];
    const bool isOn = plan.on[t];
    if (!isOn && (hour.reserves.empty() || !mayGiveOffLine(r, t)))
        return;
    const auto add = [&](OfferCurve offer, double mw, Terms terms, SideTerm::Of of, int product) {
        if (const auto side = m_sideTerms.find({of, r, t, product}); side != m_sideTerms.end())
            terms.insert(terms.end(), side->second.begin(), side->second.end());
        m_market.awards.push_back({unit.name, std::move(offer), mw, std::move(terms)});
    };
    const size_t energy = m_market.awards.size();
    add(isOn ? blockCurve(hour.steps, hour.lowMw, hour.highMw) : OfferCurve{{{0, 0}}}, plan.mw[t],
        injectionAt(t, unit.site, 1), SideTerm::Of::Output, 0);
    for (const ReserveBid& bid : hour.reserves)
        add(OfferCurve::level(0, isOn ? bid.onlineMw : bid.offlineMw, bid.price), plan.reserveMw[bid.product][t],
            {{m_services.at({bid.product, t}), 1}}, SideTerm::Of::Reserve, bid.product);
    if (!hour.reserves.empty())
        limitUnit(r, t, energy);
}

// Services share the room above the unit's output, and below it. The engine gives no price for that room, so each is
// the least that would explain the unit's awards.
void DamStatement::limitUnit(int r, int t, size_t energy) {
    const UnitHour& hour = m_problem.units[r].hours[t];
    const QString& name = m_problem.units[r].name;
    const double outputMw = m_market.awards[energy].mw;
    const double lowMw = m_schedule.units[r].on[t] ? hour.lowMw : 0;
    struct Side {
        double roomMw;
        int equation;
        double least = 0; // What a MW of that room may be worth.
        double most = unbounded;
    };
    std::array sides{Side{hour.highMw - outputMw, addEquation({name, hour.highMw, 0, true})},
                     Side{outputMw - lowMw, addEquation({name, -lowMw, 0, true})}};
    const auto margins = [this](const ClearedMarket::Award& award) {
        const auto [last, next] = supportingPrices(award.offer, award.mw);
        return std::pair(earnings(m_market, award) - next, earnings(m_market, award) - last);
    };
    for (size_t k = 0; k < hour.reserves.size(); ++k) {
        ClearedMarket::Award& award = m_market.awards[energy + 1 + k];
        Side& side = sides[m_problem.reserves[hour.reserves[k].product].isUp ? 0 : 1];
        const auto [least, most] = margins(award);
        side = {side.roomMw - award.mw, side.equation, std::max(side.least, least), std::min(side.most, most)};
        award.terms.push_back({side.equation, 1});
    }
    auto& [up, down] = sides;
    const auto [least, most] = margins(m_market.awards[energy]);
    const auto worth = [](const Side& side, double wanted) {
        return side.roomMw > overloadedMw ? 0 : std::max(side.least, std::min(side.most, wanted));
    };
    const double upWorth = worth(up, least + worth(down, 0));
    m_market.equations[up.equation].price = -upWorth;
    m_market.equations[down.equation].price = -worth(down, upWorth - most);
    m_market.awards[energy].terms.insert(m_market.awards[energy].terms.end(), {{up.equation, 1}, {down.equation, -1}});
    for (const Side& side : sides)
        m_market.awards.push_back({name, OfferCurve::level(0, openEndMw, 0), side.roomMw, {{side.equation, 1}}});
}

void DamStatement::addColumn(int index, const DamColumnRole& role) {
    const SideColumn& column = m_problem.sideColumns[index];
    std::map<int, double> factors;
    for (const auto& [t, bus, mw] : column.injections) {
        factors[m_balances[t]] += mw;
        for (const HeldLimit& limit : m_limits[t])
            factors[limit.equation] += mw * limit.byBus[bus];
    }
    for (const auto& [t, product, mw] : column.awards)
        factors[m_services.at({product, t})] += mw;
    Terms terms = m_sideTerms[{SideTerm::Of::Column, index, 0, 0}];
    for (const auto& [equation, factor] : factors)
        terms.push_back({equation, factor});
    m_market.awards.push_back({role.name.isEmpty() ? Text::tr("An offer") : role.name,
                               OfferCurve::level(column.lower, column.upper, column.cost), m_schedule.sideValues[index],
                               std::move(terms), role.shedsForecast});
}

// What is left of each shared equation is room under it, or a violation of it.
void DamStatement::addRoom(const ScheduleTotals& totals) {
    std::vector<double> sums(m_market.equations.size(), 0.0);
    for (const ClearedMarket::Award& award : m_market.awards)
        for (const auto& [equation, factor] : award.terms)
            sums[equation] += factor * award.mw;
    const auto fill = [&](int equation, OfferCurve offer, bool isPenalty = true) {
        const ClearedMarket::Equation& filled = m_market.equations[equation];
        m_market.awards.push_back(
            {filled.name, std::move(offer), filled.total - sums[equation], {{equation, 1}}, isPenalty});
    };
    for (const int equation : m_balances)
        fill(equation, blockCurve({{openEndMw, -m_problem.surplusPenalty}, {openEndMw, m_problem.shortfallPenalty}},
                                  -openEndMw, openEndMw));
    for (const auto& [key, equation] : m_services) {
        std::vector<PriceStep> unmet = m_problem.reserves[key.first].hours[key.second].curve;
        std::ranges::sort(unmet, {}, &PriceStep::price);
        for (const PriceStep& step : unmet)
            m_market.equations[equation].total += step.mw;
        if (!unmet.empty())
            m_order.products.push_back(equation);
        const double mostMw = unmet.empty() ? 0 : m_market.equations[equation].total + 1;
        unmet.insert(unmet.begin(), {openEndMw, 0});
        fill(equation, blockCurve(unmet, -openEndMw, mostMw));
    }
    for (const std::vector<HeldLimit>& limits : m_limits) {
        for (const HeldLimit& held : limits) {
            const ClearedMarket::Equation& equation = m_market.equations[held.equation];
            // The engine may share an overloaded branch's penalty among its contingencies, so their prices stand.
            const bool isOverloaded = std::ranges::any_of(totals.overloads, [&held](const HourFlow& each) {
                return each.hour == held.watched.hour && each.flow.limit.kind == held.watched.limit.kind &&
                       each.flow.limit.element == held.watched.limit.element;
            });
            if (isOverloaded) {
                fill(held.equation, OfferCurve::level(-openEndMw, openEndMw, equation.price), false);
                continue;
            }
            const double roomMw = equation.total - sums[held.equation];
            m_market.awards.push_back(
                {equation.name, OfferCurve::level(0, openEndMw, 0), std::max(0.0, roomMw), {{held.equation, 1}}});
            m_market.awards.push_back(
                {equation.name, OfferCurve::level(0, openEndMw, -equation.leastPrice), 0, {{held.equation, -1}}, true});
        }
    }
}

Outcome<Done> DamStatement::settleInto(CommitmentPrices& prices) {
    const Outcome<bool> moved = settlePrices(m_market, m_order);
    const Outcome<Done> checked = moved ? checkPrices(m_market) : moved.problems();
    if (!checked)
        return checked;
    prices.limits.clear();
    for (int t = 0; t < m_problem.hours(); ++t) {
        prices.energy[t] = m_market.equations[m_balances[t]].price;
        for (const HeldLimit& held : m_limits[t])
            if (const double price = -m_market.equations[held.equation].price; price > 1e-6)
                prices.limits.push_back({held.watched, price});
    }
    for (const auto& [key, equation] : m_services)
        prices.reserve[key.first][key.second] = std::max(0.0, m_market.equations[equation].price);
    return Done{};
}

} // namespace

Outcome<Done> settleDamPrices(const CommitmentProblem& problem, const std::vector<DamColumnRole>& roles,
                              CommitmentResult& priced) {
    return DamStatement(problem, roles, priced).settleInto(priced.prices.value());
}

} // namespace nodal
