#include "core/outage/clocks.h"
#include "core/ruc/ruc_study.h"
#include "core/ruc/steps/ruc_read_back.h"
#include "core/session/outage_records.h"
#include "core/workflow/acting.h"
#include "core/workflow/handover.h"
#include "core/workflow/resource_card.h"
#include "core/workflow/ruc_ticks.h"
#include "core/workflow/situation.h"
#include "tests/core/outage/small_desk.h"

namespace nodal::test {
namespace {

class Shift : public testing::Test {
protected:
    template <class Study>
    std::shared_ptr<const Stored<Study>> run(const typename Study::Options& options = {}) {
        valueOf(session.record(valueOf(runStudy(Study::name, session.inputs(), toJson(options).toObject())),
                               session.inputs()));
        return std::make_shared<const Stored<Study>>(
            valueOf(loadStudy<Study>(session, session.records().studies.back())));
    }
    void take(const Outcome<Change>& step) { valueOf(session.commit(valueOf(step))); }
    // The small desk with this load at one time, and 800 MW at every other.
    void start(const char* peak, double mw) {
        SmallDesk desk;
        desk.grid().settings.emergency.reset();
        editRow(desk.grid(), &Resource::name, "A", [](Resource& unit) { unit.lslMw = 50; });
        desk.setLoad([&](Time hour) { return hour == at(peak) ? mw : 800; });
        session = valueOf(Session::create({}, desk.inputs, "test"));
    }
    std::string notices() const {
        QStringList texts;
        for (const Notice& notice : situationOf(session.inputs(), &session).notices)
            texts << notice.text;
        return texts.join(u'\n').toStdString();
    }

    Session session = valueOf(Session::create({}, SmallDesk().inputs, "test"));
};

TEST_F(Shift, TheOverviewNeverLooksSafeWhereAStudyIsNot) {
    start("2026-06-01T11:00", 1200); // 400 MW to spare on paper, but a start takes 2 h.
    EXPECT_THAT(notices(), HasSubstr("600 MW cannot start in time, which leaves the hour 300 MW short"));
    run<RucStudy>({.process = RucProcess::Hruc});
    EXPECT_THAT(session.records().journal.back().what.toStdString(), HasSubstr("Short by up to 200 MW"));
    EXPECT_THAT(notices(), HasSubstr("HRUC leaves 200 MW of load unserved at 2026-06-01 11:00"));
    take(advanceClock(session.inputs(), at("2026-06-01T10:30")));
    EXPECT_THAT(notices(), HasSubstr("The case has changed since"));
    take(advanceClock(session.inputs(), at("2026-06-01T12:00")));
    EXPECT_EQ(notices(), "");
}

TEST_F(Shift, ACommitmentLeftForLaterKeepsItsDeadline) {
    start("2026-06-02T08:00", 1050); // Only A is left by then, and it takes 2 h to start.
    const auto study = run<RucStudy>({.process = RucProcess::Druc});
    RucTicks ticks(study);
    ticks.tickCommitments(true);
    EXPECT_THAT(ticks.tickedKeys(), IsEmpty());
    EXPECT_THAT(ticks.whatIsLeft().toStdString(),
                AllOf(HasSubstr("by 06-02 06:00"), HasSubstr("50 MW short at 06-02 08:00")));
    const Outcome<Change> issued = issueStudy(session, *study, ticks.review({}));
    EXPECT_THAT(problemsOf(issued), AllOf(HasSubstr("A (06-02 06:00"), HasSubstr("DRUC follows the DAM")));
    take(issued);
    take(advanceClock(session.inputs(), at("2026-06-02T05:00")));
    EXPECT_THAT(notices(), HasSubstr("too late for A"));
    take(advanceClock(session.inputs(), at("2026-06-02T07:00")));
    EXPECT_THAT(notices(), HasSubstr("now too late to start for the hours recommended: A"));
}

TEST_F(Shift, AStudyThatStoppedShortCannotBeIssued) {
    start("2026-06-02T08:00", 1050);
    Stored<RucStudy> study = *run<RucStudy>({.process = RucProcess::Druc});
    study.result.unsearchedHours = 1;
    EXPECT_THAT(problemsOf(issueStudy(session, study)), HasSubstr("merit order"));
    study.result.unsearchedHours = 0;
    study.result.end = CommitmentEnd::SolverFailed;
    EXPECT_THAT(problemsOf(issueStudy(session, study)), HasSubstr("proves nothing"));
}

TEST_F(Shift, RucInstructionsAreReadBackByQse) {
    start("2026-06-02T08:00", 1050);
    take(issueStudy(session, *run<RucStudy>({.process = RucProcess::Druc})));
    EXPECT_THAT(notices(), HasSubstr("not yet read back by: Q1"));
    EXPECT_THAT(problemsOf(recordRucReadBack(session.inputs(), "Q2", {})), HasSubstr("No instruction is waiting"));
    take(recordRucReadBack(session.inputs(), "Q1", "Night desk"));
    EXPECT_THAT(notices(), Not(HasSubstr("read back")));
}

TEST_F(Shift, TheDocumentsAreOfTheEvaluationThatWasActedOn) {
    const auto ode = run<OdeStudy>();
    take(issueDelays(session.inputs(), ode->result, {{"OB", "OC"}, "Crew is on site"}));
    Case tripped = session.inputs().grid;
    tripped.add(Outage{"TRIP",
                       "BASE",
                       {},
                       OutageType::Forced,
                       OutageStatus::Accepted,
                       at("2026-06-01T10:00"),
                       at("2026-06-01T10:00"),
                       at("2026-06-05T00:00")});
    take(Change{tripped, "edit", "A trip.", {}, true});
    run<OdeStudy>();
    valueOf(session.undo());
    const std::vector<NamedDocument> documents = valueOf(deskDocuments(session));
    ASSERT_EQ(documents.front().fileName, "ode-report");
    EXPECT_EQ(documents.at(1).fileName, "declaration");
    EXPECT_THAT(plainText(documents.front().report).toStdString(), HasSubstr("250 MW short before"));
    EXPECT_THAT(plainText(documents.front().report.tables.front()).toStdString(),
                AllOf(testing::ContainsRegex("Spared +OA +A +Crew is on site"),
                      testing::ContainsRegex("ODI-2 +OC +C +.*ahead of OA")));
}

TEST_F(Shift, TheHandoverTellsWhatStandsAndWhatHappenedSinceTheLast) {
    session.setOperator("Day desk");
    take(logEntry(session.inputs(), "Q1 rang about a tube leak"));
    take(issueDelays(session.inputs(), run<OdeStudy>()->result, {}));
    EXPECT_THAT(plainText(handoverReport(session)).toStdString(),
                AllOf(testing::ContainsRegex("Day desk +Q1 rang"),
                      testing::ContainsRegex("ODI-2 +B +Q1 .*Not confirmed"), HasSubstr("Run DRUC")));
    EXPECT_THAT(problemsOf(handOver(session.inputs(), " ", {})), HasSubstr("Name who"));
    take(handOver(session.inputs(), "Night desk", "Watch Q1"));
    EXPECT_THAT(plainText(handoverReport(session)).toStdString(),
                AllOf(Not(HasSubstr("Q1 rang")), HasSubstr("Watch Q1"), HasSubstr("ODI-2")));
    EXPECT_THAT(plainText(resourceCard(session, "B")).toStdString(), HasSubstr("Delayed by ODI-2"));
    EXPECT_THAT(plainText(qseCard(session.inputs().grid, "Q1")).toStdString(), HasSubstr("ODI-1"));
}

} // namespace

} // namespace nodal::test
