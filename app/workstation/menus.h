#pragma once

#include <QDockWidget>

#include <vector>

namespace nodal {

class MainWindow;

// Every menu and shortcut. Each action's objectName is how tests find it.
void addMenus(MainWindow& window, const std::vector<QDockWidget*>& docks);
void importFiles(MainWindow& window, const QStringList& paths);

} // namespace nodal
