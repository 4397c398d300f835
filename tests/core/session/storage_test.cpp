#include "core/model/load.h"
#include "core/session/detail/patch.h"
#include "tests/core/session/session_fixture.h"

#include <QFileInfo>

#include <rapidcheck.h>

namespace nodal::test {

TEST(Patch, GivesTheTargetWhateverTheTwoTexts) {
    EXPECT_TRUE(rc::check([] {
        const auto text = rc::gen::container<std::string>(rc::gen::elementOf(std::string("ab]}=+;,1")));
        const QByteArray base = QByteArray::fromStdString(*text);
        const QByteArray target = QByteArray::fromStdString(*text);
        RC_ASSERT(patched(base, patchBetween(base, target)) == target);
    }));
    for (const char* malformed : {"=0,4;", "=4,0;", "+2;a", "=1;", "?", "=18446744073709551615,2;"})
        EXPECT_FALSE(patched("abc", malformed)) << malformed;
}

TEST_F(SessionFile, ARowCostsAboutARowAndEveryRevisionReadsBack) {
    Case grid = session.inputs().grid;
    std::vector<ZoneLoad> load(3000);
    for (int hour = 0; hour < std::ssize(load); ++hour)
        load[hour] = {floorHour(grid.settings.now) + Hours(hour), "NORTH", 100.0 + hour};
    grid.set(load);
    valueOf(session.commit({grid, "import", "All of it."}));
    const Case first = grid;
    const qint64 before = QFileInfo(path).size();
    constexpr int edits = 30;
    for (int edit = 0; edit < edits; ++edit) {
        load[edit * 97 % load.size()].mw = 7;
        grid.set(load);
        valueOf(session.commit({grid, "edit", "One row.", {}, true}));
    }
    // The table is 80 kB. Each edit also has its journal entry and its manifest.
    EXPECT_LT((QFileInfo(path).size() - before) / edits, 2000);
    Session again = reopened();
    EXPECT_TRUE(again.inputs().grid == grid);
    EXPECT_TRUE(verifySession(again));
    for (int edit = 0; edit < edits; ++edit)
        valueOf(again.undo());
    EXPECT_TRUE(again.inputs().grid == first);

    tamper("UPDATE parts SET json = CAST(replace(json, '\",7]', '\",8]') AS BLOB) WHERE base != ''");
    EXPECT_FALSE(verifySession(reopened()));
}

TEST_F(SessionFile, AnyTextLeavesTheJournalWhole) {
    for (const char16_t odd : {u'\uFEFF', u'\uFFFE', u'\uFFFF', u'\0', char16_t{0xD800}}) {
        const QString text = QString(QChar(odd)) + "pasted" + QChar(odd);
        session.setOperator(text);
        valueOf(session.commit({session.inputs().grid, "edit", text, text}));
        EXPECT_EQ(problemsOf(verifySession(reopened())), "") << int{odd};
    }
}

TEST_F(SessionFile, AReasonThatAnEarlierVersionHashedWithItsMarkIsWhole) {
    JournalEntry entry = session.records().journal.back();
    entry.why.prepend(QChar::ByteOrderMark);
    tamper("UPDATE journal SET hash = '" + session.records().chainHash(entry) + u'\'');
    EXPECT_EQ(problemsOf(verifySession(reopened())), "");
}

} // namespace nodal::test
