#include "tests/core/settlement/settled_case.h"

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

void expectNoRucStart(const SettledCase& c, Remark why) {
    const Settlement result = c.settle();
    EXPECT_EQ(worked(result, "Σ SUPR").value, 0);
    EXPECT_EQ(remarkOn(result, "SUPR"), why);
}

double rucStartsPaid(const SettledCase& c) {
    return worked(c.settle(), "Σ SUPR").value;
}

TEST(RucStart, IsOneForEachContiguousBlock) {
    SettledCase c = fourRucHours();
    c.commit(18, 20, "UNIT", 15);
    c.run(18, 20, 100);
    EXPECT_EQ(rucStartsPaid(c), 10'000);
    c.commit(5, 7);
    c.run(5, 7, 100);
    EXPECT_EQ(rucStartsPaid(c), 20'000);
}

TEST(RucStart, IsBarredBesideACommitmentThatTheSnapshotHad) {
    for (const double from : {13, 18}) {
        for (const double submitted : {-9.5, -9.4}) { // DRUC's snapshot is at 14:30.
            SettledCase c = fourRucHours();
            c.plan(from, from + 1, CopStatus::On, submitted);
            c.run(from, from + 1, 100);
            if (submitted == -9.5)
                expectNoRucStart(c, Remark::AdjoinsSelfCommitment);
            else
                EXPECT_EQ(rucStartsPaid(c), 10'000);
        }
    }
}

TEST(RucStart, IsBarredWhereALaterCommitmentJoinsAnEarlierOne) {
    SettledCase c = fourRucHours();
    c.plan(20, 22, CopStatus::On);
    c.run(18, 22, 100);
    EXPECT_EQ(rucStartsPaid(c), 10'000);
    SettledCase byRuc = c;
    c.plan(18, 20, CopStatus::On, 12);
    expectNoRucStart(c, Remark::JoinsSelfCommitment);
    byRuc.commit(18, 20, "UNIT", 12);
    EXPECT_EQ(rucStartsPaid(byRuc), 0);
}

TEST(RucStart, NeedsFiveMinutesOffLineInTheSixHoursBefore) {
    const auto offFor = [](double from, double minutes, CopStatus status = CopStatus::Off) {
        SettledCase c = fourRucHours();
        c.telemeter(0, from, CopStatus::On);
        c.telemeter(from, from + minutes / 60, status);
        c.telemeter(from + minutes / 60, 18, CopStatus::On);
        return c;
    };
    EXPECT_EQ(rucStartsPaid(offFor(10, 5)), 10'000);
    EXPECT_EQ(rucStartsPaid(offFor(10, 5, CopStatus::OffQuickStart)), 10'000);
    EXPECT_EQ(rucStartsPaid(offFor(7, 65)), 10'000);
    expectNoRucStart(offFor(10, 4), Remark::NeverOffLine);
    expectNoRucStart(offFor(7, 64), Remark::NeverOffLine);
    SettledCase metered = fourRucHours();
    metered.run(8, 14, 100);
    expectNoRucStart(metered, Remark::NeverOffLine);
}

TEST(RucStart, NeedsAMinuteOnLine) {
    SettledCase c = fourRucHours();
    c.run(14, 18, 0);
    expectNoRucStart(c, Remark::NeverOnLine);
    SettledCase briefly = c;
    briefly.telemeter(15, 15 + 59.0 / 3600, CopStatus::On);
    expectNoRucStart(briefly, Remark::NeverOnLine);
    c.telemeter(13.5, 13.5 + 1.0 / 60, CopStatus::On); // It started early, and tripped.
    EXPECT_EQ(rucStartsPaid(c), 10'000);
}

TEST(RucStart, BelongsToTheDayThatTheBlockBegins) {
    SettledCase c;
    c.commit(-2, 2);
    c.run(-2, 2, 100);
    expectNoRucStart(c, Remark::RunsOn);
}

TEST(RucStart, CostsWhatItsWarmthDoes) {
    for (const auto& [stopped, cost] : {std::pair(11.0, 4000), std::pair(10.0, 7000), std::pair(4.0, 10'000)}) {
        SettledCase c = fourRucHours();
        c.edit<Resource>([](Resource& unit) {
            unit.hotStartupCost = 4000;
            unit.intermediateStartupCost = 7000;
            unit.hotToIntermediateH = 4;
            unit.intermediateToColdH = 6;
        });
        c.run(0, stopped, 100);
        EXPECT_EQ(rucStartsPaid(c), cost);
        c.edit<RucInstruction>([](RucInstruction& row) { row.warmth = Warmth::Intermediate; });
        EXPECT_EQ(rucStartsPaid(c), 7000);
    }
}

TEST(RucStart, OfAnAggregateIsForTheGeneratorsThatRan) {
    SettledCase c = fourRucHours();
    c.add(SettlementUnit{.resource = "UNIT", .generators = 8});
    c.add(StatusRecord{"UNIT", c.hour(14), c.hour(16), CopStatus::OnRuc, 3});
    c.add(StatusRecord{"UNIT", c.hour(16), c.hour(18), CopStatus::OnRuc, 6});
    EXPECT_EQ(rucStartsPaid(c), 7500);
}

} // namespace
} // namespace nodal::test
