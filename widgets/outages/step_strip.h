#pragma once

#include "core/outage/desk_status.h"

#include <QWidget>

namespace nodal {

class StepButton;

// The steps of the process from left to right: those done, the one that is next, and those to come.
class StepStrip : public QWidget {
    Q_OBJECT

public:
    StepStrip();
    void setStatus(const DeskStatus& status);

signals:
    void stepChosen(nodal::DeskStep step);

private:
    std::vector<StepButton*> m_buttons;
};

} // namespace nodal
