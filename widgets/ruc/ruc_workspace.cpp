#include "widgets/ruc/ruc_workspace.h"

#include "core/base/text.h"
#include "core/ruc/report/ruc_report.h"
#include "core/ruc/report/ruc_sentences.h"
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
    : Workspace(desk), m_bar(new StudyBar(desk, RucStudy(), Text::tr("Run RUC"), [this] { run(false); })),
      m_period(new RucPeriodControls(desk, *m_bar)), m_headline(new Banner), m_details(new StatusLabel),
      m_studies(new QComboBox), m_reportButton(makeButton(Text::tr("Report…"), "ruc_report")) {
    m_headline->setObjectName("ruc_headline");
    m_details->setObjectName("ruc_details");
    m_studies->setObjectName("ruc_study");
    m_studies->setAccessibleName(Text::tr("Study shown"));
    m_studies->setToolTip(Text::tr("Study shown"));
    m_studies->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_studies->setMinimumContentsLength(24);
    addTabs();
    setMainBar(m_bar);
    m_bar->addTrailing(m_reportButton);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(4);
    layout->addWidget(m_bar);
    layout->addWidget(m_headline);
    layout->addWidget(m_details);
    layout->addWidget(&tabs(), 1);

    connect(m_reportButton, &QPushButton::clicked, this,
            [this] { showReport(this->desk(), this, rucReport(m_shown.inputs(), m_shown.result())); });
    connect(m_studies, &QComboBox::activated, this, [this] { pick(m_studies->currentData().toInt()); });
    connect(&desk, &Desk::whatIfDelaysChanged, this, [this] { showHeadline(); });
    connect(&desk, &Desk::studyEnded, this,
            [this](const QString& kind, const QString& label, const Problems& problems) {
                if (kind == RucStudy::name)
                    studyEnded(label, !hasErrors(problems));
            });
}

void RucWorkspace::addTabs() {
    const RucBench bench{desk(), [this] { return shownRecord(); },
                         [this](const RucOptions& options) { runWhatIf(options); }};
    auto* review = new RucReviewPane(bench);
    auto* instructions = new RucInstructionsPane(desk());
    m_compare = new RucComparePane(desk());
    makeTabs("ruc_tabs", QStringLiteral("RUC"),
             {{review, Text::tr("Review")},
              {new RucLimitsPane(bench), Text::tr("Shortfalls and limits")},
              {new RucMapPane(bench), Text::tr("Map")},
              {new RucPassedOverPane(bench), Text::tr("Passed over")},
              {m_compare, Text::tr("Compare")},
              {instructions, Text::tr("Instructions")}});
    tabs().setCornerWidget(m_studies);
    connect(review, &RucReviewPane::issued, this, [this, instructions] { tabs().setCurrentWidget(instructions); });
    connect(m_compare, &RucComparePane::beforeAndAfterRequested, this, [this] { run(true); });
}

void RucWorkspace::run(bool isBeforeAndAfter) {
    const Outcome<RucOptions> options = m_period->options();
    const Outcome<std::vector<PlannedRuc>> runs =
        options
            ? planRucRuns(desk().session(), {*options, desk().whatIfDelays(), isBeforeAndAfter}, m_shown.shared().get())
            : options.problems();
    if (!runs) {
        emit desk().problemsRaised(runs.problems());
        return;
    }
    m_pickedId = 0;
    m_compare->choose(0, 0);
    for (const PlannedRuc& each : *runs)
        desk().run<RucStudy>(each.options, each.label);
}

void RucWorkspace::runWhatIf(const RucOptions& options) {
    m_whatIfBase = m_pickedId = m_shown.record().id;
    desk().run<RucStudy>(options, whatIfLabel);
}

void RucWorkspace::studyEnded(const QString& label, bool hasResult) {
    const StudyRecord* whatIf = latestOf<RucStudy>(desk().session(), label);
    if (label != whatIfLabel || !hasResult || !whatIf)
        return;
    m_compare->choose(m_whatIfBase, whatIf->id);
    tabs().setCurrentWidget(m_compare);
}

const StudyRecord* RucWorkspace::shownRecord() const {
    return m_pickedId > 0 ? desk().session().study(m_pickedId) : mainRucStudy(desk().session());
}

void RucWorkspace::pick(int id) {
    m_pickedId = id;
    markBehind();
    currentPage().markBehind();
}

void RucWorkspace::reset() {
    m_pickedId = m_whatIfBase = 0;
    m_period->reset();
}

void RucWorkspace::refresh() {
    m_shown.changed();
    m_studies->clear();
    for (const auto& [each, name] : rucStudyChoices(desk().session()))
        m_studies->addItem(name, each);
    m_studies->setCurrentIndex(m_studies->findData(m_shown ? m_shown.record().id : 0));
    m_studies->setVisible(m_studies->count() > 1);
    m_reportButton->setEnabled(static_cast<bool>(m_shown));
    m_period->refresh();
    showHeadline();
}

QString RucWorkspace::verdict() {
    const RucResult& result = m_shown.result();
    m_before.changed();
    if (!m_before || m_before.result().horizon() != result.horizon())
        return rucHeadline(result);
    return Text::tr("Before the delays: %1 After them: %2")
        .arg(rucSecurityText(m_before.result()), rucHeadline(result));
}

void RucWorkspace::showHeadline() {
    const QStringList& ticked = desk().whatIfDelays();
    const bool studiesTicks = m_shown && m_shown.result().delayedOutages == ticked;
    const QString next = ticked.isEmpty() || studiesTicks
                             ? QString()
                             : Text::tr("Press Run RUC to study the case before and after delaying the outages that "
                                        "are ticked on the Outages screen.");
    m_details->setVisible(static_cast<bool>(m_shown));
    if (!m_shown) {
        m_headline->showMessage(next.isEmpty()
                                    ? Text::tr("RUC finds the cheapest Resources to commit so that the forecast load "
                                               "can be served within every transmission limit. Press Run RUC.")
                                    : next);
        return;
    }
    const RucResult& result = m_shown.result();
    m_details->setStatus((QStringList{rucTitle(result) + u'.', rucQuality(result)} + rucNotes(result)).join(u' '),
                         Tone::Muted);
    m_headline->showMessage((verdict() + u' ' + next).trimmed(), result.isSecure() ? Tone::Normal : Tone::Alarm);
    if (studiesTicks && !ticked.isEmpty())
        m_headline->setAction(Text::tr("Go to Outages to issue"),
                              [this] { emit desk().workspaceRequested("outages"); });
}

} // namespace nodal
