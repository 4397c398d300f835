#include "core/dam/dam_result.h"
#include "core/fleet/availability.h"
#include "core/model/dam_tables.h"
#include "core/model/resource.h"
#include "core/session/input_files.h"
#include "core/settlement/statement.h"
#include "tests/widgets/support/window.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot.h"
#include "widgets/common/table_view.h"
#include "widgets/map/network_map.h"

#include <QDateEdit>
#include <QPushButton>
#include <QTabWidget>

using namespace nodal;
using namespace nodal::test;

namespace {

enum DayAheadTab { PricesTab, CommitmentsTab, AwardsTab, CongestionTab, CrrTab, WholeDayTab };

struct DayAheadDesk {
    std::unique_ptr<MainWindow> window = openWindow(samplePath());
    Workspace& page = *window->showWorkspace("day-ahead");
    Desk& desk = window->desk();

    void show(DayAheadTab tab) const { child<QTabWidget>(page, "day_ahead_tabs").setCurrentIndex(tab); }
    void press(const char* button) const {
        click(page, button);
        waitForWork();
    }
    const ReportTable& table(const char* name) const { return child<TableView>(page, name).model().table(); }
    const PlotContent& plot(const char* name) const { return child<Plot>(page, name).content(); }
};

} // namespace

class DayAheadTest : public QObject {
    Q_OBJECT

private slots:
    void clearsShowsPublishesAndUndoes() {
        const DayAheadDesk user;
        Change congested{user.desk.grid(), "edit", "Added a PTP bid that no grid could carry."};
        const Time noon = centralTime(operatingDay(congested.after.settings.emergency->start), 12);
        congested.after.add(
            DamBid{"WIDE", "TRADER1", BidKind::Obligation, noon, noon + Hours(1), 50000, 4, "LZ_8", "LZ_1"});
        QVERIFY(user.desk.apply(congested));
        QVERIFY(!child<QPushButton>(user.page, "publish_dam").isEnabled());
        user.press("run_dam");
        const DamResult result = user.desk.latest<DamStudy>()->result;
        QCOMPARE(operatingDay(result.start), operatingDay(noon));
        QCOMPARE(user.plot("dam_energy_prices").series.back().y.front(), result.systemLambda.front());
        user.desk.select(result.hubsAndZones.front());
        QCOMPARE(user.plot("dam_energy_prices").series.back().name, result.hubsAndZones.front());

        user.show(CommitmentsTab);
        const PlotBlock block = user.plot("dam_commitments").blocks.at(0);
        user.show(AwardsTab);
        QCOMPARE(user.table("dam_awards").rows.size(), result.awards.size());
        user.show(CongestionTab);
        QVERIFY(child<TableView>(user.page, "dam_constraints").selectRow(0));
        QCOMPARE(child<NetworkMap>(user.page).content().busValues, result.busLmp[result.binding.at(0).hour]);
        user.show(CrrTab);
        QCOMPARE(user.table("oversold_limits").rows.size(), result.feasibility.oversold.size());

        const int unit = indexBy(user.desk.grid().rows<Resource>(), &Resource::name).value(block.key);
        const auto status = [&] { return availability(user.desk.grid(), {timeAtX(block.from), 1})[unit][0].status; };
        QCOMPARE(status(), CopStatus::Off);
        onNextDialog([](QDialog& dialog) { click(dialog, "accept"); });
        user.press("publish_dam");
        QCOMPARE(status(), CopStatus::On);
        QVERIFY(child<Banner>(user.page, "dam_published").isVisible());
        QVERIFY(user.desk.undo());
        QCOMPARE(status(), CopStatus::Off);
        QVERIFY(!child<Banner>(user.page, "dam_published").isVisible());
    }

    void oneActionRunsTheWholeDay() {
        const DayAheadDesk user;
        const Case before = user.desk.grid();
        user.show(WholeDayTab);
        user.press("run_settle");
        const Settlement result = user.desk.latest<SettleStudy>()->result;
        QVERIFY(result.studies.at(0).ranDam && result.studies[0].damCommitments > 0);
        QCOMPARE(user.table("day_steps").rows.size(), 4U);
        QVERIFY(!user.table("day_totals").rows.empty());
        QVERIFY(user.desk.grid() == before);
        user.press("open_statements");
        QVERIFY(!user.page.isVisible());
    }

    void dayWithNoForecastSaysSo() {
        const DayAheadDesk user;
        child<QDateEdit>(user.page, "dam_day").setDate({2031, 1, 1});
        user.press("run_dam");
        QVERIFY(child<Banner>(user.page).text().contains("no load forecast for 2031-01-01"));
    }
};

WINDOW_TEST_MAIN(DayAheadTest)
#include "dayahead_test.moc"
