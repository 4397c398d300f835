#include "tests/support/settled_folder.h"
#include "tests/widgets/support/window.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot.h"
#include "widgets/common/report_view.h"
#include "widgets/common/table_view.h"
#include "widgets/settlement/statement_tree.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDateEdit>
#include <QDoubleSpinBox>
#include <QSignalSpy>
#include <QTabWidget>
#include <QTemporaryDir>

using namespace nodal;
using namespace nodal::test;

namespace {

enum SettlementTab { StatementsTab, MarketTab, ComparisonTab, ClaimsTab, PostingsTab };

struct SettlementDesk {
    explicit SettlementDesk(const QString& folder) : window(openWindow(folder)) {}

    void show(SettlementTab tab) const { child<QTabWidget>(page, "settlement_tabs").setCurrentIndex(tab); }
    void press(const char* button) const {
        click(page, button);
        waitForWork();
    }
    void choose(const char* name, int index) const { child<QComboBox>(page, name).setCurrentIndex(index); }
    const ReportTable& table(const char* name) const { return child<TableView>(page, name).model().table(); }
    QString reportText(const char* name) const { return plainText(child<ReportView>(page, name).report()); }
    StatementTree& tree() const { return child<StatementTree>(page); }

    std::unique_ptr<MainWindow> window;
    Workspace& page = *window->showWorkspace("settlement");
};

QString valueIn(const QTreeWidgetItem* row) {
    return row->text(StatementTree::NameColumn) + " = " + row->text(StatementTree::ValueColumn);
}

} // namespace

class SettlementTest : public QObject {
    Q_OBJECT

private slots:
    void init() { m_folder = writeSettledFolder(m_scratch.filePath("case")); }

    void aStatementOpensDownToItsInputsAndExports() {
        const SettlementDesk user(m_folder);
        QVERIFY(child<QLabel>(user.page, "settlement_summary").text().contains("Press Settle"));
        user.press("run_settle");
        QCOMPARE(child<TableView>(user.page, "settled_qses").currentKey(), "=1+1");
        StatementTree& tree = user.tree();
        QCOMPARE(valueIn(tree.topLevelItem(0)->child(0)), "<b>x</b> = -14,000.00");
        QCOMPARE(valueIn(tree.currentItem()), "RUCMWAMT = -3,500.00");
        QCOMPARE(tree.currentItem()->text(StatementTree::SectionColumn), "5.7.1");
        for (const Qt::Key key :
             {Qt::Key_Down, Qt::Key_Down, Qt::Key_Down, Qt::Key_Right, Qt::Key_Down, Qt::Key_Right, Qt::Key_Down})
            QTest::keyClick(&tree, key);
        QCOMPARE(valueIn(tree.currentItem()), "RTSPP = 30");
        QCOMPARE(tree.currentItem()->parent()->text(StatementTree::FormulaColumn), "RTSPP × Min(LSL/4, RTMG)");
        const QSignalSpy explained(&user.window->desk(), &Desk::explanationRequested);
        QTest::keyClick(&tree, Qt::Key_Return);
        QCOMPARE(explained.at(0).at(1).toString(), "RTSPP = 30");

        child<TableView>(user.page, "settled_qses").selectKey("B");
        QCOMPARE(valueIn(tree.topLevelItem(0)), "RUCCSAMT = 1,866.72");
        for (const auto& [name, magic] : {std::pair("statement.xlsx", "PK"), std::pair("statement.pdf", "%PDF")}) {
            answerNextFileDialog(m_scratch.filePath(name));
            user.press("export_statement");
            QVERIFY(readFile(m_scratch.filePath(name)).startsWith(magic));
        }
    }

    void aMonthGivesThePostingsAndOneQsesLinesOnRequest() {
        const SettlementDesk user(m_folder);
        user.choose("settled_period", 2);
        child<QDateEdit>(user.page, "settled_date").setDate({2026, 7, 20});
        user.press("run_settle");
        QCOMPARE(user.tree().topLevelItem(0)->childCount(), 0);
        QTest::mouseClick(&child<QAbstractButton>(child<Banner>(user.page, "no_lines")), Qt::LeftButton);
        waitForWork();
        QCOMPARE(valueIn(user.tree().currentItem()), "RUCMWAMT = -3,500.00");

        user.show(MarketTab);
        QVERIFY(user.reportText("market_totals").contains("3,680.00")); // The option's 368 hours.
        QCOMPARE(child<Plot>(user.page, "ruc_recovery").content().series.at(0).y.at(1), 291.67);
        user.show(PostingsTab);
        QVERIFY(user.reportText("posting").contains("Uplifted: $9,333.28"));
        user.choose("posting_kind", 1);
        QVERIFY(user.reportText("posting").contains("RUC report for 2026-07-01 to 2026-07-31"));
        user.choose("posting_kind", 2);
        QVERIFY(user.reportText("posting").contains("HB > LZ"));
        user.choose("posted_holder", 1);
        QVERIFY(user.reportText("posting").contains("record of A"));
    }

    void twoRuleSetsAreCompared() {
        const SettlementDesk user(writeSettledFolder(m_folder, "100"));
        user.show(ComparisonTab);
        user.press("run_settle_compare");
        const Cells clawback =
            child<ReportView>(user.page, "settlement_comparison").report().tables.at(0).rows.at(0).cells;
        QVERIFY(clawback == (Cells{QString("RUCCBAMT"), QString("RUC clawback charge"), 0.0, 14'000.0, 14'000.0}));
    }

    void aClaimIsTrackedIntoThePayment() {
        const SettlementDesk user(m_folder);
        user.show(ClaimsTab);
        onNextDialog([](QDialog& form) {
            click(form, "accept"); // An amount of nothing is refused.
            QVERIFY(form.isVisible());
            child<QDoubleSpinBox>(form, "amount").setValue(1800);
            click(form, "accept");
        });
        user.press("add_claim_cost");
        for (const QDate date :
             {QDate(2026, 7, 26), QDate(2026, 8, 20)}) { // The return to service, then the documents.
            onNextDialog([date](QDialog& form) {
                child<QDateEdit>(form, "date").setDate(date);
                click(form, "accept");
            });
            user.press("record_claim_step");
        }
        QVERIFY(user.table("claim_deadlines").rows.at(0).cells.at(2) == Cell(QDate(2026, 10, 24)));
        QVERIFY(user.table("claims").rows.at(0).cells.at(3) == Cell(1800.0));
        user.show(StatementsTab);
        user.press("run_settle");
        QCOMPARE(valueIn(user.tree().topLevelItem(0)), "RUCMWAMT = -15,800.00");
    }

    void aMissingPriceIsShown() {
        QVERIFY(QFile::remove(m_folder + "/rt_prices.csv"));
        const SettlementDesk user(m_folder);
        user.press("run_settle");
        QVERIFY(child<Banner>(user.page, "settlement_gaps").text().contains("Incomplete"));
        QVERIFY(!child<TableView>(user.page, "settled_qses").selectKey("=1+1"));
        user.show(MarketTab);
        QVERIFY(user.reportText("market_totals").contains("No real-time price for <b>x</b>"));
    }

private:
    QTemporaryDir m_scratch;
    QString m_folder;
};

WINDOW_TEST_MAIN(SettlementTest)
#include "settlement_test.moc"
