#pragma once

#include "core/model/ruc_instruction.h"
#include "widgets/common/page.h"

class QPushButton;
class QTabWidget;

namespace nodal {

// What has been issued and posted, and the steps that follow an instruction.
class RucInstructionsPane : public Page {
public:
    explicit RucInstructionsPane(Desk& desk);

protected:
    void refresh() override;

private:
    std::optional<RucInstruction> current() const;
    void enableSteps();
    void commitVerbally();
    void readBack();
    void withdraw();
    void optOut();

    TableView* m_instructions;
    QTabWidget* m_postings;
    QPushButton* m_withdrawButton;
    QPushButton* m_optOutButton;
    QPushButton* m_readBackButton;
};

} // namespace nodal
