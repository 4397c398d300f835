#include "core/base/json.h"
#include "core/fleet/fuel_prices.h"
#include "core/model/load.h"
#include "core/settlement/report/settlement_reports.h"
#include "tests/core/settlement/settled_case.h"

#include <gmock/gmock.h>

#include <random>
#include <set>

namespace nodal::test {
namespace {

using testing::HasSubstr;

TEST(ClockChange, DaysOfNinetyTwoAndAHundredIntervalsSettle) {
    for (const auto& [day, hours] : {std::pair(QDate(2026, 3, 8), 23), std::pair(QDate(2026, 11, 1), 25)}) {
        SettledCase c("nprr930", day);
        c.commit(0, hours);
        c.run(0, hours, 100);
        const Settlement result = c.settle();
        EXPECT_EQ(result.intervals, 4 * hours);
        EXPECT_EQ(lineAmounts(result, "RUCMWAMT").size(), hours);
        EXPECT_EQ(lineAmounts(result, "LARUCAMT", "C").size(), 4 * hours);
        EXPECT_EQ(dollars(result, "RUCMWAMT"), -(10'000 + 1000 * hours));
        EXPECT_TRUE(result.missing.empty());
    }
}

TEST(ClockChange, TheRepeatedHourKeepsItsOwnPrice) {
    SettledCase c("nprr930", {2026, 11, 1});
    c.commit(2, 3);
    c.run(2, 3, 100);
    c.price(1, 2, 1000);
    const Settlement result = c.settle();
    EXPECT_EQ(dollars(result, "RUCMWAMT"), -11'000);
    EXPECT_THAT(plainText(statementReport(result, "GEN")).toStdString(), HasSubstr("2026-11-01 01:00 CST"));
}

TEST(MissingData, AMeterValueOrAPriceHoldsBackTheResourcesDay) {
    SettledCase noMeter = fourRucHours();
    noMeter.remove<MeterReading>(
        [&](const MeterReading& row) { return row.start >= noMeter.hour(15) && row.start < noMeter.hour(15.5); });
    const Outcome<Settlement> result = runSettlement(noMeter.inputs);
    EXPECT_TRUE(result->charges.empty());
    EXPECT_EQ(result->missing.size(), 1);
    EXPECT_THAT(problemsOf(result),
                HasSubstr("No meter value for UNIT from 2026-07-15 15:00 CDT to 2026-07-15 15:30 CDT"));
    EXPECT_THAT(plainText(marketReport(*result)).toStdString(), HasSubstr("Incomplete"));

    SettledCase noPrice = fourRucHours();
    noPrice.edit<RealTimePrice>([&](RealTimePrice& row) { row.isEnergyWeighted = row.start == noPrice.hour(17); });
    EXPECT_TRUE(noPrice.settle().charges.empty());
    EXPECT_EQ(noPrice.settle().missing.at(0).kind, GapKind::RealTimePrice);
}

TEST(MissingData, LeavesOtherResourcesSettled) {
    SettledCase c = fourRucHours();
    c.addUnit("DARK", "OTHER");
    c.commit(3, 4, "DARK");
    const Settlement result = c.settle();
    EXPECT_EQ(dollars(result, "RUCMWAMT"), -14'000);
    EXPECT_EQ(result.missing.size(), 2);
}

TEST(MissingData, ALoadLeavesItsIntervalUnshared) {
    SettledCase c = fourRucHours();
    c.remove<QseLoad>([&c](const QseLoad& row) { return row.qse == "B" && row.start == c.hour(14); });
    const Settlement result = c.settle();
    EXPECT_EQ(result.unallocated.dollars(), 875);
    EXPECT_EQ(dollars(result, "RUCCSAMT", "A"), 15 * 175);
    EXPECT_EQ(result.missing.at(0).name, "B");
}

TEST(MissingData, WithNoFuelPriceTheEstimateOfEveryStudyIsUsed) {
    SettledCase ruc = fourRucHours();
    SettledCase emergency;
    emergency.run(10, 10.25, 200);
    emergency.add(
        EmergencyBasePoint{"UNIT", emergency.hour(10), emergency.hour(10.25), 200, EmergencyCause::Emergency, 100});
    for (SettledCase* c : {&ruc, &emergency}) {
        const OfferRules& rules = c->inputs.rules.get<OfferRules>();
        const char* payment = c == &ruc ? "RUCMWAMT" : "EMREAMT";
        c->edit<Resource>([](Resource& unit) { unit.minEnergyCost = unit.moc = std::nullopt; });
        c->inputs.grid.settings.fuelIndexPrice = rules.estimateFuelPrice;
        const double stated = dollars(c->settle(), payment);
        EXPECT_LT(stated, 0);
        c->inputs.grid.settings.fuelIndexPrice.reset();
        EXPECT_EQ(dollars(c->settle(), payment), stated);
        EXPECT_EQ(FuelPrices(c->inputs.grid, rules).warningsFrom(c->hour(0)).size(), 1);
    }
}

TEST(MissingData, ARunningUnitNeedsItsMeterAndBasePoint) {
    SettledCase c;
    c.plan(0, 3, CopStatus::On);
    c.run(0, 1, 100, "UNIT", 100);
    c.run(1, 2, 100);
    const Settlement result = c.settle();
    ASSERT_EQ(result.missing.size(), 2);
    EXPECT_EQ(std::pair(result.missing[0].kind, result.missing[0].start), std::pair(GapKind::Meter, c.hour(2)));
    EXPECT_EQ(std::pair(result.missing[1].kind, result.missing[1].start), std::pair(GapKind::BasePoint, c.hour(1)));
}

// Commitments of every kind, with awkward prices, meters and loads.
SettledCase randomDay(unsigned seed) {
    std::mt19937 random(seed);
    const auto below = [&random](int most) { return static_cast<int>(random() % most); };
    SettledCase c(std::array{"2012", "nprr930", "rtc"}.at(seed % 3),
                  std::array{QDate(2026, 7, 15), QDate(2026, 3, 8), QDate(2026, 11, 1)}.at(seed / 3 % 3));
    const int hours = hoursOf(c.day).hours;
    for (int u = 0; u < 7; ++u) {
        const QString name = QStringLiteral("U%1").arg(u);
        c.addUnit(name, std::array{"A", "B", "GEN"}.at(below(3)));
        c.price(0, hours, (u % 2 == 0 ? 9001 : 13) * below(31) / 997.0, name);
        const int from = below(hours - 3);
        const int to = from + 1 + below(3);
        c.run(0, hours, 0, name, 0);
        c.run(from, to, 100 + below(20'000) / 101.0, name, 100 + below(200));
        if (u < 5)
            c.commit(from, to, name, below(2) == 0 ? std::optional<double>(from - 1 - below(3)) : std::nullopt);
        if (u == 4)
            c.add(EmergencyBasePoint{name, c.hour(from + 0.1), c.hour(from + 0.7), 290, EmergencyCause::Override});
        if (u == 5) {
            c.plan(0, hours, CopStatus::On, {}, name);
            c.add(RucInstruction{"DOWN", name, RucAction::Decommit, c.hour(from), c.hour(to), RucProcess::Hruc,
                                 c.hour(-1)});
        }
        for (int t = from; t < to && u == 6; ++t) {
            c.add(
                DamAward{.start = c.hour(t), .resource = name, .mw = 100.7 + below(190), .price = below(4000) / 97.0});
            for (const char* qse : {"A", "B", "C"})
                c.add(DamAward{.start = c.hour(t),
                               .kind = AwardKind::EnergyBid,
                               .qse = qse,
                               .bid = "1",
                               .point = "LZ",
                               .mw = 1.1 + below(500)});
        }
    }
    c.edit<QseLoad>([&below](QseLoad& row) { row.mwh *= below(4000) / 1013.0 + 0.01; });
    return c;
}

TEST(Neutrality, EveryPaymentAndItsChargesNetToZeroInEachHour) {
    std::set<Determinant> seen;
    for (unsigned seed = 0; seed < 27; ++seed) {
        const Settlement result = randomDay(seed).settle();
        ASSERT_TRUE(result.missing.empty()) << seed;
        std::map<std::pair<Determinant, Time>, Money> nets;
        std::map<std::pair<QString, Determinant>, Money> sums;
        for (const StatementLine& line : result.lines) {
            nets[{allocatedFrom(line.determinant), floorHour(line.start)}] += line.amount;
            sums[{line.qse, line.determinant}] += line.amount;
            if (!line.amount.isZero())
                seen.insert(line.determinant);
        }
        for (const auto& [key, net] : nets)
            ASSERT_EQ(net.cents, 0) << seed << ' ' << codeOf(key.first).toStdString();
        for (const Charge& charge : result.charges)
            ASSERT_EQ(charge.amount, (sums[{charge.qse, charge.determinant}])) << seed;
    }
    EXPECT_EQ(seen.size(), 13);
}

TEST(Neutrality, TotalsDependOnNeitherRowOrderNorWhoseLinesAreKept) {
    for (unsigned seed = 0; seed < 6; ++seed) {
        SettledCase c = randomDay(seed);
        const QJsonValue charges = toJson(c.settle().charges);
        const auto reverse = [&c]<class Row>(std::vector<Row> rows) {
            c.inputs.grid.set(std::vector<Row>(rows.rbegin(), rows.rend()));
        };
        reverse(c.inputs.grid.rows<Resource>());
        reverse(c.inputs.grid.rows<MeterReading>());
        reverse(c.inputs.grid.rows<RealTimePrice>());
        reverse(c.inputs.grid.rows<QseLoad>());
        reverse(c.inputs.grid.rows<RucInstruction>());
        EXPECT_EQ(toJson(valueOf(settleTables(c.inputs, c.day, c.day, "C")).charges), charges) << seed;
    }
}

TEST(Statement, ShowsFormulaInputsAndSectionAndSurvivesStorage) {
    const Settlement result = fourRucHours().settle();
    const Settlement stored = valueOf(fromJson<Settlement>(toJson(result)));
    const std::string text = plainText(statementReport(stored, "GEN")).toStdString();
    EXPECT_EQ(text, plainText(statementReport(result, "GEN")).toStdString());
    for (const char* part :
         {"-3,500.00", "RUCG − RUCMEREV − RUCEXRR − RUCEXRQC", "RUCG = 26,000", "RTSPP = 30", "5.7.1.2"})
        EXPECT_THAT(text, HasSubstr(part));
}

TEST(Statement, ALongPeriodKeepsLinesOnlyForTheQseNamed) {
    const SettledCase c = fourRucHours();
    EXPECT_TRUE(c.settle(7).lines.empty());
    EXPECT_EQ(dollars(c.settle(7), "RUCMWAMT"), -14'000);
    EXPECT_EQ(valueOf(settleTables(c.inputs, c.day, c.day.addDays(6), "GEN")).lines.size(), 4);
    EXPECT_THAT(problemsOf(settleTables(c.inputs, c.day, c.day, "NOBODY")), HasSubstr("no QSE"));
    EXPECT_THAT(problemsOf(settleTables(c.inputs, c.day, c.day.addYears(2))), HasSubstr("366"));
}

TEST(Statement, ComparesTwoRuleSets) {
    SettledCase c = fourRucHours();
    c.price(14, 18, 100);
    c.add(ThreePartOffer{.resource = "UNIT", .coldStartup = 10'000, .minEnergy = 40});
    const SettlementComparison both = valueOf(compareSettlements(c.inputs, {{}, rulesNamed("rtc").toJsonObject()}));
    const Cells clawback = settlementComparisonReport(c.inputs, both).tables.at(0).rows.at(0).cells;
    EXPECT_EQ(Cells(clawback.begin() + 2, clawback.end()), (Cells{7000.0, 14'000.0, 7000.0}));
}

TEST(Postings, GiveTotalsByIntervalQseAndReason) {
    SettledCase c = fourRucHours();
    c.edit<RucInstruction>([](RucInstruction& row) { row.reason = RucReason::Constraint; });
    const Settlement result = c.settle(31);
    const Report posting = makeWholePosting(c.inputs, result);
    EXPECT_EQ(posting.tables[0].rows.size(), 16);
    EXPECT_EQ(posting.tables[0].rows.at(0).cells, (Cells{c.hour(14), -875.0, 291.67, 583.33, 0.0, 50.0}));
    EXPECT_EQ(posting.tables[1].rows.at(0).cells, (Cells{QString("A"), 2800.0, 280.0, 0.0}));
    const Report annual = annualRucReport(result);
    EXPECT_EQ(annual.tables[0].rows.at(1).cells,
              (Cells{reasonName(RucReason::Constraint), 1.0, 4.0, 0.0, 1200.0, -14'000.0, 0.0}));
    EXPECT_EQ(annual.tables[1].rows.at(0).cells.back(), Cell(200.0));
}

// BASE covers all but the afternoon peak, and the bids leave the peak to RUC.
TEST(MarketDay, RunsTheStudiesWhereThereAreNoMeters) {
    for (const char* rules : {"2012", "nprr930", "rtc"}) {
        SettledCase c(rules);
        Case grid;
        grid.settings = c.inputs.grid.settings;
        grid.set(c.inputs.grid.rows<Resource>());
        c.inputs.grid = grid;
        c.add(Resource{
            .name = "BASE", .qse = "GEN", .category = Category::Coal, .hslMw = 500, .lslMw = 100, .initialH = 99});
        c.plan(-15, 48, CopStatus::On, {}, "BASE");
        c.add(LoadShare{"A", 1});
        c.add(DamAward{
            .start = c.hour(0), .kind = AwardKind::EnergyBid, .qse = "A", .bid = "1", .point = "LZ", .mw = 400});
        for (int t = -15; t < 24; ++t)
            c.add(ZoneLoad{c.hour(t), "1", t >= 14 && t < 18 ? 550.0 : 400.0});
        const Settlement result = valueOf(runSettlement(c.inputs));
        EXPECT_EQ(result.firstDay, c.day);
        EXPECT_EQ(result.studies.at(0).rucCommitments, 1);
        EXPECT_EQ(worked(result, "RUCG").value, 26'000) << rules;
        EXPECT_TRUE(result.missing.empty());
        EXPECT_THAT(problemsOf(runSettlement(c.inputs, {c.day.addDays(-1)})), HasSubstr("has begun"));
    }
}

} // namespace
} // namespace nodal::test
