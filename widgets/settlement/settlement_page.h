#pragma once

#include "core/settlement/settle_study.h"
#include "widgets/common/desk.h"

#include <QWidget>

namespace nodal {

// What the tabs show: the last settlement, read once for all of them. Null before the first.
using SettlementView = std::shared_ptr<const StudyView<Settlement>>;

// One tab of the Settlement workspace.
class SettlementPage : public QWidget {
public:
    explicit SettlementPage(Desk& desk) : m_desk(desk) {}

    // Called on showing, and after each change while the tab is on show.
    virtual void present(const SettlementView& settled) = 0;
    // Another session is open.
    virtual void forget() {}

protected:
    Desk& desk() const { return m_desk; }

private:
    Desk& m_desk;
};

SettlementPage* makeStatementPage(Desk& desk);
SettlementPage* makeMarketPage(Desk& desk);
// `options` gives the days on screen.
SettlementPage* makeComparisonPage(Desk& desk, std::function<SettleOptions()> options);
SettlementPage* makeClaimsPage(Desk& desk);
SettlementPage* makePostingsPage(Desk& desk);

// For a pane that has nothing to show yet.
QString settleFirstText();

} // namespace nodal
