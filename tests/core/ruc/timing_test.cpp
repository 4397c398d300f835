#include "tests/core/ruc/ruc_fixture.h"

namespace nodal::test {
namespace {

class RucTiming : public SmallRuc {
protected:
    Horizon periodAt(const char* now, RucProcess process) {
        grid.settings.now = at(now);
        return valueOf(rucPeriod(inputs, {process})).horizon;
    }
};

TEST_F(RucTiming, DrucStudiesTheNextOperatingDayHoweverLong) {
    EXPECT_EQ(periodAt("2026-06-01T14:30", RucProcess::Druc), (Horizon{hour(0), 24}));
    EXPECT_EQ(periodAt("2026-10-31T14:30", RucProcess::Druc).hours, 25);
    EXPECT_EQ(periodAt("2026-03-07T14:30", RucProcess::Druc).hours, 23);
}

TEST_F(RucTiming, HrucTakesInTomorrowOnceDrucIsSolved) {
    EXPECT_EQ(periodAt("2026-06-01T09:10", RucProcess::Hruc), (Horizon{at("2026-06-01T11:00"), 13}));
    EXPECT_EQ(periodAt("2026-06-01T16:00", RucProcess::Hruc), (Horizon{at("2026-06-01T17:00"), 31}));
    grid.add(RucSnapshot{RucProcess::Druc, at("2026-06-01T09:00"), "Q1", hour(0)});
    EXPECT_EQ(periodAt("2026-06-01T09:10", RucProcess::Hruc).hours, 37);
}

TEST_F(RucTiming, WrucStudiesTheDaysThatItCanStillInstructAsFarAsTheForecastGoes) {
    EXPECT_EQ(periodAt("2026-06-01T13:00", RucProcess::Wruc), (Horizon{hour(0), 168}));
    EXPECT_EQ(periodAt("2026-06-01T13:30", RucProcess::Wruc), (Horizon{hour(24), 168}));
    load(std::vector<double>(100, 1));
    EXPECT_EQ(periodAt("2026-06-01T13:00", RucProcess::Wruc).hours, 100);
}

TEST_F(RucTiming, AWeekIsOneStudy) {
    std::vector<double> mw(168, 90);
    mw[150] = 120;
    load(mw);
    running("A", 100);
    idle("B", 50, 20, 1000, 30);
    const RucResult result = run();
    EXPECT_EQ(result.commitments.at(0).start, hour(150));
    EXPECT_NEAR(result.cost, 1.5 * 1600, 1e-6);
}

TEST_F(RucTiming, BadOptionsAreRefusedByName) {
    load({1});
    running("A", 100);
    EXPECT_THAT(problemsOf(runRuc(inputs, {.start = hour(0) + Minutes(5)})), HasSubstr("top of an hour"));
    EXPECT_THAT(problemsOf(runRuc(inputs, {.hours = 100000})), HasSubstr("from 1 to 744 hours"));
    EXPECT_THAT(problemsOf(runRuc(inputs, {})), HasSubstr("no load for 2026-06-02 01:00"));
    EXPECT_THAT(problemsOf(runRuc(inputs, {.hours = 1, .delay = {"X"}})), HasSubstr("no outage X"));
    EXPECT_THAT(problemsOf(runRuc(inputs, {.hours = 1, .keepOff = {{"X"}}})), HasSubstr("no Resource X"));
    EXPECT_THAT(problemsOf(runRuc(inputs, {.hours = 1, .keepOn = {{"A", hour(5), hour(6)}}})),
                HasSubstr("outside the study"));
}

TEST_F(RucTiming, SelfCommitmentIsJudgedAtTheSnapshot) {
    load({130});
    running("A", 100);
    idle("B", 50, 20, 1000, 30);
    grid.add(CopEntry{.resource = "B",
                      .start = hour(0),
                      .end = hour(1),
                      .status = CopStatus::On,
                      .submitted = at("2026-06-01T14:31")});
    grid.settings.now = at("2026-06-01T15:00");
    EXPECT_EQ(run().commitments.size(), 1U) << "DRUC's snapshot was at 14:30";
    options.process = RucProcess::Hruc;
    EXPECT_TRUE(run().commitments.empty());
    options.process = RucProcess::Druc;
    editCop("B", [](CopEntry& entry) { entry.submitted = at("2026-06-01T14:30"); });
    EXPECT_TRUE(run().commitments.empty());
}

TEST_F(RucTiming, AStartNeedsItsLeadTimeFromNow) {
    load({130, 130, 130, 130});
    running("A", 100);
    idle("B", 50, 20, 1000, 30);
    edit("B", [](Resource& b) { b.coldStartH = 11; }); // 01:30, so hour 2.
    const RucResult result = run();
    EXPECT_THAT(result.shortfallMw, nearMw({30, 30, 0, 0}));
    EXPECT_EQ(result.resources.at("B").standing, "LL..");
    EXPECT_EQ(result.commitments.at(0).instructBy, at("2026-06-01T15:00"));

    edit("B", [](Resource& b) {
        b.initialH = -1;
        b.hotStartH = 3;
        b.hotToIntermediateH = 20;
    });
    EXPECT_TRUE(run().isSecure()) << "A hot start is soon enough";
}

TEST_F(RucTiming, ARunningUnitCanBeKeptOnButNotRestartedInsideItsLeadTime) {
    load({130, 100, 100, 130});
    running("A", 100);
    idle("B", 50, 20, 10, 30);
    edit("B", [](Resource& b) { b.coldStartH = 20; });
    plan("B", -3, 0, CopStatus::On);
    EXPECT_THAT(run().resources.at("B").on, ElementsAre(1, 1, 1, 1));
    edit("B", [](Resource& b) { b.coldStartH = 2; });
    EXPECT_THAT(run().resources.at("B").on, ElementsAre(1, 0, 0, 1));
}

TEST_F(RucTiming, TheInitialStateIsCarriedAlongTheCop) {
    load({130, 130, 130, 130});
    running("A", 100);
    idle("B", 50, 20, 1000, 30);
    edit("B", [](Resource& b) {
        b.initialH = 50;
        b.minDownH = 4;
    });
    plan("B", -10, -2, CopStatus::On);
    EXPECT_THAT(run().resources.at("B").on, ElementsAre(0, 0, 1, 1));
    load({130, 130});
    EXPECT_THAT(report(run()), HasSubstr("within its minimum down time of 4 h"));
}

TEST_F(RucTiming, MinimumUpTimeAndRampsBind) {
    load({100, 160, 100, 100, 100});
    running("A", 100);
    idle("B", 90, 10, 1000, 30);
    edit("B", [](Resource& b) {
        b.minUpH = 4;
        b.rampMwPerMin = 0.5;
        b.moc = 10;
    });
    // Its first hour may be at most 10 + 30 MW, so it starts an hour early to reach 60.
    const RucResult result = run();
    EXPECT_THAT(result.resources.at("B").mw, nearMw({30, 60, 30, 10, 0}));
}

TEST_F(RucTiming, HoursThatHavePassedCannotBeCommitted) {
    load({130, 130, 130, 130, 130});
    running("A", 100);
    idle("B", 50, 20, 1000, 30);
    grid.settings.now = hour(2);
    const Outcome<RucResult> result = runRuc(inputs, options);
    EXPECT_THAT(problemsOf(result), HasSubstr("begins before the case's clock"));
    EXPECT_THAT(result->resources.at("B").on, ElementsAre(0, 0, 0, 0, 1));
}

} // namespace
} // namespace nodal::test
