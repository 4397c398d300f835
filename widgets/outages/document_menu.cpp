#include "widgets/outages/document_menu.h"

#include "core/base/text.h"
#include "core/io/report_export.h"
#include "core/session/outage_records.h"
#include "widgets/common/desk.h"
#include "widgets/common/dialogs.h"

#include <QDir>

namespace nodal {
namespace {

using DocumentFiles = std::vector<std::pair<Report, QString>>;

void writeDocumentFiles(Desk& desk, const DocumentFiles& files) {
    auto* job = new Job(&desk);
    job->start(
        [files](const Progress&) {
            Problems problems;
            for (const auto& [report, path] : files)
                append(problems, exportReport(report, path).problems());
            return problems;
        },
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
        DocumentFiles files;
        QStringList existing;
        for (const NamedDocument& document : documents) {
            files.emplace_back(document.report, QDir(folder).filePath(document.fileName + ".pdf"));
            if (QFile::exists(files.back().second))
                existing << document.fileName + ".pdf";
        }
        if (existing.isEmpty() ||
            confirm(parentWidget(), Text::tr("Replace files"),
                    Text::tr("The folder already holds %1.").arg(listSome(existing)), Text::tr("Replace")))
            writeDocumentFiles(m_desk, files);
    });
    all->setObjectName("save_all_documents");
    addSeparator();
    for (const NamedDocument& document : documents)
        addAction(QString(document.report.title).replace("&", "&&") + u'…', this, [this, document] {
            const QString path = chooseFileToSave(parentWidget(), document.fileName, Text::tr("PDF document (*.pdf)"));
            if (!path.isEmpty())
                writeDocumentFiles(m_desk, {{document.report, path}});
        });
}

} // namespace nodal
