#include "tests/core/ruc/ruc_fixture.h"

namespace nodal::test {
namespace {

// B must run for hours 1 and 2, at an LSL of 20 MW: one start and 40 MWh of minimum energy.
class RucCostRules : public SmallRuc {
protected:
    RucCostRules() {
        load({100, 130, 130, 100});
        running("A", 100);
        idle("B", 50, 20, 1000, 30);
    }
};

TEST_F(RucCostRules, NoOfferCostsOneAndAHalfTimesVerifiable) {
    const RucResult result = run();
    EXPECT_THAT(result.resources.at("B").on, ElementsAre(0, 1, 1, 0));
    EXPECT_NEAR(result.cost, 1.5 * (1000 + 40 * 30), 1e-6);
    EXPECT_NEAR(result.lowerBound, 3300, 0.01);
    EXPECT_NEAR(result.commitments.at(0).cost, 3300, 1e-6);
    inputs.rules = rulesNamed("rtc");
    EXPECT_NEAR(run().cost, 2200, 1e-6);
}

TEST_F(RucCostRules, GenericCostsStandInForVerifiable) {
    grid.settings.fuelIndexPrice = 3;
    grid.settings.fuelOilPrice = 12;
    edit("B", [](Resource& b) {
        b.category = Category::GasSteamReheat;
        b.startupCost = b.minEnergyCost = std::nullopt;
    });
    EXPECT_NEAR(run().cost, 1.5 * (3000 + 40 * 14.5 * 3), 1e-6);
}

TEST_F(RucCostRules, AnOfferIsUsedAsMade) {
    grid.add(ThreePartOffer{.resource = "B", .coldStartup = 800, .minEnergy = 25});
    EXPECT_NEAR(run().cost, 800 + 40 * 25, 1e-6);
}

TEST_F(RucCostRules, EachPartOfAnOfferIsCappedAtTheGreaterOfVerifiableAndGeneric) {
    // Coal's generic caps are $7,200 and $18: above the verifiable $1,000, and below the verifiable $30.
    edit("B", [](Resource& b) { b.category = Category::Coal; });
    grid.add(ThreePartOffer{.resource = "B", .coldStartup = 9000, .minEnergy = 99});
    EXPECT_NEAR(run().cost, 7200 + 40 * 30, 1e-6);
}

TEST_F(RucCostRules, TheOffersFuelMixSetsItsGenericCap) {
    grid.settings.fuelIndexPrice = 3;
    grid.settings.fuelOilPrice = 13;
    edit("B", [](Resource& b) { b.category = Category::CombinedCycleLarge; });
    grid.add(ThreePartOffer{.resource = "B", .minEnergy = 99, .gasPercent = 80});
    EXPECT_NEAR(run().cost, 40 * 8 * (0.8 * 3 + 0.2 * 13), 1e-6);
}

TEST_F(RucCostRules, DrucUsesOnlyOffersThatTheDamSaw) {
    grid.add(ThreePartOffer{.resource = "B", .coldStartup = 800, .minEnergy = 25, .isInDam = false});
    EXPECT_NEAR(run().cost, 3300, 1e-6);
    options.process = RucProcess::Hruc;
    EXPECT_NEAR(run().cost, 1800, 1e-6);
}

TEST_F(RucCostRules, AShortStartIsScaledWhateverItOffers) {
    edit("B", [](Resource& b) { b.coldStartH = 1; });
    grid.add(ThreePartOffer{.resource = "B", .coldStartup = 800, .minEnergy = 25});
    EXPECT_NEAR(run().cost, 0.2 * 2200, 1e-6);
    inputs.rules = rulesNamed("2012");
    EXPECT_NEAR(run().cost, 1800, 1e-6);
}

TEST_F(RucCostRules, AStartIsHotIntermediateOrColdByItsHoursOff) {
    // Hour 1 is eleven hours after the top of the current hour. Hot below 12 h off, and cold from 12 + 8.
    const std::vector<std::tuple<double, Warmth, double>> cases{{-1, Warmth::Intermediate, 700},
                                                                {-8, Warmth::Intermediate, 700},
                                                                {-9, Warmth::Cold, 1000},
                                                                {5, Warmth::Hot, 400}};
    for (const auto& [initialH, warmth, startupCost] : cases) {
        edit("B", [initial = initialH](Resource& b) {
            b.initialH = initial;
            b.hotStartupCost = 400;
            b.intermediateStartupCost = 700;
            b.hotToIntermediateH = 12;
            b.intermediateToColdH = 8;
        });
        const RucResult result = run();
        EXPECT_EQ(result.commitments.at(0).warmth, warmth) << initialH;
        EXPECT_NEAR(result.cost, 1.5 * (startupCost + 1200), 1e-6) << initialH;
    }
}

TEST_F(RucCostRules, EnergyAboveLslCostsAThousandthOfTheMoc) {
    edit("A", [](Resource& a) { a.moc = 40; });
    edit("B", [](Resource& b) { b.moc = 90; });
    EXPECT_NEAR(run().cost, 3300 + 400 * 0.04 + 20 * 0.09, 1e-6);
}

TEST_F(RucCostRules, ExtendingASelfCommitmentCostsNoStart) {
    plan("B", 0, 2, CopStatus::On);
    const RucResult result = run();
    EXPECT_NEAR(result.cost, 1.5 * 20 * 30, 1e-6);
    EXPECT_FALSE(result.commitments.at(0).warmth);
}

TEST_F(RucCostRules, OffqsIsOnLineWithAnLslOfZero) {
    plan("B", 0, 4, CopStatus::OffQuickStart);
    load({100, 105, 130, 100});
    edit("B", [](Resource& b) { b.moc = 10; });
    const RucResult result = run();
    EXPECT_THAT(result.resources.at("B").mw, nearMw({0, 5, 30, 0}));
    EXPECT_TRUE(result.commitments.empty());
    inputs.rules = rulesNamed("2012");
    EXPECT_EQ(run().commitments.size(), 1U);
}

TEST_F(RucCostRules, EmrIsLeftOutAndTheShortfallPenalised) {
    plan("B", 0, 4, CopStatus::Emergency);
    const RucResult result = run();
    EXPECT_THAT(result.shortfallMw, nearMw({0, 30, 30, 0}));
    EXPECT_NEAR(result.objective, 60 * 20000, 1e-3);
    EXPECT_THAT(report(result), HasSubstr("B (50 MW, Emergency only (EMR))"));
    EXPECT_THAT(report(result), HasSubstr("is EMR, which RUC may not commit"));
    grid.settings.rucPenalties.balance = 100;
    EXPECT_NEAR(run().objective, 6000, 1e-3);
}

TEST_F(RucCostRules, DcTiesChangeTheDemand) {
    grid.set<TieSchedule>({{"EAST", {}, hour(1), hour(3), 30}, {"NORTH", {}, hour(3), hour(4), -10}});
    EXPECT_THAT(run().resources.at("B").on, ElementsAre(0, 0, 0, 1));
}

TEST_F(RucCostRules, TheAnswerSurvivesJson) {
    const RucResult result = run();
    QJsonObject json = toJson(result).toObject();
    EXPECT_EQ(toJson(valueOf(rucResultFromJson(json))).toObject(), json);
    json["hours"] = 5;
    EXPECT_THAT(problemsOf(rucResultFromJson(json)), HasSubstr("not a whole RUC result"));
}

} // namespace
} // namespace nodal::test
