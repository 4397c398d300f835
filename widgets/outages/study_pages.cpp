#include "widgets/outages/study_pages.h"

#include "core/base/text.h"
#include "core/outage/compare.h"
#include "core/outage/delay_costs.h"
#include "core/outage/risk.h"
#include "core/outage/scheduler.h"
#include "widgets/common/plot.h"
#include "widgets/common/report_view.h"
#include "widgets/common/study_bar.h"
#include "widgets/outages/outage_plots.h"

#include <QBoxLayout>
#include <QSplitter>

namespace nodal {

OutageStudyPage::OutageStudyPage(Desk& desk, QString kind, const QString& runText)
    : OutagePage(desk), m_firstPlot(new Plot(&desk)), m_secondPlot(new Plot(&desk)), m_report(new ReportView(desk)),
      m_kind(std::move(kind)) {
    m_bar = new StudyBar(desk, m_kind, runText, [this] {
        m_lastAsked = {this->desk().session().revision(), options()};
        this->desk().runStudy(m_kind, options());
    });
    const QByteArray name = "outage_" + m_kind.toLatin1();
    QSplitter* plots = makeSplitter(Qt::Vertical, (name + "_plots").constData(), {{m_firstPlot, 1}, {m_secondPlot, 1}});
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_bar);
    layout->addWidget(makeSplitter(Qt::Horizontal, name.constData(), {{m_report, 5}, {plots, 4}}), 1);
}

void OutageStudyPage::reset() {
    m_shownId = -1;
    m_lastAsked.reset();
}

bool OutageStudyPage::runStudy() {
    m_bar->run();
    return true;
}

void OutageStudyPage::refresh() {
    const StudyRecord* record = desk().session().latest(m_kind);
    if (const int id = record ? record->id : 0; std::exchange(m_shownId, id) != id) {
        PlotContent empty;
        empty.whenEmpty = Text::tr("Run the study to see this.");
        m_firstPlot->setContent(empty);
        m_secondPlot->setContent(empty);
        m_report->setReport({{}, {empty.whenEmpty}});
        if (record)
            showResult(StudyRecord(*record));
    }
    // A stale result stays, marked, until it is asked for again; other ticks on the same case are a new question.
    const bool isWanted = !record || (!desk().session().isStale(*record) && record->options != options().toObject());
    if (isWanted && desk().grid().settings.emergency &&
        m_lastAsked != std::pair(desk().session().revision(), options()))
        runStudy();
}

RiskPage::RiskPage(Desk& desk) : OutageStudyPage(desk, "risk", Text::tr("Work out risk")) {}

QJsonValue RiskPage::options() const {
    QStringList ticked = desk().whatIfDelays();
    ticked.removeIf([this](const QString& id) { return !resourceOutage(desk().grid(), id); });
    return toJson(RiskOptions{ticked.isEmpty() ? std::nullopt : std::optional(ticked)});
}

void RiskPage::showResult(const StudyRecord& record) {
    const auto view = desk().view<RiskResult>(&record);
    if (!view)
        return;
    const RiskResult& result = view->result;
    m_report->setReport(outageRiskReport(desk().inputsOf(record), result));

    PlotContent curve{Text::tr("Risk against MW delayed"),
                      false,
                      {Text::tr("Delayed (MW)")},
                      {Text::tr("Worst LOLP (%)"), 2, 0},
                      {Text::tr("EUE (MWh)"), 1, 0}};
    PlotSeries lolp{Text::tr("Worst LOLP (%)")};
    PlotSeries eue{Text::tr("EUE (MWh)"), {}, {}, Ink::Violet};
    for (const RiskStep& step : result.steps) {
        lolp.x.push_back(step.delayedMw);
        lolp.y.push_back(100 * step.worstLolp);
        eue.y.push_back(step.totalEueMwh);
    }
    eue.x = lolp.x;
    eue.isOnRightAxis = eue.isDashed = true;
    curve.series = {lolp, eue, {{}, lolp.x, lolp.y, Ink::Blue, PlotSeries::Style::Points}};
    m_firstPlot->setContent(std::move(curve));

    PlotContent hourly{Text::tr("Loss-of-load probability by hour"), true, {}, {Text::tr("LOLP (%)"), 2, 0}};
    const auto add = [&](const QString& name, std::vector<double> shares, Ink ink) {
        for (double& share : shares)
            share *= 100;
        hourly.series.push_back(PlotSeries::hourly(name, {result.start, static_cast<int>(shares.size())}, shares, ink));
    };
    add(Text::tr("No delay"), result.steps.front().lolp, Ink::Slate);
    hourly.series.back().isDashed = true;
    add(Text::tr("With the delays"), result.steps.back().lolp, Ink::Blue);
    m_secondPlot->setContent(std::move(hourly));
}

ComparePage::ComparePage(Desk& desk) : OutageStudyPage(desk, "orders", Text::tr("Compare")) {}

void ComparePage::showResult(const StudyRecord& record) {
    const auto view = desk().view<OrderComparison>(&record);
    if (!view)
        return;
    Inputs inputs = desk().inputsOf(record);
    inputs.grid = withoutInstructions(inputs.grid);
    m_report->setReport(orderComparisonReport(inputs, view->result));
    const Outcome<Margins> margins = emergencyMargins(inputs.grid);
    if (!margins)
        return;

    PlotContent costs{Text::tr("Estimated cost as each method adds its outages"),
                      false,
                      {Text::tr("Delayed (MW)")},
                      {Text::tr("Est. cost ($)"), 0, 0}};
    PlotContent hourly = marginPlot(inputs.grid, Text::tr("Margin that each method leaves"));
    hourly.bands.clear();
    for (const ComparedSelection& selection : view->result.selections) {
        const QString name = selectionMethodName(selection.method);
        const Ink ink = seriesInk(static_cast<int>(selection.method));
        const DelayCosts each = delayCosts(inputs, selection.selected);
        PlotSeries line{name, {0}, {0}, ink};
        for (const QString& id : selection.selected) {
            line.x.push_back(line.x.back() + outageMw(inputs.grid, *resourceOutage(inputs.grid, id)));
            line.y.push_back(line.y.back() + each.value(id).dollars);
        }
        hourly.series.push_back(
            PlotSeries::hourly(name, margins->horizon(), margins->marginMw(outageSet(selection.selected)), ink));
        line.isDashed = hourly.series.back().isDashed = selection.method == SelectionMethod::LeastCost;
        costs.series.push_back({{}, line.x, line.y, ink, PlotSeries::Style::Points});
        costs.series.push_back(std::move(line));
    }
    m_firstPlot->setContent(std::move(costs));
    m_secondPlot->setContent(std::move(hourly));
}

} // namespace nodal
