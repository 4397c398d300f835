#include "core/session/schema.h"

#include "core/base/text.h"
#include "core/session/database.h"

#include <QFile>
#include <QFileInfo>
#include <QtEndian>

namespace nodal {
namespace {

constexpr qint32 applicationId = 0x4E44534B; // "NDSK"
// Places in the file's header: https://www.sqlite.org/fileformat.html
constexpr const char* sqliteMagic = "SQLite format 3";
constexpr int headerBytes = 100;
constexpr int applicationIdOffset = 68;

QByteArray headerOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.read(headerBytes) : QByteArray();
}

QStringList formatOne() {
    QStringList statements{
        // Inputs and results as JSON, each stored once under its SHA-256.
        "CREATE TABLE parts (hash TEXT PRIMARY KEY, json BLOB NOT NULL)",
        // The case and rules at one moment. The manifest maps each table's name to its part.
        ("CREATE TABLE revisions (id INTEGER PRIMARY KEY, manifest TEXT NOT NULL, summary TEXT NOT NULL,"
         " undo_to INTEGER NOT NULL, redo_to INTEGER NOT NULL)"),
        ("CREATE TABLE studies (id INTEGER PRIMARY KEY, kind TEXT NOT NULL, label TEXT NOT NULL,"
         " revision INTEGER NOT NULL REFERENCES revisions, options TEXT NOT NULL,"
         " result TEXT NOT NULL REFERENCES parts, ran_at INTEGER NOT NULL, milliseconds INTEGER NOT NULL)"),
        ("CREATE TABLE journal (id INTEGER PRIMARY KEY, at INTEGER NOT NULL, case_time INTEGER NOT NULL,"
         " who TEXT NOT NULL, action TEXT NOT NULL, what TEXT NOT NULL, why TEXT NOT NULL, revision INTEGER NOT NULL,"
         " study INTEGER NOT NULL, hash TEXT NOT NULL)"),
        QStringLiteral("PRAGMA application_id = %1").arg(applicationId)};
    for (const char* table : {"parts", "revisions", "studies", "journal"})
        for (const char* event : {"UPDATE", "DELETE"})
            statements << QStringLiteral("CREATE TRIGGER %1_no_%2 BEFORE %2 ON %1"
                                         " BEGIN SELECT RAISE(ABORT, 'a session only appends'); END")
                              .arg(table, event);
    return statements;
}

// A part may be a patch on another.
QStringList formatTwo() {
    return {"ALTER TABLE parts ADD COLUMN base TEXT NOT NULL DEFAULT ''",
            "ALTER TABLE parts ADD COLUMN patch_hash TEXT NOT NULL DEFAULT ''"};
}

Outcome<Done> migrate(Database& database, const Migrations& migrations) {
    database.run("BEGIN IMMEDIATE");
    // Read under the lock, since another program may have just done the same.
    for (auto format = database.value("PRAGMA user_version").toULongLong(); format < migrations.size(); ++format)
        for (const QString& statement : migrations[format])
            database.run(statement);
    database.run(QStringLiteral("PRAGMA user_version = %1").arg(migrations.size()));
    database.run("COMMIT");
    return database.status();
}

QString unusedBackupPath(const QString& path, int format) {
    const QString stem = path + QStringLiteral(".format%1").arg(format);
    QString backup = stem + ".bak";
    for (int copy = 2; QFile::exists(backup); ++copy)
        backup = stem + QStringLiteral("-%1.bak").arg(copy);
    return backup;
}

} // namespace

const Migrations& sessionMigrations() {
    static const Migrations migrations{formatOne(), formatTwo()};
    return migrations;
}

bool namesSession(const QString& path) {
    return headerOf(path).startsWith(sqliteMagic) || path.endsWith(sessionSuffix);
}

Outcome<Done> createSchema(const QString& path, const Migrations& migrations) {
    Database database(path);
    return migrate(database, migrations);
}

Outcome<int> checkSchema(const QString& path, const Migrations& migrations) {
    if (!QFile::exists(path))
        return Problem::badInput(Text::tr("There is no such session."), path);
    // Judged from the header, because merely opening a foreign database can make SQLite write to it.
    const QByteArray header = headerOf(path);
    if (!header.startsWith(sqliteMagic) || header.size() < headerBytes)
        return Problem::badInput(Text::tr("This is not a NodalDesk session, or it cannot be read."), path);
    if (qFromBigEndian<qint32>(header.constData() + applicationIdOffset) != applicationId)
        return Problem::badInput(Text::tr("This is another program's database, not a NodalDesk session."), path);

    Database database(path);
    const int format = database.value("PRAGMA user_version").toInt();
    const int latest = static_cast<int>(migrations.size());
    if (format > latest)
        return Problem::badInput(
            Text::tr("The session has format %1, from a newer NodalDesk; this one reads up to format %2.")
                .arg(format)
                .arg(latest),
            path);
    const QString verdict = database.value("PRAGMA integrity_check(1)").toString();
    if (!database.status())
        return database.status().problems();
    if (verdict != u"ok" || format < 1)
        return damagedSession(path, format < 1 ? Text::tr("no format number") : verdict.simplified());
    return format;
}

Outcome<Done> upgradeSchema(const QString& path, std::chrono::milliseconds patience, const Migrations& migrations) {
    Database database(path, patience);
    const int format = database.value("PRAGMA user_version").toInt();
    if (!database.status() || std::cmp_greater_equal(format, migrations.size()))
        return database.status();
    // No backup is made of a file that is read-only or in use, and so cannot be migrated now.
    database.run("BEGIN EXCLUSIVE");
    database.run(QStringLiteral("PRAGMA user_version = %1").arg(format));
    database.run("ROLLBACK");
    if (!database.status())
        return database.status();
    const Outcome<Done> copied =
        placeDatabase(unusedBackupPath(path, format), IfExists::Refuse, [&database](const QString& scratch) {
            database.run("VACUUM INTO ?", {scratch});
            return database.status();
        });
    return copied ? migrate(database, migrations) : copied;
}

Outcome<Done> prepareSchema(const QString& path, const Migrations& migrations) {
    const Outcome<int> format = checkSchema(path, migrations);
    return format ? upgradeSchema(path, usualPatience, migrations) : format.problems();
}

Outcome<Done> placeDatabase(const QString& path, IfExists ifExists, const FillFile& fill) {
    return placeFile(path, ifExists, [&](const QString& scratch) -> Outcome<Done> {
        Problems problems = fill(scratch).problems();
        for (Problem& problem : problems)
            problem.file = path;
        const QString real = QFile::exists(path) ? QFileInfo(path).canonicalFilePath() : path;
        if (!problems.empty() || (QFile::exists(path) && ifExists == IfExists::Refuse))
            return {Done{}, problems};
        // Reading the old file rolls its journal back, so that it is whole for as long as it stays.
        if (QFile::exists(real + "-journal") && headerOf(real).startsWith(sqliteMagic))
            Database(real).run("PRAGMA user_version");
        for (const char* ending : {"-journal", "-wal", "-shm"})
            if (QFile::exists(real + ending) && !QFile::remove(real + ending))
                return Problem::failure(
                    Text::tr("%1 belongs to an earlier case, and cannot be removed.").arg(real + ending));
        return Done{};
    });
}

} // namespace nodal
