#include "core/lp/linear_program.h"
#include "core/sced/dispatcher.h"
#include "core/sced/sced_tables.h"
#include "tests/core/dam/dam_fixture.h"

#include <random>

// Small markets in multiples of 10 MW, so that loads fall on steps, limits and LSLs. Each price is held against the
// costs of one MW less and one MW more, from a transport model written here. NODALDESK_SEEDS asks for more of them.
namespace nodal::test {
namespace {

struct Penalties {
    double surplus, shortfall, overload;
};

class CornerMarket : public DamMarket {
public:
    CornerMarket(int seed, bool isDayAhead) : m_engine(static_cast<unsigned>(seed)), m_isDayAhead(isDayAhead) {
        const int buses = between(1, 4);
        m_loadBus = between(1, buses);
        std::vector<double> loads(buses, 0.0);
        loads[m_loadBus - 1] = 1;
        for (int bus = 2; bus <= buses; ++bus) {
            m_lines.push_back(line(between(1, bus - 1), bus, 0.1, 10 * between(1, 6)));
            grid().add(ConstraintSetting{QString::number(bus - 1), std::nullopt, true});
        }
        network(loads, m_lines);
        m_loadMw = 10 * between(1, 12);
        load({m_loadMw});
        for (int i = between(1, 4); i > 0; --i)
            addUnit(QStringLiteral("U%1").arg(i), between(1, buses));
        for (int i = isDayAhead ? between(1, 3) : 0; i > 0; --i)
            grid().add(asBlock(bid(QStringLiteral("B%1").arg(i), i == 3 ? BidKind::EnergyOffer : BidKind::EnergyBid,
                                   10 * between(1, 8), 5 + 10 * between(0, 12), QString::number(between(1, buses))),
                               between(0, 3) == 0, false));
        if (isDayAhead) // With any Three-Part Supply Offer in the case, none is estimated.
            offered("DEAR", {{1, 9000}, {2, 9000}}, 1e6, 9000);
        if (isDayAhead && between(0, 2) == 0)
            plan(Service::RegUp, 10 * between(1, 3));
    }

    int loadBus() const { return m_loadBus; }
    int buses() const { return static_cast<int>(m_lines.size()) + 1; }

    struct Cost {
        double dollars = 0;
        bool violates = false;
    };
    // With `extraMw` more load at the bus, or with bus 0 that much more Reg-Up. `dam` gives what is held fixed.
    Cost costWith(int bus, double extraMw, const Penalties& penalties, const DamResult* dam) {
        LinearProgram lp;
        std::vector<LpColumn> violations;
        const auto violation = [&](double price, const LpEntries& entries) {
            violations.push_back(lp.addColumn(price, 0, unbounded, entries));
        };
        const double regUpMw = (dam ? dam->services.at(Service::RegUp).awardedMw[0] : 0) + (bus == 0 ? extraMw : 0);
        std::vector<LpRow> rows{lp.addRow(regUpMw, unbounded)};
        violation(9000, {{rows[0], 1}});
        for (int each = 1; each <= buses(); ++each) {
            const double mw = (each == bus ? extraMw : 0) + (each == m_loadBus && !dam ? m_loadMw : 0);
            rows.push_back(lp.addRow(mw, mw));
        }
        violation(penalties.shortfall, {{rows[m_loadBus], 1}});
        violation(penalties.surplus, {{rows[m_loadBus], -1}});
        for (const Branch& branch : m_lines) {
            const auto carrying = [&](double mw) -> LpEntries {
                return {{rows[branch.from + 1], -mw}, {rows[branch.to + 1], mw}};
            };
            lp.addColumn(0, -branch.normalMw, branch.normalMw, carrying(1));
            violation(penalties.overload, carrying(1));
            violation(penalties.overload, carrying(-1));
        }
        for (const Offered& unit : m_units)
            if (!unit.isChoice || awardsOf(*dam, unit.name)[0] > 0)
                addTo(lp, unit, rows[unit.bus], rows[0]);
        for (const DamBid& each : grid().rows<DamBid>()) {
            const double sign = each.kind == BidKind::EnergyBid ? -1 : 1;
            const double mw = awardsOf(*dam, each.id)[0];
            lp.addColumn(sign * each.price, each.isFixed ? mw : 0, each.isFixed ? mw : each.mw,
                         {{rows[each.point.toInt()], sign}});
        }
        const LpSolution solved = valueOf(lp.solveToOptimum());
        return {solved.objective, std::ranges::any_of(violations, [&](LpColumn c) { return solved.value(c) > 1e-6; })};
    }

private:
    struct Offered {
        QString name;
        int bus;
        OfferCurve curve;
        bool isChoice;
        double regUpMw;
    };

    int between(int low, int high) {
        return low + static_cast<int>(m_engine() % static_cast<unsigned>(high - low + 1));
    }
    void addUnit(const QString& name, int bus) {
        const bool isStorage = between(0, 5) == 0;
        const bool isChoice = m_isDayAhead && !isStorage && between(0, 1) == 0;
        std::vector<OfferPoint> points{{isStorage ? -20.0 : 10.0 * between(isChoice ? 1 : 0, 3), 10.0 * between(1, 8)}};
        for (int steps = between(1, 2); steps > 0; --steps) {
            const OfferPoint from = points.back();
            points.push_back({from.mw + 10 * between(isStorage ? 3 : 1, 4), from.price + (between(0, 3) == 0 ? 1 : 0)});
            if (steps > 1)
                points.push_back({points.back().mw, from.price + 10 * between(1, 3)});
        }
        if (isChoice)
            offered(name, points, 100 * between(0, 3), 10 * between(1, 8), bus);
        else
            running(name, points, bus, isStorage ? Category::Storage : Category::SimpleCycleLarge);
        if (isStorage)
            grid().add(Storage{name, 0, 1000, 500, 1});
        const double regUpMw = m_isDayAhead && between(0, 1) == 0 ? 10 * between(1, 2) : 0;
        if (regUpMw > 0)
            offerService(name, Service::RegUp, regUpMw, 4);
        m_units.push_back({name, bus, {points}, isChoice, regUpMw});
    }
    void addTo(LinearProgram& lp, const Offered& unit, LpRow balance, LpRow regUp) const {
        const double lslMw = unit.curve.points.front().mw;
        const LpRow room = lp.addRow(-unbounded, unit.curve.points.back().mw - lslMw);
        // In the DAM, a unit that runs anyway sells its LSL at any price above the offer floor.
        lp.addColumn(-250, m_isDayAhead && !unit.isChoice ? std::min(0.0, lslMw) : lslMw, lslMw, {{balance, 1}});
        for (const OfferBlock& block : offerBlocks(unit.curve, 40))
            lp.addColumn(block.price, 0, block.mw, {{balance, 1}, {room, 1}});
        lp.addColumn(4, 0, unit.regUpMw, {{regUp, 1}, {room, 1}});
    }

    std::mt19937 m_engine;
    bool m_isDayAhead;
    int m_loadBus = 1;
    double m_loadMw = 0;
    std::vector<Branch> m_lines;
    std::vector<Offered> m_units;
};

struct CornerCounts {
    int corners = 0;
    int withNoNext = 0;
    int violated = 0;
};

// The price at the load's bus is System Lambda, which the rule settles first.
void judgePrice(CornerMarket& market, int bus, double price, const Penalties& penalties, const DamResult* dam,
                CornerCounts& counts) {
    SCOPED_TRACE("bus " + std::to_string(bus));
    constexpr double slack = 0.12; // The most that a sloped offer rises over one MW, and rounding.
    const CornerMarket::Cost here = market.costWith(bus, 0, penalties, dam);
    const CornerMarket::Cost less = market.costWith(bus, -1, penalties, dam);
    const CornerMarket::Cost more = market.costWith(bus, 1, penalties, dam);
    const double last = here.dollars - less.dollars;
    const double next = more.dollars - here.dollars;
    EXPECT_GE(price, last - slack);
    EXPECT_LE(price, next + slack);
    EXPECT_TRUE(here.violates || std::abs(price) < 1000) << price;
    if (bus != market.loadBus())
        return;
    counts.violated += here.violates ? 1 : 0;
    counts.corners += next > last + 1 ? 1 : 0;
    counts.withNoNext += !here.violates && more.violates ? 1 : 0;
    if (!here.violates && !(more.violates && less.violates)) {
        EXPECT_NEAR(price, more.violates ? last : next, 2 * slack);
    }
}

int cornerSeeds() {
    return std::max(1000, qEnvironmentVariableIntValue("NODALDESK_SEEDS"));
}

TEST(PriceCorners, RealTimePricesLieBetweenTheLastMwAndTheNext) {
    CornerCounts counts;
    const RuleSet rules = valueOf(rulesNamed("rtc").with("sced", "caps_prices_at_voll", false));
    for (int seed = 0; seed < cornerSeeds(); ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        CornerMarket market(seed, false);
        const Outcome<ScedRun> run = Dispatcher({market.grid(), rules}).run(market.hour(0));
        ASSERT_TRUE(run) << describe(run.problems()).toStdString();
        for (int bus = 1; bus <= market.buses(); ++bus)
            judgePrice(market, bus, run->busLmp[bus - 1], {250, 11052.01, 5251}, nullptr, counts);
    }
    EXPECT_GT(counts.corners, 150);
    EXPECT_GT(counts.withNoNext, 40);
    EXPECT_GT(counts.violated, 100);
}

TEST(PriceCorners, DayAheadPricesLieBetweenTheLastMwAndTheNext) {
    CornerCounts counts;
    for (int seed = 0; seed < cornerSeeds(); ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        CornerMarket market(seed, true);
        const Outcome<DamResult> dam = runDam(market.inputs, {.gap = 0, .threads = 1});
        ASSERT_TRUE(dam) << describe(dam.problems()).toStdString();
        const Penalties penalties{5e6, 5e6, 1.05e6};
        for (int bus = 1; bus <= market.buses(); ++bus)
            judgePrice(market, bus, dam->busLmp[0][bus - 1], penalties, &*dam, counts);
        if (dam->services.at(Service::RegUp).awardedMw[0] >= 1)
            judgePrice(market, 0, dam->mcpc.at(Service::RegUp)[0], penalties, &*dam, counts);
    }
    EXPECT_GT(counts.corners, 300);
    EXPECT_GT(counts.withNoNext, 40);
}

} // namespace
} // namespace nodal::test
