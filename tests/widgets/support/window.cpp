#include "tests/widgets/support/window.h"

#include "app/workstation/session_store.h"
#include "core/base/language.h"
#include "widgets/common/theme.h"

#include <QAbstractButton>
#include <QAction>
#include <QPointer>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QTimer>

namespace nodal::test {

std::unique_ptr<MainWindow> openWindow(const QString& path) {
    auto window = std::make_unique<MainWindow>(valueOf(openPath(path, false, "tester")));
    window->show();
    if (!QTest::qWaitForWindowExposed(window.get(), 60'000))
        throw std::runtime_error("The window did not appear.");
    return window;
}

void click(const QWidget& parent, const QString& buttonName) {
    auto& button = child<QAbstractButton>(parent, buttonName);
    if (!button.isVisible() || !button.isEnabled())
        throw std::runtime_error("Cannot click " + buttonName.toStdString());
    // Near the left edge, which a tick box answers to as well.
    QTest::mouseClick(&button, Qt::LeftButton, {}, {std::min(8, button.width() / 2), button.height() / 2});
}

void trigger(const QWidget& window, const QString& actionName) {
    auto* action = window.findChild<QAction*>(actionName);
    if (!action || !action->isEnabled())
        throw std::runtime_error("Cannot choose " + actionName.toStdString());
    action->trigger();
}

void onNextDialog(const std::function<void(QDialog&)>& use) {
    auto* timer = new QTimer(QApplication::instance());
    QObject::connect(timer, &QTimer::timeout, timer,
                     [timer, use, earlier = QPointer(QApplication::activeModalWidget())] {
                         const QPointer dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
                         if (!dialog || dialog == earlier)
                             return;
                         timer->stop();
                         timer->deleteLater();
                         try {
                             use(*dialog);
                         } catch (const std::exception& error) {
                             QTest::qFail(error.what(), __FILE__, __LINE__);
                         }
                         if (dialog && dialog->isVisible())
                             dialog->reject();
                     });
    timer->start(5);
}

void waitForWork() {
    do {
        if (!QTest::qWaitFor([] { return !Job::anyRunning(); }, 900'000))
            throw std::runtime_error("The work did not end.");
        QApplication::processEvents();
    } while (Job::anyRunning());
}

void visitEachTab(QWidget& page, const std::function<void(const QString&)>& look) {
    waitForWork();
    const QList<QTabWidget*> found = page.findChildren<QTabWidget*>();
    const auto tabs = std::ranges::find_if(found, &QTabWidget::isVisible);
    if (tabs == found.end()) {
        look({});
        return;
    }
    for (int tab = 0; tab < (*tabs)->count(); ++tab) {
        if (!(*tabs)->isTabEnabled(tab) || !(*tabs)->isTabVisible(tab))
            continue;
        (*tabs)->setCurrentIndex(tab);
        visitEachTab(*(*tabs)->currentWidget(),
                     [&](const QString& inner) { look(((*tabs)->tabText(tab) + u' ' + inner).trimmed()); });
    }
}

int runWindowTests(int argc, char** argv, QObject* (*makeTests)()) {
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.filePath("config").toUtf8());
    qputenv("XDG_DATA_HOME", home.filePath("data").toUtf8());
    qputenv("QTEST_FUNCTION_TIMEOUT", "1200000");
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    quietPlatformWarnings();
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("NodalDesk tests");
    applyTheme(Theme::Light);
    const int status = QTest::qExec(std::unique_ptr<QObject>(makeTests()).get(), argc, argv);
    Job::waitForAll();
    return status;
}

} // namespace nodal::test
