#include "widgets/ruc/instructions_pane.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/ruc/report/ruc_postings.h"
#include "core/ruc/report/ruc_sentences.h"
#include "core/ruc/steps/opt_out.h"
#include "core/ruc/steps/ruc_read_back.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/table_view.h"
#include "widgets/ruc/ruc_forms.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>

namespace nodal {

RucInstructionsPane::RucInstructionsPane(Desk& desk)
    : Page(desk), m_instructions(new TableView(&desk)), m_postings(new QTabWidget),
      m_withdrawButton(makeButton(Text::tr("Withdraw…"), "ruc_withdraw")),
      m_optOutButton(makeButton(Text::tr("Opt out…"), "ruc_opt_out")),
      m_readBackButton(makeButton(Text::tr("Read back") + u'…', "ruc_read_back")) {
    QPushButton* verbal = makeButton(Text::tr("Commit a Resource…"), "ruc_verbal");
    QPushButton* exportButton = makeButton(Text::tr("Export…"), "ruc_export_postings");
    m_instructions->setObjectName("ruc_instructions");
    m_postings->setAccessibleName(Text::tr("Postings"));
    for (QPushButton* button : {m_readBackButton, verbal, m_optOutButton, m_withdrawButton, exportButton})
        m_instructions->addControl(button);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(makeSplitter(Qt::Vertical, "ruc_postings", {{m_instructions, 1}, {m_postings, 1}}));
    connect(m_instructions, &TableView::currentRowChanged, this, [this] { enableSteps(); });
    connect(verbal, &QPushButton::clicked, this, [this] { commitVerbally(); });
    connect(m_readBackButton, &QPushButton::clicked, this, [this] { readBack(); });
    connect(m_withdrawButton, &QPushButton::clicked, this, [this] { withdraw(); });
    connect(m_optOutButton, &QPushButton::clicked, this, [this] { optOut(); });
    connect(exportButton, &QPushButton::clicked, this,
            [this] { exportReportAs(this, rucPostings(this->desk().inputs())); });
}

void RucInstructionsPane::refresh() {
    const int row = m_instructions->currentRow();
    const Case& grid = desk().grid();
    m_instructions->setTable(rucInstructionTable(grid));
    m_instructions->selectRow(row);
    m_readBackButton->setEnabled(!awaitingRucReadBack(grid).empty() && !desk().isTraining());
    const std::array postings{deselectedByHourTable(grid), rucNoticeTable(grid), buyBackTable(grid),
                              offLineTable(desk().inputs())};
    for (int i = 0; i < std::ssize(postings); ++i) {
        if (i == m_postings->count()) {
            auto* table = new TableView(&desk());
            table->setTitleVisible(false);
            m_postings->addTab(table, postings[i].title);
        }
        static_cast<TableView*>(m_postings->widget(i))->setTable(postings[i]);
    }
    enableSteps();
}

std::optional<RucInstruction> RucInstructionsPane::current() const {
    const std::vector<RucInstruction>& rows = Fleet(desk().grid()).rucInstructions();
    const int row = m_instructions->currentRow();
    return row >= 0 && row < std::ssize(rows) ? std::optional(rows[row]) : std::nullopt;
}

void RucInstructionsPane::enableSteps() {
    const std::optional<RucInstruction> instruction = current();
    m_withdrawButton->setEnabled(instruction && !instruction->withdrawn);
    m_optOutButton->setEnabled(instruction && instruction->commitsAt(instruction->start) && !instruction->isOptedOut);
}

void RucInstructionsPane::commitVerbally() {
    FormDialog form(this, Text::tr("Commit a Resource"),
                    Text::tr("An instruction with no study behind it. Hours today are issued as HRUC, tomorrow's as "
                             "DRUC, and later ones as WRUC."),
                    Text::tr("Issue"));
    const Time next = floorHour(desk().grid().settings.now) + Hours(1);
    const AdditionFields fields(form, desk(), {next, next + Hours(mostRucHours)});
    form.execStep(desk(), [&]() -> Outcome<Change> {
        return fields.problems().empty() ? issueRucAddition(desk().inputs(), fields.addition()) : fields.problems();
    });
}

void RucInstructionsPane::readBack() {
    const std::map<QString, QStringList> waiting = awaitingRucReadBack(desk().grid());
    const ReportTable all = rucInstructionTable(desk().grid());
    FormDialog form(this, Text::tr("Read back"), Text::tr("Record that a QSE repeated all its RUC instructions."),
                    Text::tr("All correct"));
    QComboBox* qse = form.addChoice("qse", QStringLiteral("QSE"), {});
    for (const auto& [name, ids] : waiting)
        qse->addItem(name);
    form.addTable(all);
    const auto showOwn = [&, view = form.findChild<TableView*>()] {
        ReportTable own = all;
        std::erase_if(own.rows, [&](const ReportRow& row) {
            return !waiting.at(qse->currentText()).contains(exactText(row.cells.front()));
        });
        view->setTable(std::move(own));
    };
    connect(qse, &QComboBox::currentIndexChanged, &form, showOwn);
    showOwn();
    const QLineEdit* speaker = form.addText("speaker", Text::tr("Speaker"));
    form.execStep(desk(), [&] { return recordRucReadBack(desk().inputs(), qse->currentText(), speaker->text()); });
}

void RucInstructionsPane::withdraw() {
    const RucInstruction instruction = current().value();
    FormDialog form(
        this, Text::tr("Withdraw an instruction"),
        Text::tr("Withdraw the hours of %1 that have not begun? It is for %2, from %3 to %4.")
            .arg(instruction.id, instruction.resource, rucHourText(instruction.start), rucHourText(instruction.end)),
        Text::tr("Withdraw"));
    const QLineEdit* why = form.addText("why", Text::tr("Reason"));
    form.execStep(desk(), [&] { return withdrawRucInstruction(desk().inputs(), instruction.id, why->text()); });
}

void RucInstructionsPane::optOut() {
    const RucInstruction instruction = current().value();
    FormDialog form(
        this, Text::tr("Opt out of RUC Settlement"),
        Text::tr("The QSE of %1 buys back the whole contiguous block that holds %2, within its Operating Day. The "
                 "Resource must still run, and gets neither make-whole nor clawback for those hours.")
            .arg(instruction.resource, instruction.id),
        Text::tr("Opt out"));
    form.execStep(desk(), [&] { return optOutOfRuc(desk().inputs(), instruction.id); });
}

} // namespace nodal
