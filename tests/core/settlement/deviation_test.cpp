#include "core/model/offer_tables.h"
#include "core/sced/sced_tables.h"
#include "tests/core/settlement/settled_case.h"

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

// The interval from 10:00.
SettledCase deviating(double basePointMw, double mw, double price = 30, const char* rules = "nprr930") {
    SettledCase c(rules);
    c.edit<Resource>([](Resource& unit) { unit.lslMw = 20; });
    c.run(10, 10.25, mw, "UNIT", basePointMw);
    c.price(10, 10.25, price);
    return c;
}

double deviationCharge(const SettledCase& c) {
    return dollars(c.settle(), "BPDAMT");
}

void expectExempt(const SettledCase& c, Remark why) {
    const Settlement result = c.settle();
    EXPECT_EQ(dollars(result, "BPDAMT"), 0);
    EXPECT_EQ(remarkOn(result, "BPDAMT"), why);
}

TEST(Deviation, OverGenerationBeyondTheGreaterTolerance) {
    for (const char* rules : {"2012", "nprr930", "rtc"})
        EXPECT_EQ(deviationCharge(deviating(200, 230, 30, rules)), 30 * (230 - 210) / 4);
    EXPECT_EQ(deviationCharge(deviating(40, 53)), 30 * (53 - 45) / 4);
    EXPECT_EQ(deviationCharge(deviating(200, 230, -50)), 20 * 5);
    EXPECT_TRUE(deviating(200, 210).settle().lines.empty());
    EXPECT_EQ(deviationCharge(deviating(200, 210.002)), 0.02); // 1.5 cents.
}

TEST(Deviation, UnderGenerationBeyondTheGreaterTolerance) {
    EXPECT_EQ(deviationCharge(deviating(200, 170, 500)), 20 * (190 - 170) / 4);
    EXPECT_EQ(deviationCharge(deviating(40, 27)), 20 * (35 - 27) / 4);
    EXPECT_EQ(deviationCharge(deviating(200, 170, -50)), 50 * 5);
    EXPECT_TRUE(deviating(200, 190).settle().lines.empty());
    SettledCase c = deviating(200, 170);
    c.setRule("under_coefficient", 0.5);
    EXPECT_EQ(deviationCharge(c), 50);
    c.setRule("under_coefficient", 3);
    EXPECT_EQ(deviationCharge(c), 100);
}

TEST(Deviation, GoesToLoadAndPrefersTelemetryToTheMeter) {
    SettledCase c = deviating(200, 200);
    c.edit<MeterReading>([](MeterReading& row) { row.telemeteredMwh = 57.5; });
    const Settlement result = c.settle();
    EXPECT_EQ(dollars(result, "LABPDAMT", "A"), -4.5);
    EXPECT_EQ(dollars(result, "LABPDAMT"), -150);
}

TEST(Deviation, IrrPaysOnlyWhenCurtailedAndTenPercentOver) {
    const auto wind = [](double mw, bool isCurtailed) {
        SettledCase c = deviating(200, mw, 5);
        c.edit<Resource>([](Resource& unit) { unit.category = Category::Wind; });
        c.edit<MeterReading>([isCurtailed](MeterReading& row) { row.isBelowHdl = isCurtailed; });
        c.add(SystemEvent{SystemEventKind::RrsDeployed, c.hour(10), c.hour(11)}); // Which does not excuse an IRR.
        return c;
    };
    EXPECT_EQ(deviationCharge(wind(260, true)), 20 * (260 - 220) / 4);
    EXPECT_EQ(deviationCharge(wind(220, true)), 0);
    EXPECT_EQ(deviationCharge(wind(20, true)), 0);
    expectExempt(wind(260, false), Remark::NotCurtailed);
}

TEST(Deviation, IsExcusedWhereItHelpsFrequency) {
    const auto atFrequency = [](double mw, double hz) {
        SettledCase c = deviating(200, mw);
        c.add(SystemEvent{SystemEventKind::Frequency, c.hour(10.1), c.hour(10.11), hz});
        return c;
    };
    expectExempt(atFrequency(230, 59.94), Remark::HelpsFrequency);
    expectExempt(atFrequency(170, 60.06), Remark::HelpsFrequency);
    EXPECT_EQ(deviationCharge(atFrequency(230, 59.95)), 150);
    EXPECT_EQ(deviationCharge(atFrequency(230, 60.06)), 150);
    EXPECT_EQ(deviationCharge(atFrequency(170, 59.9)), 100);
}

TEST(Deviation, IsExcusedWhileResponsiveReserveIsDeployed) {
    SettledCase c = deviating(200, 230);
    c.add(Deployment{DeploymentKind::Reserve, c.hour(9), c.hour(10), 100});
    EXPECT_EQ(deviationCharge(c), 150);
    c.add(Deployment{DeploymentKind::Reserve, c.hour(10.2), c.hour(11), 100});
    expectExempt(c, Remark::RrsDeployed);
}

TEST(Deviation, IsExcusedByStatusAndBelowLsl) {
    for (const auto& [status, why] : {std::pair(CopStatus::OnTest, Remark::TestingOrStarting),
                                      std::pair(CopStatus::StartUp, Remark::TestingOrStarting),
                                      std::pair(CopStatus::OnDynamicSchedule, Remark::DynamicSchedule)}) {
        SettledCase c = deviating(200, 230);
        c.telemeter(10.2, 10.21, status);
        expectExempt(c, why);
    }
    SettledCase planned = deviating(200, 230);
    planned.plan(10, 11, CopStatus::OnTest);
    expectExempt(planned, Remark::TestingOrStarting);
    planned.telemeter(10, 11, CopStatus::On);
    EXPECT_EQ(deviationCharge(planned), 150);
    expectExempt(deviating(19, 60), Remark::BelowLsl);
}

TEST(Deviation, SparesRmrUnitsAndQualifyingFacilitiesWithNoOffer) {
    SettledCase rmr = deviating(200, 230);
    rmr.edit<Resource>([](Resource& unit) { unit.isRmr = true; });
    expectExempt(rmr, Remark::RmrUnit);
    SettledCase qf = deviating(200, 230);
    qf.edit<Resource>([](Resource& unit) { unit.isQualifyingFacility = true; });
    expectExempt(qf, Remark::QualifyingFacility);
    qf.inputs.grid.set<EnergyOfferPoint>({{"UNIT", {}, {}, 20, 20}, {"UNIT", {}, {}, 300, 40}});
    EXPECT_EQ(deviationCharge(qf), 150);
}

// Base Points by minutes after 10:00, with the unit at a steady 300 MW.
SettledCase dispatchedAt(const char* rules, const std::vector<std::pair<int, double>>& basePoints) {
    SettledCase c(rules);
    c.edit<Resource>([](Resource& unit) { unit.lslMw = 0; });
    for (const auto& [minute, mw] : basePoints)
        c.add(BasePointRecord{"UNIT", c.hour(10) + Minutes(minute), mw, 300});
    return c;
}

TEST(Deviation, BasePointsAreAveragedBeforeNprr377AndRampedAfter) {
    const std::vector<std::pair<int, double>> steps{{-5, 100}, {0, 160}, {10, 220}};
    // 130 for ten minutes, then 190; or 130 for five, 160 for five, then 190.
    EXPECT_EQ(worked(dispatchedAt("2012", steps).settle(), "AABP").value, 150);
    SettledCase ramped = dispatchedAt("nprr930", steps);
    EXPECT_EQ(worked(ramped.settle(), "AABP").value, 160);
    EXPECT_EQ(deviationCharge(ramped), 30 * (300 - 168) / 4);
    ramped.edit<BasePointRecord>([](BasePointRecord& row) { row.regulationMw = row.basePointMw == 220 ? 30 : 0; });
    EXPECT_EQ(worked(ramped.settle(), "AABP").value, 170);
}

TEST(Deviation, AShortScedIntervalExcusesOnlyBeforeNprr377) {
    const std::vector<std::pair<int, double>> steps{{-5, 100}, {0, 200}, {3, 100}, {10, 100}};
    expectExempt(dispatchedAt("2012", steps), Remark::ShortSced);
    // The ramp reaches 160 at 10:03 and turns back: 130 for eight minutes, and 100 for seven.
    EXPECT_EQ(worked(dispatchedAt("nprr930", steps).settle(), "AABP").value, 116);
    EXPECT_EQ(deviationCharge(dispatchedAt("nprr930", steps)), 1336.5);
    EXPECT_GT(deviationCharge(dispatchedAt("2012", {{0, 100}, {4, 100}, {10, 100}})), 0);
}

TEST(Deviation, AQuickStartIsExcusedJustAfterItIsDeployed) {
    const auto chargedIntervals = [](const char* rules, int deployedAt) {
        std::vector<std::pair<int, double>> steps;
        for (int minute = 0; minute < 45; minute += 5)
            steps.emplace_back(minute, minute < deployedAt ? 0 : 100);
        SettledCase c = dispatchedAt(rules, steps);
        c.add(SettlementUnit{.resource = "UNIT", .isQuickStart = true});
        QString pattern;
        for (const double amount : lineAmounts(c.settle(), "BPDAMT"))
            pattern += amount > 0 ? u'$' : u'-';
        return pattern;
    };
    EXPECT_EQ(chargedIntervals("2012", 5), "-$$");
    EXPECT_EQ(chargedIntervals("2012", 10), "--$");
    EXPECT_EQ(chargedIntervals("nprr930", 10), "$-$");
    EXPECT_EQ(chargedIntervals("nprr930", 15), "$-$");
}

TEST(Deviation, ATrainIsJudgedAsOne) {
    SettledCase c = deviating(100, 150);
    c.addUnit("BIG", "GEN");
    c.edit<Resource>([](Resource& unit) { unit.train = "TRAIN"; });
    c.run(10, 10.25, 80, "BIG", 100);
    EXPECT_EQ(deviationCharge(c), 150);
}

} // namespace
} // namespace nodal::test
