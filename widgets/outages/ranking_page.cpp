#include "widgets/outages/ranking_page.h"

#include "core/base/text.h"

#include "core/outage/instructions.h"
#include "core/outage/links.h"
#include "core/outage/ode_report.h"
#include "core/outage/scheduler.h"
#include "widgets/common/plot.h"
#include "widgets/common/study_bar.h"
#include "widgets/common/table_view.h"
#include "widgets/outages/outage_plots.h"
#include "widgets/outages/step_dialogs.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>

namespace nodal {
namespace {

// In a reopened session, unnecessary picks that were left out when the others were issued stay unticked.
QStringList picksToOffer(const Case& grid, const OdeResult& ode) {
    QStringList picks = pendingPicks(grid, ode);
    if (ode.verification && picks != ode.selected)
        picks.removeIf([&ode](const QString& id) { return ode.verification->droppable.contains(id); });
    return picks;
}

} // namespace

RankingPage::RankingPage(Desk& desk)
    : OutagePage(desk), m_order(new QComboBox), m_verify(new QCheckBox(Text::tr("Verify with RUC"))),
      m_margin(new Plot(&desk)), m_timeline(new Plot(&desk)) {
    m_bar = new StudyBar(desk, "ode", Text::tr("Run %1").arg("ODE"), [this] {
        this->desk().runStudy("ode", toJson(OdeOptions{order(), m_verify->isChecked()}));
    });
    m_order->setObjectName("order");
    m_order->addItems({rankOrderName(RankOrder::BucketLifo), rankOrderName(RankOrder::Lifo)});
    m_verify->setObjectName("verify");
    m_verify->setChecked(true);
    m_verify->setToolTip(Text::tr("Capacity that cannot start in time, or cannot be delivered, is no relief."));
    m_bar->addOption(Text::tr("Order"), m_order);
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
        &m_ranked->model(), &TableModel::checksEdited, this, [this] { tick(m_ranked->model().checkedKeys()); },
        Qt::QueuedConnection);
    m_resetButton = makeButton(Text::tr("Tick the selection"), "tick_selection");
    m_dropButton = makeButton(Text::tr("Untick the unnecessary"), "untick_unnecessary");
    m_ranked->addControl(m_resetButton);
    m_ranked->addControl(m_dropButton);
    connect(m_resetButton, &QPushButton::clicked, this, [this] { tick(m_ode->selected); });
    connect(m_dropButton, &QPushButton::clicked, this,
            [this] { tick((outageSet(m_ticked) - outageSet(m_ode->verification->droppable)).values()); });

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

void RankingPage::reset() {
    m_studyId = 0;
    m_ode.reset();
    m_ruledOrder.reset();
    m_ticked.clear();
}

bool RankingPage::runStudy() {
    m_bar->run();
    return true;
}

void RankingPage::issue() {
    if (m_ticked.isEmpty() && m_ode)
        tick(m_ode->selected);
    askToIssue(desk(), this, QStringList(m_ticked));
}

void RankingPage::refresh() {
    const Inputs& inputs = desk().inputs();
    const auto rules = inputs.rules.get<OutageRules>();
    findChild<QPushButton*>("run_ode")->setText(Text::tr("Run %1").arg(DeskTerms(inputs.rules).study));
    const QSignalBlocker quiet(m_order);
    if (std::exchange(m_ruledOrder, rules.order) != rules.order)
        m_order->setCurrentIndex(static_cast<int>(rules.order));
    if (const StudyRecord* record = desk().session().latest("ode");
        record && std::exchange(m_studyId, record->id) != record->id) {
        m_ode = latestEvaluation(desk());
        m_ticked = m_ode ? picksToOffer(inputs.grid, *m_ode) : QStringList();
        m_order->setCurrentIndex(static_cast<int>(m_ode ? m_ode->order : rules.order));
    }
    m_isOdeCurrent = m_ode && m_ode->order == order() && m_ode->basis == odeBasis(inputs);

    const Outcome<Margins> margins = emergencyMargins(inputs.grid);
    m_margins = margins ? std::optional(*margins) : std::nullopt;
    m_ranking =
        margins ? rankOutages(inputs.grid, rules, order(), inputs.grid.settings.emergency->interval()) : Ranking{};
    m_costs = delayCosts(inputs, outageIds(m_ranking.ranked));
    m_tables->setTabText(0, Text::tr("Ranked (%1)").arg(m_ranking.ranked.size()));
    m_tables->setTabText(1, Text::tr("Excluded (%1)").arg(m_ranking.excluded.size()));
    m_excluded->setTable(exclusionsTable(inputs, m_ranking.excluded));
    showEvidence();
    tick(m_ticked);
    if (!margins)
        showNoEmergency(margins.problems());
}

void RankingPage::tick(const QStringList& outages) {
    const QSet<QString> wanted = outageSet(outages);
    m_ticked.clear();
    for (const RankedOutage& entry : m_ranking.ranked)
        if (wanted.contains(entry.outage))
            m_ticked << entry.outage;
    desk().setWhatIfDelays(OutageLinks(desk().grid()).withFollowers(m_ticked));

    const QSet<QString> ticked = outageSet(m_ticked);
    const QSet<QString> picks = m_isOdeCurrent ? outageSet(pendingPicks(desk().grid(), *m_ode)) : QSet<QString>();
    m_resetButton->setVisible(!picks.isEmpty() && picks != ticked);
    m_dropButton->setVisible(m_isOdeCurrent && m_ode->verification && picks == ticked &&
                             ticked.intersects(outageSet(m_ode->verification->droppable)));
    m_issueButton->setEnabled(!m_ticked.isEmpty());
    m_issueButton->setText(Text::tr("Issue %1s (%2)…")
                               .arg(DeskTerms(desk().inputs().rules).instruction, QString::number(m_ticked.size())));
    m_rucButton->setEnabled(!m_ticked.isEmpty() || !instructedOutages(desk().grid()).isEmpty());
    if (m_margins)
        showTicks();
}

void RankingPage::showTicks() {
    const Inputs& inputs = desk().inputs();
    m_ranked->setTable(rankingTable(inputs, m_ranking.ranked, order(), *m_margins, m_ticked, m_costs,
                                    m_isOdeCurrent ? &*m_ode : nullptr));
    m_ranked->model().setCheckedKeys(m_ticked);
    m_margin->setContent(marginBeforeAndAfter(inputs, *m_margins, m_ticked));
    m_timeline->setContent(rankingTimeline(inputs, m_ranking, m_ticked));

    double mw = 0;

    for (const QString& id : m_ticked)
        mw += outageMw(inputs.grid, *resourceOutage(inputs.grid, id));
    const DelayCost cost = totalCost(m_costs, m_ticked);
    const std::vector<double> after = m_margins->marginMw(outageSet(m_ticked));
    const double shortMw = worstShortfallMw(after);
    const QString outcome =
        shortMw > 0
            ? Text::tr("The worst hour is %1 short.").arg(formatMw(shortMw))
            : Text::tr("The worst hour has %1 to spare.").arg(formatMw(*std::min_element(after.begin(), after.end())));
    const QString sum = m_ticked.isEmpty()
                            ? Text::tr("Nothing is ticked.")
                            : Text::tr("%1 ticked: %2 against a need of %3. Estimated cost: %4.")
                                  .arg(QString::number(m_ticked.size()), formatMw(mw),
                                       formatMw(worstShortfallMw(m_margins->marginMw())),
                                       cost.isKnown ? formatDollars(cost.dollars, 0) : Text::tr("unknown"));
    m_sum->setStatus(sum + u' ' + outcome, shortMw > 0 ? Tone::Alarm : Tone::Strong);

    if (!m_isOdeCurrent || !m_ode->verification)
        return m_verdict->setStatus(Text::tr("Not verified with RUC."), Tone::Muted);
    const Verification& verified = *m_ode->verification;
    const QSet<QString> chosen = outageSet(m_ticked + instructedOutages(inputs.grid));
    if (!chosen.contains(outageSet(m_ode->selected) - outageSet(verified.droppable)))
        return m_verdict->setStatus(Text::tr("These ticks leave out part of the selection that RUC verified."),
                                    Tone::Caution);
    m_verdict->setStatus(verificationFindings(inputs.grid, verified).first(),
                         verified.after.isClear() ? Tone::Normal : Tone::Caution);
}

void RankingPage::showEvidence() {
    if (!m_ode || !m_ode->verification) {
        m_findings->clear();
        m_evidence->setTable(
            {Text::tr("RUC evidence"), {}, {}, Text::tr("Run the evaluation with \"Verify with RUC\" ticked.")});
        return;
    }
    QStringList findings = verificationFindings(desk().grid(), *m_ode->verification);
    if (!m_isOdeCurrent)
        findings.prepend(Text::tr("Stale: the case or the order has changed since this was found."));
    m_findings->setText(findings.join(u'\n'));
    m_evidence->setTable(evidenceTable(desk().grid(), *m_ode->verification));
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
