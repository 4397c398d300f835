#include "widgets/ruc/review_pane.h"

#include "core/base/text.h"
#include "core/ruc/ruc_report.h"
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

RucReviewPane::RucReviewPane(Desk& desk)
    : RucPane(desk), m_commitments(new Plot(&desk)), m_capacity(new Plot(&desk)), m_table(new TableView(&desk)),
      m_warnings(new Banner), m_showsAll(new QCheckBox(Text::tr("All Resources"))),
      m_addButton(makeButton(Text::tr("Add…"), "ruc_add")),
      m_withoutButton(makeButton(Text::tr("Cost of doing without"), "ruc_without")),
      m_issueButton(makeButton(Text::tr("Issue…"), "ruc_issue", true)) {
    m_commitments->setObjectName("ruc_commitments");
    m_warnings->setObjectName("ruc_warnings");
    m_showsAll->setObjectName("ruc_all");
    m_showsAll->setToolTip(Text::tr("Chart the Resources that RUC does not commit as well."));
    m_withoutButton->setToolTip(Text::tr("Run the study again without the selected Resource, and compare."));
    m_table->setObjectName("ruc_recommendations");
    m_table->model().setCheckable(true);
    for (QWidget* control : std::initializer_list<QWidget*>{m_showsAll, m_withoutButton, m_addButton, m_issueButton})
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

    connect(&m_table->model(), &TableModel::checksEdited, this, &RucReviewPane::showTicks);
    connect(m_showsAll, &QCheckBox::toggled, this, &RucReviewPane::showTicks);
    connect(m_table, &TableView::currentRowChanged, this, &RucReviewPane::showCase);
    connect(m_addButton, &QPushButton::clicked, this, &RucReviewPane::add);
    connect(m_withoutButton, &QPushButton::clicked, this, &RucReviewPane::studyWithout);
    connect(m_issueButton, &QPushButton::clicked, this, &RucReviewPane::issue);
}

std::vector<RucRecommendation> RucReviewPane::blocks() const {
    std::vector<RucRecommendation> all = allRecommendations(study()->result);
    for (const RucAddition& each : m_added) {
        const Resource* resource = findBy(study()->inputs.grid.rows<Resource>(), &Resource::name, each.resource);
        all.push_back(
            {each.resource, RucAction::Commit, each.start, each.end, each.reason, resource ? resource->hslMw : 0});
    }
    return all;
}

std::vector<bool> RucReviewPane::ticks() const {
    const QStringList checked = m_table->model().checkedKeys();
    std::vector<bool> isTicked;
    for (const ReportRow& row : m_table->model().table().rows)
        isTicked.push_back(checked.contains(row.key));
    return isTicked;
}

RucReview RucReviewPane::review(const QString& whyDeselected) const {
    const std::vector<bool> isTicked = ticks();
    RucReview made;
    size_t row = 0;
    for (int i = 0; i < std::ssize(study()->result.commitments); ++i)
        if (!isTicked[row++])
            made.deselected[i] = whyDeselected;
    for (int i = 0; i < std::ssize(study()->result.recommendations); ++i)
        if (isTicked[row++])
            made.accepted.insert(i);
    for (const RucAddition& addition : m_added)
        if (isTicked[row++])
            made.added.push_back(addition);
    return made;
}

void RucReviewPane::fillTable() {
    ReportTable table = rucRecommendationTable(study()->inputs.grid, study()->result);
    const std::vector<RucRecommendation> all = blocks();
    for (const RucAddition& each : m_added) {
        const QString why = Text::tr("Added by the operator: %1").arg(each.why);
        table.rows.push_back(
            {{each.resource, actionName(RucAction::Commit), each.start, hoursBetween(each.start, each.end),
              all[table.rows.size()].mw, reasonName(each.reason), Cell(), Cell(), Cell(), why},
             Tone::Strong,
             each.resource,
             why});
    }
    // Ticks go by key, and each of a Resource's blocks needs its own.
    QHash<QString, int> seen;
    for (ReportRow& row : table.rows)
        if (const int earlier = seen[row.key]++; earlier > 0)
            row.key += QStringLiteral("\n%1").arg(earlier);
    m_table->setTable(std::move(table));
}

void RucReviewPane::showStudy() {
    m_added.clear();
    if (!study()) {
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
    fillTable();
    QStringList keys;
    for (size_t i = 0; i < study()->result.commitments.size(); ++i)
        keys << m_table->model().table().rows[i].key;
    m_table->model().setCheckedKeys(keys);
    m_capacity->setContent(rucCapacityPlot(study()->inputs.grid, study()->result));
    showTicks();
}

void RucReviewPane::showCase() {
    const bool isCurrent = study() && !desk().session().isStale(study()->record);
    m_showsAll->setEnabled(study() != nullptr);
    const bool canIssue =
        isCurrent && study()->result.delayedOutages.isEmpty() && !study()->result.options.undoesDelays;
    m_addButton->setEnabled(canIssue);
    m_issueButton->setEnabled(canIssue);
    m_withoutButton->setEnabled(isCurrent && m_table->currentRow() >= 0 &&
                                m_table->currentRow() < std::ssize(study()->result.commitments));
    m_issueButton->setToolTip(canIssue ? QString() : Text::tr("Run RUC on the case as it is now before issuing."));
}

void RucReviewPane::showTicks() {
    if (!study())
        return;
    m_commitments->setContent(
        rucCommitmentPlot(study()->inputs.grid, study()->result, blocks(), ticks(), m_showsAll->isChecked()));
    Problems warnings;
    for (const auto& [i, why] : review({}).deselected)
        if (const std::optional<Problem> warning = deselectionWarning(study()->inputs, study()->result.commitments[i]))
            warnings.push_back(*warning);
    if (warnings.empty())
        m_warnings->showMessage({});
    else
        m_warnings->showProblems(warnings);
}

void RucReviewPane::add() {
    const ShownRucPtr shown = study();
    FormDialog form(this, Text::tr("Add a commitment"),
                    Text::tr("It joins the recommendations, and is issued with them."), Text::tr("Add"));
    const AdditionFields fields(form, desk(), shown->result.horizon().interval());
    const bool isAdded = form.execChecked([&] {
        // Judged beside what is ticked, so that an hour is not committed twice.
        RucReview trial = review(QStringLiteral("-"));
        trial.added.push_back(fields.addition());
        return fields.problems().empty() ? issueRuc(desk().inputs(), shown->result, trial).problems()
                                         : fields.problems();
    });
    if (!isAdded || shown != study())
        return;
    const QStringList keys = m_table->model().checkedKeys();
    m_added.push_back(fields.addition());
    fillTable();
    m_table->model().setCheckedKeys(keys + QStringList{m_table->model().table().rows.back().key});
    m_table->selectRow(m_table->model().rowCount() - 1);
    showTicks();
}

void RucReviewPane::studyWithout() {
    emit whatIfRequested(
        optionsWithout(study()->result, {study()->result.commitments.at(m_table->currentRow()).resource}));
}

void RucReviewPane::issue() {
    const ShownRucPtr shown = study();
    RucReview chosen = review({});
    const std::vector<bool> isTicked = ticks();
    ReportTable listed = m_table->model().table();
    listed.title = Text::tr("Instructions");
    listed.columns.resize(6);
    for (size_t i = 0; i < listed.rows.size(); ++i) {
        listed.rows[i].cells.resize(listed.columns.size());
        if (!isTicked[i]) {
            listed.rows[i].cells[1] = Text::tr("Deselected");
            listed.rows[i].tone = Tone::Muted;
        }
    }
    QStringList text{Text::tr("%1. Instructions to issue: %2.")
                         .arg(rucTitle(shown->result))
                         .arg(std::count(isTicked.begin(), isTicked.end(), true)),
                     shown->result.process == RucProcess::Wruc
                         ? Text::tr("WRUC gives advance notice: each QSE may still self-commit, and DRUC commits the "
                                    "hours that it does not.")
                         : Text::tr("Each committed Resource's COP becomes ONRUC for its hours. An instruction can be "
                                    "withdrawn, but not undone.")};
    for (const auto& [i, why] : chosen.deselected)
        if (const std::optional<Problem> warning = deselectionWarning(desk().inputs(), shown->result.commitments[i]);
            warning && text.size() < 6)
            text << symbolOf(Tone::Caution) + warning->cause;
    FormDialog form(this, Text::tr("Issue RUC instructions"), text.join(u'\n'), Text::tr("Issue"));
    form.addTable(listed);
    const QLineEdit* reason =
        chosen.deselected.empty() ? nullptr : form.addText("why", Text::tr("Reason for deselecting"));
    const bool isIssued = form.execStep(desk(), [&] {
        for (auto& [i, why] : chosen.deselected)
            why = reason->text();
        return issueRuc(desk().inputs(), shown->result, chosen);
    });
    if (isIssued)
        emit issued();
}

} // namespace nodal
