#pragma once

#include "widgets/common/desk.h"
#include "widgets/common/labels.h"

namespace nodal {

// Always on top of the window: the mode, the case, the rule set, the case's time and the worst margin.
class StatusStrip : public QWidget {
    Q_OBJECT

public:
    explicit StatusStrip(Desk& desk);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();

    Desk& m_desk;
    QLabel* m_mode;
    StatusLabel* m_case;
    StatusLabel* m_rules;
    StatusLabel* m_time;
    StatusLabel* m_margin;
};

} // namespace nodal
