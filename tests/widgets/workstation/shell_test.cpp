#include "app/workstation/session_store.h"
#include "app/workstation/workspaces.h"
#include "core/model/resource.h"
#include "core/outage/evaluation/ode.h"
#include "core/session/input_files.h"
#include "tests/support/small_case.h"
#include "tests/widgets/support/window.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/table_view.h"

#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTableView>
#include <QTemporaryDir>
#include <QTextBrowser>

namespace nodal::test {

class Shell : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString smallCase() const { return m_folder.filePath("small"); }

private slots:
    void initTestCase() { QVERIFY(saveInputs(twoUnitInputs(), smallCase())); }

    void theSampleOpensOnItsShortfallAndLeadsToTheOutages() {
        const auto window = openWindow(samplePath());
        QVERIFY(child<QLabel>(*window, "worst_margin").text().contains("2026-04-16"));
        waitForWork();
        click(child<Banner>(*window, "next_step"), "banner_action");
        QCOMPARE(window->currentWorkspace().objectName(), "outages");
        QCOMPARE(recentSessions().value(0), window->desk().session().path());
    }

    void aBadCaseLeavesTheOpenSessionAlone() {
        const auto window = openWindow(smallCase());
        const QString before = window->desk().session().path();
        QVERIFY(saveInputs(twoUnitInputs(), m_folder.filePath("bad")));
        writeFile(m_folder.filePath("bad/load.csv"), "start,zone,mw\n2026-07-01T09:00,1,lots\n");
        answerNextFileDialog(m_folder.filePath("bad"));
        trigger(*window, "open_case");
        waitForWork();
        QVERIFY(child<Banner>(*window, "messages").text().contains("load.csv line 2"));
        QCOMPARE(window->desk().session().path(), before);
    }

    void anEditIsSavedAtOnceAndCanBeUndone() {
        const auto window = openWindow(smallCase());
        onNextDialog([](QDialog& dialog) {
            child<QDoubleSpinBox>(dialog, "reserve").setValue(100);
            click(dialog, "accept");
        });
        trigger(*window, "edit_case");
        QVERIFY(child<QLabel>(*window, "worst_margin").text().contains("-150 MW"));
        QCOMPARE(valueOf(Session::open(window->desk().session().path())).inputs().grid.settings.reserveTargetMw, 100);
        trigger(*window, "undo");
        QVERIFY(child<QLabel>(*window, "worst_margin").text().contains("-90 MW"));

        answerNextFileDialog(m_folder.filePath("kept.nodaldesk"));
        trigger(*window, "save_session_as");
        QCOMPARE(openWindow(m_folder.filePath("kept.nodaldesk"))->desk().session().records().journal.size(), 3U);
    }

    void aChangedRuleSetLosesItsBuiltInName() {
        const auto window = openWindow(smallCase());
        onNextDialog([](QDialog& dialog) {
            auto& parameters = child<TableView>(dialog);
            parameters.selectKey("market.voll");
            onNextDialog([](QDialog& value) {
                child<QLineEdit>(value, "value").setText("dear");
                click(value, "accept");
                QVERIFY(child<Banner>(value).text().contains("Expected a number"));
                child<QLineEdit>(value, "value").setText("7000");
                click(value, "accept");
            });
            QTest::keyClick(&parameters.view(), Qt::Key_Return);
            click(dialog, "accept");
        });
        trigger(*window, "edit_rules");
        QCOMPARE(window->desk().inputs().rules.name(), "nprr930-changed");
        QCOMPARE(window->desk().inputs().rules.toJsonObject()["market"].toObject()["voll"].toInt(), 7000);
    }

    void findAnythingGoesToAnOutage() {
        const auto window = openWindow(smallCase());
        onNextDialog([](QDialog& dialog) {
            QTest::keyClicks(&child<QLineEdit>(dialog, "search"), "outage elm");
            QTest::keyClick(&child<QLineEdit>(dialog, "search"), Qt::Key_Return);
        });
        trigger(*window, "find");
        QCOMPARE(window->currentWorkspace().objectName(), "outages");
        QCOMPARE(window->desk().selection(), "P1");
        QVERIFY(child<QPlainTextEdit>(*window, "explanation").toPlainText().contains("resource: ELM"));
    }

    void trainingIsMarkedAndNeverWritesToTheSession() {
        const auto window = openWindow(smallCase());
        Desk& desk = window->desk();
        const QString path = desk.session().path();
        const QByteArray before = readFile(path);
        desk.beginTraining(desk.inputs(), "drill");
        QVERIFY(child<QLabel>(*window, "mode").text().contains("TRAINING"));
        Case after = desk.grid();
        after.add(Resource{.name = "ASH"});
        QVERIFY(desk.apply(Change{after, "edit", "Added ASH."}));
        desk.run<OdeStudy>({});
        waitForWork();
        QVERIFY(desk.session().latest("ode"));
        desk.endTraining();
        QCOMPARE(desk.grid().rows<Resource>().size(), 2U);
        QCOMPARE(readFile(path), before);
    }

    void everyWorkspaceHasHelp() {
        const auto window = openWindow(samplePath());
        for (const WorkspaceEntry& entry : workspaceEntries()) {
            trigger(*window, "show_" + entry.name);
            trigger(*window, "help");
            QVERIFY2(child<QTextBrowser>(child<QDialog>(*window, "manual")).toPlainText().size() > 500,
                     qPrintable(entry.helpPage));
        }
    }
};

} // namespace nodal::test

WINDOW_TEST_MAIN(nodal::test::Shell)
#include "shell_test.moc"
