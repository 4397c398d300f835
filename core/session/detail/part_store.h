#pragma once

#include "core/session/database.h"
#include "core/session/parts.h"

namespace nodal {

// The `parts` table. A large part that is much like an earlier one is kept as a patch on it; its hash is always that of
// the whole text.
class PartStore {
public:
    PartStore(Database& database, QString path) : m_database(database), m_path(std::move(path)) {}

    Outcome<QByteArray> read(const QString& hash);
    // Each part that `after` names is tried as a patch on the one that `before` has under that name. A part that is
    // already stored is checked before it is used again.
    Outcome<Done> write(const Parts& parts, const Manifest& before = {}, const Manifest& after = {});
    // Checks every row against its checksum, and that nothing `records` refers to is missing. Applies no patch, so it
    // takes as long as the file is large.
    Outcome<Done> check(const SessionRecords& records);

private:
    struct Row;
    // The part's own row first, and last the whole text that the patches start from.
    Outcome<std::vector<Row>> chainOf(const QString& hash);
    Outcome<QByteArray> textOf(const std::vector<Row>& chain) const;
    std::optional<Row> rowOf(const QString& hash);
    Outcome<Row> smallestRow(const QString& hash, const QByteArray& json, const QString& like);
    Problem damage() const;

    Database& m_database;
    QString m_path;
};

} // namespace nodal
