#include "app/workstation/menus.h"

#include "app/workstation/case_dialogs.h"
#include "app/workstation/finder.h"
#include "app/workstation/main_window.h"
#include "app/workstation/preferences.h"
#include "app/workstation/session_store.h"
#include "app/workstation/workspaces.h"
#include "core/base/text.h"
#include "core/session/input_files.h"
#include "widgets/common/dialogs.h"
#include "widgets/data/case_editor.h"
#include "widgets/data/import_dialog.h"
#include "widgets/help/help.h"

#include <QFileInfo>
#include <QMenuBar>

namespace nodal {
namespace {

QAction* addItem(QMenu* menu, const char* name, const QString& text, const QKeySequence& keys,
                 const std::function<void()>& act) {
    QAction* action = menu->addAction(text);
    action->setObjectName(name);
    action->setShortcut(keys);
    QObject::connect(action, &QAction::triggered, menu, act);
    return action;
}

void openIfChosen(MainWindow& window, const QString& path) {
    if (!path.isEmpty())
        window.open(path);
}

void saveSessionAs(MainWindow& window) {
    Desk& desk = window.desk();
    const QString path =
        chooseFileToSave(&window, desk.grid().settings.name, Text::tr("NodalDesk session (*.nodaldesk)"));
    if (!path.isEmpty())
        desk.saveAs(path);
}

void exportCase(MainWindow& window) {
    const QString folder = chooseFolder(&window, Text::tr("Export the case to a folder"));
    if (!folder.isEmpty())
        saveFileSet(window.desk(), &window,
                    [inputs = window.desk().inputs(), folder] { return inputFiles(inputs, folder); });
}

void addFileMenu(MainWindow& window) {
    QMenu* menu = window.menuBar()->addMenu(Text::tr("&File"));
    addItem(menu, "open_session", Text::tr("&Open session or case file…"), QKeySequence::Open, [&window] {
        openIfChosen(window, chooseFileToOpen(
                                 &window, Text::tr("Open"),
                                 Text::tr("Sessions and cases (*.nodaldesk *.zip *.xlsx case.json);;All files (*)")));
    });
    addItem(menu, "open_case", Text::tr("Open &case folder…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O,
            [&window] { openIfChosen(window, chooseFolder(&window, Text::tr("Open a case folder"))); });
    addItem(menu, "open_sample", Text::tr("Open the &sample"), {}, [&window] { window.open(samplePath()); });
    QMenu* recent = menu->addMenu(Text::tr("&Recent sessions"));
    recent->setObjectName("recent_sessions");
    QObject::connect(menu, &QMenu::aboutToShow, recent, [&window, recent] {
        recent->clear();
        for (const QString& path : recentSessions())
            addItem(recent, "recent", QString(path).replace("&", "&&"), {}, [&window, path] { window.open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    menu->addSeparator();
    QAction* saveAs = addItem(menu, "save_session_as", Text::tr("Save session &as…"), Qt::CTRL | Qt::Key_S,
                              [&window] { saveSessionAs(window); });
    QObject::connect(&window.desk(), &Desk::opened, saveAs,
                     [&window, saveAs] { saveAs->setEnabled(!window.desk().isTraining()); });
    addItem(menu, "import", Text::tr("&Import a file…"), Qt::CTRL | Qt::Key_I, [&window] {
        if (const QString path = chooseFileToOpen(&window, Text::tr("Import"), Text::tr("All files (*)"));
            !path.isEmpty())
            importFiles(window, {path});
    });
    addItem(menu, "export_case", Text::tr("&Export the case…"), {}, [&window] { exportCase(window); });
    menu->addSeparator();
    addItem(menu, "preferences", Text::tr("Se&ttings…"), Qt::CTRL | Qt::Key_Comma,
            [&window] { editPreferences(window.desk(), &window); });
    addItem(menu, "quit", Text::tr("&Quit"), Qt::CTRL | Qt::Key_Q, [&window] { window.close(); });
}

void addEditMenu(MainWindow& window) {
    Desk& desk = window.desk();
    QMenu* menu = window.menuBar()->addMenu(Text::tr("&Edit"));
    QAction* undo = addItem(menu, "undo", {}, QKeySequence::Undo, [&desk] { desk.undo(); });
    QAction* redo = addItem(menu, "redo", {}, QKeySequence::Redo, [&desk] { desk.redo(); });
    const auto nameSteps = [&desk, undo, redo] {
        const auto name = [&desk](QAction* action, const QString& verb, const QString& summary) {
            const QString brief = summary.left(60).replace("&", "&&");
            action->setText(summary.isEmpty() ? verb : verb + ": " + brief);
            action->setEnabled(!summary.isEmpty() && !desk.isTraining());
        };
        name(undo, Text::tr("&Undo"), desk.session().undoSummary());
        name(redo, Text::tr("&Redo"), desk.session().redoSummary());
    };
    QObject::connect(&desk, &Desk::changed, menu, nameSteps);
    nameSteps();
    menu->addSeparator();
    addItem(menu, "edit_tables", Text::tr("Case &tables…"), Qt::CTRL | Qt::Key_T,
            [&window] { showCaseEditor(window.desk(), "outages", &window); });
    addItem(menu, "edit_case", Text::tr("&Case settings…"), {},
            [&window] { editCaseSettings(window.desk(), &window); });
    addItem(menu, "edit_rules", Text::tr("Ru&le set…"), Qt::CTRL | Qt::Key_R,
            [&window] { editRules(window.desk(), &window); });
    menu->addSeparator();
    addItem(menu, "find", Text::tr("&Find anything…"), Qt::CTRL | Qt::Key_K, [&window] { findAnything(window); });
}

void addViewMenu(MainWindow& window, const std::vector<QDockWidget*>& docks) {
    QMenu* menu = window.menuBar()->addMenu(Text::tr("&View"));
    int key = Qt::Key_1;
    for (const WorkspaceEntry& entry : workspaceEntries())
        addItem(menu, qUtf8Printable("show_" + entry.name), entry.title, Qt::CTRL | Qt::Key(key++),
                [&window, entry] { window.showWorkspace(entry.name); });
    menu->addSeparator();
    addItem(menu, "run_study", Text::tr("&Run this workspace's study"), Qt::Key_F5,
            [&window] { window.currentWorkspace().runMainStudy(); });
    menu->addSeparator();
    key = Qt::Key_F6;
    for (QDockWidget* dock : docks) {
        dock->toggleViewAction()->setShortcut(Qt::Key(key++));
        QObject::connect(dock->toggleViewAction(), &QAction::triggered, dock, &QWidget::raise);
        menu->addAction(dock->toggleViewAction());
    }
}

void addHelpMenu(MainWindow& window) {
    QMenu* menu = window.menuBar()->addMenu(Text::tr("&Help"));
    addItem(menu, "help", Text::tr("&Help on this workspace"), Qt::Key_F1,
            [&window] { showManual(&window, window.currentHelpPage()); });
    addItem(menu, "glossary", Text::tr("&Glossary"), Qt::SHIFT | Qt::Key_F1,
            [&window] { showReport(window.desk(), &window, glossaryReport()); });
    addItem(menu, "about", Text::tr("&About NodalDesk"), {}, [&window] { showAbout(&window); });
}

} // namespace

void addMenus(MainWindow& window, const std::vector<QDockWidget*>& docks) {
    addFileMenu(window);
    addEditMenu(window);
    addViewMenu(window, docks);
    addHelpMenu(window);
}

void importFiles(MainWindow& window, const QStringList& paths) {
    showImportDialog(window.desk(), paths, &window);
}

} // namespace nodal
