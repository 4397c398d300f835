#include "widgets/outages/ranking_page.h"

#include "core/base/text.h"
#include "core/outage/report/ode_report.h"
#include "core/outage/steps/scheduler.h"
#include "widgets/common/assessment.h"
#include "widgets/common/plot.h"
#include "widgets/common/study_bar.h"
#include "widgets/common/table_view.h"
#include "widgets/outages/outage_plots.h"
#include "widgets/outages/step_dialogs.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>

namespace nodal {

RankingPage::RankingPage(Desk& desk)
    : Page(desk), m_order(new QComboBox), m_verify(new QCheckBox(Text::tr("Verify with RUC"))),
      m_margin(new Plot(&desk)), m_timeline(new Plot(&desk)) {
    m_bar = new StudyBar(desk, OdeStudy(), Text::tr("Run %1").arg("ODE"), [this] {
        return OdeOptions{.order = order(),
                          .verifies = m_verify->isChecked(),
                          .cushionMw = m_cushionUnit->currentIndex() == 0 ? m_cushion->value() : 0,
                          .mostLolp = m_cushionUnit->currentIndex() == 0 ? std::nullopt
                                                                         : std::optional(m_cushion->value() / 100)};
    });
    m_bar->setCurrency([this] { return m_ticks.isCurrent(); });
    m_order->setObjectName("order");
    m_order->addItems({rankOrderName(RankOrder::BucketLifo), rankOrderName(RankOrder::Lifo)});
    m_verify->setObjectName("verify");
    m_verify->setChecked(true);
    m_verify->setToolTip(Text::tr("Capacity that cannot start in time, or cannot be delivered, is no relief."));
    m_bar->addOption(Text::tr("Order"), m_order);
    addCushion();
    m_bar->addOption({}, m_verify);
    m_margin->setObjectName("margin_plot");
    m_timeline->setObjectName("outage_timeline");

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_bar);
    QSplitter* plots = makeSplitter(Qt::Vertical, "outage_plots", {{m_margin, 1}, {m_timeline, 1}});
    layout->addWidget(makeSplitter(Qt::Horizontal, "outage_ranking", {{makeTables(), 3}, {plots, 2}}), 1);
    layout->addWidget(makeFooter());
    connect(m_order, &QComboBox::currentIndexChanged, this, [this] { refresh(); });
}

void RankingPage::addCushion() {
    m_cushion = new QDoubleSpinBox;
    m_cushion->setObjectName("cushion");
    m_cushion->setToolTip(Text::tr("Keep this much in every hour, beyond the reserve target."));
    m_cushionUnit = new QComboBox;
    m_cushionUnit->setObjectName("cushion_unit");
    m_cushionUnit->setAccessibleName(Text::tr("Cushion"));
    m_cushionUnit->addItems({QStringLiteral("MW"), QStringLiteral("% LOLP")});
    const auto showUnit = [this](int unit) {
        m_cushion->setDecimals(unit == 0 ? 0 : 1);
        m_cushion->setRange(0, unit == 0 ? 99'999 : 100);
        m_cushion->setSingleStep(unit == 0 ? 100 : 1);
        m_cushion->setValue(unit == 0 ? 0 : 10);
    };
    connect(m_cushionUnit, &QComboBox::currentIndexChanged, this, showUnit);
    showUnit(0);
    m_bar->addOption(Text::tr("Cushion"), m_cushion);
    m_bar->addOption({}, m_cushionUnit);
}

QWidget* RankingPage::makeTables() {
    const auto table = [this](const char* name) {
        auto* view = new TableView(&desk());
        view->setObjectName(name);
        view->setTitleVisible(false);
        return view;
    };
    m_ranked = table("ranked");
    m_excluded = table("excluded");
    m_evidence = table("evidence");
    m_ranked->model().setCheckable(true);
    // Queued, because new sums reset the model that is still delivering the click.
    connect(
        &m_ranked->model(), &TableModel::checksEdited, this,
        [this] {
            m_ticks.setTicked(m_ranked->model().checkedKeys());
            showTicks();
        },
        Qt::QueuedConnection);
    m_resetButton = makeButton(Text::tr("Tick the selection"), "tick_selection");
    m_ranked->addControl(m_resetButton);
    connect(m_resetButton, &QPushButton::clicked, this, [this] {
        m_ticks.tickSelection();
        showTicks();
    });

    auto* evidence = new QWidget;
    auto* column = new QVBoxLayout(evidence);
    column->addWidget(m_findings = plainLabel());
    column->addWidget(m_evidence, 1);
    m_tables = new QTabWidget;
    m_tables->setDocumentMode(true);
    m_tables->addTab(m_ranked, {});
    m_tables->addTab(m_excluded, {});
    m_tables->addTab(evidence, Text::tr("RUC evidence"));
    return m_tables;
}

QWidget* RankingPage::makeFooter() {
    auto* footer = new QWidget;
    auto* row = new QHBoxLayout(footer);
    row->setContentsMargins(0, 0, 0, 0);
    auto* lines = new QVBoxLayout;
    lines->setSpacing(0);
    lines->addWidget(m_sum = new StatusLabel);
    lines->addWidget(m_verdict = new StatusLabel);
    m_sum->setObjectName("ticked_sum");
    m_verdict->setObjectName("ruc_verdict");
    row->addLayout(lines, 1);
    row->addWidget(m_rucButton = makeButton(Text::tr("Study in RUC"), "study_in_ruc"));
    row->addWidget(m_issueButton = makeButton({}, "issue", true));
    connect(m_rucButton, &QPushButton::clicked, this, [this] { emit desk().workspaceRequested("ruc"); });
    connect(m_issueButton, &QPushButton::clicked, this, &RankingPage::issue);
    return footer;
}

RankOrder RankingPage::order() const {
    return m_order->currentIndex() == 0 ? RankOrder::BucketLifo : RankOrder::Lifo;
}

void RankingPage::issue() {
    if (m_ticks.ticked().isEmpty()) {
        m_ticks.tickSelection();
        showTicks();
    }
    askToIssue(desk(), this, QStringList(m_ticks.ticked()));
}

void RankingPage::refresh() {
    const Inputs& inputs = desk().inputs();
    const RankOrder ruled = inputs.rules.get<OutageRules>().order;
    m_bar->setRunText(Text::tr("Run %1").arg(DeskTerms(inputs.rules).study));
    const QSignalBlocker quiet(m_order);
    if (std::exchange(m_ruledOrder, ruled) != ruled)
        m_order->setCurrentIndex(static_cast<int>(ruled));
    if (m_study.changed()) {
        m_ticks.setEvaluation(inputs.grid, m_study ? std::optional(m_study.result()) : std::nullopt);
        if (isAssessing(desk()))
            m_ticks.setTicked({});
        m_order->setCurrentIndex(static_cast<int>(m_study ? m_study.result().order : ruled));
    }
    m_ticks.update(inputs, order());
    m_bar->showState();
    const Ranking& ranking = m_ticks.ranking();
    m_tables->setTabText(0, Text::tr("Ranked (%1)").arg(ranking.ranked.size()));
    m_tables->setTabText(1, Text::tr("Excluded (%1)").arg(ranking.excluded.size()));
    m_excluded->setTable(exclusionsTable(inputs, ranking.excluded));
    showEvidence();
    showTicks();
}

void RankingPage::showTicks() {
    const Inputs& inputs = desk().inputs();
    const QStringList& ticked = m_ticks.ticked();
    desk().setWhatIfDelays(m_ticks.whatIfDelays());
    m_resetButton->setVisible(m_ticks.differsFromSelection());
    m_issueButton->setEnabled(!ticked.isEmpty());
    m_issueButton->setText(
        Text::tr("Issue %1s (%2)…").arg(DeskTerms(inputs.rules).instruction, QString::number(ticked.size())));
    m_rucButton->setEnabled(!ticked.isEmpty() || !instructedOutages(inputs.grid).isEmpty());
    if (!m_ticks.margins())
        return showNoEmergency(m_ticks.margins().problems());
    m_ranked->setTable(m_ticks.table());
    m_ranked->model().setCheckedKeys(ticked);
    m_margin->setContent(marginBeforeAndAfter(inputs, *m_ticks.margins(), ticked));
    m_timeline->setContent(rankingTimeline(inputs, m_ticks.ranking(), ticked));
    for (const auto& [label, line] : {std::pair(m_sum, m_ticks.sum()), {m_verdict, m_ticks.verdict()}})
        label->setStatus(line.text, line.tone);
}

void RankingPage::showEvidence() {
    if (!m_study || !m_study.result().verification) {
        m_findings->clear();
        m_evidence->setTable(
            {Text::tr("RUC evidence"), {}, {}, Text::tr("Run the evaluation with \"Verify with RUC\" ticked.")});
        return;
    }
    QStringList findings = verificationFindings(desk().grid(), *m_study.result().verification);
    if (!m_ticks.isCurrent())
        findings.prepend(Text::tr("Stale: the case or the order has changed since this was found."));
    m_findings->setText(findings.join(u'\n'));
    m_evidence->setTable(evidenceTable(desk().grid(), *m_study.result().verification));
}

void RankingPage::showNoEmergency(const Problems& problems) {
    m_ranked->setTable({Text::tr("Ranked outages"), {}, {}, describe(problems)});
    PlotContent empty;
    empty.whenEmpty = Text::tr("This needs an emergency, and a load forecast for its hours.");
    m_margin->setContent(empty);
    m_timeline->setContent(empty);
    m_sum->setStatus({});
    m_verdict->setStatus({});
}

} // namespace nodal
