#include "core/io/import/import_plan.h"
#include "core/sced/sced_day.h"
#include "core/sced/sced_study.h"
#include "core/session/input_files.h"
#include "tests/widgets/support/window.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot.h"
#include "widgets/common/report_view.h"

#include <QAbstractButton>
#include <QDateEdit>
#include <QDoubleSpinBox>
#include <QTabWidget>
#include <QTableView>
#include <QTemporaryDir>
#include <QXmlStreamReader>

using namespace nodal;
using namespace nodal::test;

namespace {

QWidget& showTab(MainWindow& window, const QString& workspace, const QString& title) {
    auto& tabs = child<QTabWidget>(*window.showWorkspace(workspace), workspace + "_tabs");
    for (int tab = 0; tab < tabs.count(); ++tab)
        if (tabs.tabText(tab) == title)
            tabs.setCurrentIndex(tab);
    QCoreApplication::processEvents();
    waitForWork();
    return *tabs.currentWidget();
}

void press(const QWidget& page, const char* button) {
    click(page, button);
    waitForWork();
}

} // namespace

// The right values of the two cases are worked out in their check.json.
class AnalysisTest : public QObject {
    Q_OBJECT

private slots:
    void aBacktestIsPlottedWithItsWhatIfAndExported() {
        const QString files = sourcePath("tests/cases/analyst/backtest") + u'/';
        const auto window = openWindow(sourcePath("tests/cases/analyst/sweep/case"));
        Desk& desk = window->desk();
        QVERIFY(desk.apply(*planImport(desk.grid(), {files + "sced.csv", files + "adders.csv"}).change));
        QWidget& page = showTab(*window, "dispatch", "Backtest");
        child<QDoubleSpinBox>(page, "backtest_load").setValue(10);
        press(page, "run_backtest");
        auto& plot = child<Plot>(page, "backtest_plot");
        const std::vector<PlotSeries>& series = plot.content().series;
        QCOMPARE(series.size(), 4U);
        QCOMPARE(series[0].y.at(2), 50);
        QCOMPARE(series[1].y.at(2), 35);
        QCOMPARE(series[3].y.at(2), 54);
        QVERIFY(child<ReportView>(page).report().paragraphs.back().contains("$790"));

        const QTemporaryDir folder;
        QVERIFY(plot.exportTo(folder.filePath("p.svg"), {900, 400}));
        QVERIFY(plot.exportTo(folder.filePath("p.png"), {900, 400}));
        QCOMPARE(QImage(folder.filePath("p.png")).size(), QSize(1800, 800));
        QXmlStreamReader svg(readFile(folder.filePath("p.svg")));
        QVERIFY(svg.readNextStartElement());
        QCOMPARE(svg.attributes().value("viewBox"), u"0 0 900 400");
        const QString text = svg.readElementText(QXmlStreamReader::IncludeChildElements);
        QVERIFY(!svg.hasError() && text.contains("Price ($/MWh)") && text.contains("One unit"));
    }

    void aSweepIsPlotted() {
        const auto window = openWindow(sourcePath("tests/cases/analyst/sweep/case"));
        QWidget& page = showTab(*window, "dispatch", "Sweep");
        press(page, "run_sweep");
        const PlotSeries& price = child<Plot>(page, "sweep_plot").content().series.at(0);
        QCOMPARE(price.x, (std::vector<double>{4500, 9000, 13500, 18000}));
        QCOMPARE(std::round(price.y.back()), 18000);
    }

    void theDayOpensTheRunOfTheSelectedRowAndShowsItsDate() {
        const auto window = openWindow(samplePath());
        QWidget& page = showTab(*window, "dispatch", "Day");
        window->desk().run<ScedDayStudy>({.start = at("2026-04-16T03:00"), .hours = 3});
        waitForWork();
        QCOMPARE(child<QDateEdit>(page, "sced_day").date(), QDate(2026, 4, 16));
        child<QTableView>(page).selectRow(4);
        press(page, "open_run");
        QVERIFY(window->desk().latest<ScedStudy>()->result.time == at("2026-04-16T04:00"));
    }

    void partOfAPostedCurveAsksForItsOwnPlan() {
        const auto window = openWindow(samplePath());
        const QTemporaryDir folder;
        QWidget& page = showTab(*window, "curves", "Against ERCOT");
        answerNextFileDialog(writeFile(folder.filePath("asdc.csv"),
                                       "DeliveryDate,HourEnding,ASType,DemandCurvePoint,Quantity,Price\n"
                                       "12/05/2025,01:00,ECRS,1,0,5000\n12/05/2025,01:00,ECRS,2,40,5000\n"));
        press(page, "posted_import");
        QCOMPARE(child<Plot>(page).content().series.size(), 1U);
        QTest::mouseClick(&child<QAbstractButton>(child<Banner>(page)), Qt::LeftButton);
        QTRY_COMPARE(child<Plot>(page).content().series.size(), 2U);
    }

    void aFitBecomesTheRulesAndAVariantIsReplayed() {
        const auto window = openWindow(samplePath());
        QWidget& page = showTab(*window, "curves", "Regression");
        QTest::mouseClick(&child<QAbstractButton>(child<Banner>(page)), Qt::LeftButton);
        waitForWork();
        const auto accept = [&window](const char* button) {
            onNextDialog([](QDialog& dialog) { click(dialog, "accept"); });
            press(*window, button);
        };
        accept("ordc_use");
        const Desk& desk = window->desk();
        QVERIFY(desk.inputs().rules.toJsonObject()["curves"].toObject()["aordc_sigma_mw"].toDouble() != 1524);
        const QString why = desk.session().records().journal.back().why;
        QVERIFY(why.contains("2025-06-01 to 2025-08-31") && why.contains("synthetic"));
        accept("ordc_save");
        QWidget& replay = showTab(*window, "curves", "Replay");
        QTRY_COMPARE_WITH_TIMEOUT(child<Plot>(replay).content().series.size(), 4U, 60000);
    }
};

WINDOW_TEST_MAIN(AnalysisTest)
#include "analysis_test.moc"
