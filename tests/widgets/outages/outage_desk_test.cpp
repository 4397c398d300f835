#include "core/outage/clocks.h"
#include "core/outage/evaluation/compare.h"
#include "core/outage/evaluation/ode.h"
#include "core/outage/evaluation/risk.h"
#include "core/outage/steps/reschedule.h"
#include "core/outage/steps/scheduler.h"
#include "core/session/input_files.h"
#include "tests/widgets/support/window.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot.h"
#include "widgets/common/table_view.h"
#include "widgets/common/time_edit.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTabWidget>
#include <QTableView>
#include <QTemporaryDir>

using namespace nodal;
using namespace nodal::test;

namespace {

enum Tab { RankTab, ResponsesTab, RiskTab, CompareTab, InstructionsTab, RescheduleTab };

// An operator at the Outages workspace of the real window.
class Operator {
public:
    explicit Operator(const QString& path) : window(openWindow(path)) {
        window->resize(1366, 768);
        window->showWorkspace("outages");
    }

    Desk& desk() const { return window->desk(); }
    const Case& grid() const { return desk().grid(); }
    template <class Widget>
    Widget& find(const char* name) const {
        return child<Widget>(*window, name);
    }
    const ReportTable& table(const char* name) const { return find<TableView>(name).model().table(); }
    QString advice() const { return find<Banner>("next_step").text(); }
    QString lastAction() const { return desk().session().records().journal.back().action; }

    void show(Tab tab) const {
        find<QTabWidget>("outage_tabs").setCurrentIndex(tab);
        waitForWork();
    }
    void press(const char* button) const {
        click(*window, button);
        waitForWork();
    }
    // Presses a button, fills in its dialog and accepts. Gives the refusal, if the dialog stays open.
    QString answer(const char* button, const std::function<void(QDialog&)>& fill = {}) const {
        return answerAfter([&] { press(button); }, fill);
    }
    // The same for the button beside the advice.
    QString followAdvice(const std::function<void(QDialog&)>& fill = {}) const {
        return answerAfter([this] { pressAdvice(); }, fill);
    }
    void pressAdvice() const {
        QTest::mouseClick(&child<QPushButton>(find<Banner>("next_step")), Qt::LeftButton);
        waitForWork();
    }
    void toggle(const QString& outage) const {
        auto& ranked = find<TableView>("ranked");
        ranked.selectKey(outage);
        QTest::keyClick(&ranked.view(), Qt::Key_Space);
        QApplication::processEvents();
    }

    std::unique_ptr<MainWindow> window;

private:
    static QString answerAfter(const std::function<void()>& open, const std::function<void(QDialog&)>& fill) {
        const auto refusal = std::make_shared<QString>("No dialog opened.");
        onNextDialog([refusal, fill](QDialog& dialog) {
            if (fill)
                fill(dialog);
            click(dialog, "accept");
            *refusal = dialog.isVisible() ? child<Banner>(dialog).text() : QString();
        });
        open();
        return *refusal;
    }
};

void type(QDialog& dialog, const char* field, const QString& text) {
    auto& edit = child<QLineEdit>(dialog, field);
    edit.clear();
    QTest::keyClicks(&edit, text);
}

std::function<void(QDialog&)> giving(const QString& reason) {
    return [reason](QDialog& dialog) { type(dialog, "reason", reason); };
}

double lowestOf(const Plot& plot, const QString& series) {
    const std::vector<double>& y = findBy(plot.content().series, &PlotSeries::name, series)->y;
    return *std::min_element(y.begin(), y.end());
}

// Gives an empty path where the reference data is absent.
QString texasBeforeItsDeclaration(const QString& rules, const QString& folder) {
    const QString path = sharedPath("cases/texas-october");
    if (path.isEmpty())
        return {};
    Inputs inputs = valueOf(loadInputs(path, rules));
    inputs.grid.settings.now = *std::exchange(inputs.grid.settings.emergency->declared, std::nullopt);
    valueOf(saveInputs(inputs, folder));
    return folder;
}

} // namespace

class OutageDeskTest : public QObject {
    Q_OBJECT

private:
    static void declareAndHearQses(const Operator& at, bool isAdopted) {
        QVERIFY(at.followAdvice().contains("must describe the reliability problem"));
        QCOMPARE(at.followAdvice([](QDialog& dialog) { type(dialog, "problem", "Late heat with many units out"); }),
                 "");
        QVERIFY(at.find<StatusLabel>("running_clock")
                    .text()
                    .contains(isAdopted ? "Posting of inputs: 1 h" : "wait: 1 d left"));
        if (isAdopted)
            at.pressAdvice();
        const auto lastRanked = [&at](int back) { return at.table("ranked").rows.rbegin()[back].key; };
        const QStringList outages{lastRanked(0), lastRanked(1), lastRanked(2)};
        at.desk().select(outages[0]);
        QCOMPARE(at.answer("exempt", giving("Warranty terms")), "");
        if (!isAdopted)
            QCOMPARE(at.followAdvice(giving("Beyond the QSE's control")), "");
        at.desk().select(outages[1]);
        QCOMPARE(at.answer("convert", giving("Tube leak")), "");
        at.desk().select(outages[2]);
        QCOMPARE(at.answer("voluntary", [](QDialog& dialog) { child<QComboBox>(dialog, "move").setCurrentIndex(2); }),
                 "");
        QStringList reasons;
        for (const QString& id : outages)
            reasons << exactText(findBy(at.table("excluded").rows, &ReportRow::key, id)->cells[2]);
        QCOMPARE(reasons, QStringList({"Exempt", "Not a Planned Outage", "Neither accepted nor approved"}));
    }

    static void previewThenEvaluate(const Operator& at) {
        at.show(RankTab);
        at.press("verify");
        at.press("run_ode");
        QString refusal;
        const auto heard = connect(&at.desk(), &Desk::problemsRaised,
                                   [&refusal](const Problems& problems) { refusal = describe(problems); });
        at.press("issue");
        disconnect(heard);
        QVERIFY(refusal.contains("is a preview"));
        at.press("verify");
        QCOMPARE(at.followAdvice(), "");
        QCOMPARE(at.grid().settings.now, test::at("2016-10-04T10:00"));
        at.pressAdvice();
        const OdeResult ode = at.desk().latest<OdeStudy>()->result;
        QVERIFY(!ode.isPreview);
        QCOMPARE(ode.shortfallAfterMw, 0);
        QCOMPARE(ode.verification->after.shortfallMwh(), 0);
        QCOMPARE(at.find<TableView>("ranked").model().checkedKeys(), ode.selected);
        at.show(ResponsesTab);
        at.desk().select(at.table("ranked").rows.back().key);
        QVERIFY(at.answer("exempt", giving("Too late")).contains("3.1.6.9"));

        at.show(RiskTab);
        const RiskResult risk = at.desk().latest<RiskStudy>()->result;
        QCOMPARE(std::ssize(risk.steps), ode.selected.size() + 1);
        QVERIFY(risk.steps.back().totalEueMwh < risk.steps.front().totalEueMwh);
        at.show(CompareTab);
        const OrderComparison orders = at.desk().latest<OrdersStudy>()->result;
        QVERIFY(orders.selections[2].total.cost <=
                std::min(orders.selections[0].total.cost, orders.selections[1].total.cost));
    }

    static void issueAndReadBack(const Operator& at, const QString& instruction) {
        at.show(RankTab);
        const QStringList selected = at.desk().latest<OdeStudy>()->result.selected;
        at.toggle(selected.first());
        QVERIFY(at.answer("issue", giving("")).contains("Leaving the ranked order needs a reason"));
        at.press("tick_selection");
        QCOMPARE(at.followAdvice(), "");
        QCOMPARE(instructedOutages(at.grid()), selected);
        QCOMPARE(at.grid().rows<OutageDelay>().front().id, instruction + "-1");

        at.show(InstructionsTab);
        at.find<TableView>("instructions").selectKey(selected.first());
        QCOMPARE(at.answer("read_back", [](QDialog& dialog) { child<QDoubleSpinBox>(dialog, "mw").setValue(9999); }),
                 "");
        QCOMPARE(at.grid().rows<OutageDelay>().front().state, DelayState::Disputed);
        at.press("reissue");
        at.find<TableView>("instructions").view().clearSelection();
        QVERIFY(at.followAdvice().endsWith("None is ticked."));
        QCOMPARE(at.followAdvice([](QDialog& dialog) {
            child<TableView>(dialog).selectRow(1);
            QTest::keyClick(&child<TableView>(dialog).view(), Qt::Key_Space);
        }),
                 "");
        QCOMPARE(std::ranges::count(at.grid().rows<OutageDelay>(), DelayState::Issued, &OutageDelay::state),
                 selected.size() - 1);
        QCOMPARE(at.answer("read_back", [](QDialog& dialog) { click(dialog, "tick_all"); }), "");
        at.pressAdvice();
        for (const OutageDelay& delay : at.grid().rows<OutageDelay>())
            QCOMPARE(delay.state, DelayState::Confirmed);
    }

    static void dragAndReschedule(const Operator& at) {
        at.pressAdvice();
        auto& timeline = at.find<Plot>("reschedule_timeline");
        const auto& margin = at.find<Plot>("reschedule_margin");
        const PlotBlock proposed = timeline.content().blocks.front();
        const std::vector<double> before = margin.content().series.back().y;
        timeline.redrawNow();
        const double middle = (proposed.from + proposed.to) / 2;
        const QPoint to = timeline.pixelAt(middle + 6 * 86400, proposed.lane);
        QTest::mousePress(timeline.canvas(), Qt::LeftButton, {}, timeline.pixelAt(middle, proposed.lane));
        QTest::mouseMove(timeline.canvas(), to);
        QVERIFY(margin.content().series.back().y != before);
        QTest::mouseRelease(timeline.canvas(), Qt::LeftButton, {}, to);
        const PlotBlock dragged = timeline.content().blocks.front();
        QVERIFY(std::abs(dragged.from - proposed.from - 6 * 86400) < 6 * 3600);

        QCOMPARE(at.answer("accept_dates", giving("The crew is free then")), "");
        QCOMPARE(valueOf(resourceOutage(at.grid(), dragged.key)).start, timeAtX(dragged.from));
        QCOMPARE(awaitingDates(at.grid()), QStringList());
        QVERIFY(at.advice().contains("Nothing more is waiting"));
    }

private slots:
    void theMainJobIsAllThereAfterReopening() {
        QString session;
        QStringList selected;
        QString rucHash;
        {
            const Operator at(samplePath());
            QVERIFY(at.advice().contains("Run the ODE"));
            at.pressAdvice();
            selected = at.desk().latest<OdeStudy>()->result.selected;
            QVERIFY(!selected.isEmpty());
            QVERIFY(lowestOf(at.find<Plot>("margin_plot"), "No delay") < 0);
            QVERIFY(lowestOf(at.find<Plot>("margin_plot"), "With those ticked") >= 0);

            at.press("study_in_ruc");
            at.press("run_ruc");
            const StudyRecord* ruc = at.desk().session().latest("ruc");
            QVERIFY(ruc);
            rucHash = ruc->resultHash;

            at.window->showWorkspace("outages");
            QCOMPARE(at.answer("issue",
                               [&selected](QDialog& dialog) {
                                   const std::vector<ReportRow>& rows = child<TableView>(dialog).model().table().rows;
                                   for (const QString& id : selected)
                                       QVERIFY(findBy(rows, &ReportRow::key, id));
                               }),
                     "");
            QCOMPARE(at.lastAction(), "issue_odi");
            session = at.desk().session().path();
            QVERIFY(at.window->close());
        }
        const Operator again(session);
        QCOMPARE(again.desk().latest<OdeStudy>()->result.selected, selected);
        QCOMPARE(again.desk().session().latest("ruc")->resultHash, rucHash);
        QCOMPARE(again.lastAction(), "issue_odi");
        QVERIFY(lowestOf(again.find<Plot>("margin_plot"), "As instructed") >= 0);
        QVERIFY(again.advice().contains("read-back"));
        again.show(InstructionsTab);
        QCOMPARE(std::ssize(again.table("instructions").rows), selected.size());
    }

    void ticksMoveTheMarginAndAnEditMakesTheResultStale() {
        const Operator at(samplePath());
        at.press("verify");
        at.press("run_ode");
        const QString last = at.desk().latest<OdeStudy>()->result.selected.last();
        at.toggle(last);
        QVERIFY(lowestOf(at.find<Plot>("margin_plot"), "With those ticked") < 0);
        QVERIFY(at.find<StatusLabel>("ticked_sum").text().contains("short"));
        QVERIFY(!at.desk().whatIfDelays().contains(last));
        at.toggle(last);
        QVERIFY(at.find<StatusLabel>("ticked_sum").text().contains("to spare"));

        Change edit{at.grid(), "edit", "Raised the reserve target.", {}, true};
        edit.after.settings.reserveTargetMw += 100;
        QVERIFY(at.desk().apply(edit));
        QVERIFY(at.advice().contains("The case has changed"));
        QVERIFY(at.desk().undo());
        QVERIFY(at.advice().contains("issue the ODIs"));

        edit.after.settings.emergency.reset();
        QVERIFY(at.desk().apply(edit));
        QVERIFY(at.advice().contains("short of load plus reserve. Start with the declaration"));
        for (const Tab tab : {ResponsesTab, RiskTab, CompareTab, InstructionsTab, RescheduleTab, RankTab})
            at.show(tab);
        QVERIFY(!at.find<QPushButton>("issue").isEnabled());
    }

    void aLocalisedInstructionNeedsNoEvaluationAndDatesCanBeTyped() {
        const Operator at(samplePath());
        at.show(InstructionsTab);
        QVERIFY(at.answer("issue_local", giving("Overload at the site")).contains("Choose an outage"));
        const QString outage = at.table("ranked").rows.at(1).key;
        at.desk().select(outage);
        QVERIFY(at.answer("issue_local", giving("Overload at the site")).contains("3.1."));
        QVERIFY(at.desk().changeRules(rulesNamed("rtc"), {}));
        QCOMPARE(at.answer("issue_local", giving("Overload at the site")), "");
        QCOMPARE(standingDelay(at.grid(), outage)->id, "OSA-1");

        at.show(RescheduleTab);
        const auto startingAt = [](Time start) {
            return [start](QDialog& dialog) { child<TimeEdit>(dialog, "start").setTime(start); };
        };
        const Time end = at.grid().settings.emergency->end;
        QCOMPARE(at.answer("set_dates", startingAt(end + Hours(24 * 125))), "");
        QVERIFY(at.find<StatusLabel>("dates_verdict").text().contains("Too late"));
        QVERIFY(at.answer("accept_dates").contains("must be finished by"));
        QCOMPARE(at.answer("set_dates", startingAt(end + Hours(72))), "");
        QCOMPARE(at.answer("accept_dates"), "");
        QCOMPARE(valueOf(resourceOutage(at.grid(), outage)).start, end + Hours(72));
    }

    void theWholeProcessOnTexasInOctober_data() {
        QTest::addColumn<QString>("rules");
        QTest::newRow("drafted") << "nprr930";
        QTest::newRow("adopted") << "rtc";
    }
    void theWholeProcessOnTexasInOctober() {
        QFETCH(QString, rules);
        const bool isAdopted = rules == "rtc";
        const QTemporaryDir folder;
        const QString path = texasBeforeItsDeclaration(rules, folder.filePath("case"));
        if (path.isEmpty())
            QSKIP("Reference data is absent: cases/texas-october");
        const Operator at(path);
        for (const std::function<void()>& stage : std::vector<std::function<void()>>{
                 [&] { declareAndHearQses(at, isAdopted); }, [&] { previewThenEvaluate(at); },
                 [&] { issueAndReadBack(at, isAdopted ? "OSA" : "ODI"); }, [&] { dragAndReschedule(at); }}) {
            stage();
            if (QTest::currentTestFailed())
                return;
        }

        at.show(InstructionsTab);
        at.find<TableView>("instructions").view().selectRow(1);
        QCOMPARE(at.answer("withdraw", giving("The forecast has eased")), "");
        QCOMPARE(at.grid().rows<OutageDelay>()[1].state, DelayState::Withdrawn);

        auto& menu = at.find<QMenu>("document_menu");
        menu.popup({});
        menu.hide();
        answerNextFileDialog(folder.path());
        trigger(menu, "save_all_documents");
        waitForWork();
        const QString qse = qseOf(at.grid(), at.grid().rows<OutageDelay>().front().resource);
        for (const QString& name :
             isAdopted ? QStringList{"aan", "oae-report"} : QStringList{"declaration", "ode-report"})
            QVERIFY(readFile(folder.filePath(name + ".pdf")).startsWith("%PDF"));
        QVERIFY(readFile(folder.filePath("notice-" + qse + ".pdf")).startsWith("%PDF"));
    }
};

WINDOW_TEST_MAIN(OutageDeskTest)
#include "outage_desk_test.moc"
