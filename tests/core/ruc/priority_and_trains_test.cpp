#include "core/ruc/opt_out.h"
#include "core/ruc/transition.h"
#include "tests/core/ruc/ruc_fixture.h"

namespace nodal::test {
namespace {

class RucPriority : public SmallRuc {
protected:
    RucPriority() {
        load({100, 130});
        running("A", 100);
        idle("CHEAP", 50, 20, 1, 1);
        idle("DEAR", 50, 20, 90000, 30);
        idle("DEARER", 50, 20, 95000, 30);
    }
};

TEST_F(RucPriority, AnOdiResourceIsChosenBeforeAnyOtherAtItsOwnPrice) {
    delay("DEAR");
    delay("DEARER");
    const RucResult result = run();
    ASSERT_EQ(result.commitments.size(), 1U);
    EXPECT_EQ(result.commitments[0].resource, "DEAR");
    EXPECT_EQ(result.commitments[0].reason, RucReason::OutageEmergency);
    EXPECT_THAT(result.resources.at("DEAR").on, ElementsAre(0, 1));
    EXPECT_NEAR(result.cost, 1.5 * (90000 + 600), 1e-6);
    EXPECT_LE(result.lowerBound, 1.5 * 21) << "The bound holds for every schedule";
    EXPECT_LT(result.gap, 1e-6) << "The gap is that of the search under priority";
    EXPECT_THAT(report(result), HasSubstr("Resources with an ODI are chosen first"));
}

TEST_F(RucPriority, OthersMakeUpWhatOdiResourcesCannot) {
    delay("DEAR");
    load({100, 180});
    EXPECT_NEAR(run().cost, 1.5 * (90600 + 21), 1e-6);
    load({100, 100});
    EXPECT_TRUE(run().commitments.empty());
}

TEST_F(RucPriority, AWhatIfDelayHasNoPriority) {
    grid.add(Outage{.id = "O1", .resource = "DEAR", .start = hour(0), .end = hour(9)});
    plan("DEAR", 0, 9, CopStatus::Out);
    options.delay = QStringList{"O1"};
    const RucResult result = run();
    EXPECT_EQ(result.resources.at("DEAR").standing, "..");
    EXPECT_EQ(result.commitments.at(0).resource, "CHEAP");
    EXPECT_THAT(problemsOf(issueRuc(inputs, result)), HasSubstr("delayed which are not: O1"));
}

TEST_F(RucPriority, AnOdiResourceCannotSelfCommit) {
    delay("DEAR");
    plan("DEAR", 0, 2, CopStatus::On);
    EXPECT_THAT(run().resources.at("DEAR").on, ElementsAre(0, 1));
}

TEST_F(RucPriority, TheCaseCanBeStudiedAsItWasBeforeTheOdis) {
    delay("DEAR");
    options.undoesDelays = true;
    const RucResult result = run();
    EXPECT_EQ(result.resources.at("DEAR").standing, "XX");
    EXPECT_THAT(problemsOf(issueRuc(inputs, result)), HasSubstr("no outage was delayed"));
}

// One gas turbine gives 100 MW, and two give 200.
class RucTrains : public SmallRuc {
protected:
    RucTrains() {
        idle("CC_1", 100, 40, 1000, 10);
        idle("CC_2", 200, 80, 1800, 10);
        for (const char* name : {"CC_1", "CC_2"})
            edit(name, [](Resource& each) { each.train = "CC"; });
    }
    std::string transitionProblems() const {
        RowProblems problems;
        checkTransitions(grid, problems);
        return describe(asProblems(problems)).toStdString();
    }
};

TEST_F(RucTrains, OnlyOneConfigurationRunsAtATime) {
    load({250});
    const RucResult result = run();
    EXPECT_THAT(result.shortfallMw, nearMw({50}));
    EXPECT_THAT(report(result), HasSubstr("its train runs in another configuration"));
}

TEST_F(RucTrains, AStartFollowsTheTransitionGraph) {
    running("A", 100);
    load({100, 280});
    EXPECT_NEAR(run().cost, 1.5 * (1800 + 800), 1e-6);

    grid.set<Transition>({{"", "CC_1"}, {"CC_1", "CC_2", 500}, {"CC_2", "CC_1"}, {"CC_1", ""}});
    EXPECT_EQ(transitionProblems(), "");
    const RucResult result = run();
    EXPECT_THAT(result.resources.at("CC_1").on, ElementsAre(1, 0));
    EXPECT_THAT(result.resources.at("CC_2").on, ElementsAre(0, 1));
    EXPECT_NEAR(result.cost, 1.5 * (1000 + 400 + 500 + 800), 1e-6);
    EXPECT_NEAR(result.commitments.at(0).cost + result.commitments.at(1).cost, result.cost, 1e-6);
    EXPECT_THAT(report(result), HasSubstr("on its way to or from CC_2"));

    take(issueRuc(inputs, result));
    take(optOutOfRuc(inputs, "RUC-2"));
    EXPECT_TRUE(instructions().at(0).isOptedOut) << "A train's configurations make one block";
}

TEST_F(RucTrains, ASelfCommittedTrainMayGrowForTheExtraCost) {
    plan("CC_1", -5, 3, CopStatus::On);
    load({90, 150, 90});
    const RucResult result = run();
    EXPECT_THAT(result.resources.at("CC_1").on, ElementsAre(1, 0, 1));
    EXPECT_NEAR(result.cost, 1.5 * ((1800 - 1000) + (80 - 40) * 10), 1e-6);
    EXPECT_EQ(result.commitments.at(0).fromConfiguration, "CC_1");
    EXPECT_NEAR(result.commitments.at(0).needMw, 50, 1e-6);

    const Case before = grid;
    take(issueRuc(inputs, result));
    EXPECT_EQ(run().resources.at("CC_2").standing, ".R.");
    take(withdrawRucInstruction(inputs, "RUC-1", "Load fell"));
    EXPECT_EQ(run().resources.at("CC_1").standing, "SSS");

    grid = before;
    inputs.rules = rulesNamed("2012");
    EXPECT_THAT(run().shortfallMw, nearMw({0, 50, 0}));
}

TEST_F(RucTrains, TheQsesOwnMovesCostRucNothingAndItNeverShrinksATrain) {
    plan("CC_1", -5, 1, CopStatus::On);
    plan("CC_2", 1, 2, CopStatus::On);
    load({90, 90});
    const RucResult result = run();
    EXPECT_NEAR(result.cost, 0, 1e-6);
    EXPECT_EQ(result.resources.at("CC_1").standing, "ST");
}

TEST_F(RucTrains, AFaultyGraphIsReported) {
    running("A", 100);
    grid.set<Transition>({{"", "CC_1"}, {"CC_1", ""}, {"CC_1", "CC_2"}, {"CC_1", "A"}});
    EXPECT_THAT(transitionProblems(), HasSubstr("from off to CC_2 and back"));
    EXPECT_THAT(transitionProblems(), HasSubstr("line 5, column to: A transition joins"));
}

} // namespace
} // namespace nodal::test
