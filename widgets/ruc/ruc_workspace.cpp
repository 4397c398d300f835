#include "widgets/ruc/ruc_workspace.h"

#include "core/base/text.h"
#include "core/model/outage_delay.h"
#include "core/ruc/ruc_report.h"
#include "core/ruc/ruc_sentences.h"
#include "core/ruc/ruc_study.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/study_bar.h"
#include "widgets/ruc/compare_pane.h"
#include "widgets/ruc/findings_panes.h"
#include "widgets/ruc/instructions_pane.h"
#include "widgets/ruc/map_pane.h"
#include "widgets/ruc/period_controls.h"
#include "widgets/ruc/review_pane.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>
#include <QTabWidget>

namespace nodal {

RucWorkspace::RucWorkspace(Desk& desk)
    : Workspace(desk), m_bar(new StudyBar(desk, rucKind, Text::tr("Run RUC"), [this] { run(false); })),
      m_period(new RucPeriodControls(desk, *m_bar)), m_headline(new Banner), m_details(new StatusLabel),
      m_studies(new QComboBox), m_reportButton(makeButton(Text::tr("Report…"), "ruc_report")), m_tabs(new QTabWidget) {
    m_headline->setObjectName("ruc_headline");
    m_details->setObjectName("ruc_details");
    m_studies->setObjectName("ruc_study");
    m_studies->setAccessibleName(Text::tr("Study shown"));
    m_studies->setToolTip(Text::tr("Study shown"));
    m_studies->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_studies->setMinimumContentsLength(24);
    m_tabs->setObjectName("ruc_tabs");
    m_tabs->setCornerWidget(m_studies);
    m_bar->addTrailing(m_reportButton);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(4);
    layout->addWidget(m_bar);
    layout->addWidget(m_headline);
    layout->addWidget(m_details);
    layout->addWidget(m_tabs, 1);
    addTabs();

    connect(m_reportButton, &QPushButton::clicked, this,
            [this] { showReport(this->desk(), this, rucReport(m_shown->inputs, m_shown->result)); });
    connect(m_tabs, &QTabWidget::currentChanged, this, [this] { refresh(); });
    connect(m_studies, &QComboBox::activated, this, [this] {
        m_pickedId = m_studies->currentData().toInt();
        refresh();
    });
    connect(&desk, &Desk::whatIfDelaysChanged, this, [this] { showHeadline(); });
    connect(&desk, &Desk::studyEnded, this,
            [this](const QString& kind, const QString& label, const Problems& problems) {
                if (kind == rucKind)
                    studyEnded(label, !hasErrors(problems));
            });
}

void RucWorkspace::addTabs() {
    const auto add = [this](RucPane* pane, const QString& title) {
        m_tabs->addTab(pane, title);
        connect(pane, &RucPane::whatIfRequested, this, [this](const RucOptions& options) { runWhatIf(options); });
    };
    auto* review = new RucReviewPane(desk());
    auto* instructions = new RucInstructionsPane(desk());
    m_compare = new RucComparePane(desk());
    add(review, Text::tr("Review"));
    add(new RucLimitsPane(desk()), Text::tr("Shortfalls and limits"));
    add(new RucMapPane(desk()), Text::tr("Map"));
    add(new RucPassedOverPane(desk()), Text::tr("Passed over"));
    add(m_compare, Text::tr("Compare"));
    add(instructions, Text::tr("Instructions"));
    connect(review, &RucReviewPane::issued, this, [this, instructions] { m_tabs->setCurrentWidget(instructions); });
    connect(m_compare, &RucComparePane::beforeAndAfterRequested, this, [this] { run(true); });
}

void RucWorkspace::runMainStudy() {
    run(false);
}

void RucWorkspace::run(bool isBeforeAndAfter) {
    Outcome<RucOptions> options = m_period->options();
    if (options && isBeforeAndAfter && desk().whatIfDelays().isEmpty() && desk().grid().rows<OutageDelay>().empty())
        options =
            Problem::badInput(Text::tr("No outage is ticked or delayed yet. Choose some on the Outages screen first."));
    if (!options) {
        emit desk().problemsRaised(options.problems());
        return;
    }
    // A study of the same inputs starts cold, so that running it again gives the same answer.
    if (m_shown && desk().session().isStale(m_shown->record) && m_shown->result.start == options->start)
        options->warmStart = m_shown->result.warmStart();
    m_pickedId = 0;
    m_compare->choose(0, 0);
    // Delays that are only supposed cannot be issued from, and ask about security more than about cost.
    options->isQuick = options->isQuick || !desk().whatIfDelays().isEmpty();
    RucOptions before = *options;
    options->delay = desk().whatIfDelays();
    before.undoesDelays = options->delay.isEmpty();
    const bool runsBoth = isBeforeAndAfter || !options->delay.isEmpty();
    if (runsBoth)
        desk().runStudy(rucKind, toJson(before), beforeDelaysLabel);
    desk().runStudy(rucKind, toJson(*options), runsBoth ? afterDelaysLabel : "");
}

void RucWorkspace::runWhatIf(const RucOptions& options) {
    m_whatIfBase = m_pickedId = m_shown->record.id;
    desk().runStudy(rucKind, toJson(options), whatIfLabel);
}

void RucWorkspace::studyEnded(const QString& label, bool hasResult) {
    const StudyRecord* whatIf = desk().session().latest(rucKind, label);
    if (label != whatIfLabel || !hasResult || !whatIf)
        return;
    m_compare->choose(m_whatIfBase, whatIf->id);
    m_tabs->setCurrentWidget(m_compare);
    refresh();
}

int RucWorkspace::newestMainStudy() const {
    int main = 0;
    int any = 0;
    for (const StudyRecord& record : desk().session().records().studies) {
        any = record.kind == rucKind ? record.id : any;
        main = record.kind == rucKind && record.label != beforeDelaysLabel && record.label != whatIfLabel ? record.id
                                                                                                          : main;
    }
    return main > 0 ? main : any;
}

void RucWorkspace::reset() {
    m_shown.reset();
    m_before.reset();
    m_pickedId = m_whatIfBase = 0;
    m_compare->forget();
    m_period->forget();
}

void RucWorkspace::refresh() {
    const int id = m_pickedId > 0 ? m_pickedId : newestMainStudy();
    if (!m_shown || m_shown->record.id != id)
        m_shown = loadRuc(desk(), id);
    m_studies->clear();
    for (const auto& [each, name] : rucStudyChoices(desk().session()))
        m_studies->addItem(name, each);
    m_studies->setCurrentIndex(m_studies->findData(id));
    m_studies->setVisible(m_studies->count() > 1);
    m_reportButton->setEnabled(m_shown != nullptr);
    m_period->refresh();
    showHeadline();
    static_cast<RucPane*>(m_tabs->currentWidget())->present(m_shown);
}

QString RucWorkspace::verdict() {
    const RucResult& result = m_shown->result;
    const StudyRecord* before = desk().session().latest(rucKind, beforeDelaysLabel);
    if (!before || m_shown->record.label != afterDelaysLabel || before->revision != m_shown->record.revision)
        return rucHeadline(result);
    if (!m_before || m_before->record.id != before->id)
        m_before = loadRuc(desk(), before->id);
    if (!m_before || m_before->result.horizon() != result.horizon())
        return rucHeadline(result);
    return Text::tr("Before the delays: %1 After them: %2").arg(rucSecurityText(m_before->result), rucHeadline(result));
}

void RucWorkspace::showHeadline() {
    const QStringList& ticked = desk().whatIfDelays();
    const bool studiesTicks = m_shown && m_shown->result.delayedOutages == ticked;
    const QString next = ticked.isEmpty() || studiesTicks
                             ? QString()
                             : Text::tr("Press Run RUC to study the case before and after delaying the outages that "
                                        "are ticked on the Outages screen.");
    m_details->setVisible(m_shown != nullptr);
    if (!m_shown) {
        m_headline->showMessage(next.isEmpty()
                                    ? Text::tr("RUC finds the cheapest Resources to commit so that the forecast load "
                                               "can be served within every transmission limit. Press Run RUC.")
                                    : next);
        return;
    }
    const RucResult& result = m_shown->result;
    m_details->setStatus((QStringList{rucTitle(result) + u'.', rucQuality(result)} + rucNotes(result)).join(u' '),
                         Tone::Muted);
    m_headline->showMessage((verdict() + u' ' + next).trimmed(), result.isSecure() ? Tone::Normal : Tone::Alarm);
    if (studiesTicks && !ticked.isEmpty())
        m_headline->setAction(Text::tr("Go to Outages to issue"),
                              [this] { emit desk().workspaceRequested("outages"); });
}

} // namespace nodal
