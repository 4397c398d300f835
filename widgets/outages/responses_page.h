#pragma once

#include "widgets/common/page.h"

class QLabel;
class QPushButton;

namespace nodal {

class TableView;

// The declaration or AAN, its clocks, and what QSEs do in answer to it.
class ResponsesPage : public Page {
public:
    explicit ResponsesPage(Desk& desk);

    void refresh() override;
    // The selected request if it is open, and otherwise the first that is.
    void decideExemption();

private:
    QWidget* makeNoticePane();
    QString openExemption() const;

    QLabel* m_noticeTitle;
    QLabel* m_noticeText;
    TableView* m_clocks;
    TableView* m_exemptions;
    TableView* m_moves;
    QPushButton* m_declareButton;
    QPushButton* m_endButton = nullptr;
    QPushButton* m_retractButton = nullptr;
    QPushButton* m_postButton;
    QPushButton* m_decideButton;
    QPushButton* m_consentButton;
    QPushButton* m_clockButton;
};

} // namespace nodal
