#include "core/model/cop.h"
#include "core/model/load.h"
#include "core/model/outage.h"
#include "core/model/resource.h"
#include "core/session/input_files.h"
#include "core/shift/stress.h"
#include "tests/widgets/support/window.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot.h"
#include "widgets/common/report_view.h"
#include "widgets/common/table_view.h"
#include "widgets/common/time_edit.h"

#include <QComboBox>
#include <QDockWidget>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTabWidget>
#include <QTableView>
#include <QTemporaryDir>

using namespace nodal;
using namespace nodal::test;

namespace {

Time june(int day, int hour) {
    return centralTime(QDate(2026, 6, day)) + Hours(hour);
}

// BASE gives 1,000 MW, and PEAK 300 MW but for its outage on the 3rd. Load is 800 MW, and 1,150 MW from 15:00 to 19:00
// that day, against a reserve target of 100 MW. PEAK's QSE also asks for the 5th.
Inputs hotWednesday() {
    Inputs inputs{{}, rulesNamed("nprr930")};
    Case& grid = inputs.grid;
    grid.settings = {.name = "Hot Wednesday", .now = june(1, 10), .reserveTargetMw = 100, .fuelIndexPrice = 3};
    grid.set<Resource>({{"BASE", "Q0", std::nullopt, Category::SimpleCycleLarge, 1000},
                        {"PEAK", "Q1", std::nullopt, Category::SimpleCycleLarge, 300}});
    grid.add(CopEntry{"BASE", june(1, 0), june(8, 0), CopStatus::On});
    grid.set<Outage>(
        {{"O1", "PEAK", {}, OutageType::Planned, OutageStatus::Approved, june(1, 0), june(3, 6), june(4, 6)},
         {"O2", "PEAK", {}, OutageType::Planned, OutageStatus::Received, june(1, 0), june(5, 6), june(5, 18)}});
    std::vector<ZoneLoad> load;
    for (Time hour = june(1, 0); hour < june(8, 0); hour += Hours(1))
        load.push_back({hour, "1", hour >= june(3, 15) && hour < june(3, 19) ? 1150.0 : 800.0});
    grid.set(std::move(load));
    return inputs;
}

} // namespace

class ShiftTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    std::unique_ptr<MainWindow> m_window;

    template <class Widget>
    Widget& find(const char* name) const {
        return child<Widget>(*m_window, name);
    }
    QString textOf(const char* table) const { return plainText(find<TableView>(table).model().table()); }
    const JournalEntry& lastEntry() const { return m_window->desk().session().records().journal.back(); }
    void press(const char* button, const std::function<void(QDialog&)>& fill = {}) const {
        if (fill)
            onNextDialog([fill](QDialog& dialog) {
                fill(dialog);
                click(dialog, "accept");
            });
        click(*m_window, button);
        waitForWork();
    }
    void showTab(const char* workspace, const char* tabs, int index) const {
        m_window->showWorkspace(workspace);
        find<QTabWidget>(tabs).setCurrentIndex(index);
        waitForWork();
    }
    void declare() const {
        showTab("outages", "outage_tabs", 1);
        press("declare", [](QDialog& dialog) {
            QCOMPARE(child<TimeEdit>(dialog, "start").time(), june(3, 15));
            QCOMPARE(child<QDoubleSpinBox>(dialog, "mw").value(), 250);
            child<QLineEdit>(dialog, "problem").setText("Heat");
        });
    }

private slots:
    void initTestCase() { QVERIFY(saveInputs(hotWednesday(), m_folder.filePath("case"))); }
    void init() {
        m_window = openWindow(m_folder.filePath("case"));
        waitForWork();
    }
    void cleanup() { m_window.reset(); }

    void theOverviewSaysWhyAndByWhen() {
        QCOMPARE(m_window->desk().timeCursor(), june(3, 15));
        QCOMPARE(find<Plot>("causes_plot").content().lanes,
                 (QStringList{"Registered 1,300 MW", "Planned outages -300 MW", "Load -1,150 MW",
                              "Reserve target -100 MW", "Margin -250 MW"}));
        QVERIFY(textOf("act_by").contains("Delay O1 on PEAK (300 MW)"));
        QVERIFY(find<QDockWidget>("alarm_dock").windowTitle().contains("Alarms (1)"));
    }

    void aWhatIfIsDrawnAtOnceKeptAndStressed() {
        const Case before = m_window->desk().grid();
        m_window->desk().select("O1");
        showTab("overview", "overview_tabs", 1);
        find<QDoubleSpinBox>("what_if_load").setValue(2);
        QVERIFY(find<Banner>("what_if_verdict").text().contains("-273 MW"));
        press("what_if_add", [](QDialog&) {});
        QVERIFY(find<Banner>("what_if_verdict").text().contains("O1 is not taken. Worst margin: 27 MW"));
        QVERIFY(m_window->desk().grid() == before);
        press("what_if_keep", [](QDialog& dialog) { child<QLineEdit>(dialog, "name").setText("<b>Warm</b>"); });
        press("what_if_clear");
        press("run_stress");
        QVERIFY(textOf("stress").contains(QRegularExpression("<b>Warm</b> +27 .*Holds")));
        QCOMPARE(valueOf(Session::open(m_window->desk().session().path())).inputs().grid.rows<SavedScenario>().size(),
                 1U);
    }

    void aStepShowsItsConsequenceAndEnterDoesNotTakeIt() {
        declare();
        press("voluntary", [](QDialog& dialog) {
            QCOMPARE(child<QComboBox>(dialog, "outage").currentIndex(), -1);
            child<QComboBox>(dialog, "outage").setCurrentIndex(0);
            QVERIFY(child<QComboBox>(dialog, "outage").currentText().contains("300 MW, Q1"));
            QVERIFY(child<Banner>(dialog, "consequence").text().contains("from -250 MW to +50 MW. It touches Q1"));
            QTest::keyClick(&child<QLineEdit>(dialog, "reason"), Qt::Key_Return);
            QVERIFY(dialog.isVisible());
        });
        press("retract", [](QDialog& dialog) {
            child<QComboBox>(dialog, "outage").setCurrentIndex(0);
            child<QLineEdit>(dialog, "reason").setText("Wrong unit");
        });
        QCOMPARE(lastEntry().action, "retract_move");
        press("end_emergency", [](QDialog& dialog) { child<QLineEdit>(dialog, "reason").setText("Cooler"); });
        QCOMPARE(lastEntry().what, "Called off the emergency.");
    }

    void staleStudiesAreRunAgainAndTheDifferenceIsTold() {
        declare();
        showTab("outages", "outage_tabs", 0);
        press("run_ode");
        Change edit{m_window->desk().grid(), "edit", "A higher target.", {}, true};
        edit.after.settings.reserveTargetMw = 130;
        QVERIFY(m_window->desk().apply(edit));
        showTab("overview", "overview_tabs", 0);
        click(find<Banner>("stale_studies"), "banner_action");
        QTRY_VERIFY_WITH_TIMEOUT(find<QPlainTextEdit>("explanation")
                                     .toPlainText()
                                     .contains(QRegularExpression("Before: .* 250 MW short.*\nNow: .* 280 MW short")),
                                 60'000);
        waitForWork();
        QVERIFY(find<Banner>("stale_studies").text().isEmpty());
    }

    void aRequestIsJudgedAndApproved() {
        showTab("outages", "outage_tabs", 6);
        QVERIFY(textOf("requests").contains("Keeps the margin and the network"));
        find<TableView>("requests").selectRow(0);
        press("approve", [](QDialog&) {});
        QCOMPARE(m_window->desk().grid().rows<Outage>().at(1).status, OutageStatus::Approved);
        QVERIFY(find<TableView>("requests").model().table().rows.empty());
    }

    void theShiftIsHandedOver() {
        press("log_entry", [](QDialog& dialog) { child<QLineEdit>(dialog, "text").setText("Q1 rang"); });
        press("handover", [](QDialog& dialog) {
            QVERIFY(plainText(child<ReportView>(dialog, "page").report()).contains("Q1 rang"));
            child<QLineEdit>(dialog, "to").setText("Night desk");
        });
        QTRY_COMPARE(lastEntry().what, "Handed over to Night desk.");
    }
};

WINDOW_TEST_MAIN(ShiftTest)
#include "shift_test.moc"
