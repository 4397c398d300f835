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

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QListWidget>
#include <QTabWidget>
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
        if (child<QWidget>(outages, "reissue").isEnabled())
            press("reissue");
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
            const Simulation& run = *room.player.run();
            if (run.alarms().isActive("wait_over")) {
                room.issueARound();
                room.picture("round" + QString::number(++rounds));
            }
            room.press("drill_next");
        }
        QVERIFY(rounds >= 2);
        QVERIFY(child<QLabel>(room.page, "debrief_verdict").isVisible());
        const Debrief debrief = room.player.debrief().value();
        QVERIFY2(debrief.run.score >= 90, qPrintable(plainText(debriefReport(debrief))));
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

    void theClockPlaysRewindsAndTakesBackAnEdit() {
        const TrainingRoom room;
        Desk& desk = room.window->desk();
        room.open("second-round", "drill_start");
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
        room.press("author_try");
        QVERIFY(!room.window->desk().grid().settings.emergency->declared);
    }
};

WINDOW_TEST_MAIN(TrainerTest)
#include "trainer_test.moc"
