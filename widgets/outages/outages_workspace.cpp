#include "widgets/outages/outages_workspace.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/outage/clocks.h"
#include "core/outage/steps/declaration.h"
#include "core/outage/steps/scheduler.h"
#include "widgets/common/assessment.h"
#include "widgets/common/labels.h"
#include "widgets/common/study_bar.h"
#include "widgets/data/case_editor.h"
#include "widgets/outages/document_menu.h"
#include "widgets/outages/instructions_page.h"
#include "widgets/outages/ranking_page.h"
#include "widgets/outages/requests_page.h"
#include "widgets/outages/reschedule_page.h"
#include "widgets/outages/responses_page.h"
#include "widgets/outages/step_dialogs.h"
#include "widgets/outages/step_strip.h"
#include "widgets/outages/study_pages.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QTabWidget>

namespace nodal {
namespace {

QString readBackStepText(const Case& grid) {
    const auto any = [&delays = Fleet(grid).delays()](DelayState state) {
        return std::any_of(delays.begin(), delays.end(),
                           [state](const OutageDelay& delay) { return delay.state == state; });
    };
    if (any(DelayState::Disputed))
        return Text::tr("Reissue");
    return any(DelayState::Repeated) ? Text::tr("Confirm") : Text::tr("Read back") + u'…';
}

} // namespace

OutagesWorkspace::OutagesWorkspace(Desk& desk)
    : Workspace(desk), m_strip(new StepStrip), m_next(new Banner), m_clock(new StatusLabel),
      m_ranking(new RankingPage(desk)), m_responses(new ResponsesPage(desk)),
      m_instructions(new InstructionsPage(desk)), m_reschedule(new ReschedulePage(desk)) {
    m_next->setObjectName("next_step");
    m_clock->setObjectName("running_clock");
    makeTabs("outage_tabs", Text::tr("Outages"),
             {{m_ranking, Text::tr("Rank and issue")},
              {m_responses, Text::tr("Notice and QSEs")},
              {makeRiskPage(desk), Text::tr("Risk")},
              {makeOrdersPage(desk), Text::tr("Compare")},
              {m_instructions, Text::tr("Instructions")},
              {m_reschedule, Text::tr("Reschedule")},
              {new RequestsPage(desk), Text::tr("Requests")},
              {makeImpactPage(desk), Text::tr("Impact")}});
    setMainBar(&m_ranking->bar());
    tabs().setCornerWidget(makeCornerButtons());

    auto* advice = new QHBoxLayout;
    advice->addWidget(m_next, 1);
    advice->addWidget(m_clock);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(4);
    layout->addWidget(m_strip);
    layout->addLayout(advice);
    layout->addWidget(&tabs(), 1);
    connect(m_strip, &StepStrip::stepChosen, this, &OutagesWorkspace::showStep);
}

QWidget* OutagesWorkspace::makeCornerButtons() {
    auto* corner = new QWidget;
    auto* row = new QHBoxLayout(corner);
    row->setContentsMargins(0, 0, 0, 1);
    QPushButton* documents = makeButton(Text::tr("Documents"), "documents");
    documents->setMenu(new DocumentMenu(desk(), this));
    QPushButton* edit = makeButton(Text::tr("Edit case…"), "edit_case");
    edit->setToolTip(Text::tr("Add and edit outages, COPs and load."));
    connect(edit, &QPushButton::clicked, this, [this] { showCaseEditor(desk(), Outage::tableName, this); });
    row->addWidget(edit);
    row->addWidget(documents);
    return corner;
}

void OutagesWorkspace::refresh() {
    // Even while it is hidden: the other tabs, and the RUC workspace, read its ticks.
    m_ranking->catchUp();
    const DeskStatus status = deskStatus(desk().inputs(), m_ranking->evaluation());
    m_strip->setStatus(status);
    m_next->showMessage(isAssessing(desk()) ? QString() : status.next);

    if (status.clocks.empty())
        m_clock->setStatus(Text::tr("No clock is running."), Tone::Muted);
    else
        m_clock->setStatus(status.clocks.front().text(status.now),
                           status.clocks.front().ends < status.now ? Tone::Caution : Tone::Normal);
    currentPage().catchUp();
    if (!isAssessing(desk()))
        offerNextStep(status.current);
}

void OutagesWorkspace::showStep(DeskStep step) {
    if (step <= DeskStep::Wait)
        tabs().setCurrentWidget(m_responses);
    else if (step <= DeskStep::Issue)
        tabs().setCurrentWidget(m_ranking);
    else if (step == DeskStep::Confirm)
        tabs().setCurrentWidget(m_instructions);
    else
        tabs().setCurrentWidget(m_reschedule);
}

void OutagesWorkspace::offerNextStep(DeskStep step) {
    const Inputs& inputs = desk().inputs();
    const DeskTerms terms(inputs.rules);
    const auto offer = [this](const QString& text, DeskStep tab, const std::function<void()>& action) {
        m_next->setAction(text, [this, tab, action] {
            showStep(tab);
            action();
        });
    };
    const std::vector<Exemption>& exemptions = inputs.grid.rows<Exemption>();
    const std::optional<WaitClocks> clocks = waitClocks(inputs);
    if (isDeclared(inputs.grid) && step <= DeskStep::Issue &&
        std::any_of(exemptions.begin(), exemptions.end(),
                    [](const Exemption& one) { return one.state == ExemptionState::Requested; }))
        offer(Text::tr("Decide…"), DeskStep::Wait, [this] { m_responses->decideExemption(); });
    else if (clocks && !isDeclared(inputs.grid) && !endingNotice(inputs.grid) && !desk().isTraining())
        offer(Text::tr("End…"), DeskStep::Declare, [this] { askToEnd(desk(), this); });
    else if (step == DeskStep::Declare)
        offer((terms.isAdopted ? Text::tr("Issue AAN") : Text::tr("Declare")) + u'…', step,
              [this] { askToDeclare(desk(), this); });
    else if (step == DeskStep::Wait && clocks->postingDue)
        offer(Text::tr("Post inputs"), step, [this] { desk().apply(postInputs(desk().inputs())); });
    else if (step == DeskStep::Wait && !desk().isTraining())
        offer(Text::tr("Move the clock…"), step, [this] { askToAdvanceClock(desk(), this); });
    else if (step == DeskStep::Evaluate)
        offer(Text::tr("Run %1").arg(terms.study), step, [this] { m_ranking->bar().run(); });
    else if (step == DeskStep::Issue)
        offer(Text::tr("Issue %1s").arg(terms.instruction) + u'…', step, [this] { m_ranking->issue(); });
    else if (step == DeskStep::Confirm)
        offer(readBackStepText(inputs.grid), step, [this] { m_instructions->takeNextStep(); });
    else if (step == DeskStep::Reschedule && m_reschedule->hasDrafts())
        offer(Text::tr("Accept dates") + u'…', step, [this] { m_reschedule->accept(); });
    else if (step == DeskStep::Reschedule)
        offer(Text::tr("Propose dates"), step, [this] { m_reschedule->bar().run(); });
    else if (step == DeskStep::Finished && isDeclared(inputs.grid) && !instructedOutages(inputs.grid).isEmpty())
        m_next->setAction(Text::tr("Commit them in RUC"), [this] { emit desk().workspaceRequested("ruc"); });
}

} // namespace nodal
