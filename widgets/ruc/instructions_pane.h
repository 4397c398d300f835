#pragma once

#include "widgets/ruc/ruc_pane.h"

class QPushButton;
class QTabWidget;

namespace nodal {

// What has been issued and posted, and the steps that follow an instruction.
class RucInstructionsPane : public RucPane {
public:
    explicit RucInstructionsPane(Desk& desk);

protected:
    void showCase() override;

private:
    std::optional<RucInstruction> current() const;
    void enableSteps();
    void commitVerbally();
    void withdraw();
    void optOut();

    TableView* m_instructions;
    QTabWidget* m_postings;
    QPushButton* m_withdrawButton;
    QPushButton* m_optOutButton;
};

} // namespace nodal
