#include "widgets/overview/situation_page.h"

#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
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
    : Page(desk), m_nextStep(new Banner), m_stale(new Banner), m_capacity(linkedPart<Plot>(desk, "capacity_plot")),
      m_margin(new Plot(&desk)), m_causes(linkedPart<Plot>(desk, "causes_plot")), m_notices(new NoticeList(desk)),
      m_deadlines(linkedPart<TableView>(desk, "act_by")), m_hours(new TableView(&desk)), m_job(new Job(this)) {
    m_nextStep->setObjectName("next_step");
    m_notices->setObjectName("needs_attention");
    m_stale->setObjectName("stale_studies");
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
    setParts({m_nextStep, m_stale, makeSplitter(Qt::Horizontal, "situation", {{plots, 7}, {side, 5}})});

    connect(m_hours, &TableView::currentRowChanged, this, [this](int row) {
        if (row >= 0 && m_hours->view().hasFocus())
            this->desk().setTimeCursor(m_situation.ahead.horizon.at(row));
    });
    connect(m_deadlines, &TableView::rowActivated, this,
            [this](int row) { emit this->desk().workspaceRequested(m_situation.deadlines.at(row).workspace); });
    connect(&desk, &Desk::studyEnded, this,
            [this](const QString& kind, const QString&, const Problems& problems) { noteEnded(kind, problems); });
    connect(&desk, &Desk::opened, this, [this] { m_waiting.clear(); });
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
    showStaleStudies();
}

void SituationPage::showStaleStudies() {
    QStringList titles;
    for (const int id : m_situation.staleStudies)
        if (const StudyRecord* study = desk().session().study(id); study && !desk().isTraining())
            titles << catalog().studyTitle(study->kind);
    titles.removeDuplicates();
    m_stale->showMessage(titles.isEmpty()
                             ? QString()
                             : Text::tr("The case has changed since these were run: %1.").arg(titles.join(", ")));
    if (!titles.isEmpty())
        m_stale->setAction(Text::tr("Run them again"), [this] {
            m_waiting = m_situation.staleStudies;
            m_differences.clear();
            runNextStaleStudy();
        });
}

// One at a time, since a run replaces any other of its kind.
void SituationPage::runNextStaleStudy() {
    const StudyRecord* study = m_waiting.empty() ? nullptr : desk().session().study(m_waiting.back());
    if (study)
        return desk().runAgain(*study);
    m_waiting.clear();
    emit desk().explanationRequested(Text::tr("What differs"), m_differences.join("\n\n"));
}

void SituationPage::noteEnded(const QString& kind, const Problems& problems) {
    const StudyRecord* study = m_waiting.empty() ? nullptr : desk().session().study(m_waiting.back());
    if (!study || study->kind != kind)
        return;
    m_differences << (hasErrors(problems) ? describe(problems) : whatDiffers(desk().session(), study->id));
    m_waiting.pop_back();
    QMetaObject::invokeMethod(this, &SituationPage::runNextStaleStudy, Qt::QueuedConnection);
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
