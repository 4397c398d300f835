#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/settlement/claims.h"
#include "core/settlement/settlement_rules.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/table_view.h"
#include "widgets/settlement/settlement_pages.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDateEdit>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>

namespace nodal {
namespace {

// Claims for delayed outages (5.6.5). Costs and deadlines are those of the claim selected.
class ClaimsPage : public Page {
public:
    explicit ClaimsPage(Desk& desk);
    void refresh() override;

private:
    const DelayClaim* selectedClaim() const;
    void showClaim();
    void askForCost(int edited);
    void fileWhole();
    void recordStep();

    std::vector<DelayClaim> m_claims;
    TableView* m_summary;
    TableView* m_items;
    TableView* m_deadlines;
    QPushButton* m_addCost = makeButton(Text::tr("Add a cost…"), "add_claim_cost");
    QPushButton* m_editCost = makeButton(Text::tr("Edit…"), "edit_claim_cost");
    QPushButton* m_file = makeButton(Text::tr("File the claim…"), "file_claim");
    QPushButton* m_recordStep = makeButton(Text::tr("Record a step…"), "record_claim_step");
    QPushButton* m_export = makeButton(Text::tr("Export…"), "export_claims");
};

ClaimsPage::ClaimsPage(Desk& desk)
    : Page(desk), m_summary(new TableView(&desk)), m_items(new TableView(&desk)), m_deadlines(new TableView(&desk)) {
    m_summary->setObjectName("claims");
    m_items->setObjectName("claim_items");
    m_deadlines->setObjectName("claim_deadlines");
    m_summary->addControl(m_file);
    m_summary->addControl(m_export);
    m_items->addControl(m_addCost);
    m_items->addControl(m_editCost);
    m_deadlines->addControl(m_recordStep);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    QSplitter* top = makeSplitter(Qt::Horizontal, "claim_columns", {{m_summary, 1}, {m_items, 1}});
    layout->addWidget(makeSplitter(Qt::Vertical, "claim_rows", {{top, 3}, {m_deadlines, 2}}));
    connect(m_summary, &TableView::currentRowChanged, this, &ClaimsPage::showClaim);
    connect(m_items, &TableView::currentRowChanged, this, [this](int row) { m_editCost->setEnabled(row >= 0); });
    connect(m_addCost, &QPushButton::clicked, this, [this] { askForCost(-1); });
    connect(m_editCost, &QPushButton::clicked, this, [this] { askForCost(m_items->currentRow()); });
    connect(m_file, &QPushButton::clicked, this, &ClaimsPage::fileWhole);
    connect(m_recordStep, &QPushButton::clicked, this, &ClaimsPage::recordStep);
    connect(m_export, &QPushButton::clicked, this, [this] { exportReportAs(this, claimsReport(m_claims)); });
}

const DelayClaim* ClaimsPage::selectedClaim() const {
    const int row = m_summary->currentRow();
    return row >= 0 && row < std::ssize(m_claims) ? &m_claims[row] : nullptr;
}

void ClaimsPage::refresh() {
    const QString shown = selectedClaim() ? selectedClaim()->instruction : QString();
    m_claims = delayClaims(desk().inputs());
    ReportTable summary = claimTables(m_claims).summary;
    if (!desk().inputs().rules.get<SettlementRules>().settlesDelays)
        summary.whenEmpty =
            Text::tr("The rule set %1 has no claims for delayed outages.").arg(desk().inputs().rules.name());
    m_summary->setTable(std::move(summary));
    if (const DelayClaim* claim = findBy(m_claims, &DelayClaim::instruction, shown))
        m_summary->selectRow(static_cast<int>(claim - m_claims.data()));
    else if (!selectedClaim())
        m_summary->selectRow(0);
    m_export->setEnabled(!m_claims.empty());
    showClaim();
}

void ClaimsPage::showClaim() {
    const DelayClaim* claim = selectedClaim();
    ClaimTables tables = claimTables(claim ? std::vector{*claim} : std::vector<DelayClaim>());
    m_items->setTable(std::move(tables.items));
    m_deadlines->setTable(std::move(tables.deadlines));
    m_addCost->setEnabled(claim != nullptr);
    m_editCost->setEnabled(m_items->currentRow() >= 0);
    m_file->setEnabled(claim && !claim->isFiled);
    m_recordStep->setEnabled(claim != nullptr);
}

// A new cost, unless `edited` is a row of the claim's costs.
void ClaimsPage::askForCost(int edited) {
    const DelayClaim claim = *selectedClaim();
    const bool isNew = edited < 0;
    const JudgedItem old = isNew ? JudgedItem() : claim.items.at(edited);
    const Codes<CostItem> costs = codesOf(CostItem());
    QStringList names;
    for (const auto& [cost, code] : costs)
        names << costItemName(cost);
    FormDialog form(this, isNew ? Text::tr("Add a cost") : Text::tr("Edit a cost"),
                    Text::tr("A cost of moving the outage of %1 under %2. If it is allowed and the claim is filed in "
                             "time, it is added to the RUC Guarantee.")
                        .arg(claim.resource, claim.instruction),
                    isNew ? Text::tr("Add the cost") : Text::tr("Change the cost"));
    const QComboBox* item = form.addChoice("item", Text::tr("Cost"), names, static_cast<int>(old.item));
    const QDoubleSpinBox* amount = form.addNumber("amount", Text::tr("Amount ($)"), old.amount, 0, 1e10, 2);
    const QLineEdit* note = form.addText("note", Text::tr("Note"), old.note);
    const QCheckBox* denied = form.addFlag("denied", Text::tr("Denied by ERCOT"), old.isDenied);
    const QCheckBox* removed = isNew ? nullptr : form.addFlag("remove", Text::tr("Take it off the claim."));
    form.execStep(desk(), [&] {
        const ClaimItem cost{claim.instruction, costs.at(item->currentIndex()).first, amount->value(), note->text(),
                             denied->isChecked()};
        return isNew ? addClaimItem(desk().inputs(), cost)
                     : editClaimItem(desk().inputs(), claim.instruction, edited,
                                     removed->isChecked() ? std::nullopt : std::optional(cost));
    });
}

void ClaimsPage::fileWhole() {
    const DelayClaim claim = *selectedClaim();
    FormDialog form(this, Text::tr("File the claim"),
                    Text::tr("Files the claim for %1 under %2 today, with these costs and any already added.")
                        .arg(claim.resource, claim.instruction),
                    Text::tr("File the claim"));
    std::map<CostItem, const QDoubleSpinBox*> amounts;
    for (const auto& [cost, code] : codesOf(CostItem()))
        amounts[cost] = form.addNumber(code, costItemName(cost) + " ($)", 0, 0, 1e10, 2);
    form.execStep(desk(), [&] {
        std::vector<ClaimItem> items;
        for (const auto& [cost, amount] : amounts)
            if (amount->value() > 0)
                items.push_back({claim.instruction, cost, amount->value()});
        return fileClaim(desk().inputs(), claim.instruction, items, operatingDay(desk().grid().settings.now));
    });
}

void ClaimsPage::recordStep() {
    const DelayClaim claim = *selectedClaim();
    const std::vector<ClaimStep> steps = claimSteps(desk().inputs().rules);
    QStringList names;
    for (const ClaimStep step : steps)
        names << claimStepName(step);
    // The deadline selected, or else the first not yet met; and for one that waits, the step that it waits for.
    const auto pending = std::find_if(claim.deadlines.begin(), claim.deadlines.end(),
                                      [](const ClaimDeadline& each) { return !each.done; });
    const auto next = m_deadlines->currentRow() < 0 ? pending : claim.deadlines.begin() + m_deadlines->currentRow();
    const int suggested = next == claim.deadlines.end()
                              ? 0
                              : static_cast<int>(names.indexOf(claimStepName(next->due ? next->step : next->after)));
    FormDialog form(this, Text::tr("Record a step"),
                    Text::tr("A step of the claim for %1 under %2. The deadlines that count from it then run.")
                        .arg(claim.resource, claim.instruction),
                    Text::tr("Record the step"));
    const QComboBox* step = form.addChoice("step", Text::tr("Step"), names, suggested);
    auto* date = new QDateEdit(operatingDay(desk().grid().settings.now));
    const auto offerDate = [&] {
        const OutageDelay* delay = findBy(Fleet(desk().grid()).delays(), &OutageDelay::id, claim.instruction);
        date->setDate(std::max(date->date(), earliestClaimDate(desk().grid(), *delay, steps.at(step->currentIndex()))));
    };
    connect(step, &QComboBox::currentIndexChanged, &form, offerDate);
    offerDate();
    date->setDisplayFormat("yyyy-MM-dd");
    date->setCalendarPopup(true);
    form.addWidget("date", Text::tr("Date"), date);
    form.execStep(desk(), [&] {
        return recordClaimEvent(desk().inputs(), {claim.instruction, steps.at(step->currentIndex()), date->date()});
    });
}

} // namespace

Page* makeClaimsPage(Desk& desk) {
    return new ClaimsPage(desk);
}

} // namespace nodal
