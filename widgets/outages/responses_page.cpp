#include "widgets/outages/responses_page.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/outage/clocks.h"
#include "core/outage/desk_status.h"
#include "core/outage/report/desk_reports.h"
#include "core/outage/report/documents.h"
#include "core/outage/steps/declaration.h"
#include "widgets/common/labels.h"
#include "widgets/common/table_view.h"
#include "widgets/outages/step_dialogs.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>

namespace nodal {

ResponsesPage::ResponsesPage(Desk& desk)
    : Page(desk), m_noticeTitle(headingLabel()), m_noticeText(plainLabel()), m_clocks(new TableView(&desk)),
      m_exemptions(new TableView(&desk)), m_moves(new TableView(&desk)) {
    auto* buttons = new QHBoxLayout;
    const auto add = [this, buttons](const QString& text, const char* name,
                                     const std::function<void(Desk&, QWidget*)>& ask) {
        QPushButton* button = makeButton(text, name);
        connect(button, &QPushButton::clicked, this, [this, ask] { ask(this->desk(), this); });
        buttons->addWidget(button);
        return button;
    };
    m_declareButton = add({}, "declare", askToDeclare);
    m_endButton = add(Text::tr("End…"), "end_emergency", askToEnd);
    m_postButton =
        add(Text::tr("Post inputs"), "post_inputs", [](Desk& on, QWidget*) { on.apply(postInputs(on.inputs())); });
    m_clockButton = add(Text::tr("Move the clock…"), "move_clock", askToAdvanceClock);
    buttons->addStretch();
    add(Text::tr("Voluntary move…"), "voluntary", askToMoveVoluntarily);
    m_retractButton = add(Text::tr("Retract…"), "retract", askToRetract);
    add(Text::tr("Exemption…"), "exempt", askForExemption);
    m_decideButton = add(Text::tr("Decide…"), "decide", [this](Desk&, QWidget*) { decideExemption(); });
    add(Text::tr("To Forced…"), "convert", askToConvert);
    m_consentButton = add(Text::tr("Recall consent…"), "consent", askForConsent);
    m_exemptions->setObjectName("exemptions");

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(buttons);
    QSplitter* notice = makeSplitter(Qt::Vertical, "outage_notice", {{makeNoticePane(), 2}, {m_clocks, 1}});
    QSplitter* answers = makeSplitter(Qt::Vertical, "outage_answers", {{m_exemptions, 1}, {m_moves, 1}});
    layout->addWidget(makeSplitter(Qt::Horizontal, "outage_responses", {{notice, 1}, {answers, 1}}), 1);
}

QWidget* ResponsesPage::makeNoticePane() {
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(2, 6, 8, 2);
    column->addWidget(m_noticeTitle);
    column->addWidget(m_noticeText);
    column->addStretch();
    auto* pane = new QScrollArea;
    pane->setAccessibleName(Text::tr("Notice and QSEs"));
    pane->setFrameShape(QFrame::NoFrame);
    pane->setWidgetResizable(true);
    pane->setWidget(content);
    content->setAutoFillBackground(false);
    pane->viewport()->setAutoFillBackground(false);
    return pane;
}

QString ResponsesPage::openExemption() const {
    QString open;
    for (const Exemption& exemption : desk().grid().rows<Exemption>())
        if (exemption.state == ExemptionState::Requested &&
            (open.isEmpty() || exemption.id == m_exemptions->currentKey()))
            open = exemption.id;
    return open;
}

void ResponsesPage::decideExemption() {
    askToDecideExemption(desk(), this, openExemption());
}

void ResponsesPage::refresh() {
    const Inputs& inputs = desk().inputs();
    const DeskTerms terms(inputs.rules);
    const auto rules = inputs.rules.get<OutageRules>();
    const Outcome<QStringList> notice = declarationText(inputs);
    m_noticeTitle->setText(terms.noticeTitle);
    m_noticeText->setText(notice ? notice->join("\n\n") : describe(notice.problems()));
    m_clocks->setTable(clocksTable(deskStatus(inputs, std::nullopt)));
    m_exemptions->setTable(exemptionsTable(inputs));
    m_moves->setTable(outageMovesTable(inputs));
    const QString declare = terms.isAdopted ? Text::tr("Issue AAN") : Text::tr("Declare");
    m_declareButton->setText((isDeclared(inputs.grid) ? Text::tr("Update the %1").arg(terms.notice) : declare) + u'…');
    const std::optional<WaitClocks> clocks = waitClocks(inputs);
    m_postButton->setVisible(rules.postingHours > 0);
    m_postButton->setEnabled(clocks && clocks->postingDue);
    m_clockButton->setEnabled(!desk().isTraining());
    m_endButton->setVisible(clocks && !endingNotice(inputs.grid) && !desk().isTraining());
    m_retractButton->setVisible(std::ranges::any_of(Fleet(inputs.grid).moves(),
                                                    [](const OutageMove& move) { return move.instruction.isEmpty(); }));
    m_decideButton->setVisible(rules.exemptionNeedsApproval || !openExemption().isEmpty());
    m_decideButton->setEnabled(!openExemption().isEmpty());
    m_consentButton->setVisible(rules.recallsWithConsent);
}

} // namespace nodal
