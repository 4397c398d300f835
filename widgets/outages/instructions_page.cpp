#include "widgets/outages/instructions_page.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/outage/report/desk_reports.h"
#include "core/outage/steps/instructions.h"
#include "core/outage/steps/read_back.h"
#include "core/training/read_backs.h"
#include "widgets/common/labels.h"
#include "widgets/common/table_view.h"
#include "widgets/outages/step_dialogs.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSplitter>
#include <QTableView>

namespace nodal {

InstructionsPage::InstructionsPage(Desk& desk)
    : Page(desk), m_instructions(new TableView(&desk)), m_log(new TableView(&desk)) {
    auto* buttons = new QHBoxLayout;
    const auto add = [this, buttons](const char* name, const std::function<void()>& action) {
        QPushButton* button = makeButton({}, name);
        connect(button, &QPushButton::clicked, this, action);
        buttons->addWidget(button);
        return button;
    };
    m_readBackButton = add("read_back", [this, &desk] { askForReadBack(desk, this, toReadBack()); });
    m_reissueButton = add("reissue", [this, &desk] { desk.apply(challengeReadBacks(desk.inputs(), toReissue())); });
    m_confirmButton =
        add("confirm", [this, &desk] { desk.apply(confirmDelays(desk.inputs(), waitingIn(DelayState::Repeated))); });
    m_extendButton = add("extend", [&desk] { desk.apply(issueDelays(desk.inputs(), std::nullopt, {})); });
    buttons->addStretch();
    m_withdrawButton = add("withdraw", [this, &desk] { askToWithdraw(desk, this, selectedStanding()); });
    m_localButton = add("issue_local", [this, &desk] { askToIssueLocally(desk, this); });
    m_instructions->setObjectName("instructions");
    m_log->setObjectName("instruction_log");
    connect(m_instructions->view().selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &InstructionsPage::showButtons);

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(buttons);
    layout->addWidget(makeSplitter(Qt::Vertical, "outage_instructions", {{m_instructions, 3}, {m_log, 2}}), 1);
}

QStringList InstructionsPage::selectedStanding() const {
    const std::vector<OutageDelay>& delays = Fleet(desk().grid()).delays();
    QStringList selected;
    for (const int row : m_instructions->selectedRows())
        if (row < static_cast<int>(delays.size()) && delays[row].stands())
            selected << delays[row].id;
    return selected;
}

QStringList InstructionsPage::waitingIn(DelayState state) const {
    const QStringList selected = selectedStanding();
    QStringList all;
    QStringList chosen;
    for (const OutageDelay& delay : Fleet(desk().grid()).delays()) {
        if (delay.state != state)
            continue;
        all << delay.id;
        if (selected.contains(delay.id))
            chosen << delay.id;
    }
    return chosen.isEmpty() ? all : chosen;
}

QStringList InstructionsPage::toReadBack() const {
    const QStringList issued = waitingIn(DelayState::Issued);
    return issued.isEmpty() ? unrepeatedWithdrawals(desk().grid()) : issued;
}

// In a drill nothing marks a wrong read-back, so the trainee selects it.
QStringList InstructionsPage::toReissue() const {
    return desk().isTraining() ? selectedStanding() : waitingIn(DelayState::Disputed);
}

void InstructionsPage::showButtons() {
    const auto show = [](QPushButton* button, const QString& text, const QStringList& instructions) {
        button->setText(
            text.arg(instructions.size() == 1 ? instructions.first() : QString::number(instructions.size())));
        button->setEnabled(!instructions.isEmpty());
    };
    show(m_readBackButton, Text::tr("Read back (%1)…"), toReadBack());
    show(m_reissueButton, Text::tr("Reissue (%1)"), toReissue());
    show(m_confirmButton, Text::tr("Confirm (%1)"), waitingIn(DelayState::Repeated));
    QStringList outgrown;
    for (const OutageDelay& delay : outgrownDelays(desk().grid()))
        outgrown << delay.id;
    show(m_extendButton, Text::tr("Extend (%1)"), outgrown);
    m_extendButton->setVisible(!outgrown.isEmpty());
    show(m_withdrawButton, Text::tr("Withdraw (%1)…"), selectedStanding());
}

void InstructionsPage::takeNextStep() {
    for (QPushButton* button : {m_extendButton, m_reissueButton, m_confirmButton, m_readBackButton})
        if (button->isEnabled() && !(button == m_reissueButton && desk().isTraining()))
            return button->click();
}

void InstructionsPage::refresh() {
    const Inputs& inputs = desk().inputs();
    m_instructions->setTable(instructionsTable(inputs));
    ReportTable log = instructionLogTable(inputs);
    std::reverse(log.rows.begin(), log.rows.end());
    m_log->setTable(std::move(log));
    m_localButton->setText(Text::tr("Localised %1").arg(DeskTerms(inputs.rules).instruction) + u'…');
    showButtons();
}

} // namespace nodal
