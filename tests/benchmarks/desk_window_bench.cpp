#include "core/base/language.h"
#include "core/session/input_files.h"
#include "tests/widgets/support/window.h"
#include "widgets/common/desk.h"
#include "widgets/common/job.h"
#include "widgets/common/table_view.h"
#include "widgets/common/theme.h"
#include "widgets/map/network_map.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QSlider>
#include <QTabWidget>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <chrono>
#include <cstdio>

// How soon the sample is on screen, and how long each step of the main job and each other workspace holds the GUI
// thread, painting and saving included.
//
//     desk_window_bench [CASE [FOLDER [WIDTH HEIGHT]]]
//
// CASE needs an emergency whose wait is over. FOLDER gets a picture of each step, to show what was timed.
using namespace nodal;
using namespace nodal::test;

namespace {

double clockMs() {
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

class TimedWalk {
public:
    TimedWalk(MainWindow& window, QString folder) : m_window(window), m_folder(std::move(folder)) {
        QObject::connect(&m_heartbeat, &QTimer::timeout, &m_heartbeat, [this] { beat(); });
        m_heartbeat.start(1);
    }

    // Prints the longest stretch without a turn of the event loop, until the work that `act` starts has ended.
    void step(const QString& name, const std::function<void()>& act) {
        m_longestMs = 0;
        m_lastBeatMs = clockMs();
        act();
        waitForWork();
        QTest::qWait(30);
        beat();
        std::printf("| %s | %.0f | 100 |\n", qPrintable(name), m_longestMs);
        std::fflush(stdout);
        savePicture(m_window, name);
    }
    void press(const QString& name, const char* button) {
        step(name, [&] { click(m_window, button); });
    }
    void showTabs(const char* tabs, int first, int last) {
        auto& widget = child<QTabWidget>(m_window, tabs);
        for (int tab = first; tab <= last; ++tab)
            step("Tab: " + widget.tabText(tab), [&] { widget.setCurrentIndex(tab); });
    }
    void accept(const QString& name, const char* button) {
        onNextDialog([this, name](QDialog& dialog) {
            savePicture(dialog, name + " dialog");
            if (dialog.findChild<QWidget*>("tick_all"))
                click(dialog, "tick_all");
            click(dialog, "accept");
        });
        press(name, button);
    }

    void savePicture(QWidget& widget, const QString& name) {
        beat();
        if (!m_folder.isEmpty())
            widget.grab().save(QString("%1/%2 %3.png").arg(m_folder).arg(++m_pictures, 2, 10, QChar('0')).arg(name));
        m_lastBeatMs = clockMs();
    }

private:
    void beat() {
        const double nowMs = clockMs();
        m_longestMs = std::max(m_longestMs, nowMs - std::exchange(m_lastBeatMs, nowMs));
    }

    MainWindow& m_window;
    QString m_folder;
    QTimer m_heartbeat;
    double m_lastBeatMs = 0;
    double m_longestMs = 0;
    int m_pictures = 0;
};

void walkMap(MainWindow& window, TimedWalk& walk) {
    auto& map = child<NetworkMap>(window);
    const auto repeat = [](const std::function<void(int)>& act) {
        for (int round = 0; round < 12; ++round) {
            act(round);
            waitForWork();
            QTest::qWait(3);
        }
    };
    walk.step("Map: step through the hours",
              [&] { repeat([&](int round) { child<QSlider>(window, "ruc_map_hour").setValue(5 + round); }); });
    walk.step("Map: pan", [&] {
        repeat([&](int round) { QTest::keyClick(&map, round % 2 == 0 ? Qt::Key_Left : Qt::Key_Right); });
    });
    walk.step("Map: zoom", [&] { repeat([&](int) { QTest::keyClick(&map, Qt::Key_Plus); }); });
}

void timeCancel(const MainWindow& window) {
    click(window, "run_ruc");
    if (QTest::qWaitFor([] { return !Job::anyRunning(); }, 2000))
        return;
    QElapsedTimer timer;
    timer.start();
    click(window, "cancel_ruc");
    waitForWork();
    std::printf("| Cancel RUC after 2 s: wall time until it has ended | %lld | 500 |\n", timer.elapsed());
}

void walkWhatIf(MainWindow& window, TimedWalk& walk) {
    walk.step("Open Overview", [&] { window.showWorkspace("overview"); });
    walk.showTabs("overview_tabs", 1, 1);
    walk.step("What if the load is 3% higher", [&] { child<QDoubleSpinBox>(window, "what_if_load").setValue(3); });
    walk.step("What if the wind is 30% lower", [&] { child<QDoubleSpinBox>(window, "what_if_wind").setValue(-30); });
    child<QComboBox>(window, "what_if_equipment").setCurrentIndex(0);
    walk.press("What if a unit trips", "what_if_add");
    walk.press("Run the stress test", "run_stress");
    walk.showTabs("overview_tabs", 0, 0);
    onNextDialog([&walk](QDialog& dialog) { walk.savePicture(dialog, "Handover dialog"); });
    walk.press("Open the handover", "handover");
}

void walkMainJob(MainWindow& window, TimedWalk& walk) {
    walk.step("Open Outages", [&] { window.showWorkspace("outages"); });
    walk.press("Run the verified ODE", "run_ode");
    auto& ranked = child<TableView>(window, "ranked");
    ranked.selectKey(ranked.model().checkedKeys().value(0));
    for (const char* name : {"Untick an outage", "Tick it again"})
        walk.step(name, [&] { QTest::keyClick(&ranked.view(), Qt::Key_Space); });
    walk.showTabs("outage_tabs", 1, 3);
    walk.showTabs("outage_tabs", 6, 6);
    walk.showTabs("outage_tabs", 0, 0);

    walk.press("Open RUC", "study_in_ruc");
    walk.press("Run RUC before and after", "run_ruc");
    walk.press("Chart all Resources", "ruc_all");
    walk.showTabs("ruc_tabs", 1, 2);
    walkMap(window, walk);
    walk.showTabs("ruc_tabs", 3, 5);

    walk.step("Back to Outages", [&] { window.showWorkspace("outages"); });
    walk.accept("Issue the ODIs", "issue");
    walk.showTabs("outage_tabs", 4, 4);
    walk.accept("Read back", "read_back");
    walk.press("Confirm", "confirm");
    walk.showTabs("outage_tabs", 5, 5);
    walk.press("Propose dates", "run_reschedule");
    walk.accept("Accept the dates", "accept_dates");

    walk.step("Back to RUC", [&] { window.showWorkspace("ruc"); });
    walk.showTabs("ruc_tabs", 0, 0);
    timeCancel(window);
    walk.press("Run RUC with the ODIs", "run_ruc");
    walk.step("Tick every commitment", [&] { child<QCheckBox>(window, "ruc_due_only").setChecked(false); });
    walk.accept("Issue the RUC instructions", "ruc_issue");
}

void walkOtherWorkspaces(MainWindow& window, TimedWalk& walk) {
    for (const QString name : {"curves", "dispatch", "day-ahead", "settlement"}) {
        walk.step("Open " + name, [&] { window.showWorkspace(name); });
        walk.step("Run " + name, [&] { window.currentWorkspace().runMainStudy(); });
        walk.step("Every tab of " + name,
                  [&] { visitEachTab(window.currentWorkspace(), [](const QString&) { QTest::qWait(20); }); });
    }
}

} // namespace

int main(int argc, char** argv) {
    const double startedMs = clockMs();
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.filePath("config").toUtf8());
    qputenv("XDG_DATA_HOME", home.filePath("data").toUtf8());
    quietPlatformWarnings();
    const QApplication application(argc, argv);
    applyTheme(Theme::Light);
    const QStringList arguments = QApplication::arguments();
    const QString path = arguments.value(1, sharedPath("cases/texas-october"));
    {
        const std::unique_ptr<MainWindow> window = openWindow(samplePath());
        window->repaint();
        std::printf("The sample is read, saved and painted after %.0f ms (target 1000).\n\n", clockMs() - startedMs);
        window->resize(arguments.value(3, "1600").toInt(), arguments.value(4, "900").toInt());
        waitForWork();
        std::printf("| %s | Longest hold of the GUI thread (ms) | Target (ms) |\n|---|---|---|\n",
                    qPrintable(QFileInfo(path).fileName()));
        TimedWalk walk(*window, arguments.value(2));
        walk.step("Open the case", [&] { window->open(path.isEmpty() ? samplePath() : path); });
        walkMainJob(*window, walk);
        walkWhatIf(*window, walk);
        walkOtherWorkspaces(*window, walk);
    }
    Job::waitForAll();
}
