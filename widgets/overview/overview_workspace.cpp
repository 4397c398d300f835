#include "widgets/overview/overview_workspace.h"

#include "core/base/text.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot.h"
#include "widgets/common/table_view.h"

#include <QScrollArea>
#include <QSplitter>
#include <QTableView>
#include <QVBoxLayout>

namespace nodal {
namespace {

PlotSeries outlookSeries(const QString& name, const Outlook& ahead, Ink ink,
                         const std::function<std::optional<double>(int)>& valueAt) {
    std::vector<double> values(ahead.horizon.hours);
    for (int t = 0; t < ahead.horizon.hours; ++t)
        values[t] = valueAt(t).value_or(qQNaN());
    return PlotSeries::hourly(name, ahead.horizon, std::move(values), ink);
}

PlotContent outlookFrame(const QString& title, const Case& grid) {
    PlotContent content{.title = title, .isTime = true, .y = {"MW"}};
    content.whenEmpty = Text::tr("The case has no load. Import a load forecast from the File menu.");
    if (const std::optional<Emergency>& emergency = grid.settings.emergency)
        content.bands.push_back({plotX(emergency->start), plotX(emergency->end), Text::tr("Emergency window")});
    return content;
}

PlotContent capacityPlot(const Outlook& ahead, const Case& grid) {
    PlotContent content = outlookFrame(Text::tr("Load and capacity"), grid);
    if (ahead.horizon.hours == 0)
        return content;
    content.series = {
        outlookSeries(Text::tr("Available"), ahead, Ink::Teal, [&](int t) { return ahead.availableMw[t]; }),
        outlookSeries(Text::tr("Load"), ahead, Ink::Blue, [&](int t) { return ahead.demandMw[t]; }),
        outlookSeries(Text::tr("Load plus reserve target"), ahead, Ink::Muted,
                      [&](int t) { return ahead.demandMw[t].value_or(qQNaN()) + ahead.reserveTargetMw; })};
    content.series.back().isDashed = true;
    return content;
}

PlotContent reservePlot(const Outlook& ahead, const Case& grid) {
    PlotContent content = outlookFrame(Text::tr("Reserve"), grid);
    if (ahead.horizon.hours == 0)
        return content;
    content.series = {outlookSeries(Text::tr("Reserve"), ahead, Ink::Blue, [&](int t) { return ahead.reserveMw(t); })};
    content.series.back().isFilled = true;
    content.markers.push_back({ahead.reserveTargetMw, Text::tr("Target %1").arg(formatMw(ahead.reserveTargetMw))});
    for (int t = 0; t < ahead.horizon.hours; ++t)
        if (ahead.tone(t) >= Tone::Caution)
            content.bands.push_back(
                {plotX(ahead.horizon.at(t)), plotX(ahead.horizon.at(t + 1)),
                 ahead.tone(t) == Tone::Alarm ? Text::tr("Short of load") : Text::tr("Below target"),
                 inkOf(ahead.tone(t))});
    return content;
}

} // namespace

OverviewWorkspace::OverviewWorkspace(Desk& desk)
    : Workspace(desk), m_nextStep(new Banner), m_capacity(new Plot(&desk)), m_reserve(new Plot(&desk)),
      m_notices(new QVBoxLayout), m_hours(new TableView(&desk)) {
    m_nextStep->setObjectName("next_step");
    auto* noticeList = new QWidget;
    noticeList->setLayout(m_notices);
    m_notices->setContentsMargins(2, 6, 2, 2);
    m_notices->addWidget(headingLabel(Text::tr("Needs attention")));
    m_notices->addStretch();
    auto* noticeArea = new QScrollArea;
    noticeArea->setAccessibleName(Text::tr("Needs attention"));
    noticeArea->setFrameShape(QFrame::NoFrame);
    noticeArea->setWidgetResizable(true);
    noticeArea->setWidget(noticeList);

    QSplitter* plots = makeSplitter(Qt::Vertical, "plots", {{m_capacity, 4}, {m_reserve, 3}});
    QSplitter* side = makeSplitter(Qt::Vertical, "side", {{noticeArea, 2}, {m_hours, 3}});
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_nextStep);
    layout->addWidget(makeSplitter(Qt::Horizontal, "columns", {{plots, 13}, {side, 12}}), 1);

    connect(m_hours, &TableView::currentRowChanged, this, [this](int row) {
        if (row >= 0 && m_hours->view().hasFocus())
            this->desk().setTimeCursor(m_horizon.at(row));
    });
    connect(&desk, &Desk::timeCursorMoved, this, [this](Time time) { m_hours->selectRow(m_horizon.indexOf(time)); });
}

void OverviewWorkspace::refresh() {
    const Outlook ahead = outlook(desk().grid());
    m_horizon = ahead.horizon;
    m_capacity->setContent(capacityPlot(ahead, desk().grid()));
    m_reserve->setContent(reservePlot(ahead, desk().grid()));
    m_hours->setTable(outlookTable(ahead));
    m_hours->selectRow(m_horizon.indexOf(desk().timeCursor()));
    showNextStep(ahead);
    showNotices(whatNeedsAttention(desk().inputs(), ahead));
}

void OverviewWorkspace::showNextStep(const Outlook& ahead) {
    const std::optional<int> worst = ahead.worstHour();
    const bool isShort = worst && ahead.tone(*worst) >= Tone::Caution;
    if (!worst)
        return m_nextStep->showMessage(Text::tr("The case has no load. Import a load forecast from the File menu."));
    m_nextStep->showMessage(isShort ? Text::tr("A shortfall is coming. Rank the planned outages, prove with a RUC "
                                               "study which must be delayed, and issue the instructions.")
                                    : Text::tr("Capacity covers load and reserve in every hour. A RUC study shows "
                                               "whether it can start in time and be delivered."));
    m_nextStep->setAction(isShort ? Text::tr("Go to Outages") : Text::tr("Go to RUC"),
                          [this, isShort] { emit desk().workspaceRequested(isShort ? "outages" : "ruc"); });
}

void OverviewWorkspace::showNotices(const std::vector<Notice>& notices) {
    while (m_noticeBanners.size() < std::max<size_t>(1, notices.size())) {
        m_noticeBanners.push_back(new Banner);
        m_notices->insertWidget(m_notices->count() - 1, m_noticeBanners.back());
    }
    for (size_t i = 0; i < m_noticeBanners.size(); ++i) {
        const Notice notice = i < notices.size()
                                  ? notices[i]
                                  : Notice{Tone::Normal, i == 0 ? Text::tr("Nothing needs attention.") : QString()};
        m_noticeBanners[i]->showMessage(notice.text, notice.tone);
        if (!notice.workspace.isEmpty())
            m_noticeBanners[i]->setAction(Text::tr("Open"),
                                          [this, notice] { emit desk().workspaceRequested(notice.workspace); });
    }
}

} // namespace nodal
