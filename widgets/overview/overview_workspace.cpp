#include "widgets/overview/overview_workspace.h"

#include "core/base/text.h"
#include "core/workflow/handover.h"
#include "widgets/common/desk.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/job.h"
#include "widgets/common/labels.h"
#include "widgets/common/report_view.h"
#include "widgets/overview/situation_page.h"
#include "widgets/overview/what_if_page.h"

#include <QHBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>

namespace nodal {

OverviewWorkspace::OverviewWorkspace(Desk& desk) : Workspace(desk) {
    makeTabs("overview_tabs", Text::tr("Overview"),
             {{new SituationPage(desk), Text::tr("Now")}, {new WhatIfPage(desk), Text::tr("What if")}});
    auto* corner = new QWidget;
    auto* row = new QHBoxLayout(corner);
    row->setContentsMargins(0, 0, 0, 1);
    QPushButton* entry = makeButton(Text::tr("Log entry…"), "log_entry");
    QPushButton* handover = makeButton(Text::tr("Handover…"), "handover");
    row->addWidget(entry);
    row->addWidget(handover);
    tabs().setCornerWidget(corner);
    (new QVBoxLayout(this))->addWidget(&tabs());

    auto* job = new Job(this);
    connect(entry, &QPushButton::clicked, this, &OverviewWorkspace::askForLogEntry);
    connect(handover, &QPushButton::clicked, this, [this, job] {
        job->start([session = this->desk().session()](const Progress&) { return handoverReport(session); },
                   [this](const Report& page) { askToHandOver(page); });
    });
}

void OverviewWorkspace::askForLogEntry() {
    FormDialog form(this, Text::tr("Log entry"),
                    Text::tr("It goes in the journal under your name, and on the next handover."), Text::tr("Record"));
    const QLineEdit* text = form.addText("text", Text::tr("Entry"));
    form.execStep(desk(), [&] { return logEntry(desk().inputs(), text->text()); });
}

void OverviewWorkspace::askToHandOver(const Report& page) {
    FormDialog form(this, page.title, {}, Text::tr("Hand over"));
    auto* view = new ReportView(desk());
    view->setReport(page);
    view->setMinimumSize(980, 480);
    form.addWidget("page", {}, view);
    const QLineEdit* to = form.addText("to", Text::tr("Taken over by"));
    const QLineEdit* note = form.addText("note", Text::tr("Note"));
    form.execStep(desk(), [&] { return handOver(desk().inputs(), to->text(), note->text()); });
}

} // namespace nodal
