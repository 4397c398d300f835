#include "core/session/database.h"

#include "core/base/text.h"

#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>

#include <atomic>

namespace nodal {
namespace {

// SQLite's primary result codes: https://www.sqlite.org/rescode.html
enum class SqliteCode {
    Error = 1,
    Busy = 5,
    ReadOnly = 8,
    Io = 10,
    Corrupt = 11,
    Full = 13,
    CannotOpen = 14,
    NotADatabase = 26
};

} // namespace

Problem damagedSession(const QString& path, const QString& detail) {
    return Problem::badInput(Text::tr("The session is damaged (%1). It has been left untouched.").arg(detail), path);
}

Database::Database(const QString& path) : Database(path, usualPatience) {}

Database::Database(const QString& path, std::chrono::milliseconds patience) : m_path(path) {
    static std::atomic<int> connections{0};
    m_connection = QSqlDatabase::addDatabase("QSQLITE", QStringLiteral("session-%1").arg(connections++));
    m_connection.setDatabaseName(path);
    m_connection.setConnectOptions("QSQLITE_BUSY_TIMEOUT=" + QString::number(patience.count()));
    if (!m_connection.open())
        fail(m_connection.lastError());
    // A rollback journal keeps the session one file, and needs no shared memory, which a network share cannot give.
    // EXTRA also flushes the folder, so that a commit survives a power cut.
    run("PRAGMA synchronous = EXTRA");
    run("PRAGMA foreign_keys = ON");
    run("PRAGMA trusted_schema = OFF");
}

Database::~Database() {
    const QString name = m_connection.connectionName();
    m_connection = {};
    QSqlDatabase::removeDatabase(name);
}

std::vector<QVariantList> Database::run(const QString& statement, const QVariantList& values) {
    std::vector<QVariantList> rows;
    if (m_problem)
        return rows;
    QSqlQuery query(m_connection);
    query.setForwardOnly(true);
    if (query.prepare(statement)) {
        for (const QVariant& value : values) {
            // Qt binds a null QString as NULL, and here it is only empty text.
            const bool isBlankText = value.typeId() == QMetaType::QString && value.toString().isNull();
            query.addBindValue(isBlankText ? QVariant(QStringLiteral("")) : value);
        }
        query.exec();
    }
    const int columns = query.record().count();
    while (query.isSelect() && query.next()) {
        QVariantList& row = rows.emplace_back();
        for (int c = 0; c < columns; ++c)
            row << query.value(c);
    }
    if (query.lastError().isValid())
        fail(query.lastError());
    return rows;
}

QVariant Database::value(const QString& statement, const QVariantList& values) {
    const std::vector<QVariantList> rows = run(statement, values);
    return rows.empty() ? QVariant() : rows.front().value(0);
}

Outcome<Done> Database::status() const {
    if (m_problem)
        return *m_problem;
    return Done{};
}

void Database::fail(const QSqlError& error) {
    QString cause;
    switch (static_cast<SqliteCode>(error.nativeErrorCode().toInt() & 0xFF)) {
    case SqliteCode::Error:
    case SqliteCode::Corrupt:
    case SqliteCode::NotADatabase:
        m_problem = damagedSession(m_path, error.databaseText());
        return;
    case SqliteCode::Busy:
        cause = Text::tr("Another program is holding the session. Nothing was saved; try again.");
        break;
    case SqliteCode::ReadOnly:
    case SqliteCode::CannotOpen:
        cause = Text::tr("The session or its folder cannot be written to. Nothing was saved.");
        break;
    case SqliteCode::Io:
    case SqliteCode::Full:
        cause = Text::tr("The disk is full or cannot be written to. Nothing was saved.");
        break;
    default:
        cause = Text::tr("The session could not be used: %1").arg(error.text());
    }
    m_problem = Problem{Problem::Kind::Failure, cause, m_path};
}

} // namespace nodal
