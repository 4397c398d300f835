#pragma once

#include "widgets/common/workspace.h"

#include <QMainWindow>

class QListWidget;
class QStackedWidget;

namespace nodal {

class Banner;

// The rail of workspaces, the strip above and the docks below. It wires them to one Desk and decides nothing.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Session session);
    ~MainWindow() override;

    Desk& desk() { return m_desk; }
    // A session or a case, read off this thread. If it cannot be read, the open session stays.
    void open(const QString& path);
    // Null if there is no such workspace.
    Workspace* showWorkspace(const QString& name);
    Workspace& currentWorkspace() const;
    QString currentHelpPage() const;
    void restoreLayout();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildRail();
    void buildStatusBar(const std::vector<QDockWidget*>& docks);
    void activate(int index);
    void noteSession();

    Desk m_desk;
    Job m_opening;
    QListWidget* m_rail;
    QStackedWidget* m_stack;
    Banner* m_messages;
    std::vector<Workspace*> m_workspaces; // Null until first shown.
    bool m_remembersLayout = false;
};

} // namespace nodal
