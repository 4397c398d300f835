#include "core/io/export/save_file.h"

#include "core/base/text.h"

#include <QDir>
#include <QLockFile>
#include <QUuid>
#include <clocale>
#include <csignal>

#include <filesystem>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <unistd.h>
#endif

namespace nodal {
namespace {

Problem notWritten(const QString& path, const QString& reason) {
    return Problem::failure(Text::tr("%1 cannot be written: %2.").arg(path, reason));
}

// A file or a folder. Some file systems report a full disk only here.
bool syncToDisk([[maybe_unused]] const QString& path) {
#ifdef Q_OS_UNIX
    const int handle = ::open(QFile::encodeName(path).constData(), O_RDONLY | O_CLOEXEC);
    const bool isSynced = handle >= 0 && (::fsync(handle) == 0 || errno == EINVAL);
    return handle >= 0 && ::close(handle) == 0 && isSynced;
#else
    return true;
#endif
}

bool isTaken(const QString& path) {
    return QFileInfo::exists(path) || QFileInfo(path).isSymLink();
}

// A hidden folder beside the destination. Its lock names the process, so a later write can sweep what a killed one
// left.
class ScratchFolder {
public:
    explicit ScratchFolder(const QDir& beside)
        : m_stem(beside.filePath(".nodaldesk-" + QUuid::createUuid().toString(QUuid::Id128).left(12))),
          m_lock(m_stem + ".lock") {
        sweep(beside);
        m_isMade = m_lock.tryLock(0) && QDir().mkdir(path());
    }
    ~ScratchFolder() { QDir(path()).removeRecursively(); }
    Q_DISABLE_COPY_MOVE(ScratchFolder)

    QString path() const { return m_stem + ".part"; }
    bool isMade() const { return m_isMade; }

private:
    static void sweep(const QDir& folder) {
        for (const QString& name : folder.entryList({".nodaldesk-????????????.lock"}, QDir::Files | QDir::Hidden)) {
            QLockFile lock(folder.filePath(name));
            lock.setStaleLockTime(std::chrono::hours(24)); // For another machine's; this one's are judged by process.
            if (const QString left = folder.filePath(name.chopped(5) + ".part");
                lock.tryLock(0) && !QFileInfo(left).isSymLink())
                QDir(left).removeRecursively();
        }
    }

    QString m_stem;
    QLockFile m_lock;
    bool m_isMade = false;
};

FillFile fillWith(const QByteArray& bytes, const QString& shownPath) {
    return [bytes, shownPath](const QString& scratch) -> Outcome<Done> {
        QFile file(scratch);
        if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush())
            return notWritten(shownPath, file.errorString());
        return Done{};
    };
}

Outcome<Done> writeAside(const ScratchFolder& folder, const QString& scratch, const QString& shownPath,
                         const FillFile& fill) {
    // Made here, so that the umask and not a library decides who may write to it.
    if (!folder.isMade() || !QFile(scratch).open(QIODevice::WriteOnly))
        return notWritten(shownPath, Text::tr("its folder is read-only, or the disk is full"));
    if (Outcome<Done> filled = fill(scratch); !filled)
        return filled;
    if (!syncToDisk(scratch))
        return notWritten(shownPath, qt_error_string());
    return Done{};
}

Outcome<Done> checkDestination(const QString& path) {
    const QFileInfo old(path);
    if (old.fileName().isEmpty() || (old.exists() && !old.isFile()))
        return Problem::badInput(Text::tr("This is not an ordinary file."), path);
    if (!old.dir().exists())
        return Problem::badInput(notWritten(path, Text::tr("there is no such folder")).cause);
    if (old.exists() && !old.isWritable())
        return notWritten(path, Text::tr("it is read-only"));
    return Done{};
}

Outcome<Done> moveIntoPlace(const QString& scratch, const QString& path, IfExists ifExists) {
    if (ifExists == IfExists::Refuse) {
        if (QDir().rename(scratch, path))
            return Done{};
        return isTaken(path) ? alreadyThere({path}) : notWritten(path, qt_error_string());
    }
    if (QFileInfo::exists(path))
        QFile::setPermissions(scratch, QFile::permissions(path));
    std::error_code error;
    std::filesystem::rename(QFileInfo(scratch).filesystemFilePath(), QFileInfo(path).filesystemFilePath(), error);
    if (error)
        return notWritten(path, QString::fromStdString(error.message()));
    return Done{};
}

Outcome<Done> placeAll(const std::map<QString, FillFile>& files, IfExists ifExists) {
    std::map<QString, ScratchFolder> folders;
    std::vector<std::pair<QString, QString>> moves;
    for (const auto& [path, fill] : files) {
        if (Outcome<Done> usable = checkDestination(path); !usable)
            return usable;
        if (ifExists == IfExists::Refuse && isTaken(path))
            return alreadyThere({path});
        // A link stays, and the file that it leads to is replaced.
        const QFileInfo real(QFileInfo::exists(path) ? QFileInfo(path).canonicalFilePath() : path);
        const ScratchFolder& folder = folders.try_emplace(real.absolutePath(), real.absoluteDir()).first->second;
        moves.emplace_back(folder.path() + u'/' + QString::number(moves.size()), real.filePath());
        if (Outcome<Done> written = writeAside(folder, moves.back().first, path, fill); !written)
            return written;
    }
    for (const auto& [scratch, path] : moves)
        if (Outcome<Done> moved = moveIntoPlace(scratch, path, ifExists); !moved)
            return moved;
    for (const auto& entry : folders)
        syncToDisk(entry.first);
    return Done{};
}

Outcome<Done> saveNewFolder(const FileSet& set) {
    const QFileInfo target(QDir::cleanPath(QFileInfo(set.folder).absoluteFilePath()));
    if (set.folder.isEmpty() || isTaken(target.filePath()) || !QDir().mkpath(target.path()))
        return Problem::badInput(Text::tr("The folder cannot be made."), set.folder);
    const ScratchFolder folder(target.dir());
    for (const auto& [name, bytes] : set.files) {
        const QString path = QDir(set.folder).filePath(name);
        if (Outcome<Done> written = writeAside(folder, folder.path() + u'/' + name, path, fillWith(bytes, path));
            !written)
            return written;
    }
    syncToDisk(folder.path());
    Outcome<Done> moved = moveIntoPlace(folder.path(), target.filePath(), IfExists::Refuse);
    syncToDisk(target.path());
    return moved;
}

} // namespace

QStringList FileSet::inTheWay() const {
    QStringList names = obsolete;
    for (const auto& entry : files)
        names << entry.first;
    names.sort();
    names.removeDuplicates();
    QStringList paths;
    for (const QString& name : names)
        if (const QString path = QDir(folder).filePath(name); isTaken(path))
            paths << path;
    return paths;
}

Outcome<Done> saveFiles(const FileSet& set, IfExists ifExists) {
    if (!QFileInfo(set.folder).isDir())
        return saveNewFolder(set);
    if (const QStringList taken = set.inTheWay(); ifExists == IfExists::Refuse && !taken.isEmpty())
        return alreadyThere(taken);
    const QDir folder(set.folder);
    std::map<QString, FillFile> fills;
    for (const auto& [name, bytes] : set.files)
        fills[folder.filePath(name)] = fillWith(bytes, folder.filePath(name));
    if (Outcome<Done> placed = placeAll(fills, ifExists); !placed)
        return placed;
    for (const QString& name : set.obsolete)
        if (const QString path = folder.filePath(name);
            ifExists == IfExists::Replace && !set.files.contains(name) && isTaken(path) && !QFile::remove(path))
            return Problem::failure(Text::tr("%1 belongs to an earlier case, and cannot be removed.").arg(path));
    return Done{};
}

Outcome<Done> saveFile(const QString& path, const Outcome<QByteArray>& bytes, IfExists ifExists) {
    return bytes ? placeFile(path, ifExists, fillWith(*bytes, path)) : bytes.problems();
}

Outcome<Done> placeFile(const QString& path, IfExists ifExists, const FillFile& fill) {
    return placeAll({{path, fill}}, ifExists);
}

Outcome<Done> saveFile(const QString& path, const Outcome<QByteArray>& bytes) {
    return saveFile(path, bytes, IfExists::Replace);
}

Outcome<Done> saveFiles(const std::map<QString, QByteArray>& files) {
    std::map<QString, FillFile> fills;
    for (const auto& [path, bytes] : files)
        fills[path] = fillWith(bytes, path);
    return placeAll(fills, IfExists::Replace);
}

Problem alreadyThere(const QStringList& paths) {
    return Problem::badInput(
        Text::tr("Something of that name is already there: %1. Choose another name, or give --force to replace it.")
            .arg(listSome(paths, 20)));
}

void prepareForWriting() {
#ifdef Q_OS_UNIX
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    std::setlocale(LC_NUMERIC, "C");
}

} // namespace nodal
