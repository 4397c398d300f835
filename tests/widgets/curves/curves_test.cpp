#include "core/curves/variants.h"
#include "core/session/input_files.h"
#include "tests/widgets/support/window.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot.h"
#include "widgets/common/table_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QListWidget>
#include <QSlider>
#include <QTabWidget>
#include <QTemporaryDir>

using namespace nodal;
using namespace nodal::test;

namespace {

enum Tab { Ordc, Aordc, Services, Plan, Posted, Regression, Replay };

struct Bench {
    std::unique_ptr<MainWindow> window = openWindow(samplePath());
    Workspace& page = *window->showWorkspace("curves");

    void show(Tab tab) const { child<QTabWidget>(page).setCurrentIndex(tab); }
    void type(const char* name, double value) const { child<QDoubleSpinBox>(page, name).setValue(value); }
    const std::vector<PlotSeries>& series(const char* plot) const { return child<Plot>(page, plot).content().series; }
    void acceptNextDialog() const {
        onNextDialog([](QDialog& dialog) { click(dialog, "accept"); });
    }
};

} // namespace

class CurvesTest : public QObject {
    Q_OBJECT

private slots:
    void aSavedVariantIsOverlaidWithItsDifferenceAndSurvivesReopening() {
        const Bench bench;
        QCOMPARE(bench.series("ordc_plot").at(0).y.at(0), 9000);
        onNextDialog([](QDialog& dialog) {
            child<QLineEdit>(dialog, "name").setText("As drafted");
            click(dialog, "accept");
        });
        click(bench.page, "ordc_save");
        QTest::keyClick(&child<QSlider>(bench.page, "ordc_voll_slider"), Qt::Key_End);
        QCOMPARE(bench.series("ordc_plot").at(2).name, "As drafted");
        QCOMPARE(bench.series("ordc_difference").at(0).y.at(0), 20000 - 9000);
        QCOMPARE(bench.series("ordc_plot").at(0).name, "VOLL $20,000, MCL 2,000 MW");
        QTest::keyClick(&child<QComboBox>(bench.page, "ordc_lower"), Qt::Key_End);
        const ReportTable table = child<TableView>(bench.page, "ordc_table").model().table();
        QCOMPARE(table.columns.at(2).title, "As drafted");
        // At a lambda of 0 the adder is in proportion to VOLL.
        QCOMPARE(std::get<double>(table.rows.at(1).cells.at(1)) / std::get<double>(table.rows.at(1).cells.at(2)),
                 20.0 / 9);
        QCOMPARE(
            valueOf(Session::open(bench.window->desk().session().path())).inputs().grid.rows<OrdcVariant>().at(0).voll,
            9000);
        click(bench.page, "ordc_load");
        QCOMPARE(bench.series("ordc_difference").at(0).y.at(0), 0);
        click(bench.page, "ordc_remove");
        QCOMPARE(bench.series("ordc_plot").size(), 2U);
    }

    void aPresetCanBecomeTheRuleSetsCurve() {
        const Bench bench;
        QTest::keyClick(&child<QComboBox>(bench.page, "ordc_preset"), Qt::Key_End);
        QCOMPARE(child<QDoubleSpinBox>(bench.page, "ordc_inner_floor").value(), 20);
        bench.acceptNextDialog();
        click(bench.page, "ordc_use");
        QCOMPARE(ordcFor(bench.window->desk().inputs().rules, {}).value().mclMw, 3000);
    }

    void theAordcIsSharedOutInFull() {
        const Bench bench;
        bench.show(Aordc);
        QTest::keyClick(&child<QComboBox>(bench.page, "aordc_band"), Qt::Key_End);
        const std::vector<PlotSeries>& series = bench.series("aordc_plot");
        // Beyond the four shares of the MCL, Reg-Up takes the first MW and RRS the second.
        QVERIFY(qAbs(series.at(0).y.at(4) - 3355.4) < 0.1);
        QCOMPARE(series.at(1).y.at(4), 0);
        QVERIFY(series.at(1).y.at(5) > 3350);
    }

    void aPlanThatCannotBeServedGivesAMessageAndNoCurve() {
        const Bench bench;
        bench.show(Services);
        QTest::keyClick(&child<QCheckBox>(bench.page, "asdc_other_method"), Qt::Key_Space);
        QCOMPARE(bench.series("asdc_difference").at(0).y.at(0), 4052);
        bench.type("asdc_regup", 3400);
        QVERIFY(bench.series("asdc_plot").empty());
        QVERIFY(child<Banner>(bench.page).text().contains("no room under the MCL"));
    }

    void exportedCurvesComeBackAndShowWhatHasChangedSince() {
        const QTemporaryDir folder;
        const Bench bench;
        bench.show(Services);
        bench.acceptNextDialog();
        answerNextFileDialog(folder.filePath("asdc.csv"));
        click(bench.page, "asdc_export");
        bench.show(Posted);
        answerNextFileDialog(folder.filePath("asdc.csv"));
        click(bench.page, "posted_import");
        waitForWork();
        const TableModel& table = child<TableView>(bench.page, "posted_table").model();
        QVERIFY(table.table().title.startsWith("0 of 5"));
        bench.type("asdc_mu", 700);
        QVERIFY(table.table().title.startsWith("4 of 5"));
        bench.show(Plan);
        waitForWork();
        QCOMPARE(child<TableView>(bench.page, "plan_table").model().rowCount(), 168);
    }

    void aHistoryIsFittedAndReplayed() {
        const Bench bench;
        bench.show(Regression);
        const auto pressBanner = [&bench] {
            QTest::mouseClick(&child<QAbstractButton>(child<Banner>(bench.page)), Qt::LeftButton);
        };
        pressBanner();
        waitForWork();
        QVERIFY(bench.series("fit_residuals").at(0).x.size() > 100);
        pressBanner();
        QVERIFY(child<QDoubleSpinBox>(bench.page, "asdc_sigma").value() != 1524);
        bench.show(Replay);
        QTRY_COMPARE(bench.series("replay_plot").size(), 3U);
        const double peak = std::ranges::max(bench.series("replay_plot").at(2).y);
        bench.type("ordc_mcl", 6000);
        QTRY_VERIFY(std::ranges::max(bench.series("replay_plot").at(2).y) > peak);
    }
};

WINDOW_TEST_MAIN(CurvesTest)
#include "curves_test.moc"
