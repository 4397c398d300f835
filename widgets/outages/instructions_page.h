#pragma once

#include "core/model/outage_delay.h"
#include "widgets/common/page.h"

class QPushButton;

namespace nodal {

class TableView;

// Each instruction from issue to confirmation or withdrawal, with the log of who said what.
class InstructionsPage : public Page {
public:
    explicit InstructionsPage(Desk& desk);

    void refresh() override;
    // Reissues, confirms or takes a read-back, whichever is waiting.
    void takeNextStep();

private:
    // Of the selected rows, those in the state. Where there are none, all that are.
    QStringList waitingIn(DelayState state) const;
    QStringList selectedStanding() const;
    QStringList toReadBack() const;
    QStringList toReissue() const;
    void showButtons();

    TableView* m_instructions;
    TableView* m_log;
    QPushButton* m_readBackButton;
    QPushButton* m_reissueButton;
    QPushButton* m_confirmButton;
    QPushButton* m_extendButton;
    QPushButton* m_withdrawButton;
    QPushButton* m_localButton;
};

} // namespace nodal
