#include "widgets/overview/situation_page.h"

#include "core/base/text.h"
#include "widgets/common/desk.h"
#include "widgets/common/job.h"
#include "widgets/common/labels.h"
#include "widgets/common/notice_list.h"
#include "widgets/common/plot.h"
#include "widgets/common/table_view.h"
#include "widgets/overview/outlook_plots.h"

#include <QSplitter>
#include <QTabWidget>
#include <QTableView>

namespace nodal {

SituationPage::SituationPage(Desk& desk)
    : Page(desk), m_nextStep(new Banner), m_capacity(linkedPart<Plot>(desk, "capacity_plot")),
      m_margin(new Plot(&desk)), m_causes(linkedPart<Plot>(desk, "causes_plot")), m_notices(new NoticeList(desk)),
      m_deadlines(linkedPart<TableView>(desk, "act_by")), m_hours(new TableView(&desk)), m_job(new Job(this)) {
    m_nextStep->setObjectName("next_step");
    m_notices->setObjectName("needs_attention");
    auto* lists = new QTabWidget;
    lists->setDocumentMode(true);
    lists->setAccessibleName(Text::tr("Details"));
    for (const auto& [table, title] : {std::pair(m_deadlines, Text::tr("Act by")), {m_hours, Text::tr("By hour")}}) {
        table->setTitleVisible(false);
        lists->addTab(table, title);
    }
    QSplitter* why = makeSplitter(Qt::Horizontal, "why", {{m_margin, 6}, {m_causes, 7}});
    QSplitter* plots = makeSplitter(Qt::Vertical, "situation_plots", {{m_capacity, 1}, {why, 1}});
    QSplitter* side = makeSplitter(Qt::Vertical, "situation_side", {{m_notices, 1}, {lists, 1}});
    setParts({m_nextStep, makeSplitter(Qt::Horizontal, "situation", {{plots, 7}, {side, 5}})});

    connect(m_hours, &TableView::currentRowChanged, this, [this](int row) {
        if (row >= 0 && m_hours->view().hasFocus())
            this->desk().setTimeCursor(m_situation.ahead.horizon.at(row));
    });
    connect(m_deadlines, &TableView::rowActivated, this,
            [this](int row) { emit this->desk().workspaceRequested(m_situation.deadlines.at(row).workspace); });
    connect(&desk, &Desk::timeCursorMoved, this,
            [this](Time time) { m_hours->selectRow(m_situation.ahead.horizon.indexOf(time)); });
}

void SituationPage::refresh() {
    m_job->start([session = desk().session()](const Progress&) { return situationOf(session.inputs(), &session); },
                 [this](Situation situation) { showSituation(std::move(situation)); });
}

void SituationPage::showSituation(Situation situation) {
    m_situation = std::move(situation);
    const Case& grid = desk().grid();
    m_capacity->setContent(capacityPlot(m_situation, grid));
    m_margin->setContent(marginOutlookPlot(m_situation.ahead, grid));
    m_causes->setContent(causesPlot(m_situation));
    m_notices->showNotices(m_situation.notices);
    m_deadlines->setTable(deadlinesTable(m_situation.deadlines, grid.settings.now));
    m_hours->setTable(outlookTable(m_situation.ahead));
    m_hours->selectRow(m_situation.ahead.horizon.indexOf(desk().timeCursor()));
    showNextStep();
}

void SituationPage::showNextStep() {
    const Outlook& ahead = m_situation.ahead;
    const auto open = [this](const QString& workspace) {
        return [this, workspace] { emit desk().workspaceRequested(workspace); };
    };
    const std::optional<int> worst = ahead.worstHour();
    if (!worst)
        return m_nextStep->showMessage(Text::tr("The case has no load. Import a load forecast from the File menu."));
    if (ahead.tone(*worst) >= Tone::Caution) {
        m_nextStep->showMessage(Text::tr("A shortfall is coming. Rank the planned outages, prove with a RUC "
                                         "study which must be delayed, and issue the instructions."));
        return m_nextStep->setAction(Text::tr("Go to Outages"), open("outages"));
    }
    if (!m_situation.staleStudies.empty()) {
        m_nextStep->showMessage(Text::tr("A study found the grid insecure, and the case has changed since."),
                                Tone::Caution);
        return m_nextStep->setAction(Text::tr("Run it again"), [this, studies = m_situation.staleStudies] {
            for (const int id : studies)
                if (const StudyRecord* study = desk().session().study(id))
                    desk().runAgain(*study);
        });
    }
    const double worstMw =
        *ahead.marginMw(*m_situation.worstHour) - m_situation.capacity.lateMw[*m_situation.worstHour];
    if (worstMw < -0.5 || (!m_situation.notices.empty() && m_situation.notices.front().tone == Tone::Alarm))
        m_nextStep->showMessage(
            Text::tr("There is enough capacity on paper, but not all of it can start in time or be delivered."),
            Tone::Alarm);
    else
        m_nextStep->showMessage(Text::tr("Capacity covers load and reserve in every hour. A RUC study shows "
                                         "whether it can start in time and be delivered."));
    m_nextStep->setAction(Text::tr("Go to RUC"), open("ruc"));
}

} // namespace nodal
