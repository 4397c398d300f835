#include "core/sced/sced_day.h"
#include "core/sced/sced_study.h"
#include "core/session/input_files.h"
#include "tests/widgets/support/window.h"
#include "widgets/common/plot.h"
#include "widgets/common/report_view.h"
#include "widgets/common/table_view.h"
#include "widgets/map/network_map.h"

#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QTabWidget>

using namespace nodal;
using namespace nodal::test;

namespace {

enum DispatchTab { StackTab, LmpTab, OffersTab, DayTab, RuleSetsTab, ConstraintsTab, CapsTab };

struct DispatchDesk {
    std::unique_ptr<MainWindow> window = openWindow(samplePath());
    Workspace& page = *window->showWorkspace("dispatch");
    Desk& desk = window->desk();

    void show(DispatchTab tab) const {
        child<QTabWidget>(page, "dispatch_tabs").setCurrentIndex(tab);
        QCoreApplication::processEvents();
        waitForWork();
    }
    void press(const char* button) const {
        click(page, button);
        waitForWork();
    }
    ScedResult run() const { return desk.latest<ScedStudy>()->result; }
    const ReportTable& table(const char* name) const { return child<TableView>(page, name).model().table(); }
    QStringList seriesNames(const char* plot) const {
        QStringList names;
        for (const PlotSeries& series : child<Plot>(page, plot).content().series)
            names << series.name;
        return names;
    }
};

Case withRatingsScaled(Case grid, double share) {
    Network network = *grid.network;
    for (Branch& branch : network.branches) {
        branch.normalMw *= share;
        branch.emergencyMw *= share;
    }
    grid.network = std::make_shared<const Network>(std::move(network));
    return grid;
}

} // namespace

class DispatchTest : public QObject {
    Q_OBJECT

private slots:
    void oneRunFillsTheStackTheMapAndTheOffers() {
        const DispatchDesk user;
        QVERIFY(user.seriesNames("supply_stack").isEmpty());
        user.press("run_sced");
        const ScedResult first = user.run();
        QCOMPARE(first.time, user.desk.grid().settings.now);
        QVERIFY(!user.table("price_setters").rows.empty());

        user.show(LmpTab);
        QCOMPARE(child<NetworkMap>(user.page).content().busValues, first.busLmp);
        emit child<NetworkMap>(user.page).busClicked(7);
        QCOMPARE(std::get<double>(user.table("lmp_split").rows.back().cells[1]), first.busLmp[7]);
        child<QDoubleSpinBox>(user.page, "extra_load").setValue(3000);
        user.press("run_sced");
        QVERIFY(user.run().systemLambda > first.systemLambda);
        QCOMPARE(child<NetworkMap>(user.page).content().busValues, user.run().busLmp);

        user.show(OffersTab);
        const auto extended =
            std::find_if(first.resources.begin(), first.resources.end(),
                         [](const ResourceDispatch& unit) { return unit.proxy == ProxyKind::Extended; });
        user.desk.select(extended->name);
        QVERIFY(user.seriesNames("offer_curves").contains("Submitted"));
        QVERIFY(user.seriesNames("offer_curves").contains("Proxy: extended"));
    }

    void aRunOpenedFromTheDayIsThatDaysOwn() {
        const DispatchDesk user;
        user.show(DayTab);
        user.press("run_sced_day");
        const ScedDay day = user.desk.latest<ScedDayStudy>()->result;
        user.desk.select(day.resources.front().name);
        QVERIFY(user.seriesNames("day_prices").contains(day.resources.front().name));
        user.desk.setTimeCursor(day.runs.at(20).time + Seconds(40));
        user.press("open_run");
        QCOMPARE(user.run().time, day.runs[20].time);
        QCOMPARE(user.run().cost, day.runs[20].cost);
    }

    void ruleSetsStandSideBySide() {
        const DispatchDesk user;
        user.show(RuleSetsTab);
        user.press("run_sced_compare");
        QCOMPARE(user.seriesNames("compared_prices"), (QStringList{"2012", "nprr930", "2025", "rtc"}));
    }

    void historyIsSummarisedAndItsWorstConstraintSuggested() {
        const DispatchDesk user;
        Change change{user.desk.grid(), "edit", "Added a constraint history."};
        change.after.add(ConstraintRecord{change.after.settings.now, "8", "9", 4500, 4500, 950, 960});
        QVERIFY(user.desk.apply(change));
        user.show(ConstraintsTab);
        user.press("run_sced_constraints");
        QCOMPARE(child<Plot>(user.page, "constraint_hours").content().blocks.at(0).legend, "Violated");
        user.show(CapsTab);
        QCOMPARE(child<QLineEdit>(user.page, "cap_constraint").text(), "8");
        QCOMPARE(child<QLineEdit>(user.page, "cap_contingency").text(), "9");
    }

    void aSelectedConstraintGetsItsOwnCap() {
        const DispatchDesk user;
        QVERIFY(user.desk.apply(Change{withRatingsScaled(user.desk.grid(), 0.7), "edit", "Lowered the ratings."}));
        user.press("run_sced");
        const BindingConstraint binding = user.run().constraints.at(0);
        user.desk.select(binding.element);
        user.show(CapsTab);
        QCOMPARE(child<QLineEdit>(user.page, "cap_contingency").text(), binding.contingency);
        user.press("run_shadow_cap");
        QVERIFY(child<ReportView>(user.page).report().paragraphs.front().contains(binding.element));
        onNextDialog([](QDialog& dialog) {
            child<QDoubleSpinBox>(dialog, "cap").setValue(1);
            click(dialog, "accept");
        });
        user.press("set_cap");
        user.show(StackTab);
        user.press("run_sced");
        const ScedResult capped = user.run();
        const BindingConstraint* same = findBy(capped.constraints, &BindingConstraint::element, binding.element);
        // Its twin circuit still holds the flow, so it is the price that shows the cap.
        QVERIFY(binding.shadowPrice > 1);
        QVERIFY(same && same->shadowPriceCap == 1 && same->shadowPrice <= 1);
    }
};

WINDOW_TEST_MAIN(DispatchTest)
#include "dispatch_test.moc"
