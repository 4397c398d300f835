#include "core/model/cop.h"
#include "core/model/load.h"
#include "core/model/outage.h"
#include "core/model/outage_delay.h"
#include "core/ruc/steps/ruc_review.h"
#include "tests/widgets/support/window.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot.h"
#include "widgets/common/report_view.h"
#include "widgets/common/table_view.h"
#include "widgets/common/time_edit.h"
#include "widgets/map/network_map.h"
#include "widgets/ruc/ruc_workspace.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLineEdit>
#include <QSlider>
#include <QTabWidget>
#include <QTableView>

using namespace nodal;
using namespace nodal::test;

namespace {

enum RucTab { ReviewTab, LimitsTab, MapTab, PassedOverTab, CompareTab, InstructionsTab };

Time tomorrowAt(int hour) {
    return at("2026-06-02T00:00") + Hours(hour);
}

// Two 100 MW circuits bring WEST's power to a load of 90 MW, which is `peakMw` from 17:00 to 19:00. In the city CHEAP
// and DEAR can give 50 MW each, and BIG, which is on outage, 100.
Inputs cityWithPeak(double peakMw) {
    Inputs inputs{{}, rulesNamed("nprr930")};
    Case& grid = inputs.grid;
    grid.settings.now = at("2026-06-01T14:30");
    const Branch circuit{.from = 0, .to = 1, .reactancePu = 0.1, .normalMw = 100};
    grid.network = std::make_shared<const Network>(
        Network{.buses = {{.number = 1, .name = "WEST"}, {.number = 2, .name = "CITY", .loadMw = 1}},
                .branches = {circuit, circuit}});
    const auto unit = [](const char* name, double hslMw, double startupCost, double startH) {
        return Resource{.name = name,
                        .bus = 2,
                        .hslMw = hslMw,
                        .lslMw = 20,
                        .coldStartH = startH,
                        .startupCost = startupCost,
                        .minEnergyCost = 30,
                        .moc = 50,
                        .initialH = -50};
    };
    grid.set<Resource>({{.name = "WEST", .bus = 1, .hslMw = 500, .initialH = 50},
                        unit("CHEAP", 50, 1000, 26.25),
                        unit("DEAR", 50, 3000, 2),
                        unit("BIG", 100, 9000, 2)});
    grid.add(CopEntry{"WEST", tomorrowAt(-24), tomorrowAt(24), CopStatus::On});
    grid.add(Outage{
        .id = "O1", .resource = "BIG", .submitted = tomorrowAt(-99), .start = tomorrowAt(0), .end = tomorrowAt(24)});
    for (int t = 0; t < 24; ++t)
        grid.add(ZoneLoad{tomorrowAt(t), "1", t == 17 || t == 18 ? peakMw : 90});
    return inputs;
}

} // namespace

class RucWorkspaceTest : public QObject {
    Q_OBJECT

    void open(const Inputs& inputs) {
        m_screen.reset();
        m_desk = std::make_unique<Desk>(valueOf(Session::create({}, inputs, "test")));
        m_screen = std::make_unique<RucWorkspace>(*m_desk);
        m_screen->resize(1250, 700);
        m_screen->show();
        QVERIFY(QTest::qWaitForWindowExposed(m_screen.get()));
    }
    void press(const char* button) {
        click(*m_screen, button);
        waitForWork();
    }
    void showTab(RucTab tab) {
        child<QTabWidget>(*m_screen, "ruc_tabs").setCurrentIndex(tab);
        waitForWork();
    }
    TableView& table(const char* name) { return child<TableView>(*m_screen, name); }
    QString banner(const char* name) { return child<Banner>(*m_screen, name).text(); }
    QString difference() { return child<ReportView>(*m_screen, "ruc_difference").report().paragraphs.join(u' '); }
    static void acceptWithReason(QDialog& dialog) {
        QTest::keyClicks(&child<QLineEdit>(dialog, "why"), "Because");
        click(dialog, "accept");
    }

    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<RucWorkspace> m_screen;

private slots:
    void theOperatorDeselectsAddsIssuesAndFollowsUp() {
        open(cityWithPeak(130));
        QVERIFY(!child<QAbstractButton>(*m_screen, "ruc_issue").isEnabled());
        press("run_ruc");
        QVERIFY(child<StatusLabel>(*m_screen, "ruc_details").text().contains("Cost $3,301.00"));
        QCOMPARE(child<Plot>(*m_screen, "ruc_commitments").content().lanes, QStringList{"CHEAP"});
        press("ruc_all");
        QCOMPARE(child<Plot>(*m_screen, "ruc_commitments").content().lanes.size(), 4);

        table("ruc_recommendations").selectRow(0);
        QVERIFY(child<QLabel>(*m_screen, "ruc_recommendations_why").text().contains("takes 30 MW off branch"));
        QTest::keyClick(&table("ruc_recommendations").view(), Qt::Key_Space);
        QVERIFY(banner("ruc_warnings").contains("CHEAP must be instructed by 06-01 14:45"));

        m_desk->select("DEAR");
        m_desk->setTimeCursor(tomorrowAt(17));
        onNextDialog(acceptWithReason);
        press("ruc_add");
        QCOMPARE(table("ruc_recommendations").model().rowCount(), 2);
        onNextDialog([](QDialog& dialog) {
            click(dialog, "accept");
            QVERIFY(child<Banner>(dialog).text().contains("Say why CHEAP is deselected"));
            acceptWithReason(dialog);
        });
        press("ruc_issue");
        QCOMPARE(m_desk->grid().rows<RucDeselection>().at(0).resource, "CHEAP");
        QCOMPARE(m_desk->grid().rows<RucInstruction>().at(0).resource, "DEAR");
        QCOMPARE(m_desk->grid().rows<RucInstruction>().at(0).start, tomorrowAt(17));

        QVERIFY(table("ruc_instructions").isVisible());
        table("ruc_instructions").selectRow(0);
        onNextDialog([](QDialog& dialog) { click(dialog, "accept"); });
        press("ruc_opt_out");
        QVERIFY(m_desk->grid().rows<RucInstruction>().at(0).isOptedOut);
        onNextDialog(acceptWithReason);
        press("ruc_withdraw");
        QVERIFY(m_desk->grid().rows<RucInstruction>().at(0).withdrawn.has_value());
        onNextDialog(acceptWithReason);
        press("ruc_verbal");
        QCOMPARE(m_desk->grid().rows<RucInstruction>().size(), 2U);

        showTab(ReviewTab);
        QVERIFY2(!child<QAbstractButton>(*m_screen, "ruc_issue").isEnabled(), "The study is stale");
    }

    void aWhatIfCannotBeIssued() {
        open(cityWithPeak(130));
        press("run_ruc");
        table("ruc_recommendations").selectRow(0);
        press("ruc_without");
        showTab(ReviewTab);
        const auto& issue = child<QAbstractButton>(*m_screen, "ruc_issue");
        QVERIFY(issue.isEnabled());
        QTest::keyClick(&child<QComboBox>(*m_screen, "ruc_study"), Qt::Key_Up);
        QVERIFY(!issue.isEnabled());
        QVERIFY(issue.toolTip().contains("Study 2 is a what-if"));
    }

    void whatIfsOpenAsADifference() {
        open(cityWithPeak(130));
        press("run_ruc");
        table("ruc_recommendations").selectRow(0);
        press("ruc_without");
        QVERIFY(child<ReportView>(*m_screen, "ruc_difference").isVisible());
        QVERIFY(difference().contains("Cost changes by $3,000.00"));

        showTab(PassedOverTab);
        QVERIFY(table("ruc_passed_over").selectKey("DEAR"));
        press("ruc_with");
        QVERIFY(difference().contains("Cost changes by $3,000.00"));

        showTab(PassedOverTab);
        m_desk->select("WEST");
        m_desk->setTimeCursor(tomorrowAt(23));
        onNextDialog([](QDialog& dialog) { click(dialog, "accept"); });
        press("ruc_request");
        QVERIFY(difference().contains("can do without WEST, but only by other commitments"));
        QVERIFY(banner("ruc_request_banner").contains("WEST Off-Line from 06-02 23:00"));
    }

    void tickedAndIssuedDelaysAreStudiedBeforeAndAfter() {
        Inputs inputs = cityWithPeak(230);
        open(inputs);
        press("run_ruc");
        QVERIFY(banner("ruc_headline").contains("Overloads of up to 30 MW"));
        showTab(LimitsTab);
        QTRY_VERIFY(child<QLabel>(*m_screen, "ruc_violations_why").text().contains("outage O1 of BIG"));
        press("ruc_delay_relief");
        const QString cured = "the worst overload from 30.0 MW to 0.0 MW";
        QVERIFY(difference().contains(cured));

        m_desk->setWhatIfDelays({"O1"});
        press("run_ruc");
        QVERIFY(banner("ruc_headline").contains("30 MW remain. After them: No shortfall and no overload"));
        showTab(ReviewTab);
        QVERIFY2(!child<QAbstractButton>(*m_screen, "ruc_issue").isEnabled(), "The delay is only supposed");
        QVERIFY(difference().contains(cured));

        inputs.grid.set<Outage>({{.id = "O1",
                                  .resource = "BIG",
                                  .status = OutageStatus::Delayed,
                                  .submitted = tomorrowAt(-99),
                                  .start = tomorrowAt(0),
                                  .end = tomorrowAt(24)}});
        inputs.grid.add(OutageDelay{"ODI-1", "O1", "BIG", tomorrowAt(0), tomorrowAt(24), tomorrowAt(-12)});
        open(inputs);
        showTab(CompareTab);
        press("ruc_before_after");
        QVERIFY(difference().contains(cured));
    }

    void theMapFollowsTheTimeCursorAndSelectsBranches() {
        open(cityWithPeak(230));
        press("run_ruc");
        showTab(MapTab);
        auto& map = child<NetworkMap>(*m_screen);
        QCOMPARE(m_desk->timeCursor(), tomorrowAt(17));
        QCOMPARE(map.content().branches.at(0).loading.value(), 1.3);
        child<QSlider>(*m_screen, "ruc_map_hour").setValue(3);
        waitForWork();
        QCOMPARE(m_desk->timeCursor(), tomorrowAt(3));
        QCOMPARE(map.content().branches.at(0).loading.value(), 0.9);

        QTest::mouseClick(&map, Qt::LeftButton, {}, ((map.pixelOf(0) + map.pixelOf(1)) / 2).toPoint());
        QCOMPARE(m_desk->selection(), "1");
        QVERIFY(map.readOut().contains("90 MW of its 100 MW emergency rating, after the loss of 2"));
        const double fittedPx = QLineF(map.pixelOf(0), map.pixelOf(1)).length();
        QTest::keyClick(&map, Qt::Key_Plus);
        QCOMPARE(QLineF(map.pixelOf(0), map.pixelOf(1)).length(), 1.25 * fittedPx);
        QTest::keyClick(&map, Qt::Key_Home);
        QCOMPARE(QLineF(map.pixelOf(0), map.pixelOf(1)).length(), fittedPx);
    }

    void thePeriodFollowsTheProcess() {
        open(cityWithPeak(130));
        QCOMPARE(child<TimeEdit>(*m_screen, "ruc_start").time(), tomorrowAt(0));
        child<QComboBox>(*m_screen, "ruc_period").setCurrentIndex(1);
        QCOMPARE(child<TimeEdit>(*m_screen, "ruc_start").time(), at("2026-06-01T16:00"));
    }

    void cleanup() {
        m_screen.reset();
        m_desk.reset();
    }
};

WINDOW_TEST_MAIN(RucWorkspaceTest)
#include "ruc_workspace_test.moc"
