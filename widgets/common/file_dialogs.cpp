#include "core/base/text.h"
#include "widgets/common/desk.h"
#include "widgets/common/dialogs.h"

#include <QBuffer>
#include <QFileDialog>
#include <QImageWriter>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

namespace nodal {
namespace {

constexpr const char* lastFolderKey = "files/lastFolder";

QStringList& preparedAnswers() {
    static QStringList paths;
    return paths;
}

QString askForPath(QWidget* parent, const QString& title, const QString& filters,
                   const std::function<void(QFileDialog&)>& prepare) {
    if (!preparedAnswers().isEmpty())
        return preparedAnswers().takeFirst();
    QFileDialog dialog(parent, title, QSettings().value(lastFolderKey).toString(), filters);
    prepare(dialog);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QString path = dialog.selectedFiles().value(0);
    QSettings().setValue(lastFolderKey, QFileInfo(path).absolutePath());
    return path;
}

bool mayReplace(QWidget* parent, const FileSet& set, const QStringList& paths) {
    ReportTable table{set.folder, {{Text::tr("File")}, {Text::tr("What happens")}}};
    for (const QString& path : paths) {
        const QString name = QFileInfo(path).fileName();
        table.rows.push_back({{name, set.files.contains(name) ? Text::tr("Replaced") : Text::tr("Removed")}});
    }
    FormDialog form(parent, Text::tr("Replace files"), Text::tr("The folder already holds these files."),
                    Text::tr("Replace"));
    form.addTable(table);
    form.findChild<QPushButton*>("cancel")->setDefault(true);
    return form.exec() == QDialog::Accepted;
}

} // namespace

void answerNextFileDialog(const QString& path) {
    preparedAnswers() << path;
}

QString chooseFileToSave(QWidget* parent, const QString& suggestedName, const QString& filters) {
    return askForPath(parent, Text::tr("Save as"), filters, [&](QFileDialog& dialog) {
        const auto takeSuffix = [&dialog](const QString& filter) {
            dialog.setDefaultSuffix(QRegularExpression(R"(\*\.(\w+))").match(filter).captured(1));
        };
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        takeSuffix(filters);
        QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, takeSuffix);
        dialog.selectFile(QString(suggestedName).replace(QRegularExpression(R"([\\/:*?"<>|]+)"), " ").simplified());
    });
}

QString chooseFileToOpen(QWidget* parent, const QString& title, const QString& filters) {
    return askForPath(parent, title, filters,
                      [](QFileDialog& dialog) { dialog.setFileMode(QFileDialog::ExistingFile); });
}

QString chooseFolder(QWidget* parent, const QString& title) {
    return askForPath(parent, title, {}, [](QFileDialog& dialog) { dialog.setFileMode(QFileDialog::Directory); });
}

void saveFileSet(Desk& desk, QWidget* parent, std::function<Outcome<FileSet>()> make) {
    auto* job = new Job(parent);
    const auto finish = [job, &desk](const Problems& problems) {
        job->deleteLater();
        emit desk.problemsRaised(problems);
    };
    job->start([make = std::move(make)](const Progress&) { return make(); },
               [job, parent, finish](const Outcome<FileSet>& set) {
                   const QStringList taken = set ? set->inTheWay() : QStringList();
                   if (!set || (!taken.isEmpty() && !mayReplace(parent, *set, taken)))
                       return finish(set.problems());
                   const IfExists ifExists = taken.isEmpty() ? IfExists::Refuse : IfExists::Replace;
                   job->start([set, ifExists](const Progress&) { return saveFiles(*set, ifExists).problems(); },
                              finish);
               });
}

Outcome<Done> savePicture(const QPixmap& picture, const QString& path, IfExists ifExists) {
    const QByteArray suffix = QFileInfo(path).suffix().toLower().toLatin1();
    QBuffer buffer;
    if (!picture.save(&buffer, QImageWriter::supportedImageFormats().contains(suffix) ? suffix.constData() : "png"))
        return Problem::failure(Text::tr("The picture could not be written to %1.").arg(path));
    return saveFile(path, buffer.data(), ifExists);
}

} // namespace nodal
