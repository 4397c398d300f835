#include "app/workstation/session_store.h"
#include "app/workstation/workspaces.h"
#include "core/base/language.h"
#include "core/session/input_files.h"
#include "tests/widgets/support/window.h"
#include "widgets/common/theme.h"

#include <QElapsedTimer>
#include <QTemporaryDir>
#include <QTimer>

#include <cstdio>

using namespace nodal;
using namespace nodal::test;

namespace {

// The longest that a 1 ms timer on the GUI thread is kept waiting.
qint64 longestHoldMs(const std::function<void()>& action) {
    qint64 longestMs = 0;
    QElapsedTimer sinceTick;
    QTimer ticker;
    QObject::connect(&ticker, &QTimer::timeout, [&] { longestMs = std::max(longestMs, sinceTick.restart()); });
    sinceTick.start();
    ticker.start(1);
    action();
    waitForWork();
    QTest::qWait(50);
    return longestMs;
}

void printHolds(MainWindow& window, const QString& caseName) {
    const QString path = sharedPath("cases/" + caseName);
    if (path.isEmpty()) {
        std::printf("Skipped: the reference case %s is absent.\n", qPrintable(caseName));
        return;
    }
    window.showWorkspace("overview");
    std::printf("\nOpening %s holds the window for at most %lld ms (target 100).\n\n", qPrintable(caseName),
                longestHoldMs([&] { window.open(path); }));
    std::printf("| Longest hold (ms) | Showing | Running its study | Going through its tabs |\n|---|---|---|---|\n");
    for (const WorkspaceEntry& entry : workspaceEntries()) {
        // Drills run on their own cases.
        if (entry.name == u"trainer")
            continue;
        const qint64 showingMs = longestHoldMs([&] { window.showWorkspace(entry.name); });
        const qint64 runningMs = longestHoldMs([&] { window.currentWorkspace().runMainStudy(); });
        const qint64 tabsMs =
            longestHoldMs([&] { visitEachTab(window.currentWorkspace(), [](const QString&) { QTest::qWait(20); }); });
        std::printf("| %s | %lld | %lld | %lld |\n", qPrintable(entry.title), showingMs, runningMs, tabsMs);
        std::fflush(stdout);
    }
}

} // namespace

// Arguments name reference cases; the default is texas-october.
int main(int argc, char** argv) {
    QElapsedTimer sinceStart;
    sinceStart.start();
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.path().toUtf8());
    qputenv("XDG_DATA_HOME", home.path().toUtf8());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    quietPlatformWarnings();
    const QApplication application(argc, argv);
    applyTheme(Theme::Light);
    const auto window = openWindow(samplePath());
    window->repaint();
    std::printf("The sample is read, saved as a session and painted after %lld ms (target 1000).\n",
                sinceStart.elapsed());
    for (const QString& name : argc > 1 ? QApplication::arguments().mid(1) : QStringList{"texas-october"})
        printHolds(*window, name);
}
