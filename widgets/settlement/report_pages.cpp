// The tabs that show a Report: the market's totals, two rule sets compared, and the postings.
#include "core/base/text.h"
#include "core/model/crr.h"
#include "core/session/input_files.h"
#include "core/settlement/charges/crr_auction.h"
#include "core/settlement/report/settlement_reports.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/plot.h"
#include "widgets/common/report_view.h"
#include "widgets/common/study_bar.h"
#include "widgets/common/study_watch.h"
#include "widgets/settlement/settlement_pages.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QSplitter>

#include <set>

namespace nodal {
namespace {

PlotContent rucRecoveryPlot(const Settlement& result) {
    PlotContent content{.title = Text::tr("Who bears RUC, by Settlement Interval"),
                        .isTime = true,
                        .y = {Text::tr("Amount ($)")},
                        .whenEmpty = Text::tr("RUC committed nothing in these days.")};
    if (result.rucIntervals.empty())
        return content;
    const auto addSeries = [&](const QString& name, Money RucIntervalTotals::*amount, Ink ink, bool isStacked) {
        PlotSeries series{
            .name = name, .ink = ink, .style = PlotSeries::Style::Steps, .isFilled = true, .isStacked = isStacked};
        const auto addStep = [&series](Time time, double dollars) {
            series.x.push_back(plotX(time));
            series.y.push_back(dollars);
        };
        Time reached = hoursOf(result.firstDay).start;
        for (const RucIntervalTotals& each : result.rucIntervals) {
            if (each.start > reached)
                addStep(reached, 0);
            addStep(each.start, (each.*amount).dollars());
            reached = each.start + Minutes(15);
        }
        addStep(reached, 0);
        addStep(hoursOf(result.lastDay).end(), 0);
        content.series.push_back(std::move(series));
    };
    addSeries(determinantName(Determinant::RucCapacityShort), &RucIntervalTotals::capacityShort, Ink::Blue, true);
    addSeries(determinantName(Determinant::RucUplift), &RucIntervalTotals::uplift, Ink::Teal, true);
    addSeries(determinantName(Determinant::RucClawbackPayment), &RucIntervalTotals::clawbackPayment, Ink::Violet,
              false);
    return content;
}

class MarketTotalsPage : public Page {
public:
    explicit MarketTotalsPage(Desk& desk) : Page(desk), m_report(new ReportView(desk)), m_plot(new Plot(&desk)) {
        m_report->setObjectName("market_totals");
        m_plot->setObjectName("ruc_recovery");
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(makeSplitter(Qt::Horizontal, "market_columns", {{m_report, 11}, {m_plot, 9}}));
    }

    void refresh() override {
        if (!m_settled.changed())
            return;
        m_report->setReport(m_settled ? marketReport(m_settled.result()) : Report{{}, {settleFirstText()}});
        m_plot->setContent(m_settled ? rucRecoveryPlot(m_settled.result())
                                     : PlotContent{.whenEmpty = Text::tr("Not run yet.")});
    }

private:
    StudyWatch<SettleStudy> m_settled{desk()};
    ReportView* m_report;
    Plot* m_plot;
};

class SettlementComparisonPage : public Page {
public:
    SettlementComparisonPage(Desk& desk, std::function<SettleOptions()> options)
        : Page(desk), m_options(std::move(options)), m_report(new ReportView(desk)) {
        m_rules->setObjectName("other_rules");
        m_rules->addItems(RuleSet::builtInNames());
        m_rules->addItem(Text::tr("A rule file…"));
        m_report->setObjectName("settlement_comparison");
        auto* bar = new StudyBar(desk, SettleRulesStudy(), Text::tr("Compare"), [this] { compare(); });
        bar->addOption(Text::tr("The session's rules against"), m_rules);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(4, 4, 4, 0);
        layout->addWidget(bar);
        layout->addWidget(m_report, 1);
        SettlementComparisonPage::reset();
    }

    void refresh() override {
        if (!m_both.changed())
            return;
        m_report->setReport(m_both ? settlementComparisonReport(m_both.inputs(), m_both.result())
                                   : Report{{},
                                            {Text::tr("Choose a rule set and press Compare. Where the studies make the "
                                                      "meters, each rule set runs its own.")}});
    }
    void reset() override { m_rules->setCurrentText(desk().inputs().rules.name() == "rtc" ? "nprr930" : "rtc"); }

private:
    void compare() {
        const QString chosen = m_rules->currentIndex() + 1 < m_rules->count()
                                   ? m_rules->currentText()
                                   : chooseFileToOpen(this, Text::tr("A rule file…"), "JSON (*.json)");
        if (chosen.isEmpty())
            return;
        if (const Outcome<RuleSet> other = loadRules(chosen))
            desk().run<SettleRulesStudy>(SettlementComparisonOptions{m_options(), other->toJsonObject()});
        else
            emit desk().problemsRaised(other.problems());
    }

    StudyWatch<SettleRulesStudy> m_both{desk()};
    std::function<SettleOptions()> m_options;
    QComboBox* m_rules = new QComboBox;
    ReportView* m_report;
};

class PostingsPage : public Page {
public:
    explicit PostingsPage(Desk& desk) : Page(desk), m_report(new ReportView(desk)) {
        m_kind->setObjectName("posting_kind");
        m_kind->setAccessibleName(Text::tr("Posting"));
        m_kind->addItems({Text::tr("Monthly make-whole posting (5.7.4)"), Text::tr("Annual RUC report (5.8)"),
                          Text::tr("CRR Auction posting (7.5.3.1)")});
        m_auction->setObjectName("posted_auction");
        m_auction->setAccessibleName(Text::tr("CRR Auction"));
        m_holder->setObjectName("posted_holder");
        m_holder->setAccessibleName(Text::tr("CRR Account Holder"));
        m_report->setObjectName("posting");
        auto* row = new QHBoxLayout;
        for (QComboBox* choice : {m_kind, m_auction, m_holder}) {
            choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
            row->addWidget(choice);
            connect(choice, &QComboBox::currentIndexChanged, this, &PostingsPage::showPosting);
        }
        row->addWidget(m_title, 1);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(4, 4, 4, 0);
        layout->addLayout(row);
        layout->addWidget(m_report, 1);
    }

    void refresh() override {
        m_settled.changed();
        offerNames(*m_auction, Text::tr("Every auction"), &Crr::auction);
        offerNames(*m_holder, Text::tr("Public, without bidders' names"), &Crr::holder);
        showPosting();
    }

private:
    enum Kind { MakeWhole, Annual, Auction };

    void offerNames(QComboBox& choice, const QString& none, QString Crr::*name) const {
        std::set<QString> names;
        for (const Crr& crr : desk().grid().rows<Crr>())
            names.insert(crr.*name);
        names.erase(QString());
        const QSignalBlocker quiet(choice);
        const QVariant chosen = choice.currentData();
        choice.clear();
        choice.addItem(none);
        for (const QString& each : names)
            choice.addItem(each, each);
        choice.setCurrentIndex(std::max(0, choice.findData(chosen)));
    }

    Report posting() const {
        if (m_kind->currentIndex() == Auction) {
            const Outcome<Report> report =
                crrPosting(desk().inputs(), m_auction->currentData().toString(), m_holder->currentData().toString());
            return report ? *report : Report{{}, {describe(report.problems())}};
        }
        if (!m_settled)
            return {{}, {Text::tr("Choose the month or the year above, and press Settle (F5).")}};
        return m_kind->currentIndex() == MakeWhole ? makeWholePosting(m_settled.inputs(), m_settled.result())
                                                   : annualRucReport(m_settled.result());
    }

    void showPosting() {
        m_auction->setVisible(m_kind->currentIndex() == Auction);
        m_holder->setVisible(m_kind->currentIndex() == Auction);
        const Report report = posting();
        m_title->setStatus(report.title, Tone::Strong);
        m_report->setReport(report);
    }

    StudyWatch<SettleStudy> m_settled{desk()};
    QComboBox* m_kind = new QComboBox;
    QComboBox* m_auction = new QComboBox;
    QComboBox* m_holder = new QComboBox;
    StatusLabel* m_title = new StatusLabel;
    ReportView* m_report;
};

} // namespace

Page* makeMarketPage(Desk& desk) {
    return new MarketTotalsPage(desk);
}

Page* makeComparisonPage(Desk& desk, std::function<SettleOptions()> options) {
    return new SettlementComparisonPage(desk, std::move(options));
}

Page* makePostingsPage(Desk& desk) {
    return new PostingsPage(desk);
}

} // namespace nodal
