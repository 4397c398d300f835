#include "core/model/crr.h"
#include "core/settlement/charges/crr_auction.h"
#include "core/settlement/settle_study.h"
#include "tests/core/settlement/settled_case.h"

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

// July 2026 has 23 weekdays, and Independence Day is a Saturday: 368 peak weekday hours.
Crr julyStrip(CrrKind kind, CrrSide side, double mw, double price) {
    return {"1",
            "JUL",
            "HOLDER",
            kind,
            side,
            "FROM",
            "TO",
            kind == CrrKind::Flowgate ? "7" : "",
            {2026, 7, 1},
            {2026, 7, 31},
            TimeOfUse::PeakWeekday,
            mw,
            price};
}

Inputs auctionOf(std::vector<Crr> crrs, const char* rules = "nprr930") {
    Inputs inputs{{}, rulesNamed(rules)};
    inputs.grid.set(std::move(crrs));
    return inputs;
}

Charge chargeFor(const Crr& crr) {
    return valueOf(runSettlement(auctionOf({crr}))).charges.at(0);
}

TEST(CrrAuction, ChargesPurchasesAndPaysSales) {
    for (const CrrKind kind : {CrrKind::Obligation, CrrKind::Option, CrrKind::Flowgate}) {
        const Charge bought = chargeFor(julyStrip(kind, CrrSide::Buy, 10, 1.25));
        const Charge sold = chargeFor(julyStrip(kind, CrrSide::Sell, 10, 1.25));
        EXPECT_EQ(codeOf(bought.determinant), codeOf(kind) + "PAMT");
        EXPECT_EQ(codeOf(sold.determinant), codeOf(kind) + "SAMT");
        EXPECT_EQ(bought.amount.dollars(), 4600);
        EXPECT_EQ(sold.amount.dollars(), -4600);
    }
    EXPECT_EQ(chargeFor(julyStrip(CrrKind::Obligation, CrrSide::Sell, 10, -1.25)).amount.dollars(), 4600);
}

TEST(CrrAuction, PreAssignedRightsPayAShareByTechnology) {
    using C = Category;
    for (const auto& [technology, option] : {std::pair(C::Nuclear, 368.0), std::pair(C::CombinedCycleSmall, 368.0),
                                             std::pair(C::GasSteamReheat, 552.0), std::pair(C::Wind, 736.0)}) {
        Crr crr = julyStrip(CrrKind::Option, CrrSide::PreAssigned, 10.09, 1); // Cut to 10.0 MW.
        crr.technology = technology;
        EXPECT_EQ(chargeFor(crr).amount.dollars(), option);
        EXPECT_EQ(codeOf(chargeFor(crr).determinant), "PCRROPTAMT");
        crr.kind = CrrKind::Obligation;
        EXPECT_EQ(chargeFor(crr).amount.dollars(), option / 2);
        crr.price = -1;
        EXPECT_EQ(chargeFor(crr).amount.dollars(), -3680);
    }
    Crr refunded = julyStrip(CrrKind::Option, CrrSide::PreAssigned, 10, 1);
    refunded.technology = C::Hydro;
    refunded.hasRefund = true;
    EXPECT_EQ(chargeFor(refunded).amount, Money());
}

TEST(CrrAuction, CountsTimeOfUseHoursThroughHolidaysAndClockChanges) {
    const auto hoursIn = [](QDate month) {
        std::vector<double> hours;
        for (const TimeOfUse block :
             {TimeOfUse::PeakWeekday, TimeOfUse::PeakWeekend, TimeOfUse::OffPeak, TimeOfUse::AllHours}) {
            Crr crr = julyStrip(CrrKind::Option, CrrSide::Buy, 1, 1);
            crr.firstDay = month;
            crr.lastDay = month.addMonths(1).addDays(-1);
            crr.timeOfUse = block;
            hours.push_back(chargeFor(crr).amount.dollars());
        }
        return hours;
    };
    EXPECT_THAT(hoursIn({2025, 11, 1}), testing::ElementsAre(19 * 16, 11 * 16, 241, 721));
    EXPECT_THAT(hoursIn({2026, 3, 1}), testing::ElementsAre(22 * 16, 9 * 16, 247, 743));
    EXPECT_THAT(hoursIn({2027, 7, 1}), testing::ElementsAre(21 * 16, 10 * 16, 248, 744)); // The 4th is a Sunday.
}

TEST(CrrAuction, ADayTakesOnlyItsOwnHours) {
    const Inputs inputs = auctionOf({julyStrip(CrrKind::Option, CrrSide::Buy, 10, 1)});
    EXPECT_EQ(dollars(valueOf(runSettlement(inputs, {{2026, 7, 15}})), "OPTPAMT"), 160);
    EXPECT_TRUE(valueOf(runSettlement(inputs, {{2026, 7, 18}})).charges.empty());
}

std::vector<Crr> threeBids() {
    std::vector<Crr> crrs{julyStrip(CrrKind::Option, CrrSide::Buy, 10, 1),
                          julyStrip(CrrKind::Option, CrrSide::Sell, 4, 1),
                          julyStrip(CrrKind::Obligation, CrrSide::Buy, 0, 2)};
    for (size_t i = 0; i < crrs.size(); ++i) {
        crrs[i].holder = QStringList{"BUYER", "SELLER", "LOSER"}[static_cast<int>(i)];
        crrs[i].id = "ID" + crrs[i].holder;
        crrs[i].bidMw = 20;
        crrs[i].bidPrice = 1.5;
    }
    return crrs;
}

TEST(CrrPosting, NamesNoBidderAndAddsSalesWithNprr395) {
    const Report before = valueOf(crrPosting(auctionOf(threeBids(), "2012")));
    const Report after = valueOf(crrPosting(auctionOf(threeBids())));
    EXPECT_EQ(before.tables[1].rows.size(), 1);
    EXPECT_EQ(after.tables[1].rows.size(), 2);
    EXPECT_EQ(after.tables[2].rows.size(), 3);
    EXPECT_EQ(after.tables[0].rows.at(0).cells.back(), Cell(4.0));
    EXPECT_FALSE(plainText(before).contains("SELLER"));
    EXPECT_TRUE(plainText(after.tables[3]).contains("SELLER"));
    EXPECT_FALSE(plainText(after).contains("LOSER"));
    for (size_t i = 0; i < 3; ++i)
        EXPECT_FALSE(plainText(after.tables[i]).contains("BUYER"));
}

TEST(CrrPosting, GivesAHolderItsOwnRecordOnly) {
    const Inputs inputs = auctionOf(threeBids());
    const QString record = plainText(valueOf(crrPosting(inputs, "JUL", "BUYER")));
    EXPECT_TRUE(record.contains("IDBUYER") && !record.contains("SELLER"));
    EXPECT_THAT(problemsOf(crrPosting(inputs, "AUG")), testing::HasSubstr("no CRR Auction AUG"));
    EXPECT_THAT(problemsOf(crrPosting(inputs, {}, "NOBODY")), testing::HasSubstr("NOBODY"));
}

} // namespace
} // namespace nodal::test
