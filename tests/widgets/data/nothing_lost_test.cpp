#include "core/model/resource.h"
#include "core/outage/evaluation/ode.h"
#include "core/session/database.h"
#include "core/session/input_files.h"
#include "tests/widgets/support/window.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/table_view.h"

#include <QCheckBox>
#include <QPushButton>
#include <QTemporaryDir>

using namespace nodal;
using namespace nodal::test;

class NothingLostTest : public QObject {
    Q_OBJECT

    Desk& desk() const { return m_window->desk(); }
    bool closesIf(bool agrees) const {
        onNextDialog([agrees](QDialog& dialog) { click(dialog, agrees ? "accept" : "cancel"); });
        return m_window->close();
    }

    QTemporaryDir m_folder;
    std::unique_ptr<MainWindow> m_window;

private slots:
    void init() { m_window = openWindow(sourcePath("tests/cases/files/export-keeps-own-files/tiny")); }
    void cleanup() { m_window.reset(); }

    void exportAsksAndListsTheFiles() {
        const QString own = writeFile(m_folder.filePath("mine/meters.csv"), "mine");
        for (const bool agrees : {false, true}) {
            Cells listed;
            answerNextFileDialog(m_folder.filePath("mine"));
            onNextDialog([&](QDialog& dialog) {
                listed = child<TableView>(dialog).model().table().rows.at(0).cells;
                click(dialog, agrees ? "accept" : "cancel");
            });
            trigger(*m_window, "export_case");
            waitForWork();
            QVERIFY((listed == Cells{QString("meters.csv"), QString("Removed")}));
            QCOMPARE(QFile::exists(own), !agrees);
            QCOMPARE(QFile::exists(m_folder.filePath("mine/case.json")), agrees);
        }
    }

    void aNewCaseGetsANewSession() {
        const QString before = desk().session().path();
        answerNextFileDialog(writeFile(m_folder.filePath("load.csv"), "start,mw\n2026-10-30 12:00,600\n"));
        onNextDialog([](QDialog& dialog) {
            child<QCheckBox>(dialog, "afresh").click();
            waitForWork();
            click(dialog, "accept");
        });
        trigger(*m_window, "import");
        QVERIFY(desk().grid().rows<Resource>().empty());
        QVERIFY(QFile::exists(desk().session().path()) && desk().session().path() != before);
        QCOMPARE(valueOf(Session::open(before)).records().journal.size(), 1);
    }

    void aStudyWaitsForALockedFile() {
        {
            Database reader(desk().session().path());
            reader.run("BEGIN");
            reader.run("SELECT * FROM journal");
            desk().run<OdeStudy>({});
            waitForWork();
            QVERIFY(!desk().latest<OdeStudy>());
            QVERIFY(!closesIf(false));
        }
        QTRY_VERIFY_WITH_TIMEOUT(desk().latest<OdeStudy>(), 60'000);
        QVERIFY(desk().unsavedWork(Desk::Leaving::Program).isEmpty());
    }

    void aRunningStudyFollowsSaveAs() {
        desk().run<OdeStudy>({});
        answerNextFileDialog(m_folder.filePath("copy.nodaldesk"));
        trigger(*m_window, "save_session_as");
        waitForWork();
        QCOMPARE(valueOf(Session::open(m_folder.filePath("copy.nodaldesk"))).records().studies.size(), 1);
        QVERIFY(m_window->windowTitle().startsWith("copy.nodaldesk"));
    }
};

WINDOW_TEST_MAIN(NothingLostTest)
#include "nothing_lost_test.moc"
