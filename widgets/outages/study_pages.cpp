#include "widgets/outages/study_pages.h"

#include "core/base/text.h"
#include "core/outage/evaluation/compare.h"
#include "core/outage/evaluation/delay_costs.h"
#include "core/outage/evaluation/risk.h"
#include "core/outage/steps/scheduler.h"
#include "widgets/common/plot.h"
#include "widgets/common/report_view.h"
#include "widgets/common/study_bar.h"
#include "widgets/common/study_watch.h"
#include "widgets/outages/outage_plots.h"

#include <QBoxLayout>
#include <QSplitter>

namespace nodal {
namespace {

struct StudyPicture {
    Report report;
    PlotContent firstPlot;
    PlotContent secondPlot;
};

template <class Study>
class PicturePage : public Page {
public:
    using Ask = typename Study::Options (*)(const Desk&);
    using Draw = StudyPicture (*)(const Stored<Study>&);

    PicturePage(Desk& desk, const QString& runText, Ask ask, Draw draw)
        : Page(desk), m_ask(ask), m_draw(draw), m_bar(new StudyBar(desk, Study(), runText, [this, &desk] {
              m_lastAsked = question();
              return m_ask(desk);
          })) {
        const QByteArray name = QByteArray("outage_") + Study::name;
        QSplitter* plots =
            makeSplitter(Qt::Vertical, (name + "_plots").constData(), {{m_firstPlot, 1}, {m_secondPlot, 1}});
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(m_bar);
        layout->addWidget(makeSplitter(Qt::Horizontal, name.constData(), {{m_report, 5}, {plots, 4}}), 1);
    }

private:
    // The session's revision, and the options.
    std::pair<int, QJsonObject> question() const {
        return {desk().session().revision(), toJson(m_ask(desk())).toObject()};
    }
    void reset() override { m_lastAsked.reset(); }
    void refresh() override {
        if (m_study.changed()) {
            const PlotContent empty{.whenEmpty = Text::tr("Run the study to see this.")};
            StudyPicture picture =
                m_study ? m_draw(*m_study.shared()) : StudyPicture{{{}, {empty.whenEmpty}}, empty, empty};
            m_report->setReport(std::move(picture.report));
            m_firstPlot->setContent(std::move(picture.firstPlot));
            m_secondPlot->setContent(std::move(picture.secondPlot));
        }
        // A stale result stays, marked, until it is asked for again; other ticks on the same case are a new question.
        const bool isWanted = !m_study || (!m_study.isStale() && m_study.record().options != question().second);
        if (isWanted && desk().grid().settings.emergency && m_lastAsked != question())
            m_bar->run();
    }

    Ask m_ask;
    Draw m_draw;
    StudyBar* m_bar;
    StudyWatch<Study> m_study{desk()};
    Plot* m_firstPlot = new Plot(&desk());
    Plot* m_secondPlot = new Plot(&desk());
    ReportView* m_report = new ReportView(desk());
    std::optional<std::pair<int, QJsonObject>> m_lastAsked;
};

RiskOptions riskOfTicks(const Desk& desk) {
    QStringList ticked = desk.whatIfDelays();
    ticked.removeIf([&desk](const QString& id) { return !resourceOutage(desk.grid(), id); });
    return {ticked.isEmpty() ? std::nullopt : std::optional(ticked)};
}

StudyPicture riskPicture(const Stored<RiskStudy>& study) {
    const RiskResult& result = study.result;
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

    PlotContent hourly{Text::tr("Loss-of-load probability by hour"), true, {}, {Text::tr("LOLP (%)"), 2, 0}};
    const auto add = [&](const QString& name, std::vector<double> shares, Ink ink) {
        for (double& share : shares)
            share *= 100;
        hourly.series.push_back(PlotSeries::hourly(name, {result.start, static_cast<int>(shares.size())}, shares, ink));
    };
    add(Text::tr("No delay"), result.steps.front().lolp, Ink::Slate);
    hourly.series.back().isDashed = true;
    add(Text::tr("With the delays"), result.steps.back().lolp, Ink::Blue);
    return {outageRiskReport(study.inputs, result), curve, hourly};
}

StudyPicture ordersPicture(const Stored<OrdersStudy>& study) {
    Inputs inputs = study.inputs;
    inputs.grid = withoutInstructions(inputs.grid);
    const Report report = orderComparisonReport(inputs, study.result);
    const Outcome<Margins> margins = emergencyMargins(inputs.grid);
    if (!margins)
        return {report};

    PlotContent costs{Text::tr("Estimated cost as each method adds its outages"),
                      false,
                      {Text::tr("Delayed (MW)")},
                      {Text::tr("Est. cost ($)"), 0, 0}};
    PlotContent hourly = marginPlot(inputs.grid, Text::tr("Margin that each method leaves"));
    hourly.bands.clear();
    for (const ComparedSelection& selection : study.result.selections) {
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
    return {report, costs, hourly};
}

} // namespace

Page* makeRiskPage(Desk& desk) {
    return new PicturePage<RiskStudy>(desk, Text::tr("Work out risk"), riskOfTicks, riskPicture);
}

Page* makeOrdersPage(Desk& desk) {
    return new PicturePage<OrdersStudy>(
        desk, Text::tr("Compare"), [](const Desk&) { return OrderComparisonOptions(); }, ordersPicture);
}

} // namespace nodal
