#include "widgets/common/workspace.h"

namespace nodal {

Workspace::Workspace(Desk& desk) : m_desk(desk) {
    connect(&desk, &Desk::opened, this, [this] { reset(); });
    connect(&desk, &Desk::changed, this, [this] {
        m_isBehind = !isVisible();
        if (!m_isBehind)
            refresh();
    });
}

void Workspace::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    if (std::exchange(m_isBehind, false))
        refresh();
}

} // namespace nodal
