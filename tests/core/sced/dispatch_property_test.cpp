#include "core/lp/linear_program.h"
#include "core/network/hourly_network.h"
#include "core/sced/pricing/clearing.h"
#include "core/sced/sced_tables.h"
#include "core/sced/studies/offer_review.h"
#include "tests/core/sced/sced_cases.h"

#include <random>

// Seeded random grids, judged by what any right answer must satisfy. NODALDESK_SEEDS asks for more of them.
namespace nodal::test {
namespace {

int seedCount(int usual) {
    return qEnvironmentVariableIsSet("NODALDESK_SEEDS") ? qEnvironmentVariableIntValue("NODALDESK_SEEDS") : usual;
}

class Dice {
public:
    explicit Dice(int seed) : m_engine(static_cast<unsigned>(seed)) {}
    int between(int low, int high) {
        return low + static_cast<int>(m_engine() % static_cast<unsigned>(high - low + 1));
    }
    double real(int low, int high) { return between(100 * low, 100 * high) / 100.0; }
    bool chance(int percent) { return between(1, 100) <= percent; }

    // Round numbers make ties and corners common.
    std::vector<OfferPoint> curve(double fromMw) {
        std::vector<OfferPoint> points{{fromMw, 10.0 * between(-3, 6)}};
        for (int i = between(1, 3); i > 0; --i) {
            const bool isLevel = points.size() == 1 && chance(40);
            points.push_back(
                {points.back().mw + 10 * between(1, 15), points.back().price + (isLevel      ? 0
                                                                                : chance(10) ? 500
                                                                                             : real(1, 40))});
        }
        return points;
    }

private:
    std::mt19937 m_engine;
};

// A ring with chords. Every constraint is declared competitive, so that both steps see the same offers.
ScedCase randomGrid(int seed, bool hasServices) {
    Dice dice(seed);
    ScedCase study(0);
    const int buses = dice.between(3, 7);
    std::vector<double> loads;
    std::vector<Branch> branches;
    for (int bus = 1; bus <= buses; ++bus) {
        loads.push_back(dice.between(1, 4));
        branches.push_back(line(bus, bus % buses + 1, 10 * dice.between(6, 30)));
        if (bus + 2 <= buses && dice.chance(50))
            branches.push_back(line(bus, bus + 2, 10 * dice.between(0, 20)));
    }
    study.setNetwork(loads, branches);
    for (int k = 0; k < std::ssize(branches); ++k)
        study.grid.add(ConstraintSetting{branchName(k), std::nullopt, true});
    double capacityMw = 0;
    for (int i = dice.between(3, 12); i > 0; --i) {
        const QString name = QStringLiteral("U%1").arg(i);
        const bool isStorage = dice.chance(15);
        const std::vector<OfferPoint> curve = dice.curve(isStorage ? -10 : 10 * dice.between(0, 3));
        study.add(name, curve, dice.between(1, buses));
        study.edit(name, [&](Resource& unit) {
            unit.category = isStorage ? Category::Storage : Category::Hydro;
            unit.rampMwPerMin = dice.between(1, 30);
        });
        if (isStorage)
            study.grid.add(Storage{name, 0, 40, 10.0 * dice.between(0, 4), 0.9});
        if (dice.chance(40))
            study.grid.add(Telemetry{name, noon(), (curve.front().mw + curve.back().mw) / 2});
        for (const Service service : allServices)
            if (hasServices && dice.chance(60))
                study.grid.add(AsOffer{name, service, {}, {}, 10.0 * dice.between(1, 9), dice.real(0, 20)});
        capacityMw += curve.back().mw;
    }
    study.setLoad(std::round(capacityMw * dice.between(10, 100) / 1000) * 10);
    if (hasServices)
        study.setPlan({{20, 20, 50, 40, 60}});
    return study;
}

// Demand curves scaled to a small system, and no cap on the published prices.
Inputs plainInputs(const ScedCase& study, const char* name) {
    RuleSet rules = rulesNamed(name);
    for (const auto& [key, value] : {std::pair("aordc_mcl_mw", 100),
                                     {"aordc_mu_mw", 20},
                                     {"aordc_sigma_mw", 60},
                                     {"ecrs_min_mw", 4},
                                     {"nonspin_min_mw", 1}})
        rules = valueOf(rules.with("curves", key, value));
    rules = valueOf(rules.with("sced", "caps_prices_at_voll", false));
    return {study.grid, valueOf(rules.with("sced", "shift_factor_cutoff", 0))};
}

// Offers and penalties, with flows worked out afresh from the Base Points.
double wholeCost(const ScedCase& study, const ScedRun& run) {
    double cost = run.cost + (run.shortfallMw > 0 ? 11052.01 : -250) * run.shortfallMw;
    std::vector<double> mw;
    for (const ResourceDispatch& unit : run.resources)
        mw.push_back(unit.basePointMw);
    std::map<std::pair<int, bool>, double> worst;
    for (const LimitFlow& flow : valueOf(HourlyNetwork::of(study.grid, {noon(), 1})).screen(0, mw)) {
        double& excessMw = worst[{flow.limit.element, flow.limit.contingency < 0}];
        excessMw = std::max(excessMw, flow.excessMw());
    }
    for (const auto& [element, excessMw] : worst)
        cost += excessMw * (element.second ? 5251 : 4500);
    return cost;
}

TEST(DispatchProperty, LmpIsTheCostOfOneMoreMw) {
    int congested = 0;
    for (int seed = 1; seed <= seedCount(40); ++seed) {
        SCOPED_TRACE(seed);
        const ScedCase study = randomGrid(seed, false);
        const ScedRun run = valueOf(Dispatcher(plainInputs(study, "rtc")).run(noon()));
        congested += run.constraints.empty() ? 0 : 1;
        for (int bus = 1; bus <= std::ssize(run.busLmp); ++bus) {
            // Cost is convex in the load at a bus, so its price lies between the cost of the last MW and that of the
            // next, and no further from either than the price has moved by then.
            for (const double mw : {1.0, -1.0}) {
                ScedCase changed = study;
                changed.grid.add(TieSchedule{"PROBE", bus, study.period.start, study.period.end, -mw});
                const ScedRun after = valueOf(Dispatcher(plainInputs(changed, "rtc")).run(noon()));
                const double perMw = (wholeCost(changed, after) - wholeCost(study, run)) / mw;
                const bool hasPenalties = run.shortfallMw != 0 || after.shortfallMw != 0 ||
                                          run.violatedConstraints + after.violatedConstraints > 0;
                const double rounding =
                    hasPenalties ? 3 : 0.01 + 2e-5 * std::abs(perMw); // Base Points are rounded to 0.0001 MW.
                EXPECT_GE(perMw, std::min(run.busLmp[bus - 1], after.busLmp[bus - 1]) - rounding) << "bus " << bus;
                EXPECT_LE(perMw, std::max(run.busLmp[bus - 1], after.busLmp[bus - 1]) + rounding) << "bus " << bus;
            }
        }
    }
    EXPECT_GT(congested, 10);
}

// The most that a unit could earn at the run's prices, by Clp on its curve cut into fine blocks.
double bestProfit(const ScedCase& study, const ScedRun& run, const ResourceDispatch& unit,
                  const ByService<OfferCurve>& asOffers) {
    LinearProgram lp;
    const LpColumn mw = lp.addColumn(-unit.lmp, unit.ldlMw, unit.hdlMw);
    const LpRow sum = lp.addRow(unit.ldlMw, unit.ldlMw, {{mw, 1}});
    for (const OfferBlock& block : offerBlocks(unit.stepTwo.between(unit.ldlMw, unit.hdlMw), 50))
        lp.addColumn(block.price, 0, block.mw, {{sum, -1}});
    const Telemetry* start = findBy(study.grid.rows<Telemetry>(), &Telemetry::resource, unit.name);
    const double reachMw = 5 * *findBy(study.grid.rows<Resource>(), &Resource::name, unit.name)->rampMwPerMin;
    const LpRow up = lp.addRow(-unbounded, unit.hslMw, {{mw, 1}});
    const LpRow down = lp.addRow(unit.lslMw, unbounded, {{mw, 1}});
    const LpRow rampUp = lp.addRow(-unbounded, start ? start->mw + reachMw : unbounded, {{mw, 1}});
    const LpRow rampDown = lp.addRow(start ? start->mw - reachMw : -unbounded, unbounded, {{mw, 1}});
    for (const Service service : allServices)
        for (const OfferBlock& block : offerBlocks(asOffers[service], 1))
            lp.addColumn(block.price - run.mcpc[service], 0, block.mw,
                         service == Service::RegDown
                             ? LpEntries{{down, -1}, {rampDown, -5.0 / 7}}
                             : LpEntries{{up, 1}, {rampUp, service == Service::RegUp ? 5.0 / 7 : 0}});
    return -valueOf(lp.solveToOptimum()).objective;
}

TEST(DispatchProperty, NoResourceWouldRatherBeDispatchedElsewhere) {
    for (int seed = 1; seed <= seedCount(150); ++seed) {
        SCOPED_TRACE(seed);
        ScedCase study = randomGrid(seed, false);
        study.grid.set(std::vector<ConstraintSetting>());
        const ScedRun run = valueOf(Dispatcher(plainInputs(study, seed % 2 == 0 ? "2012" : "nprr930")).run(noon()));
        double totalMw = run.shortfallMw;
        for (const ResourceDispatch& unit : run.resources) {
            totalMw += unit.basePointMw;
            EXPECT_TRUE(unit.ldlMw - 1e-3 <= unit.basePointMw && unit.basePointMw <= unit.hdlMw + 1e-3);
            const double wantedMw = unit.stepTwo.between(unit.ldlMw, unit.hdlMw).mwAt(unit.lmp);
            EXPECT_LT(unit.lmp * (wantedMw - unit.basePointMw) - unit.stepTwo.costBetween(unit.basePointMw, wantedMw),
                      0.25)
                << unit.name.toStdString();
        }
        EXPECT_NEAR(totalMw, run.demandMw, 5e-3);
    }
}

TEST(DispatchProperty, NorWouldItRatherGiveOtherServices) {
    for (int seed = 1; seed <= seedCount(25); ++seed) {
        SCOPED_TRACE(seed);
        const ScedCase study = randomGrid(seed, true);
        const Inputs inputs = plainInputs(study, "rtc");
        const ScedRun run = valueOf(Dispatcher(inputs).run(noon()));
        const OfferReview review = valueOf(reviewOffers(inputs, {noon()}, {}));
        for (const ResourceDispatch& unit : run.resources) {
            if (unit.socMwh)
                continue;
            double profit = unit.lmp * unit.basePointMw - unit.stepTwo.costBetween(unit.ldlMw, unit.basePointMw);
            ByService<OfferCurve> offers;
            for (const Service service : allServices) {
                offers[service].points = findBy(review.offers, &ReviewedOffer::resource, unit.name)->asOffers[service];
                profit +=
                    run.mcpc[service] * unit.awardsMw[service] - offers[service].costBetween(0, unit.awardsMw[service]);
            }
            EXPECT_NEAR(profit, bestProfit(study, run, unit, offers), 4) << unit.name.toStdString();
        }
    }
}

TEST(DispatchProperty, RunAfterRunConvergesAndKeepsStorageInBounds) {
    for (int seed = 1; seed <= seedCount(30); ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        ScedCase study = randomGrid(seed, true);
        study.grid.set(std::vector<ConstraintSetting>());
        Dispatcher dispatcher(plainInputs(study, seed % 3 == 0 ? "nprr930" : "rtc"));
        std::map<QString, double> socMwh;
        for (int step = 0; step < 14; ++step) {
            const ScedRun run = valueOf(dispatcher.run(noon() + step * scedInterval, 10 * dice.between(-8, 8)));
            for (const ResourceDispatch& unit : run.resources) {
                if (socMwh.contains(unit.name)) {
                    EXPECT_NEAR(*unit.socMwh,
                                socMwh[unit.name] - unit.basePointMw * (unit.basePointMw < 0 ? 0.9 : 1) / 12, 1e-3);
                }
                if (unit.socMwh)
                    socMwh[unit.name] = *unit.socMwh;
            }
        }
    }
}

TEST(Clearing, RowsThatCannotBeMetGiveNoAnswer) {
    ClearingProblem problem;
    problem.add({OfferCurve::level(0, 10, 5), {}, {{problem.addSharedRow(20), 1}}});
    EXPECT_FALSE(solveClearing(problem));
}

TEST(Clearing, EqualOffersShare) {
    ClearingProblem problem;
    const int row = problem.addSharedRow(12, true);
    for (int i = 0; i < 3; ++i)
        problem.add({OfferCurve::level(0, 10, 5), {}, {{row, 1}}});
    const std::optional<ClearingSolution> solution = solveClearing(problem);
    ASSERT_TRUE(solution);
    for (const double mw : solution->quantities)
        EXPECT_NEAR(mw, 4, 1e-6);
    EXPECT_NEAR(solution->prices[0], 5, 1e-6);
}

} // namespace
} // namespace nodal::test
