#pragma once

#include "app/workstation/main_window.h"
#include "tests/support/files.h"
#include "tests/support/values.h"

#include <QApplication>
#include <QDialog>
#include <QTest>

// Ways to use the real window as a person does.
namespace nodal::test {

// Shows a window on a case or a session. A case gets a session file in a folder that goes when the test does.
std::unique_ptr<MainWindow> openWindow(const QString& path);

// The widget of that objectName, one that is showing if there are several. Throws if there is none.
template <class Widget>
Widget& child(const QWidget& parent, const QString& name = {}) {
    const QList<Widget*> found = parent.findChildren<Widget*>(name);
    if (found.isEmpty())
        throw std::runtime_error("No widget named " + name.toStdString());
    const auto shown = std::find_if(found.begin(), found.end(), [](const Widget* any) { return any->isVisible(); });
    return shown == found.end() ? *found.front() : **shown;
}

// Throws if the button is hidden or disabled.
void click(const QWidget& parent, const QString& buttonName);
// Chooses a menu item by its action's objectName.
void trigger(const QWidget& window, const QString& actionName);
// Runs `use` on the next modal dialog, once it is up; call it before the click that opens it. A dialog that is still
// open afterwards is rejected, so that a test fails and does not hang.
void onNextDialog(const std::function<void(QDialog&)>& use);
// Until no study or other job is running.
void waitForWork();
// Shows each tab under `page` in turn, tabs within tabs too, and calls `look` with its title once it has settled.
void visitEachTab(QWidget& page, const std::function<void(const QString&)>& look);

// Keeps settings and sessions out of the user's own folders, and runs the tests.
int runWindowTests(int argc, char** argv, QObject* (*makeTests)());

} // namespace nodal::test

#define WINDOW_TEST_MAIN(Tests)                                                                                        \
    int main(int argc, char** argv) {                                                                                  \
        return nodal::test::runWindowTests(argc, argv, []() -> QObject* { return new (Tests); });                      \
    }
