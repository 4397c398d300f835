#include "core/model/outage.h"
#include "core/model/outage_delay.h"
#include "core/settlement/charges/delay_estimate.h"
#include "core/settlement/claims.h"
#include "tests/core/settlement/settled_case.h"

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

using Step = ClaimStep;

// UNIT's outage from 12:00 to 20:00 is delayed, and rescheduled to ten days later.
SettledCase withDelay(SettledCase c) {
    c.add(Outage{.id = "P1", .resource = "UNIT", .submitted = c.hour(-900), .start = c.hour(252), .end = c.hour(260)});
    c.add(OutageDelay{"D1", "P1", "UNIT", c.hour(12), c.hour(20), c.hour(-20)});
    c.price(240, 264, 30);
    return c;
}

void take(SettledCase& c, Step step, int daysOn) {
    c.inputs.grid = valueOf(recordClaimEvent(c.inputs, {"D1", step, c.day.addDays(daysOn)})).after;
}

// $5,000 of rental and $2,000 of hedge losses, filed in time.
SettledCase claimed(const SettledCase& base) {
    SettledCase c = withDelay(base);
    for (const auto& [item, amount] :
         {std::pair(CostItem::EquipmentRental, 5000.0), std::pair(CostItem::Hedge, 2000.0)})
        c.inputs.grid = valueOf(addClaimItem(c.inputs, {"D1", item, amount})).after;
    const bool isAdopted = c.inputs.rules.name() == "rtc";
    for (const Step step :
         isAdopted ? std::vector{Step::InitialStatement, Step::Disputed, Step::Attested} : std::vector{Step::Returned})
        take(c, step, 11);
    take(c, Step::Documented, 30);
    return c;
}

DelayClaim claimAt(SettledCase c, int daysOn) {
    c.inputs.grid.settings.now = centralTime(c.day.addDays(daysOn), 12);
    return delayClaims(c.inputs).at(0);
}

// When the step is due, in days after the Operating Day, and how it stands.
std::pair<qint64, DeadlineState> standing(const SettledCase& c, Step step, int daysOn) {
    for (const ClaimDeadline& deadline : claimAt(c, daysOn).deadlines)
        if (deadline.step == step)
            return {deadline.due ? c.day.daysTo(*deadline.due) : -1, deadline.state};
    throw std::runtime_error("No such deadline");
}
using Standing = std::pair<qint64, DeadlineState>;

TEST(DelayGuarantee, DraftAddsTheClaimAndAnyPercentage) {
    SettledCase c = claimed(fourRucHours());
    EXPECT_EQ(dollars(c.settle(), "RUCMWAMT"), -(14'000 + 7000));
    c.setRule("delay_adder", 0.15);
    EXPECT_EQ(dollars(c.settle(), "RUCMWAMT"), -(21'000 + 3900));
    c.inputs.rules = rulesNamed("2012");
    EXPECT_EQ(dollars(c.settle(), "RUCMWAMT"), -14'000);
}

TEST(DelayGuarantee, ClawbackIsNoneOrAllByTheAlternative) {
    SettledCase c = withDelay(fourRucHours());
    c.price(14, 18, 100);
    c.add(SystemEvent{SystemEventKind::Eea, c.hour(15), c.hour(16)});
    EXPECT_EQ(dollars(c.settle(), "RUCCBAMT"), 0);
    c.setRule("delay_clawback", 1);
    EXPECT_EQ(dollars(c.settle(), "RUCCBAMT"), 14'000);
    c.inputs.rules = rulesNamed("rtc"); // With no claim there is no adder.
    EXPECT_EQ(dollars(c.settle(), "RUCCBAMT"), 14'000);
}

TEST(DelayGuarantee, AdoptedRulesAddTenPercentAndTheMarginLostOnTheNewDates) {
    SettledCase c = claimed(fourRucHours("rtc"));
    c.price(251, 253, 80); // Only the hour from 12:00 matches the period: 300 × (80 − 60).
    EXPECT_EQ(worked(c.settle(), "RUCG").value, 28'600 + 5000 + 6000);
    c.edit<Outage>([&c](Outage& outage) { outage.end = c.hour(20 + 24 * 120 + 3); });
    EXPECT_EQ(worked(c.settle(), "RUCG").value, 28'600 + 5000);
    EXPECT_EQ(remarkOn(c.settle(), "OSAMW"), Remark::NotRescheduled);
}

TEST(DelayGuarantee, WaitsForThePricesOfTheNewDates) {
    SettledCase c = claimed(fourRucHours("rtc"));
    c.remove<RealTimePrice>([&c](const RealTimePrice& row) { return row.start == c.hour(255); });
    EXPECT_TRUE(c.settle().charges.empty());
    EXPECT_EQ(c.settle().missing.at(0).start, c.hour(255));
}

TEST(DelayGuarantee, WithNoCommitmentIsPaidOverEveryHourOfTheInstruction) {
    const Settlement result = claimed(SettledCase("rtc")).settle();
    EXPECT_EQ(lineAmounts(result, "RUCMWAMT"), std::vector<double>(8, -625));
    EXPECT_EQ(dollars(result, "RUCCSAMT", "A"), 1000); // 5,000 × 2 × 30 / 300.
    EXPECT_EQ(result.rucBlocks.at(0).reason, RucReason::OutageEmergency);
    EXPECT_TRUE(withDelay(SettledCase("rtc")).settle().charges.empty());
}

TEST(DelayGuarantee, SpreadsAClaimOverTheDaysOfItsRucHours) {
    SettledCase c = claimed(fourRucHours());
    c.edit<OutageDelay>([&c](OutageDelay& delay) { delay.end = c.hour(44); });
    c.commit(38, 39);
    EXPECT_EQ(worked(c.settle(), "LOSS").value, 5600);
}

TEST(DelayGuarantee, CannotBeBoughtBack) {
    SettledCase c = withDelay(fourRucHours());
    c.plan(14, 18, CopStatus::OnOptOut);
    EXPECT_EQ(dollars(c.settle(), "RUCMWAMT"), -14'000);
}

TEST(Claims, AllowTheListedCostsOnly) {
    using V = ItemVerdict;
    for (const char* rules : {"nprr930", "rtc"}) {
        SettledCase c = claimed(SettledCase(rules));
        c.inputs.grid.set<ClaimItem>({});
        for (const auto& [item, code] : codesOf(CostItem()))
            c.add(ClaimItem{"D1", item, 100.01});
        const bool isDraft = c.inputs.rules.name() == "nprr930";
        const DelayClaim claim = claimAt(c, 40);
        std::vector<V> verdicts;
        for (const JudgedItem& item : claim.items)
            verdicts.push_back(item.verdict);
        EXPECT_THAT(verdicts, testing::ElementsAre(V::Allowed, V::Allowed, V::Allowed, V::Allowed, V::Allowed,
                                                   V::Allowed, isDraft ? V::Allowed : V::NotAllowed, V::NotAllowed,
                                                   isDraft ? V::NeedsBoard : V::NotAllowed));
        EXPECT_EQ(claim.claimed.dollars(), 900.09);
        EXPECT_EQ(claim.approved.dollars(), isDraft ? 700.07 : 600.06);
    }
}

TEST(Claims, DraftDeadlinesRunFromEachStep) {
    SettledCase c = withDelay(SettledCase());
    c.add(ClaimItem{"D1", CostItem::Staff, 100});
    EXPECT_EQ(standing(c, Step::Documented, 1), Standing(-1, DeadlineState::Waiting));
    take(c, Step::Returned, 10);
    EXPECT_EQ(standing(c, Step::Documented, 100), Standing(100, DeadlineState::Open));
    EXPECT_EQ(standing(c, Step::Documented, 101), Standing(100, DeadlineState::Overdue));
    take(c, Step::Documented, 101);
    EXPECT_EQ(standing(c, Step::Documented, 101), Standing(100, DeadlineState::Late));
    EXPECT_EQ(claimAt(c, 101).approved, Money());
    take(c, Step::Documented, 100);
    EXPECT_EQ(claimAt(c, 101).approved.dollars(), 100);
    EXPECT_EQ(standing(c, Step::InformationAsked, 131), Standing(130, DeadlineState::Lapsed));
    EXPECT_EQ(standing(c, Step::Paid, 131), Standing(130, DeadlineState::Overdue));
    take(c, Step::InformationAsked, 120);
    EXPECT_EQ(standing(c, Step::Paid, 131), Standing(-1, DeadlineState::Waiting));
    take(c, Step::InformationGiven, 140);
    EXPECT_EQ(standing(c, Step::Paid, 141), Standing(170, DeadlineState::Open));
}

TEST(Claims, TheBoardMayAllowUnlistedAndDeniedCostsIfAskedInTime) {
    SettledCase unlisted = claimed(SettledCase());
    unlisted.add(ClaimItem{"D1", CostItem::Other, 300});
    EXPECT_EQ(standing(unlisted, Step::BoardAsked, 40), Standing(131, DeadlineState::Open));
    take(unlisted, Step::BoardAsked, 131);
    take(unlisted, Step::BoardApproved, 150);
    EXPECT_EQ(claimAt(unlisted, 160).approved.dollars(), 7300);
    take(unlisted, Step::BoardAsked, 132);
    EXPECT_EQ(claimAt(unlisted, 160).approved.dollars(), 7000);

    SettledCase denied = claimed(SettledCase());
    take(denied, Step::Rejected, 50);
    EXPECT_EQ(claimAt(denied, 60).approved, Money());
    EXPECT_EQ(standing(denied, Step::BoardAsked, 60), Standing(170, DeadlineState::Open));
    denied.edit<ClaimItem>([](ClaimItem& item) { item.isDenied = item.item == CostItem::Hedge; });
    EXPECT_EQ(claimAt(denied, 60).approved.dollars(), 5000);
    take(denied, Step::BoardApproved, 90);
    EXPECT_EQ(claimAt(denied, 90).approved.dollars(), 7000);
}

TEST(Claims, AdoptedDeadlinesRunFromTheStatements) {
    SettledCase c = claimed(SettledCase("rtc"));
    EXPECT_EQ(standing(c, Step::Attested, 40), Standing(71, DeadlineState::Met));
    take(c, Step::TrueUp, 128); // Friday November 20, and Thanksgiving takes two days.
    EXPECT_EQ(c.day.addDays(standing(c, Step::Invoiced, 130).first), QDate(2026, 12, 8));
    take(c, Step::Attested, 72);
    EXPECT_FALSE(claimAt(c, 80).isFiled);
}

TEST(Claims, RefuseWhatCannotBe) {
    using testing::HasSubstr;
    SettledCase c = withDelay(SettledCase());
    EXPECT_THAT(problemsOf(addClaimItem(c.inputs, {"D2", CostItem::Staff, 1})), HasSubstr("no instruction D2"));
    EXPECT_THAT(problemsOf(addClaimItem(c.inputs, {"D1", CostItem::Staff, -1})), HasSubstr("must be from"));
    EXPECT_THAT(problemsOf(recordClaimEvent(c.inputs, {"D1", Step::Returned, c.day.addDays(-2)})),
                HasSubstr("before D1 was issued"));
    EXPECT_THAT(problemsOf(recordClaimEvent(c.inputs, {"D1", Step::Attested, c.day})), HasSubstr("no such step"));
    c.inputs.rules = rulesNamed("2012");
    EXPECT_THAT(problemsOf(addClaimItem(c.inputs, {"D1", CostItem::Staff, 1})), HasSubstr("has no claims"));
}

TEST(DelayEstimate, IsTheGuaranteeForTheEmergencyHours) {
    SettledCase c("rtc");
    c.inputs.grid.settings.emergency = Emergency{{}, c.hour(14), c.hour(18)};
    c.add(Outage{.id = "P1", .resource = "UNIT", .submitted = c.hour(-900), .start = c.hour(12), .end = c.hour(60)});
    EXPECT_EQ(estimateDelayCosts(c.inputs, {"P1", "none"}).size(), 1);
    EXPECT_EQ(estimateDelayCosts(c.inputs, {"P1"})["P1"].total().dollars(), 28'600);
    c.plan(0, 14, CopStatus::On); // No start, and two more hours under the instruction.
    EXPECT_EQ(estimateDelayCosts(c.inputs, {"P1"})["P1"].total().dollars(), 26'400);
}

} // namespace
} // namespace nodal::test
