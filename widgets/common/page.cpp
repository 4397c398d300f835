#include "widgets/common/page.h"

#include <QVBoxLayout>

namespace nodal {

Page::Page(Desk& desk, QWidget* parent) : QWidget(parent), m_desk(desk) {
    connect(&desk, &Desk::opened, this, [this] { reset(); });
    connect(&desk, &Desk::changed, this, [this] {
        if (isVisible())
            catchUp();
    });
}

void Page::catchUp() {
    // Qt shows a child before its parent, but a tab may draw on what its workspace holds.
    for (QWidget* outer = parentWidget(); outer; outer = outer->parentWidget())
        if (auto* page = qobject_cast<Page*>(outer))
            page->catchUp();
    if (std::exchange(m_changesSeen, m_desk.changeCount()) != m_desk.changeCount())
        refresh();
}

void Page::markBehind() {
    m_changesSeen.reset();
    if (isVisible())
        catchUp();
}

void Page::setParts(std::initializer_list<QWidget*> parts) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 6, 2, 0);
    for (QWidget* part : parts)
        layout->addWidget(part);
    layout->setStretch(layout->count() - 1, 1);
}

void Page::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    catchUp();
}

} // namespace nodal
