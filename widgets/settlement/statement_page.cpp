#include "core/base/text.h"
#include "core/settlement/report/settlement_reports.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/study_watch.h"
#include "widgets/common/table_view.h"
#include "widgets/settlement/statement_tree.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSplitter>

namespace nodal {
namespace {

// The QSE that is paid most by a RUC make-whole, or else the first: the statement most worth opening on.
QString likeliestQse(const Settlement& result) {
    if (!result.qse.isEmpty() || result.charges.empty())
        return result.qse;
    const auto paid = [](const Charge& charge) {
        return charge.determinant == Determinant::RucMakeWhole ? charge.amount : Money();
    };
    return std::min_element(result.charges.begin(), result.charges.end(),
                            [&paid](const Charge& a, const Charge& b) { return paid(a) < paid(b); })
        ->qse;
}

class StatementPage : public Page {
public:
    explicit StatementPage(Desk& desk);
    void refresh() override;

private:
    void showStatement();
    void showSummary(const QString& qse);

    StudyWatch<SettleStudy> m_settled{desk()};
    QLabel* m_summary = plainLabel();
    Banner* m_gaps = new Banner;
    Banner* m_noLines = new Banner;
    TableView* m_qses = new TableView;
    StatusLabel* m_title = new StatusLabel;
    QPushButton* m_export = makeButton(Text::tr("Export statement…"), "export_statement");
    StatementTree* m_tree;
};

StatementPage::StatementPage(Desk& desk) : Page(desk), m_tree(new StatementTree(desk)) {
    m_qses->setObjectName("settled_qses");
    m_qses->setTitleVisible(false);
    m_summary->setObjectName("settlement_summary");
    m_gaps->setObjectName("settlement_gaps");
    m_noLines->setObjectName("no_lines");
    auto* heading = new QHBoxLayout;
    heading->addWidget(m_title, 1);
    heading->addWidget(m_export);
    auto* statement = new QWidget;
    auto* column = new QVBoxLayout(statement);
    column->setContentsMargins(2, 2, 2, 2);
    column->setSpacing(3);
    column->addLayout(heading);
    column->addWidget(m_noLines);
    column->addWidget(m_tree, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 0);
    layout->addWidget(m_summary);
    layout->addWidget(m_gaps);
    layout->addWidget(makeSplitter(Qt::Horizontal, "statement_columns", {{m_qses, 1}, {statement, 5}}), 1);
    connect(m_qses, &TableView::currentRowChanged, this, &StatementPage::showStatement);
    connect(m_export, &QPushButton::clicked, this, [this] {
        Report report = statementReport(m_settled.result(), m_qses->currentKey());
        report.paragraphs << caseCaption(m_settled.inputs().grid.settings);
        if (m_settled.isStale())
            report.paragraphs.prepend(Text::tr("Stale: the inputs have changed since this was run."));
        exportReportAs(this, report);
    });
    showStatement();
}

void StatementPage::refresh() {
    if (!m_settled.changed())
        return;
    const QString shown = m_qses->currentKey();
    {
        const QSignalBlocker quiet(m_qses);
        m_qses->setTable(m_settled ? netByQseTable(m_settled.result()) : ReportTable());
        if (m_settled && !(m_settled.result().qse.isEmpty() && m_qses->selectKey(shown)))
            m_qses->selectKey(likeliestQse(m_settled.result()));
    }
    showStatement();
}

void StatementPage::showStatement() {
    const QString qse = m_settled ? m_qses->currentKey() : QString();
    m_title->setStatus(qse.isEmpty() ? QString() : statementTitle(m_settled.result(), qse), Tone::Strong);
    m_export->setEnabled(!qse.isEmpty());
    m_tree->setStatement(m_settled.shared(), qse);
    m_tree->openLargestLine();
    showSummary(qse);
}

void StatementPage::showSummary(const QString& qse) {
    m_gaps->showMessage({});
    m_noLines->showMessage({});
    if (!m_settled)
        return m_summary->setText(settleFirstText());
    QStringList summary = settlementSummary(m_settled.result());
    if (const std::vector<DataGap>& missing = m_settled.result().missing; !missing.empty()) {
        m_gaps->showMessage(summary.takeLast(), Tone::Caution);
        m_gaps->setAction(
            Text::tr("All missing data (%1)…").arg(formatNumber(static_cast<double>(missing.size()))), [this] {
                showReport(desk(), this, {Text::tr("Missing data"), {}, {missingDataTable(m_settled.result())}});
            });
    }
    m_summary->setText(summary.join(u'\n'));
    if (!qse.isEmpty() && !m_settled.result().hasLinesOf(qse)) {
        m_noLines->showMessage(Text::tr("Only the totals of %1 were kept.").arg(qse));
        m_noLines->setAction(Text::tr("Work out its lines"), [this, qse] {
            SettleOptions options = *fromJson<SettleOptions>(m_settled.record().options);
            options.qse = qse;
            desk().run<SettleStudy>(options);
        });
    }
}

} // namespace

Page* makeStatementPage(Desk& desk) {
    return new StatementPage(desk);
}

} // namespace nodal
