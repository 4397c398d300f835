#pragma once

#include "widgets/common/page.h"

class QTabWidget;

namespace nodal {

class StudyBar;

// One entry of the rail. It is built when first shown.
class Workspace : public Page {
    Q_OBJECT

public:
    using Page::Page;

    // F5, and --screenshot: runs the study of the tab on show, or else the main one, with the options on screen.
    virtual void runMainStudy();

protected:
    void refresh() override {}
    // Makes the workspace's tabs, for the caller to lay out. `name` is their objectName, and `title` is read aloud.
    QTabWidget* makeTabs(const char* name, const QString& title, const std::vector<std::pair<Page*, QString>>& pages);
    QTabWidget& tabs() const { return *m_tabs; }
    Page& currentPage() const;
    void setMainBar(StudyBar* bar) { m_mainBar = bar; }

private:
    QTabWidget* m_tabs = nullptr;
    StudyBar* m_mainBar = nullptr;
};

} // namespace nodal
