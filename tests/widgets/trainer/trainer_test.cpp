#include "core/base/installation.h"
#include "core/io/drills/drill_file.h"
#include "core/model/load.h"
#include "core/model/outage_delay.h"
#include "core/session/input_files.h"
#include "tests/widgets/support/window.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot.h"
#include "widgets/common/table_view.h"
#include "widgets/trainer/drill_player.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTabWidget>
#include <QTableView>
#include <QTemporaryDir>

using namespace nodal;
using namespace nodal::test;

namespace {

struct TrainingRoom {
    std::unique_ptr<MainWindow> window = openWindow(samplePath());
    Workspace& page = *window->showWorkspace("trainer");
    DrillPlayer& player = *page.findChild<DrillPlayer*>();

    void press(const char* button) const {
        click(*window, button);
        waitForWork();
    }
    void pressAndAccept(const char* button, const std::function<void(QDialog&)>& fill = {}) const {
        onNextDialog([fill](QDialog& dialog) {
            if (fill)
                fill(dialog);
            click(dialog, "accept");
        });
        press(button);
    }
    void open(const char* drill, const char* button) const {
        child<QListWidget>(page, "drill_list").setCurrentRow(static_cast<int>(bundledDrillNames().indexOf(drill)));
        press(button);
    }
    void acknowledge() const {
        if (child<QWidget>(*window, "alarm_acknowledge_all").isEnabled())
            press("alarm_acknowledge_all");
    }
    // On the outage desk: run the ODE, issue its selection, put right any wrong read-back, and confirm.
    void issueARound() const {
        Workspace& outages = *window->showWorkspace("outages");
        press("step_evaluate");
        outages.runMainStudy();
        waitForWork();
        pressAndAccept("issue");
        press("step_confirm");
        for (const ReadBackSlip& slip : std::vector(player.run()->slips())) {
            if (slip.corrected)
                continue;
            child<TableView>(outages, "instructions").selectRow(slip.instruction.section(u'-', 1).toInt() - 1);
            press("reissue");
            child<TableView>(outages, "instructions").view().clearSelection();
        }
        press("confirm");
        acknowledge();
    }
    // Set NODALDESK_TEST_PICTURES to a folder to see what the test saw.
    void picture(const QString& name, QWidget* of = nullptr) const {
        if (const QString folder = qEnvironmentVariable("NODALDESK_TEST_PICTURES"); !folder.isEmpty()) {
            QTest::qWait(100);
            (of ? of : window.get())->grab().save(folder + u'/' + name + ".png");
        }
    }
};

} // namespace

class TrainerTest : public QObject {
    Q_OBJECT

private slots:
    void aDrillIsPlayedThroughTheWindowAndLeavesTheStudyAlone() {
        const TrainingRoom room;
        const QTemporaryDir folder;
        Desk& desk = room.window->desk();
        const QString studyPath = desk.session().path();
        const QByteArray study = readFile(studyPath);
        child<QLineEdit>(room.page, "drill_trainee").setText("Trainee 7");
        room.picture("library");
        room.open("second-round", "drill_start");
        QVERIFY(child<QLabel>(*room.window, "mode").text().contains("TRAINING"));
        int rounds = 0;
        while (!room.player.run()->isOver()) {
            room.acknowledge();
            if (room.player.run()->alarms().isActive("exemption"))
                room.player.act({.kind = ActionKind::Grant, .heeds = true});
            if (room.player.run()->alarms().isActive("wait_over")) {
                room.issueARound();
                room.picture("round" + QString::number(++rounds));
            }
            room.press("drill_next");
        }
        QVERIFY(rounds >= 2);
        QVERIFY(child<QLabel>(room.page, "debrief_verdict").isVisible());
        const Debrief debrief = room.player.debrief().value();
        QVERIFY2(debrief.run.score >= 90, qPrintable(plainText(debriefReport(debrief))));
        QCOMPARE(debrief.moments.at(0).lapse.measure, "dates");
        QVERIFY(debrief.others.at(0).score <= 35);
        room.picture("debrief");

        answerNextFileDialog(folder.filePath("record.pdf"));
        room.press("debrief_record");
        QVERIFY(readFile(folder.filePath("record.pdf")).contains("/Subtype /Image"));
        answerNextFileDialog(folder.filePath("actions.json"));
        room.press("debrief_actions");
        const RecordedActions recorded = valueOf(readActions(folder.filePath("actions.json"), *debrief.drill));
        QVERIFY(valueOf(playDrill(debrief.drill, recorded.seed.value(), recorded.actions)).samples() ==
                debrief.run.samples);

        room.press("drill_close");
        QVERIFY(!desk.isTraining());
        QCOMPARE(desk.session().path(), studyPath);
        QCOMPARE(readFile(studyPath), study);
    }

    void anAssessmentSurvivesTheWindowAndEndsOnTheRoster() {
        const QTemporaryDir folder;
        std::optional<Simulation> left;
        {
            const TrainingRoom room;
            room.player.setClassFolder(folder.path());
            child<QLineEdit>(room.page, "drill_trainee").setText("Trainee 8");
            child<QCheckBox>(room.page, "drill_assessment").setChecked(true);
            room.open("firm-load", "drill_start");
            QVERIFY(!child<QWidget>(*room.window, "drill_console").isEnabled());
            QVERIFY(!child<QWidget>(*room.window, "drill_rewind").isEnabled());
            room.press("drill_next");
            room.press("order_ers");
            room.press("drill_step");
            QCOMPARE(child<TableView>(*room.window, "alarm_table").model().table().columns.size(), 4U);
            room.picture("orders");
            QVERIFY(!child<QWidget>(*room.window->showWorkspace("outages"), "next_step").isVisible());
            left = *room.player.run();
        }
        const TrainingRoom room;
        room.picture("unfinished");
        child<QPushButton>(child<Banner>(room.page, "drill_unfinished")).click();
        waitForWork();
        QVERIFY(room.player.isAssessment());
        QCOMPARE(toJson(room.player.run()->samples()), toJson(left->samples()));
        QCOMPARE(toJson(room.player.run()->timeline()), toJson(left->timeline()));

        onNextDialog([](QDialog& dialog) { click(dialog, "cancel"); });
        room.press("drill_finish");
        QVERIFY(!room.player.debrief());
        room.pressAndAccept("drill_finish");
        const double score = room.player.debrief().value().run.score;
        child<QTabWidget>(*child<QTabWidget>(room.page).currentWidget()).setCurrentIndex(1);
        room.picture("moments");
        answerNextFileDialog(folder.filePath("actions.json"));
        room.press("debrief_actions");
        room.press("drill_close");

        answerNextFileDialog(writeFile(folder.filePath("bad.json"), "{"));
        room.press("drill_open");
        QVERIFY(child<Banner>(room.page, "drill_problems").isVisible());
        answerNextFileDialog(folder.filePath("actions.json"));
        room.press("drill_open");
        QCOMPARE(child<Banner>(room.page, "drill_problems").text(), "");
        QCOMPARE(room.player.debrief().value().run.score, score);
        room.press("drill_close");

        child<QTabWidget>(room.page).setCurrentIndex(4);
        room.pressAndAccept("class_review",
                            [](QDialog& dialog) { child<QLineEdit>(dialog, "comment").setText("Again."); });
        QVERIFY(child<TableView>(room.page, "class_roster").copiedText().contains("Again."));
        room.picture("class");
        room.press("class_open");
        QCOMPARE(room.player.debrief().value().run.score, score);
        QCOMPARE(room.player.records().attempts()->size(), 1U);
        room.player.setClassFolder(ClassRecords::usualFolder());
    }

    void theClockPlaysRewindsAndTakesBackAnEdit() {
        const TrainingRoom room;
        Desk& desk = room.window->desk();
        room.player.start([](const Progress&) { return readDrill(dataPath("drills/release-1.0/second-round.json")); },
                          1, {}, DrillPlayer::Mode::Train);
        waitForWork();
        const Time start = room.player.run()->now();
        room.pressAndAccept("alarm_shelve",
                            [](QDialog& dialog) { child<QLineEdit>(dialog, "reason").setText("Known"); });
        QCOMPARE(child<TableView>(*room.window, "alarm_table").model().table().title, "0 unacknowledged, 1 shelved");
        room.press("drill_step");
        QCOMPARE(desk.grid().settings.now, start + Minutes(5));
        QTest::keyClick(&child<QComboBox>(*room.window, "drill_speed"), Qt::Key_End);
        click(*room.window, "drill_play");
        QTRY_VERIFY_WITH_TIMEOUT(room.player.isSlowed(), 60000);
        room.press("drill_play");
        QCOMPARE(room.player.run()->now(), at("2026-04-15T15:00"));

        Change edit{desk.grid(), "edit", "Less load", {}, true};
        std::vector<ZoneLoad> load = edit.after.rows<ZoneLoad>();
        load[0].mw = 1;
        edit.after.set(load);
        QVERIFY(desk.apply(edit));
        QTRY_VERIFY(desk.grid().rows<ZoneLoad>()[0].mw > 1);

        room.issueARound();
        room.pressAndAccept("drill_rewind");
        QVERIFY(desk.grid().rows<OutageDelay>().empty());
        room.pressAndAccept("drill_rewind",
                            [](QDialog& dialog) { child<QComboBox>(dialog, "branch").setCurrentIndex(1); });
        QVERIFY(!desk.grid().rows<OutageDelay>().empty());

        room.pressAndAccept("drill_rewind");
        room.press("drill_close");
        room.player.resume(room.player.records().attempts()->back().id);
        waitForWork();
        QCOMPARE(room.player.branches().back().present().issues().size(), 1U);
    }

    void theInstructorInjectsWhatOnlyTheConsoleShows() {
        const TrainingRoom room;
        room.open("winter-storm", "drill_start");
        room.press("drill_console");
        onNextDialog([](QDialog& dialog) { click(dialog, "cancel"); });
        QVERIFY(!room.window->close());
        room.pressAndAccept("drill_inject", [&room](QDialog& dialog) {
            child<QComboBox>(dialog, "kind").setCurrentIndex(static_cast<int>(EventKind::LoadMiss));
            child<QDoubleSpinBox>(dialog, "percent").setValue(10);
            room.picture("inject", &dialog);
        });
        const std::vector<PlotSeries>& series = child<Plot>(*room.window, "drill_truth_plot").content().series;
        QVERIFY(qAbs(series.at(1).y.at(1) / series.at(3).y.at(1) - 1.1) < 1e-4);
        QVERIFY(!child<TableView>(room.page, "drill_log").copiedText().contains("+10%"));
        room.picture("console", &child<QWidget>(*room.window, "instructor_console"));
    }

    void aDemonstrationSpeaksUntilItIsTakenOver() {
        const TrainingRoom room;
        room.open("heat-wave", "drill_demonstrate");
        QVERIFY(child<QLabel>(*room.window, "drill_caption").text().contains("forecast to be short"));
        room.press("drill_next");
        QVERIFY(child<QLabel>(*room.window, "drill_caption").text().contains("declares an Emergency Condition"));
        room.picture("demonstration");
        room.press("drill_take_over");
        QVERIFY(!room.player.isPlaying() && !room.player.run()->isScripted());
        QVERIFY(!child<QLabel>(*room.window, "drill_caption").isVisible());
        QVERIFY(child<QWidget>(*room.window, "alarm_table").isVisible());
        QCOMPARE(room.window->font(), QApplication::font());
    }

    void aDrillIsAuthoredFromTheOpenCaseAndSavedAsOneFile() {
        const TrainingRoom room;
        const QTemporaryDir folder;
        child<QTabWidget>(room.page).setCurrentIndex(3);
        room.press("author_new");
        room.pressAndAccept("author_add", [](QDialog& dialog) { child<QDoubleSpinBox>(dialog, "mw").setValue(1200); });
        const Plot& timeline = child<Plot>(room.page, "author_timeline");
        QTest::keyClick(timeline.canvas(), Qt::Key_Down);
        QTest::keyClick(timeline.canvas(), Qt::Key_Left, Qt::ShiftModifier);
        QTest::keyClick(&child<QWidget>(room.page, "author_must_declare"), Qt::Key_Space);
        room.picture("author");
        onNextDialog([](QDialog& dialog) { click(dialog, "cancel"); });
        QVERIFY(!room.window->close());
        answerNextFileDialog(folder.filePath("mine.json"));
        room.press("author_save");
        const Drill drill = valueOf(readDrill(folder.filePath("mine.json")));
        QCOMPARE(drill.events.at(0).mw, 1200);
        QCOMPARE(drill.events.at(0).trigger.at, at("2026-04-16T14:00"));
        QVERIFY(!drill.usesSample && drill.base.grid == room.window->desk().grid());
        QCOMPARE(child<QListWidget>(room.page, "drill_list").count(), bundledDrillNames().size() + 1);
        room.press("author_try");
        QVERIFY(!room.window->desk().grid().settings.emergency->declared);
    }
};

WINDOW_TEST_MAIN(TrainerTest)
#include "trainer_test.moc"
