#include "widgets/outages/document_menu.h"

#include "core/base/text.h"
#include "core/io/report_export.h"
#include "core/session/outage_records.h"
#include "widgets/common/desk.h"
#include "widgets/common/dialogs.h"

#include <QDir>

namespace nodal {
namespace {

void saveDocument(Desk& desk, const Report& report, const QString& path) {
    auto* job = new Job(&desk);
    job->start([report, path](const Progress&) { return exportReport(report, path).problems(); },
               [job, &desk](const Problems& problems) {
                   job->deleteLater();
                   if (!problems.empty())
                       emit desk.problemsRaised(problems);
               });
}

} // namespace

DocumentMenu::DocumentMenu(Desk& desk, QWidget* parent) : QMenu(parent), m_desk(desk) {
    setObjectName("document_menu");
    connect(this, &QMenu::aboutToShow, this, &DocumentMenu::fill);
}

void DocumentMenu::fill() {
    clear();
    const Outcome<std::vector<NamedDocument>> found = deskDocuments(m_desk.session());
    if (!found) {
        emit m_desk.problemsRaised(found.problems());
        return;
    }
    const std::vector<NamedDocument>& documents = *found;
    if (documents.empty()) {
        addAction(Text::tr("Declare, or run the evaluation, first"))->setEnabled(false);
        return;
    }
    QAction* all = addAction(Text::tr("Save all as PDF in a folder…"), this, [this, documents] {
        const QString folder = chooseFolder(parentWidget(), Text::tr("Folder for the documents"));
        if (folder.isEmpty())
            return;
        saveFileSet(m_desk, parentWidget(), [documents, folder] { return documentFiles(documents, folder); });
    });
    all->setObjectName("save_all_documents");
    addSeparator();
    for (const NamedDocument& document : documents)
        addAction(QString(document.report.title).replace("&", "&&") + u'…', this, [this, document] {
            const QString path = chooseFileToSave(parentWidget(), document.fileName, Text::tr("PDF document (*.pdf)"));
            if (!path.isEmpty())
                saveDocument(m_desk, document.report, path);
        });
}

} // namespace nodal
