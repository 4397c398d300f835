#include "app/workstation/session_store.h"

#include "core/base/text.h"
#include "core/session/input_files.h"
#include "core/session/schema.h"

#include <QDir>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>

namespace nodal {
namespace {

constexpr const char* recentKey = "files/recent";
constexpr int mostRecent = 10;

} // namespace

QString newSessionPath(const QString& caseName) {
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/sessions");
    folder.mkpath(".");
    const QString words =
        caseName.toLower().replace(QRegularExpression("[^a-z0-9]+"), " ").left(40).trimmed().replace(u' ', u'-');
    const QString stem =
        folder.filePath(operatingDay(currentTime()).toString(Qt::ISODate) + u'-' + (words.isEmpty() ? "case" : words));
    QString path = stem + sessionSuffix;
    for (int copy = 2; QFile::exists(path); ++copy)
        path = stem + u'-' + QString::number(copy) + sessionSuffix;
    return path;
}

Outcome<Session> openPath(const QString& path, bool isScratch, const QString& who, const Progress& progress) {
    if (namesSession(path))
        return Session::open(path);
    const Outcome<Inputs> inputs = loadInputs(path, {}, progress);
    if (!inputs)
        return inputs.problems();
    const QString origin = path == samplePath() ? Text::tr("The bundled sample.") : QFileInfo(path).absoluteFilePath();
    Problems warnings = inputs.problems();
    Outcome<Session> session =
        Session::create(isScratch ? QString() : newSessionPath(inputs->grid.settings.name), *inputs, origin, who);
    if (!session && !isScratch) {
        warnings.push_back(Problem::warning(
            Text::tr("No session file could be made, so nothing is saved until you choose Save session as. %1")
                .arg(describe(session.problems()))));
        session = Session::create({}, *inputs, origin, who);
    }
    return session ? Outcome<Session>(*session, warnings) : session;
}

QStringList recentSessions() {
    QStringList paths = QSettings().value(recentKey).toStringList();
    paths.removeIf([](const QString& path) { return !QFile::exists(path); });
    return paths;
}

void noteRecentSession(const QString& path) {
    QStringList paths = recentSessions();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue(recentKey, paths.mid(0, mostRecent));
}

} // namespace nodal
