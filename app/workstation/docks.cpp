#include "app/workstation/docks.h"

#include "core/base/text.h"
#include "core/catalog/glossary.h"
#include "core/session/audit.h"
#include "core/workflow/situation.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/notice_list.h"
#include "widgets/common/table_view.h"
#include "widgets/common/theme.h"

#include <QMainWindow>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QStackedWidget>
#include <QTableView>

namespace nodal {
namespace {

QDockWidget* addDock(QMainWindow& window, const char* name, const QString& title, QWidget* content,
                     Qt::DockWidgetArea area) {
    auto* dock = new QDockWidget(title, &window);
    dock->setObjectName(name);
    dock->setWidget(content);
    window.addDockWidget(area, dock);
    dock->hide();
    return dock;
}

// Newest first, and filled only while it can be seen.
QDockWidget* addSessionDock(QMainWindow& window, Desk& desk, const char* name, TableView* view,
                            ReportTable (*tableOf)(const Session&)) {
    view->setTitleVisible(false);
    QDockWidget* dock = addDock(window, name, tableOf(desk.session()).title, view, Qt::BottomDockWidgetArea);
    const auto refresh = [&desk, dock, view, tableOf] {
        if (dock->isHidden())
            return;
        ReportTable table = tableOf(desk.session());
        std::reverse(table.rows.begin(), table.rows.end());
        view->setTable(std::move(table));
    };
    QObject::connect(&desk, &Desk::changed, dock, refresh);
    QObject::connect(dock, &QDockWidget::visibilityChanged, dock, refresh);
    return dock;
}

// A button that works on a copy of the session off this thread, and shows the report that comes of it.
void addReportButton(Desk& desk, TableView* view, QPushButton* button,
                     const std::function<Outcome<Report>(const Session&, int study, const Progress&)>& work) {
    auto* job = new Job(view);
    view->addControl(button);
    QObject::connect(job, &Job::runningChanged, button, &QPushButton::setDisabled);
    QObject::connect(button, &QPushButton::clicked, view, [&desk, view, job, work] {
        job->start([work, session = desk.session(), study = view->currentKey().toInt()](
                       const Progress& progress) { return work(session, study, progress); },
                   [&desk, view](const Outcome<Report>& report) {
                       if (!report)
                           emit desk.problemsRaised(report.problems());
                       else if (report->tables.empty())
                           emit desk.explanationRequested(report->title, report->paragraphs.join(u'\n'));
                       else
                           showReport(desk, view, *report);
                   });
    });
}

Problem noStudyChosen() {
    return Problem::warning(Text::tr("Choose a study in the list first."));
}

QDockWidget* addJournalDock(QMainWindow& window, Desk& desk) {
    auto* view = new TableView(&desk);
    addReportButton(desk, view, makeButton(Text::tr("Verify"), "verify_session"),
                    [](const Session& session, int, const Progress&) -> Outcome<Report> {
                        const Outcome<QString> hash = verifySession(session);
                        if (!hash)
                            return hash.problems();
                        return Report{Text::tr("Journal"), {verifiedText(session)}};
                    });
    return addSessionDock(window, desk, "journal_dock", view, journalTable);
}

QDockWidget* addStudiesDock(QMainWindow& window, Desk& desk) {
    auto* view = new TableView;
    QPushButton* showButton = makeButton(Text::tr("Show"), "show_study");
    addReportButton(desk, view, showButton, [](const Session& session, int study, const Progress&) {
        return session.study(study) ? storedReport(session, *session.study(study)) : noStudyChosen();
    });
    addReportButton(desk, view, makeButton(Text::tr("Run again and compare"), "rerun_study"),
                    [](const Session& session, int study, const Progress& progress) -> Outcome<Report> {
                        if (!session.study(study))
                            return noStudyChosen();
                        const auto differences = rerunStudy(session, *session.study(study), progress);
                        if (!differences)
                            return differences.problems();
                        return differencesReport(*session.study(study), *differences);
                    });
    QObject::connect(view, &TableView::rowActivated, showButton, &QPushButton::click);
    return addSessionDock(window, desk, "studies_dock", view, studiesTable);
}

// A drill brings its own panel. Otherwise the dock lists what needs attention, and its title counts the alarms.
QDockWidget* addAlarmDock(QMainWindow& window, Desk& desk) {
    auto* notices = new NoticeList(desk);
    auto* panels = new QStackedWidget;
    panels->addWidget(notices);
    QDockWidget* dock = addDock(window, "alarm_dock", Text::tr("Alarms"), panels, Qt::BottomDockWidgetArea);
    auto* job = new Job(dock);
    const auto refresh = [&desk, dock, panels, notices, job] {
        if (desk.isTraining())
            return dock->setWindowTitle(Text::tr("Alarms"));
        panels->setCurrentWidget(notices);
        job->start(
            [session = desk.session()](const Progress&) { return situationOf(session.inputs(), &session).notices; },
            [dock, notices](std::vector<Notice> found) {
                std::erase_if(found, [](const Notice& notice) { return notice.tone < Tone::Caution; });
                notices->showNotices(found);
                dock->setWindowTitle(found.empty()
                                         ? Text::tr("Alarms")
                                         : symbolOf(found.front().tone) + Text::tr("Alarms (%1)").arg(found.size()));
            });
    };
    QObject::connect(&desk, &Desk::changed, dock, refresh);
    refresh();
    QObject::connect(&desk, &Desk::alarmPanelOffered, dock, [&window, dock, panels](QWidget* panel) {
        constexpr int heightPx = 150;
        if (panels->indexOf(panel) < 0)
            panels->addWidget(panel);
        panels->setCurrentWidget(panel);
        dock->show();
        dock->raise();
        window.resizeDocks({dock}, {heightPx}, Qt::Vertical);
    });
    return dock;
}

QDockWidget* addExplanationDock(QMainWindow& window, Desk& desk) {
    auto* text = new QPlainTextEdit;
    text->setObjectName("explanation");
    text->setReadOnly(true);
    text->setTabChangesFocus(true);
    text->setAccessibleName(Text::tr("Explanation"));
    text->setPlaceholderText(
        Text::tr("Double-click any row of a table, or press Enter on it, to see where its figures come from."));
    QDockWidget* dock = addDock(window, "explanation_dock", Text::tr("Explanation"), text, Qt::RightDockWidgetArea);
    QObject::connect(&desk, &Desk::explanationRequested, dock, [dock, text](const QString& title, const QString& body) {
        text->setPlainText((title + "\n\n" + body + "\n\n" + definitionsIn(title + u' ' + body)).trimmed());
        dock->show();
    });
    return dock;
}

} // namespace

std::vector<QDockWidget*> addDocks(QMainWindow& window, Desk& desk) {
    std::vector docks{addJournalDock(window, desk), addStudiesDock(window, desk), addAlarmDock(window, desk),
                      addExplanationDock(window, desk)};
    window.tabifyDockWidget(docks[0], docks[1]);
    window.tabifyDockWidget(docks[1], docks[2]);
    return docks;
}

} // namespace nodal
