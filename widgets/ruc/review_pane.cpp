#include "widgets/ruc/review_pane.h"

#include "core/base/text.h"
#include "core/ruc/report/ruc_sentences.h"
#include "core/workflow/acting.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/plot.h"
#include "widgets/common/table_view.h"
#include "widgets/ruc/ruc_forms.h"
#include "widgets/ruc/ruc_plots.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>

namespace nodal {

RucReviewPane::RucReviewPane(const RucBench& bench)
    : Page(bench.desk), m_bench(bench), m_study(bench.desk, bench.shown), m_commitments(new Plot(&desk())),
      m_capacity(new Plot(&desk())), m_table(new TableView(&desk())), m_warnings(new Banner),
      m_showsAll(new QCheckBox(Text::tr("All Resources"))), m_dueOnly(new QCheckBox(Text::tr("Tick only what is due"))),
      m_addButton(makeButton(Text::tr("Add…"), "ruc_add")),
      m_withoutButton(makeButton(Text::tr("Cost of doing without"), "ruc_without")),
      m_issueButton(makeButton(Text::tr("Issue…"), "ruc_issue", true)) {
    m_commitments->setObjectName("ruc_commitments");
    m_warnings->setObjectName("ruc_warnings");
    m_dueOnly->setObjectName("ruc_due_only");
    m_dueOnly->setToolTip(Text::tr("Leave to a later RUC each commitment that can wait for one."));
    m_dueOnly->setChecked(!desk().isTraining());
    m_showsAll->setObjectName("ruc_all");
    m_showsAll->setToolTip(Text::tr("Chart the Resources that RUC does not commit as well."));
    m_withoutButton->setToolTip(Text::tr("Run the study again without the selected Resource, and compare."));
    m_table->setObjectName("ruc_recommendations");
    m_table->model().setCheckable(true);
    for (QWidget* control :
         std::initializer_list<QWidget*>{m_dueOnly, m_showsAll, m_withoutButton, m_addButton, m_issueButton})
        m_table->addControl(control);

    QSplitter* charts = makeSplitter(Qt::Horizontal, "ruc_charts", {{m_commitments, 3}, {m_capacity, 2}});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(
        makeSplitter(Qt::Vertical, "ruc_review",
                     {{charts, 6},
                      {withExplanationLine(
                           m_table, Text::tr("Select a row to see why it is recommended. Untick it to deselect it.")),
                       5}}),
        1);
    layout->addWidget(m_warnings);

    connect(&m_table->model(), &TableModel::checksEdited, this, [this] {
        m_ticks->setTickedKeys(m_table->model().checkedKeys());
        showTicks();
    });
    connect(m_dueOnly, &QCheckBox::toggled, this, [this](bool onlyDue) {
        if (!m_ticks)
            return;
        m_ticks->tickCommitments(onlyDue);
        showTable();
    });
    connect(&desk(), &Desk::opened, this, [this] { m_dueOnly->setChecked(!desk().isTraining()); });
    connect(m_showsAll, &QCheckBox::toggled, this, &RucReviewPane::showTicks);
    connect(m_table, &TableView::currentRowChanged, this, &RucReviewPane::enableButtons);
    connect(m_addButton, &QPushButton::clicked, this, &RucReviewPane::add);
    connect(m_withoutButton, &QPushButton::clicked, this, &RucReviewPane::studyWithout);
    connect(m_issueButton, &QPushButton::clicked, this, &RucReviewPane::issue);
}

void RucReviewPane::showTable() {
    m_table->setTable(m_ticks->table());
    m_table->model().setCheckedKeys(m_ticks->tickedKeys());
    showTicks();
}

void RucReviewPane::refresh() {
    if (m_study.changed())
        showStudy();
    enableButtons();
}

void RucReviewPane::showStudy() {
    m_ticks.reset();
    if (!m_study) {
        const QString next = Text::tr("Choose a period and press Run RUC.");
        m_table->setTable({Text::tr("Recommendations"),
                           {},
                           {},
                           Text::tr("RUC's recommendations will be listed here, to review and issue.")});
        m_commitments->setContent({.title = Text::tr("Commitments by hour"), .whenEmpty = next});
        m_capacity->setContent({.title = Text::tr("Capacity against demand"), .whenEmpty = next});
        m_warnings->showMessage({});
        return;
    }
    m_ticks.emplace(m_study.shared());
    m_ticks->tickCommitments(m_dueOnly->isChecked());
    showTable();
}

void RucReviewPane::enableButtons() {
    const std::optional<Problem> refusal = m_study ? whyNotActOn(desk().session(), *m_study.shared()) : std::nullopt;
    m_showsAll->setEnabled(static_cast<bool>(m_study));
    m_dueOnly->setVisible(m_study && m_study.result().process != RucProcess::Wruc);
    m_addButton->setEnabled(m_study && !refusal);
    m_issueButton->setEnabled(m_study && !refusal);
    m_withoutButton->setEnabled(m_study && !m_study.isStale() && m_table->currentRow() >= 0 &&
                                m_table->currentRow() < std::ssize(m_study.result().commitments));
    m_issueButton->setToolTip(refusal ? refusal->cause : QString());
}

void RucReviewPane::showTicks() {
    if (!m_study)
        return;
    m_commitments->setContent(rucCommitmentPlot(m_study.inputs().grid, m_study.result(), m_ticks->blocks(),
                                                m_ticks->ticks(), m_showsAll->isChecked()));
    m_capacity->setContent(rucCapacityPlot(m_study.inputs().grid, m_study.result(), m_ticks->tickedMw()));
    Problems warnings = m_ticks->warnings();
    if (warnings.empty())
        return m_warnings->showMessage(m_ticks->whatIsLeft());
    warnings.insert(warnings.begin(), Problem::warning(m_ticks->whatIsLeft()));
    m_warnings->showProblems(warnings);
}

void RucReviewPane::add() {
    const auto shown = m_study.shared();
    FormDialog form(this, Text::tr("Add a commitment"),
                    Text::tr("It joins the recommendations, and is issued with them."), Text::tr("Add"));
    const AdditionFields fields(form, desk(), shown->result.horizon().interval());
    const RucReview ticked = m_ticks->review(QStringLiteral("-"));
    const bool isAdded = form.execChecked([&] {
        // Judged beside what is ticked, so that an hour is not committed twice.
        RucReview trial = ticked;
        trial.added.push_back(fields.addition());
        return fields.problems().empty() ? issueStudy(desk().session(), *shown, trial).problems() : fields.problems();
    });
    if (!isAdded || shown != m_study.shared())
        return;
    m_ticks->add(fields.addition());
    showTable();
    m_table->selectRow(m_table->model().rowCount() - 1);
}

void RucReviewPane::studyWithout() {
    m_bench.runWhatIf(
        optionsWithout(m_study.result(), {m_study.result().commitments.at(m_table->currentRow()).resource}));
}

void RucReviewPane::issue() {
    const auto shown = m_study.shared();
    const RucTicks ticks = *m_ticks;
    QStringList text{
        Text::tr("%1. Instructions to issue: %2.").arg(rucTitle(shown->result)).arg(ticks.tickedKeys().size()),
        shown->result.process == RucProcess::Wruc
            ? Text::tr("WRUC gives advance notice: each QSE may still self-commit, and DRUC commits the "
                       "hours that it does not.")
            : Text::tr("Each committed Resource's COP becomes ONRUC for its hours. An instruction can be "
                       "withdrawn, but not undone.")};
    if (const QString left = ticks.whatIsLeft(); !left.isEmpty())
        text << symbolOf(Tone::Caution) + left;
    for (const Problem& warning : ticks.warnings())
        if (text.size() < 6)
            text << symbolOf(Tone::Caution) + warning.cause;
    FormDialog form(this, Text::tr("Issue RUC instructions"), text.join(u'\n'), Text::tr("Issue"));
    form.addTable(ticks.instructionsTable());
    const QLineEdit* reason =
        ticks.review({}).deselected.empty() ? nullptr : form.addText("why", Text::tr("Reason for deselecting"));
    if (form.execStep(desk(), [&] {
            return issueStudy(desk().session(), *shown, ticks.review(reason ? reason->text() : QString()));
        }))
        emit issued();
}

} // namespace nodal
