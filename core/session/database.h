#pragma once

#include "core/base/outcome.h"

#include <QSqlDatabase>
#include <QVariantList>
#include <chrono>

namespace nodal {

inline constexpr std::chrono::seconds usualPatience{10};

// One connection to an SQLite file, for one action on one thread. After a statement fails, later ones do nothing, so a
// caller writes its whole transaction and asks once how it went. What is not committed is rolled back.
class Database {
public:
    explicit Database(const QString& path);
    // `patience` is how long to wait for another program's lock.
    Database(const QString& path, std::chrono::milliseconds patience);
    ~Database();
    Database(const Database&) = delete;
    Database& operator=(const Database&) = delete;

    // Values are always bound, never spliced into the statement.
    std::vector<QVariantList> run(const QString& statement, const QVariantList& values = {});
    // The first column of the first row; invalid if there is none.
    QVariant value(const QString& statement, const QVariantList& values = {});
    Outcome<Done> status() const;

private:
    void fail(const QSqlError& error);

    QString m_path;
    QSqlDatabase m_connection;
    std::optional<Problem> m_problem;
};

Problem damagedSession(const QString& path, const QString& detail);

} // namespace nodal
