#include "widgets/common/workspace.h"

#include "widgets/common/study_bar.h"

#include <QTabWidget>

namespace nodal {

void Workspace::runMainStudy() {
    StudyBar* own = m_tabs ? currentPage().findChild<StudyBar*>() : nullptr;
    if (StudyBar* bar = own ? own : m_mainBar)
        bar->run();
}

QTabWidget* Workspace::makeTabs(const char* name, const QString& title,
                                const std::vector<std::pair<Page*, QString>>& pages) {
    m_tabs = new QTabWidget;
    m_tabs->setObjectName(name);
    m_tabs->setAccessibleName(title);
    for (const auto& [page, label] : pages)
        m_tabs->addTab(page, label);
    // What is done on one tab, such as ticking or selecting, may change what the next one shows.
    connect(m_tabs, &QTabWidget::currentChanged, this, [this, pages] {
        for (const auto& [page, label] : pages)
            if (page != m_tabs->currentWidget())
                page->markBehind();
    });
    return m_tabs;
}

Page& Workspace::currentPage() const {
    return *static_cast<Page*>(m_tabs->currentWidget());
}

} // namespace nodal
