#include "core/base/text.h"
#include "widgets/common/dialogs.h"

#include <QFileDialog>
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

} // namespace nodal
