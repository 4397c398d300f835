#include "core/session/input_files.h"
#include "tests/core/session/session_fixture.h"

namespace nodal::test {
using testing::HasSubstr;

TEST_F(SessionFile, ReopensExactlyAsItWas) {
    const QString hostile = "'; DROP TABLE journal; -- <b>=1+1</b> ñ";
    ASSERT_TRUE(session.commit(addUnit(session, hostile)));
    ASSERT_TRUE(session.changeRules(valueOf(rulesNamed("rtc").with("market", "voll", 1234.56)), "why not"));
    recordOde();
    const Session again = reopened();
    EXPECT_TRUE(again.inputs().grid == session.inputs().grid);
    EXPECT_TRUE(again.inputs().rules == session.inputs().rules);
    EXPECT_EQ(toJson(again.records().journal), toJson(session.records().journal));
    const JournalEntry& entry = again.records().journal.at(1);
    EXPECT_EQ(std::tie(entry.who, entry.what, entry.why),
              std::tuple("tester", "Added " + hostile, "testing " + hostile));
    EXPECT_EQ(valueOf(again.resultOf(*again.latest("ode")))["selected"].toArray(), QJsonArray{"P1"});
    EXPECT_TRUE(verifySession(again));
}

TEST_F(SessionFile, KeepsEveryTableOfTheSample) {
    const Inputs sample = valueOf(loadInputs(samplePath()));
    ASSERT_TRUE(Session::create(folder.filePath("sample.nodaldesk"), sample, {}));
    EXPECT_TRUE(valueOf(Session::open(folder.filePath("sample.nodaldesk"))).inputs().grid == sample.grid);
}

TEST_F(SessionFile, ABadChangeStoresNothing) {
    const QByteArray before = readFile(path);
    EXPECT_THAT(problemsOf(session.commit(addUnit(session, "OAK"))), HasSubstr("OAK is listed twice"));
    EXPECT_FALSE(session.changeRules(valueOf(session.inputs().rules.with("market", "voll", -1)), {}));
    EXPECT_EQ(unitsOf(session), 2U);
    EXPECT_EQ(readFile(path), before);
}

TEST_F(SessionFile, UndoAndRedoAppendAndStopAtAnInstruction) {
    ASSERT_TRUE(session.commit(addUnit(session, "A", false)));
    ASSERT_TRUE(session.commit(addUnit(session, "B")));
    ASSERT_TRUE(session.commit(addUnit(session, "C")));
    ASSERT_TRUE(session.undo());
    session = reopened();
    EXPECT_EQ(std::pair(session.undoSummary(), session.redoSummary()),
              std::pair(QString("Added B"), QString("Added C")));
    ASSERT_TRUE(session.undo());
    EXPECT_EQ(unitsOf(session), 3U);
    EXPECT_THAT(problemsOf(session.undo()), HasSubstr("can only be withdrawn"));
    ASSERT_TRUE(session.redo());
    ASSERT_TRUE(session.redo());
    EXPECT_EQ(unitsOf(session), 5U);
    EXPECT_FALSE(session.redo());
    EXPECT_EQ(journalTable(session).rows.size(), 8U);
}

TEST_F(SessionFile, AResultIsStaleOnlyWhileWhatItReadDiffers) {
    recordOde();
    const StudyRecord study = *session.latest("ode");
    ASSERT_TRUE(session.commit(addUnit(session, "ASH")));
    EXPECT_TRUE(session.isStale(study));
    EXPECT_THAT(valueOf(storedReport(session, study)).paragraphs.front().toStdString(), HasSubstr("Stale"));
    EXPECT_EQ(studiesTable(session).rows.at(0).tone, Tone::Muted);
    EXPECT_EQ(valueOf(session.inputsOf(study)).grid.rows<Resource>().size(), 2U);
    EXPECT_TRUE(valueOf(rerunStudy(session, study)).empty());
    ASSERT_TRUE(session.undo());
    EXPECT_FALSE(session.isStale(study));
}

TEST_F(SessionFile, ARerunNamesWhatDiffers) {
    FinishedStudy study = valueOf(runStudy("ode", session.inputs(), {}));
    Inputs tighter = session.inputs();
    tighter.grid.settings.reserveTargetMw += 5;
    ASSERT_TRUE(session.record(study, tighter));
    EXPECT_EQ(session.inputs().grid.settings.reserveTargetMw, 40);
    const std::vector<Difference> differences = valueOf(rerunStudy(session, *session.study(1)));
    const Difference* shortfall = findBy(differences, &Difference::path, "shortfall_before_mw");
    ASSERT_NE(shortfall, nullptr);
    EXPECT_EQ(std::pair(shortfall->stored.toDouble(), shortfall->rerun.toDouble()), std::pair(90.0, 95.0));
    EXPECT_EQ(differencesReport(*session.study(1), differences).tables.at(0).rows.size(), differences.size());
}

TEST_F(SessionFile, SaveAsCarriesTheHistoryAndCreateNeverReplaces) {
    Session scratch = valueOf(Session::create({}, twoUnitInputs(), {}));
    ASSERT_TRUE(scratch.commit(addUnit(scratch, "ASH")));
    EXPECT_THAT(problemsOf(Session::create(path, twoUnitInputs(), {})), HasSubstr("already there"));
    Session copy = valueOf(valueOf(scratch.saveAs(path)).saveAs(folder.filePath("copy.nodaldesk")));
    ASSERT_TRUE(copy.undo());
    EXPECT_EQ(std::pair(unitsOf(reopened()), unitsOf(copy)), std::pair(size_t{3}, size_t{2}));
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files).size(), 2);
}

TEST_F(SessionFile, TheJournalOnlyAppends) {
    Database database(path);
    database.run("UPDATE journal SET who = 'someone else'");
    EXPECT_THAT(problemsOf(database.status()), HasSubstr("only appends"));
}

TEST_F(SessionFile, VerifyFindsEachKindOfTampering) {
    ASSERT_TRUE(session.commit(addUnit(session, "ASH")));
    recordOde();
    const QByteArray sound = readFile(path);
    const std::map<QString, const char*> expected{
        {"UPDATE journal SET why = 'another reason' WHERE id = 2", "entry 2"},
        {"UPDATE studies SET options = '{\"order\":\"lifo\"}'", "entry 3"},
        {"UPDATE revisions SET summary = '' WHERE id = 1", "entry 1"},
        {"UPDATE parts SET json = '{}' WHERE hash = (SELECT result FROM studies)", "checksum"},
        {"DELETE FROM journal WHERE id = 3", "entries are missing"}};
    for (const auto& [statement, cause] : expected) {
        writeFile(path, sound);
        tamper(statement);
        EXPECT_THAT(problemsOf(verifySession(reopened())), HasSubstr(cause)) << statement.toStdString();
    }
    tamper("DELETE FROM journal WHERE id = 1");
    EXPECT_THAT(problemsOf(Session::open(path)), HasSubstr("records are missing"));
}

TEST_F(SessionFile, ACaseWithItsOwnRulesExportsAndReadsBackEqual) {
    Inputs inputs = twoUnitInputs();
    inputs.rules = valueOf(inputs.rules.with("market", "voll", 4321)).renamed("mine");
    ASSERT_TRUE(saveInputs(inputs, folder.filePath("out")));
    const Inputs again = valueOf(loadInputs(folder.filePath("out")));
    EXPECT_TRUE(again.grid == inputs.grid);
    EXPECT_TRUE(again.rules == inputs.rules);
}

} // namespace nodal::test
