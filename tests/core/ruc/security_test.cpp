#include "core/model/security_tables.h"
#include "tests/core/ruc/ruc_fixture.h"

namespace nodal::test {
namespace {

// WEST is at bus 1 with plenty of capacity, and the load at bus 2.
class RucSecurity : public SmallRuc {
protected:
    RucSecurity() {
        load({100});
        running("WEST", 300);
    }
    void holdForAs(const QString& name, double mw) {
        editCop(name, [mw](CopEntry& entry) { entry.asMw = mw; });
    }
};

TEST_F(RucSecurity, AnUnavoidableOverloadIsReportedAndPenalised) {
    oneCircuit(60);
    const RucResult result = run();
    ASSERT_EQ(result.overloads.size(), 1U);
    EXPECT_EQ(result.overloads[0].branch, "1");
    EXPECT_FALSE(result.overloads[0].contingency);
    EXPECT_NEAR(result.overloads[0].excessMw, 40, 1e-6);
    EXPECT_NEAR(result.objective, 40 * 4500, 1e-3);
    EXPECT_TRUE(result.recommendations.empty());
    EXPECT_THAT(report(result), HasSubstr("branch 1 (1 to 2) is 40 MW over its limit of 60 MW. No idle unit"));
}

TEST_F(RucSecurity, AUnitIsCommittedForAContingencyAndSaysWhich) {
    twoCircuits(70);
    idle("CITY", 50, 30, 1000, 10, 2);
    idle("FARM", 50, 30, 1, 1, 1);
    const RucResult result = run();
    EXPECT_TRUE(result.isSecure());
    ASSERT_EQ(result.commitments.size(), 1U);
    EXPECT_EQ(result.commitments[0].resource, "CITY");
    EXPECT_EQ(result.commitments[0].reason, RucReason::Constraint);
    EXPECT_THAT(report(result), testing::ContainsRegex("it takes [0-9]+ MW off branch . .1 to 2. after the loss of"));
    EXPECT_EQ(result.passedOver.at(0).cause, PassCause::WorsensLimit);
    EXPECT_THAT(report(result), HasSubstr("100% of its output would add to branch"));
}

TEST_F(RucSecurity, ABranchOutageBindsOnlyInItsHoursAndIsNamedAsTheRelief) {
    twoCircuits(70);
    load({100, 100});
    grid.add(ContingencyElement{"NONE", "", "WEST"});
    grid.add(Outage{.id = "T1", .branch = "2", .start = hour(1), .end = hour(2)});
    const RucResult result = run();
    ASSERT_EQ(result.overloads.size(), 1U);
    EXPECT_EQ(result.overloads[0].hour, 1);
    EXPECT_THAT(report(result), HasSubstr("outage T1 of branch 2 (50 MW)"));
    options.delay = QStringList{"T1"};
    EXPECT_TRUE(run().isSecure());
}

TEST_F(RucSecurity, AResourceOutageIsNamedAsTheReliefOfAnOverload) {
    oneCircuit(60);
    idle("CITY", 50, 30, 1000, 10, 2);
    grid.add(Outage{.id = "G1", .resource = "CITY", .start = hour(0), .end = hour(9)});
    const RucResult result = run();
    EXPECT_THAT(report(result), HasSubstr("outage G1 of CITY (50 MW)"));
    EXPECT_THAT(pressureFactors(valueOf(networkOf(grid, result)), result.overloads.at(0)), nearMw({1, 0}));
}

TEST_F(RucSecurity, AnOutageThatCannotBeDelayedIsNoRelief) {
    load({400});
    for (const char* name : {"ATOM", "BEGUN", "EXEMPT", "OPEN"})
        idle(name, 50, 30, 1000, 10);
    edit("ATOM", [](Resource& atom) { atom.category = Category::Nuclear; });
    grid.set<Outage>({{.id = "G1", .resource = "ATOM", .start = hour(0), .end = hour(9)},
                      {.id = "G2", .resource = "BEGUN", .start = hour(-24), .end = hour(9)},
                      {.id = "G3", .resource = "EXEMPT", .start = hour(0), .end = hour(9), .isExempt = true},
                      {.id = "G4", .resource = "OPEN", .start = hour(0), .end = hour(9)}});
    EXPECT_THAT(run().violations.at(0).relief, ElementsAre(testing::Field(&RucRelief::outage, "G4")));
}

TEST_F(RucSecurity, AGenericConstraintLimitsItsInterface) {
    twoCircuits(0);
    grid.set<GenericTerm>({{"IMPORT", "1"}, {"IMPORT", "2"}});
    grid.add(GenericConstraint{"IMPORT", {}, {}, 75});
    idle("CITY", 50, 10, 1000, 10, 2);
    edit("CITY", [](Resource& city) { city.moc = 50; });
    const RucResult result = run();
    EXPECT_THAT(result.resources.at("CITY").mw, nearMw({25}));
    EXPECT_NEAR(result.binding.at(0).shadowPrice, 0.05, 1e-6);
    EXPECT_THAT(report(result), HasSubstr("takes 25 MW off generic constraint IMPORT"));
}

TEST_F(RucSecurity, TwoCircuitsOnOneTowerAreLostTogether) {
    grid.network = inputsOf(gridOf({0, 1}, {line(1, 2), line(1, 2), line(1, 2, 0.1, 80)})).grid.network;
    EXPECT_TRUE(run().isSecure());
    grid.set<ContingencyElement>({{"TOWER", "1"}, {"TOWER", "2"}, {"ALL", "1"}, {"ALL", "2"}, {"ALL", "3"}});
    const RucResult result = run();
    ASSERT_EQ(result.overloads.size(), 1U);
    EXPECT_EQ(result.overloads[0].contingency, "TOWER");
    EXPECT_NEAR(result.overloads[0].excessMw, 20, 1e-6);
    EXPECT_THAT(report(result), HasSubstr("were not screened: 1."));
}

TEST_F(RucSecurity, TheLossOfAUnitIsMadeUpAcrossTheGrid) {
    // With half of the load at each bus, half of CITY's output comes over the line once it trips: the line then
    // carries 50 - CITY / 2, where the intact grid has 50 - CITY.
    grid.network = inputsOf(gridOf({1, 1}, {line(1, 2, 0.1, 30)})).grid.network;
    running("CITY", 100, 0, 2);
    edit("CITY", [](Resource& city) { city.moc = 50; });
    EXPECT_THAT(run().resources.at("CITY").mw, nearMw({20}));
    grid.add(ContingencyElement{"TRIP", "", "CITY"});
    EXPECT_THAT(run().resources.at("CITY").mw, nearMw({40}));
}

TEST_F(RucSecurity, AnIslandIsNamedWithItsLoad) {
    grid.network = inputsOf(gridOf({0, 70, 30}, {line(1, 2), line(2, 3)})).grid.network;
    grid.add(Outage{.id = "T1", .branch = "2", .start = hour(0), .end = hour(1)});
    RucResult result = run();
    EXPECT_THAT(result.shortfallMw, nearMw({30}));
    EXPECT_NEAR(result.objective, 30 * 20000, 1e-3);
    EXPECT_THAT(report(result), HasSubstr("30 MW of it is in the island at 3. It would be relieved by delaying or "
                                          "starting: outage T1 of branch 2 (30 MW)"));

    idle("LOCAL", 20, 10, 100, 10, 3);
    result = run();
    EXPECT_THAT(result.resources.at("LOCAL").mw, nearMw({20}));
    EXPECT_THAT(result.resources.at("WEST").mw, nearMw({70}));
    EXPECT_NEAR(result.islands.at(0).unservedMw, 10, 1e-6);
    EXPECT_NEAR(result.cost, 1.5 * 200, 1e-3);
}

TEST_F(RucSecurity, CapacityHeldForAsIsNeverReleasedForAShortfall) {
    oneCircuit(70);
    holdForAs("WEST", 220);
    const RucResult result = run();
    EXPECT_THAT(result.shortfallMw, nearMw({20}));
    EXPECT_NEAR(result.worstOverloadMw(), 10, 1e-6);
    EXPECT_TRUE(result.recommendations.empty());
}

TEST_F(RucSecurity, ReleaseIsRecommendedOnlyWhereNothingElseResolvesALimit) {
    oneCircuit(60);
    running("CITY", 60, 0, 2);
    holdForAs("CITY", 35);
    const RucResult result = run();
    EXPECT_NEAR(result.worstOverloadMw(), 15, 1e-6) << "The schedule does not assume it";
    ASSERT_EQ(result.recommendations.size(), 1U);
    EXPECT_EQ(result.recommendations[0].action, RucAction::ReleaseAs);
    EXPECT_NEAR(result.recommendations[0].mw, 15, 1e-6);
    EXPECT_THAT(report(result), HasSubstr("takes 15 MW off branch 1"));

    const Case before = grid;
    take(issueRuc(inputs, result));
    EXPECT_FALSE(run().isSecure()) << "It was not accepted";
    take(issueRuc(inputs, result, {.accepted = {0}}));
    EXPECT_TRUE(run().isSecure());

    grid = before;
    idle("PEAKER", 20, 5, 5000, 90, 2);
    EXPECT_TRUE(run().recommendations.empty());

    // The start now costs $90,000, and the overload's penalty is 15 MW at $4,500.
    edit("PEAKER", [](Resource& peaker) { peaker.startupCost = 60'000; });
    EXPECT_TRUE(run().isSecure()) << "Limits come before cost, unless the case prices them";
    grid.settings.rucPenalties.overload = 4500;
    const RucResult dear = run();
    EXPECT_NEAR(dear.worstOverloadMw(), 15, 1e-6);
    EXPECT_TRUE(dear.recommendations.empty()) << "A commitment would still resolve it";
    EXPECT_THAT(report(dear), HasSubstr("starting: PEAKER"));
}

// Three units at bus 1 cannot go below 40 MW each, and the line takes 90 of the load's 130.
class RucDecommitment : public SmallRuc {
protected:
    RucDecommitment() {
        oneCircuit(90);
        load({130, 130});
        running("CITY", 100, 0, 2);
        for (const char* name : {"COGEN_1", "COGEN_2", "PLAIN"})
            running(name, 60, 40);
        for (const char* name : {"COGEN_1", "COGEN_2"})
            edit(name, [](Resource& each) { each.isQualifyingFacility = true; });
    }
};

TEST_F(RucDecommitment, QualifyingFacilitiesAreSparedWhereAnotherWillDo) {
    const RucResult result = run();
    EXPECT_NEAR(result.worstOverloadMw(), 30, 1e-6);
    ASSERT_EQ(result.recommendations.size(), 1U);
    EXPECT_EQ(result.recommendations[0].resource, "PLAIN");
    EXPECT_EQ(result.recommendations[0].action, RucAction::Decommit);
    EXPECT_EQ(result.recommendations[0].end, hour(2));

    take(issueRuc(inputs, result, {.accepted = {0}}));
    const RucResult after = run();
    EXPECT_TRUE(after.isSecure());
    EXPECT_EQ(after.resources.at("PLAIN").standing, "DD");
    take(withdrawRucInstruction(inputs, "RUC-1", "Rating raised"));
    EXPECT_EQ(run().resources.at("PLAIN").standing, "SS");
}

TEST_F(RucDecommitment, AQualifyingFacilityGoesLast) {
    oneCircuit(50);
    const RucResult result = run();
    ASSERT_EQ(result.recommendations.size(), 2U);
    EXPECT_EQ(result.recommendations[0].resource, "PLAIN");
    EXPECT_TRUE(result.recommendations[1].resource.startsWith("COGEN"));
}

TEST_F(RucDecommitment, ASurplusAloneIsNoReasonToDecommit) {
    oneCircuit(500);
    load({100, 100});
    const RucResult result = run();
    EXPECT_THAT(result.surplusMw, nearMw({20, 20}));
    EXPECT_TRUE(result.recommendations.empty());
    EXPECT_THAT(report(result), HasSubstr("20.0 MW more than the load"));
}

} // namespace
} // namespace nodal::test
