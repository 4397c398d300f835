#include "core/base/text.h"
#include "core/outage/evaluation/delay_costs.h"
#include "core/outage/report/desk_reports.h"
#include "core/outage/steps/instructions.h"
#include "core/outage/steps/read_back.h"
#include "widgets/common/desk.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/table_view.h"
#include "widgets/common/time_edit.h"
#include "widgets/outages/step_dialogs.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTableView>

namespace nodal {
namespace {

ReportTable wordingTable(const Inputs& inputs, const QStringList& instructions) {
    ReportTable table{Text::tr("Instructions"), {{DeskTerms(inputs.rules).instruction}, {Text::tr("Words")}}};
    for (const QString& id : instructions)
        table.rows.push_back({{id, instructionWords(inputs.grid, *findDelay(inputs.grid, id))}});
    return table;
}

void askForCorrectReadBacks(Desk& desk, QWidget* parent, const QStringList& instructions) {
    FormDialog form(parent, Text::tr("Read back"),
                    Text::tr("Tick each one that was repeated correctly. To record a repeat that differs, cancel and "
                             "select that one alone."),
                    Text::tr("Record"));
    ReportTable wording = wordingTable(desk.inputs(), instructions);
    for (qsizetype row = 0; row < instructions.size(); ++row)
        wording.rows.at(row).key = instructions[row];
    form.addTable(wording);
    auto* table = form.findChild<TableView*>("table");
    table->model().setCheckable(true);
    table->view().resizeColumnToContents(0);
    QPushButton* all = makeButton(Text::tr("Tick &all"), "tick_all");
    all->setAutoDefault(false);
    table->addControl(all);
    QObject::connect(all, &QPushButton::clicked, table,
                     [table, instructions] { table->model().setCheckedKeys(instructions); });
    form.execStep(desk, [&]() -> Outcome<Change> {
        const QStringList correct = table->model().checkedKeys();
        if (correct.isEmpty())
            return Problem::badInput(Text::tr("None is ticked."));
        return recordCorrectReadBacks(desk.inputs(), correct);
    });
}

} // namespace

std::optional<OdeResult> latestEvaluation(Desk& desk) {
    const auto study = desk.latest<OdeStudy>();
    return study ? std::optional(study->result) : std::nullopt;
}

void askToIssue(Desk& desk, QWidget* parent, const QStringList& outages) {
    const Inputs inputs = desk.inputs();
    const DeskTerms terms(inputs.rules);
    const std::optional<OdeResult> ode = latestEvaluation(desk);
    // A refusal that no entry in the dialog could cure is given at once.
    if (const Outcome<Change> trial = issueDelays(inputs, ode, {outages, "-"}); !trial) {
        emit desk.problemsRaised(trial.problems());
        return;
    }
    const QString departure = departureFromOrder(inputs.grid, *ode, outages);
    QString text = Text::tr("Each outage below is delayed, its OUT hours become OFF, and only RUC may commit its "
                            "Resource. An %1 can be withdrawn, but not undone.")
                       .arg(terms.instruction);
    // The table's own total may lie below the rows that fit.
    if (const DelayCost cost = totalCost(delayCosts(inputs, outages), outages); cost.isKnown)
        text += u' ' + Text::tr("The estimated cost of them all is %1.").arg(formatDollars(cost.dollars, 0));
    if (!departure.isEmpty())
        text += "\n\n" + Text::tr("Leaving the ranked order needs a reason. %1").arg(departure);
    FormDialog form(parent, Text::tr("Issue %1s").arg(terms.instruction), text, Text::tr("Issue"));
    form.addTable(issuePreviewTable(inputs, outages));
    const TimeEdit* until = form.addTime("until", Text::tr("RUC-only until"), inputs.grid.settings.emergency->end);
    const QLineEdit* reason =
        form.addText("reason", departure.isEmpty() ? Text::tr("Reason (optional)") : Text::tr("Reason"));
    form.addConsequence(desk, [&] { return issueDelays(desk.inputs(), ode, {outages, "-", until->time()}); });
    form.execStep(desk, [&] { return issueDelays(desk.inputs(), ode, {outages, reason->text(), until->time()}); });
}

void askForReadBack(Desk& desk, QWidget* parent, const QStringList& instructions) {
    const Inputs inputs = desk.inputs();
    if (!findDelay(inputs.grid, instructions.first())->stands()) {
        FormDialog form(parent, Text::tr("Read back"),
                        Text::tr("Record that each QSE repeated the withdrawal of %1.").arg(instructions.join(", ")),
                        Text::tr("Record"));
        const QLineEdit* speaker = form.addText("speaker", Text::tr("Speaker"));
        form.execStep(desk, [&] { return recordCorrectReadBacks(desk.inputs(), instructions, speaker->text()); });
        return;
    }
    if (instructions.size() > 1)
        return askForCorrectReadBacks(desk, parent, instructions);
    const OutageDelay delay = *findDelay(inputs.grid, instructions.first());
    const HeardInstruction meant = correctRepeat(inputs.grid, delay);
    FormDialog form(parent, Text::tr("Read back"),
                    delay.id + ": " + instructionWords(inputs.grid, delay) + "\n\n" +
                        Text::tr("Change whatever the QSE said differently."),
                    Text::tr("Record"));
    const QLineEdit* resource = form.addText("resource", Text::tr("Resource"), meant.resource);
    const QComboBox* action = form.addChoice("action", Text::tr("Action"), codeList<HeardAction>());
    const QDoubleSpinBox* mw = form.addNumber("mw", QStringLiteral("MW"), meant.mw, 0, 1e6, 1);
    const TimeEdit* until = form.addTime("until", Text::tr("Until"), meant.until);
    const QLineEdit* speaker = form.addText("speaker", Text::tr("Speaker"));
    form.execStep(desk, [&] {
        return recordReadBack(
            desk.inputs(), delay.id,
            {resource->text(), *fromCode<HeardAction>(action->currentText()), mw->value(), until->time()},
            speaker->text());
    });
}

void askToWithdraw(Desk& desk, QWidget* parent, const QStringList& instructions) {
    FormDialog form(parent, Text::tr("Withdraw"),
                    Text::tr("Each outage goes back on its dates, and its Resource may self-commit again. The "
                             "instruction stays on record."),
                    Text::tr("Withdraw"));
    form.addTable(wordingTable(desk.inputs(), instructions));
    const QLineEdit* reason = form.addText("reason", Text::tr("Reason"));
    form.addConsequence(desk, [&] { return withdrawDelays(desk.inputs(), instructions, "-"); });
    form.execStep(desk, [&] { return withdrawDelays(desk.inputs(), instructions, reason->text()); });
}

} // namespace nodal
