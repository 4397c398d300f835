#include "tests/support/files.h"

#include <QCoreApplication>
#include <QDir>
#include <QFile>
#include <QJsonDocument>
#include <QProcess>

#include <stdexcept>

namespace nodal::test {

QString sourcePath(const QString& relative) {
    return QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../../" + relative);
}

QString sharedPath(const QString& relative) {
    const QString path = qEnvironmentVariable("NODALDESK_REFERENCE_DATA", sourcePath("../shared")) + u'/' + relative;
    return QFileInfo::exists(path) ? path : QString();
}

QByteArray readFile(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw std::runtime_error("Cannot read " + path.toStdString());
    return file.readAll();
}

QString writeFile(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    if (!QFileInfo(path).dir().mkpath(".") || !file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        throw std::runtime_error("Cannot write " + path.toStdString());
    return path;
}

JsonObject CommandResult::json() const {
    return JsonObject(QJsonDocument::fromJson(out.toUtf8()).object());
}

CommandResult runCli(const QStringList& arguments) {
    QProcess process;
    process.start(QCoreApplication::applicationDirPath() + "/nodaldesk-cli", arguments);
    const bool ended = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

} // namespace nodal::test
