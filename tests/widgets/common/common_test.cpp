#include "core/catalog/glossary.h"
#include "core/outage/evaluation/ode.h"
#include "core/workflow/settings_step.h"
#include "tests/support/small_case.h"
#include "tests/widgets/support/window.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot.h"
#include "widgets/common/study_watch.h"
#include "widgets/common/table_view.h"
#include "widgets/common/time_edit.h"
#include "widgets/common/time_ticks.h"
#include "widgets/common/workspace.h"

#include <QAbstractItemModelTester>
#include <QLineEdit>
#include <QSignalSpy>
#include <QTabWidget>
#include <QTableView>
#include <QTemporaryDir>
#include <QThread>
#include <QVBoxLayout>

namespace nodal::test {

// Each page notes its name when it is refreshed.
class NotingWorkspace : public Workspace {
public:
    explicit NotingWorkspace(Desk& desk) : Workspace(desk) {
        (new QVBoxLayout(this))
            ->addWidget(makeTabs("tabs", {}, {{new Tab(desk, notes, "a"), "a"}, {new Tab(desk, notes, "b"), "b"}}));
    }
    QString notes;

private:
    struct Tab : Page {
        Tab(Desk& desk, QString& into, const char* note) : Page(desk), notes(into), name(note) {}
        void refresh() override { notes += name; }
        QString& notes;
        const char* name;
    };
    void refresh() override { notes += u'W'; }
};

class CommonWidgets : public QObject {
    Q_OBJECT

    static ReportTable units() {
        return {"Units",
                {{"Name"}, {"MW"}},
                {{{QString("OAK"), 1200.0}, Tone::Alarm, "OAK", "Because <i>so</i>."},
                 {{QString("=1+1"), 90.0}, Tone::Normal, "F"},
                 {{QString("ELM"), {}}, Tone::Normal, "ELM"}}};
    }
    static QStringList labelsOf(const char* from, const char* to, int most) {
        QStringList labels;
        for (const Time tick : timeTicks({at(from), at(to)}, most))
            labels << timeTickLabel(tick, false);
        return labels;
    }

    static Session emergencySession(const QString& path = {}) {
        Inputs inputs = twoUnitInputs();
        inputs.grid.settings.emergency = Emergency{{}, at("2026-07-01T12:00"), at("2026-07-01T14:00")};
        return valueOf(Session::create(path, inputs, {}));
    }
    static void evaluate(Desk& desk) {
        desk.run<OdeStudy>({});
        waitForWork();
    }
    static void setReserveTarget(Desk& desk, double mw) {
        QVERIFY(desk.apply(editSettings(desk.grid(), {"Case", mw, {}, emergencyToOffer(desk.grid().settings)})));
    }

private slots:
    void aPageRefreshesOnlyInViewAndAfterItsWorkspace() {
        Desk desk(emergencySession());
        NotingWorkspace workspace(desk);
        setReserveTarget(desk, 1);
        workspace.show();
        QCOMPARE(workspace.notes, "Wa");
        setReserveTarget(desk, 2);
        QCOMPARE(workspace.notes, "WaWa");
        workspace.hide();
        workspace.show();
        child<QTabWidget>(workspace).setCurrentIndex(1);
        child<QTabWidget>(workspace).setCurrentIndex(0);
        QCOMPARE(workspace.notes, "WaWaba");
    }

    void aWatchTellsOfEachNewStudyOnce() {
        Desk desk(emergencySession());
        StudyWatch<OdeStudy> watch(desk);
        QVERIFY(watch.changed() && !watch);
        evaluate(desk);
        QVERIFY(watch.changed() && !watch.isStale());
        QCOMPARE(watch.shared(), desk.latest<OdeStudy>());
        setReserveTarget(desk, 75);
        QVERIFY(!watch.changed() && watch.isStale());
        QCOMPARE(watch.inputs().grid.settings.reserveTargetMw, 40);

        // The first study of another session has the same number.
        desk.open(emergencySession());
        QVERIFY(!watch);
        setReserveTarget(desk, 10);
        evaluate(desk);
        QVERIFY(watch.changed());
        QCOMPARE(watch.result().shortfallBeforeMw, 350 + 10 - 300);
    }

    void aStudyWhoseInputsCannotBeReadIsNotShownAgainstTodays() {
        const QTemporaryDir folder;
        Desk desk(emergencySession(folder.filePath("s.nodaldesk")));
        evaluate(desk);
        setReserveTarget(desk, 75);
        QVERIFY(QFile::remove(desk.session().path()));
        const QSignalSpy raised(&desk, &Desk::problemsRaised);
        StudyWatch<OdeStudy> watch(desk);
        QVERIFY(watch.changed() && !watch && !watch.changed());
        QCOMPARE(raised.size(), 1);
    }

    void aTableSortsByValueFiltersAndCopiesTextAsText() {
        TableView table;
        const QAbstractItemModelTester tester(table.view().model());
        table.setTable(units());
        table.view().sortByColumn(1, Qt::AscendingOrder);
        QCOMPARE(table.copiedText(), "Name\tMW\n'=1+1\t90\nOAK\t1200\nELM\t\n");
        QCOMPARE(table.model().index(0, 0).data().toString(), "■ OAK");
        QVERIFY(table.model().index(0, 0).data(Qt::ToolTipRole).toString().contains("&lt;i&gt;"));
        QTest::keyClicks(&child<QLineEdit>(table), "oak");
        QCOMPARE(table.copiedText(), "Name\tMW\nOAK\t1200\n");
    }

    void tablesShareASelectionAndWorkFromTheKeyboard() {
        Desk desk(valueOf(Session::create({}, twoUnitInputs(), {})));
        const QSignalSpy explained(&desk, &Desk::explanationRequested);
        TableView first(&desk);
        TableView second(&desk);
        first.setTable(units());
        second.setTable(units());
        first.model().setCheckable(true);
        first.selectKey("F");
        for (const Qt::Key key : {Qt::Key_Up, Qt::Key_Space, Qt::Key_Return})
            QTest::keyClick(&first.view(), key);
        QCOMPARE(second.currentKey(), "OAK");
        QCOMPARE(first.model().checkedKeys(), QStringList{"OAK"});
        QCOMPARE(explained.at(0).at(1).toString(), "Because <i>so</i>.\n\nName: OAK\nMW: 1,200");
    }

    void ticksFollowTheCentralClockThroughBothChanges() {
        QCOMPARE(labelsOf("2026-11-01T00:00", "2026-11-01T03:00", 4),
                 (QStringList{"11-01", "01:00", "01:00", "02:00", "03:00"}));
        QCOMPARE(labelsOf("2026-03-08T00:00", "2026-03-08T04:00", 3),
                 (QStringList{"03-08", "01:00", "03:00", "04:00"}));
        QCOMPARE(labelsOf("2026-10-31T12:00", "2026-11-03T12:00", 4), (QStringList{"11-01", "11-02", "11-03"}));
        QCOMPARE(labelsOf("2026-01-15T00:00", "2026-12-15T00:00", 4), (QStringList{"04-01", "07-01", "10-01"}));
    }

    void aPlotDrawsReadsOutAndExports() {
        Plot plot;
        plot.resize(600, 400);
        plot.show();
        plot.setContent({.title = "Curve",
                         .x = {"MW"},
                         .y = {"$/MWh"},
                         .series = {{"Price", {0, 10, 20}, {100, 100, 0}, Ink::Teal}}});
        const QPoint onCurve = plot.pixelAt(5, 100);
        const QImage picture = plot.canvas()->grab().toImage();
        QVERIFY(picture.pixelColor(onCurve) != picture.pixelColor(onCurve + QPoint(3, 25)));
        QCOMPARE(readOutAt(plot.content(), 15, nullptr), "15  ·  Price 50");
        QTest::keyClick(plot.canvas(), Qt::Key_Left);
        QCOMPARE(plot.readOut(), "10 · Price 100");

        plot.setLogScale(true);
        const QTemporaryDir folder;
        for (const char* name : {"p.png", "p.pdf", "p.csv"})
            QVERIFY(plot.exportTo(folder.filePath(name)));
        QCOMPARE(QImage(folder.filePath("p.png")).width(), 2 * plot.canvas()->width());
        QVERIFY(readFile(folder.filePath("p.pdf")).startsWith("%PDF"));
        QVERIFY(readFile(folder.filePath("p.csv")).contains("Price,10,100"));
        QVERIFY(!plot.exportTo(folder.filePath("absent/p.png")));
    }

    void aBlockDragsByWholeHours() {
        const double noon = plotX(at("2026-07-01T12:00"));
        Plot plot;
        plot.resize(800, 300);
        plot.show();
        plot.setContent({.isTime = true,
                         .x = {.from = noon - 36000, .to = noon + 36000},
                         .lanes = {"A", "B"},
                         .blocks = {{.lane = 1, .from = noon, .to = noon + 7200, .key = "P1", .isDraggable = true}}});
        const QSignalSpy dropped(&plot, &Plot::blockDropped);
        QTest::mousePress(plot.canvas(), Qt::LeftButton, {}, plot.pixelAt(noon + 3600, 1));
        QTest::mouseRelease(plot.canvas(), Qt::LeftButton, {}, plot.pixelAt(noon + 3600 * 4.2, 1));
        QTest::keyClick(plot.canvas(), Qt::Key_Down);
        QTest::keyClick(plot.canvas(), Qt::Key_Left, Qt::ShiftModifier);
        QCOMPARE(dropped.size(), 2);
        QCOMPARE(dropped.at(0), (QVariantList{"P1", 3 * 3600.0}));
        QCOMPARE(dropped.at(1), (QVariantList{"P1", -3600.0}));
    }

    void aTimeStepsThroughTheRepeatedHourAndRefusesNonsense() {
        FormDialog form(nullptr, {}, {}, "OK");
        TimeEdit* edit = form.addTime("when", "When", at("2026-11-01T01:00-05:00"));
        QTest::keyClick(edit, Qt::Key_Up);
        QCOMPARE(edit->text(), "2026-11-01 01:00 CST");
        edit->selectAll();
        QTest::keyClicks(edit, "2026-07-01 09:00 CST");
        QVERIFY(edit->time() == at("2026-07-01T09:00"));
        edit->selectAll();
        QTest::keyClicks(edit, "2026-11-01 01:30");
        form.accept();
        QCOMPARE(form.result(), QDialog::Rejected);
        QVERIFY(child<Banner>(form).text().contains("happens twice"));
    }

    void aNewerJobDropsTheOlderAnswer() {
        Job job;
        QStringList delivered;
        const auto keep = [&delivered](const QString& answer) { delivered << answer; };
        const auto untilCancelled = [](const Progress& progress) {
            while (!progress.cancelled())
                QThread::yieldCurrentThread();
            return QString("cancelled");
        };
        job.start(untilCancelled, keep);
        job.start([](const Progress&) { return QString("new"); }, keep);
        Job::waitForAll();
        waitForWork();
        job.start(untilCancelled, keep);
        job.cancel();
        waitForWork();
        QCOMPARE(delivered, (QStringList{"new", "cancelled"}));
    }

    void acronymsAreExplained() {
        QVERIFY(definitionsIn("Two ODIs").startsWith("ODI: Outage Delay Instruction."));
        QCOMPARE(definitionsIn("MODIFIED"), "");
    }
};

} // namespace nodal::test

WINDOW_TEST_MAIN(nodal::test::CommonWidgets)
#include "common_test.moc"
