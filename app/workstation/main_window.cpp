#include "app/workstation/main_window.h"

#include "app/workstation/docks.h"
#include "app/workstation/menus.h"
#include "app/workstation/preferences.h"
#include "app/workstation/session_store.h"
#include "app/workstation/status_strip.h"
#include "app/workstation/workspaces.h"
#include "core/base/text.h"
#include "core/session/schema.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/icons.h"
#include "widgets/common/labels.h"

#include <QDialog>
#include <QDropEvent>
#include <QFileInfo>
#include <QGridLayout>
#include <QListWidget>
#include <QMimeData>
#include <QScrollArea>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolButton>

namespace nodal {
namespace {

QString splitterKey(const QWidget& workspace, const QSplitter& splitter) {
    return "layout/" + workspace.objectName() + u'/' + splitter.objectName();
}

} // namespace

MainWindow::MainWindow(Session session)
    : m_desk(std::move(session)), m_rail(new QListWidget), m_stack(new QStackedWidget), m_messages(new Banner),
      m_workspaces(workspaceEntries().size(), nullptr) {
    m_desk.setOperator(Preferences::load().operatorName);
    m_desk.setSessionPlacer(newSessionPath);
    m_messages->setObjectName("messages");
    m_messages->setDismissible(true);
    auto* centre = new QWidget;
    auto* layout = new QGridLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(new StatusStrip(m_desk), 0, 0, 1, 2);
    layout->addWidget(m_rail, 1, 0, 2, 1);
    layout->addWidget(m_messages, 1, 1);
    layout->addWidget(m_stack, 2, 1);
    layout->setRowStretch(2, 1);
    setCentralWidget(centre);
    setAcceptDrops(true);
    resize(1366, 768);

    const std::vector<QDockWidget*> docks = addDocks(*this, m_desk);
    addMenus(*this, docks);
    buildStatusBar(docks);
    buildRail();
    connect(&m_desk, &Desk::problemsRaised, m_messages, &Banner::showProblems);
    connect(&m_desk, &Desk::applied, m_messages, [this] { m_messages->showMessage({}); });
    connect(&m_desk, &Desk::workspaceRequested, this, &MainWindow::showWorkspace);
    connect(&m_desk, &Desk::opened, this, &MainWindow::noteSession);
    connect(&m_desk, &Desk::moved, this, &MainWindow::noteSession);
    connect(&m_opening, &Job::failed, this,
            [this](const QString& cause) { m_messages->showMessage(cause, Tone::Alarm); });
    noteSession();
}

MainWindow::~MainWindow() {
    // Every child refers to the desk, which as a member would otherwise go before them.
    m_desk.disconnect();
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete takeCentralWidget();
    qDeleteAll(findChildren<QDockWidget*>());
}

void MainWindow::buildRail() {
    m_rail->setObjectName("rail");
    m_rail->setAccessibleName(Text::tr("Workspaces"));
    m_rail->setFrameShape(QFrame::NoFrame);
    m_rail->setIconSize({18, 18});
    m_rail->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    int widthPx = 112;
    for (const WorkspaceEntry& entry : workspaceEntries()) {
        auto* item = new QListWidgetItem(workspaceIcon(entry.name), entry.title, m_rail);
        item->setSizeHint({0, fontMetrics().height() + 22});
        item->setToolTip(
            QKeySequence(Qt::CTRL | Qt::Key(Qt::Key_0 + m_rail->count())).toString(QKeySequence::NativeText));
        widthPx = std::max(widthPx, fontMetrics().horizontalAdvance(item->text()) + 38);
    }
    m_rail->setFixedWidth(widthPx);
    connect(m_rail, &QListWidget::currentRowChanged, this, &MainWindow::activate);
    m_rail->setCurrentRow(0);
}

void MainWindow::buildStatusBar(const std::vector<QDockWidget*>& docks) {
    auto* lastEntry = new StatusLabel;
    lastEntry->setContentsMargins(6, 0, 0, 0);
    statusBar()->addWidget(lastEntry, 1);
    statusBar()->setSizeGripEnabled(false);
    for (QDockWidget* dock : docks) {
        auto* button = new QToolButton;
        button->setDefaultAction(dock->toggleViewAction());
        button->setAutoRaise(true);
        statusBar()->addPermanentWidget(button);
    }
    const auto showLastEntry = [this, lastEntry] {
        const QString what = m_desk.session().records().journal.back().what;
        lastEntry->setStatus(m_desk.session().path().isEmpty() ? Text::tr("In memory only. %1").arg(what)
                                                               : Text::tr("Saved. %1").arg(what),
                             Tone::Muted);
    };
    connect(&m_desk, &Desk::changed, lastEntry, showLastEntry);
    showLastEntry();
}

void MainWindow::activate(int index) {
    if (index < 0)
        return;
    Workspace*& workspace = m_workspaces.at(index);
    if (!workspace) {
        const WorkspaceEntry entry = workspaceEntries().at(index);
        workspace = entry.create(m_desk);
        workspace->setObjectName(entry.name);
        // Where a dock leaves too little room, the workspace scrolls; it never pushes the window off the screen.
        auto* frame = new QScrollArea;
        frame->setFrameShape(QFrame::NoFrame);
        frame->setFocusPolicy(Qt::NoFocus);
        frame->setWidgetResizable(true);
        frame->setWidget(workspace);
        m_stack->addWidget(frame);
        for (QSplitter* splitter : workspace->findChildren<QSplitter*>())
            if (m_remembersLayout && !splitter->objectName().isEmpty())
                splitter->restoreState(QSettings().value(splitterKey(*workspace, *splitter)).toByteArray());
    }
    // The stack would hand the focus to whichever control comes first in the new workspace.
    if (m_stack->isAncestorOf(focusWidget()))
        m_rail->setFocus();
    m_stack->setCurrentWidget(workspace->parentWidget()->parentWidget());
}

Workspace* MainWindow::showWorkspace(const QString& name) {
    const int index = workspaceIndex(name);
    if (index < 0)
        return nullptr;
    m_rail->setCurrentRow(index);
    return m_workspaces[index];
}

Workspace& MainWindow::currentWorkspace() const {
    return *m_workspaces.at(m_rail->currentRow());
}

QString MainWindow::currentHelpPage() const {
    return workspaceEntries().at(m_rail->currentRow()).helpPage;
}

void MainWindow::open(const QString& path) {
    if (!mayLose(this, m_desk.unsavedWork(Desk::Leaving::Session)))
        return;
    m_messages->showMessage(Text::tr("Opening %1…").arg(path));
    m_opening.start([path, who = Preferences::load().operatorName](
                        const Progress& progress) { return openPath(path, false, who, progress); },
                    [this](Outcome<Session> session) {
                        if (session)
                            m_desk.open(std::move(*session));
                        m_messages->showProblems(session.problems());
                    });
}

void MainWindow::noteSession() {
    const QString path = m_desk.session().path();
    const QString name = path.isEmpty() ? m_desk.grid().settings.name : QFileInfo(path).fileName();
    setWindowTitle((m_desk.isTraining() ? Text::tr("TRAINING") : name) + QStringLiteral(" – NodalDesk"));
    m_messages->showMessage({});
    if (!path.isEmpty())
        noteRecentSession(path);
}

void MainWindow::restoreLayout() {
    const QSettings settings;
    m_remembersLayout = true;
    // The default size, with a title bar, would run off the foot of a small screen.
    if (!restoreGeometry(settings.value("layout/geometry").toByteArray()))
        setWindowState(Qt::WindowMaximized);
    restoreState(settings.value("layout/docks").toByteArray());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!mayLose(this, m_desk.unsavedWork(Desk::Leaving::Program)))
        return event->ignore();
    QMainWindow::closeEvent(event);
    if (!m_remembersLayout)
        return;
    QSettings settings;
    settings.setValue("layout/geometry", saveGeometry());
    settings.setValue("layout/docks", saveState());
    settings.setValue("layout/workspace", currentWorkspace().objectName());
    for (const Workspace* workspace : m_workspaces)
        for (const QSplitter* splitter : workspace ? workspace->findChildren<QSplitter*>() : QList<QSplitter*>())
            if (!splitter->objectName().isEmpty())
                settings.setValue(splitterKey(*workspace, *splitter), splitter->saveState());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    const QList<QUrl> urls = event->mimeData()->urls();
    if (!urls.isEmpty() && std::all_of(urls.begin(), urls.end(), [](const QUrl& url) { return url.isLocalFile(); }))
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    QStringList paths;
    for (const QUrl& url : event->mimeData()->urls())
        paths << url.toLocalFile();
    event->acceptProposedAction();
    // Later, so that the program that the files came from is not kept waiting on a dialog.
    const auto take = [this, paths] {
        if (paths.size() == 1 && (namesSession(paths.front()) || QFileInfo::exists(paths.front() + "/case.json")))
            open(paths.front());
        else
            importFiles(*this, paths);
    };
    QMetaObject::invokeMethod(this, take, Qt::QueuedConnection);
}

} // namespace nodal
