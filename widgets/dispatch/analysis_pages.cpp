#include "widgets/dispatch/analysis_pages.h"

#include "core/backtest/backtest.h"
#include "core/backtest/disclosure.h"
#include "core/base/text.h"
#include "core/catalog/sweep.h"
#include "widgets/common/plot.h"
#include "widgets/common/report_view.h"
#include "widgets/common/study_bar.h"
#include "widgets/common/study_watch.h"

#include <QComboBox>
#include <QSpinBox>
#include <QSplitter>

namespace nodal {
namespace {

QDoubleSpinBox* makeNumberBox(const char* name, double least, double most, int decimals) {
    auto* box = new QDoubleSpinBox;
    box->setObjectName(name);
    box->setDecimals(decimals);
    box->setRange(least, most);
    box->setMaximumWidth(13 * box->fontMetrics().horizontalAdvance(u'0'));
    return box;
}

PlotContent backtestPlot(const Backtest& backtest) {
    PlotContent content{
        .title = Text::tr("ERCOT's runs, cleared again"), .isTime = true, .y = {Text::tr("Price ($/MWh)"), 2}};
    using Run = const BacktestRun&;
    // Each price is drawn for as long as it held, so that one run alone shows, and missing runs leave a gap.
    const auto add = [&](const QString& name, Ink ink, bool isDashed,
                         const std::function<std::optional<double>(Run)>& priceOf) {
        if (std::ranges::none_of(backtest.runs, [&](Run run) { return priceOf(run).has_value(); }))
            return;
        PlotSeries series{.name = name, .ink = ink, .style = PlotSeries::Style::Steps, .isDashed = isDashed};
        const auto addPoint = [&series](double x, double y) {
            series.x.push_back(x);
            series.y.push_back(y);
        };
        for (size_t i = 0; i < backtest.runs.size(); ++i) {
            Run run = backtest.runs[i];
            const double end = plotX(run.time) + std::round(run.hours * 3600);
            addPoint(plotX(run.time), priceOf(run).value_or(qQNaN()));
            if (i + 1 == backtest.runs.size() || end < plotX(backtest.runs[i + 1].time)) {
                addPoint(end, series.y.back());
                addPoint(end, qQNaN());
            }
        }
        content.series.push_back(std::move(series));
    };
    add(Text::tr("Our lambda"), Ink::Blue, false, [](Run run) { return run.actual().systemLambda; });
    add(Text::tr("Published"), Ink::Text, true, &BacktestRun::publishedPrice);
    add(Text::tr("With adders"), Ink::Green, true, [](Run run) { return run.actual().price; });
    add(Text::tr("What-if, with adders"), Ink::Plum, false,
        [](Run run) { return run.asItWas ? std::optional(run.price) : std::nullopt; });
    return content;
}

class BacktestPage : public Page {
public:
    explicit BacktestPage(Desk& desk)
        : Page(desk), m_rules(new QComboBox), m_load(makeNumberBox("backtest_load", -100, 100, 1)),
          m_plot(linkedPart<Plot>(desk, "backtest_plot")), m_report(new ReportView(desk)) {
        m_rules->setObjectName("backtest_rules");
        m_rules->addItems(QStringList{Text::tr("Those of the date"), Text::tr("This session's")} +
                          RuleSet::builtInNames());
        m_load->setSuffix(QStringLiteral("%"));
        auto* bar = new StudyBar(desk, BacktestStudy(), Text::tr("Run the backtest"), [this] { return options(); });
        bar->addOption(Text::tr("Rules"), m_rules);
        bar->addOption(Text::tr("Extra load"), m_load);
        setParts({bar, makeSplitter(Qt::Vertical, "backtest_split", {{m_plot, 1}, {m_report, 1}})});
    }

    void reset() override {
        m_rules->setCurrentIndex(0);
        m_load->setValue(0);
    }

    void refresh() override {
        if (!m_study.changed() && m_study)
            return;
        const QString prompt =
            desk().grid().table(DisclosedDispatch::tableName)
                ? Text::tr("Press Run the backtest (F5).")
                : Text::tr("Choose File > Import, and give a 60-day SCED report and ERCOT's lambda for that day.");
        m_plot->setContent(m_study
                               ? backtestPlot(m_study.result())
                               : PlotContent{.title = Text::tr("ERCOT's runs, cleared again"), .whenEmpty = prompt});
        m_report->setReport(
            m_study
                ? backtestReport(m_study.inputs(), m_study.result())
                : Report{{},
                         {Text::tr("A backtest clears real SCED runs again from their offers, beside ERCOT's prices. "
                                   "Other rules, or more load, make it a what-if.")}});
    }

private:
    BacktestOptions options() const {
        BacktestOptions options;
        if (m_rules->currentIndex() > 0)
            options.rules =
                (m_rules->currentIndex() == 1 ? desk().inputs().rules : *RuleSet::builtIn(m_rules->currentText()))
                    .toJsonObject();
        if (m_load->value() != 0)
            options.scenario = {{.kind = ChangeKind::Load, .percent = m_load->value()}};
        return options;
    }

    QComboBox* m_rules;
    QDoubleSpinBox* m_load;
    Plot* m_plot;
    ReportView* m_report;
    StudyWatch<BacktestStudy> m_study{desk()};
};

PlotContent sweepPlot(Sweep sweep) {
    std::ranges::sort(sweep.points, {}, &SweepPoint::value);
    const SweepPoint& first = sweep.points.front();
    PlotSeries price{.name = Text::tr("Mean price ($/MWh)")};
    PlotSeries unserved{.name = Text::tr("Unserved (MWh)"), .ink = Ink::Plum, .isDashed = true, .isOnRightAxis = true};
    for (const SweepPoint& point : sweep.points) {
        price.x.push_back(point.value);
        price.y.push_back(point.meanPrice);
        unserved.y.push_back(point.unservedMwh);
    }
    unserved.x = price.x;
    const PlotSeries marks{.x = price.x, .y = price.y, .style = PlotSeries::Style::Points};
    return {.title = Text::tr("%1 under %2").arg(first.day.toString(Qt::ISODate), first.rules),
            .x = {sweep.parameter, price.x.back() - price.x.front() < 20 ? 2 : 0},
            .y = {price.name, 2},
            .rightY = {unserved.name, 0, 0},
            .series = {price, marks, unserved}};
}

class SweepPage : public Page {
public:
    explicit SweepPage(Desk& desk)
        : Page(desk), m_parameter(new QComboBox), m_from(makeNumberBox("sweep_from", -1e6, 1e6, 2)),
          m_to(makeNumberBox("sweep_to", -1e6, 1e6, 2)), m_steps(new QSpinBox),
          m_plot(linkedPart<Plot>(desk, "sweep_plot")), m_report(new ReportView(desk)) {
        m_parameter->setObjectName("sweep_parameter");
        m_parameter->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        m_parameter->setMinimumContentsLength(22);
        m_steps->setObjectName("sweep_steps");
        m_steps->setRange(2, SweepOptions::mostSteps);
        auto* bar = new StudyBar(desk, SweepStudy(), Text::tr("Run the sweep"), [this] {
            return SweepOptions{m_parameter->currentText(), m_from->value(), m_to->value(), m_steps->value()};
        });
        bar->addOption(Text::tr("Parameter"), m_parameter);
        bar->addOption(Text::tr("From"), m_from);
        bar->addOption(Text::tr("To"), m_to);
        bar->addOption(Text::tr("Steps"), m_steps);
        setParts({bar, makeSplitter(Qt::Vertical, "sweep_split", {{m_plot, 3}, {m_report, 2}})});
        connect(m_parameter, &QComboBox::activated, this, &SweepPage::suggestRange);
        SweepPage::reset();
    }

    void reset() override {
        m_parameter->clear();
        for (const RuleParameter& each : sweepableParameters(desk().inputs().rules)) {
            m_parameter->addItem(each.topic + u'.' + each.key, each.value.toDouble());
            m_parameter->setItemData(m_parameter->count() - 1, each.about, Qt::ToolTipRole);
        }
        m_parameter->setCurrentText(QStringLiteral("market.voll"));
        m_steps->setValue(4);
        suggestRange();
    }

    void refresh() override {
        if (!m_study.changed())
            return;
        m_plot->setContent(
            m_study ? sweepPlot(m_study.result())
                    : PlotContent{.title = Text::tr("Sweep"),
                                  .whenEmpty = Text::tr("Choose a parameter and press Run the sweep (F5).")});
        m_report->setReport(m_study ? sweepReport(m_study.inputs(), m_study.result())
                                    : Report{{},
                                             {Text::tr("A sweep runs the emergency's day, or else the next, once for "
                                                       "each value of a rule parameter.")}});
    }

private:
    void suggestRange() {
        const double value = m_parameter->currentData().toDouble();
        m_from->setValue(value / 2);
        m_to->setValue(value == 0 ? 1 : value * 2);
    }

    QComboBox* m_parameter;
    QDoubleSpinBox* m_from;
    QDoubleSpinBox* m_to;
    QSpinBox* m_steps;
    Plot* m_plot;
    ReportView* m_report;
    StudyWatch<SweepStudy> m_study{desk()};
};

} // namespace

Page* makeBacktestPage(Desk& desk) {
    return new BacktestPage(desk);
}

Page* makeSweepPage(Desk& desk) {
    return new SweepPage(desk);
}

} // namespace nodal
