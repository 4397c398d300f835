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
#include <QTabWidget>

namespace nodal {

RucWorkspace::RucWorkspace(Desk& desk)
    : Workspace(desk), m_bar(new StudyBar(desk, rucKind, Text::tr("Run RUC"), [this] { run(false); })),
      m_period(new RucPeriodControls(desk, *m_bar)), m_headline(new Banner), m_studies(new QComboBox),
      m_tabs(new QTabWidget) {
    m_headline->setObjectName("ruc_headline");
    m_studies->setObjectName("ruc_study");
    m_studies->setAccessibleName(Text::tr("Study shown"));
    m_studies->setToolTip(Text::tr("Study shown"));
    m_studies->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_studies->setMinimumContentsLength(24);
    m_tabs->setObjectName("ruc_tabs");
    m_tabs->setCornerWidget(m_studies);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_bar);
    layout->addWidget(m_headline);
    layout->addWidget(m_tabs, 1);
    addTabs();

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
    m_period->refresh();
    showHeadline();
    static_cast<RucPane*>(m_tabs->currentWidget())->present(m_shown);
}

void RucWorkspace::showHeadline() {
    const QStringList& ticked = desk().whatIfDelays();
    const QString next = ticked.isEmpty() || (m_shown && m_shown->result.delayedOutages == ticked)
                             ? QString()
                             : Text::tr("Run RUC will study the case before and after delaying the outages ticked on "
                                        "the Outages screen (%1).")
                                   .arg(ticked.size());
    if (!m_shown) {
        m_headline->showMessage(next.isEmpty()
                                    ? Text::tr("RUC finds the cheapest Resources to commit so that the forecast load "
                                               "can be served within every transmission limit. Press Run RUC.")
                                    : next);
        return;
    }
    const RucResult& result = m_shown->result;
    const QString text =
        (QStringList{rucTitle(result) + u'.', rucHeadline(result), rucQuality(result)} + rucNotes(result) << next)
            .join(u' ')
            .trimmed();
    m_headline->showMessage(text, result.isSecure() ? Tone::Normal : Tone::Alarm);
    m_headline->setAction(Text::tr("Report…"),
                          [this] { showReport(desk(), this, rucReport(m_shown->inputs, m_shown->result)); });
}

} // namespace nodal
