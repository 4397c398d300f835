#include "core/session/detail/part_store.h"

#include "core/base/text.h"
#include "core/session/detail/patch.h"

#include <set>

namespace nodal {
namespace {

constexpr qsizetype leastPatchedBytes = 1024;
// Reading a part copies its text once for each patch.
constexpr qsizetype mostCopiedBytes = qsizetype{128} << 20;
constexpr qsizetype longestChain = 500;

} // namespace

struct PartStore::Row {
    QString hash;
    QByteArray bytes;
    QString base; // Empty where `bytes` is the whole text.
    QString patchHash;

    QString ownHash() const { return hashOf((hash + base).toLatin1() + bytes); }
    bool isSound() const { return base.isEmpty() ? hashOf(bytes) == hash : ownHash() == patchHash; }
};

Problem PartStore::damage() const {
    return m_database.status() ? damagedSession(m_path, Text::tr("stored data does not match its checksum"))
                               : m_database.status().problems().front();
}

// Format 1 has only the first two columns.
std::optional<PartStore::Row> PartStore::rowOf(const QString& hash) {
    const std::vector<QVariantList> rows = m_database.run("SELECT * FROM parts WHERE hash = ?", {hash});
    if (rows.empty())
        return std::nullopt;
    return Row{hash, rows[0].value(1).toByteArray(), rows[0].value(2).toString(), rows[0].value(3).toString()};
}

Outcome<std::vector<PartStore::Row>> PartStore::chainOf(const QString& hash) {
    std::vector<Row> chain;
    while (chain.empty() || !chain.back().base.isEmpty()) {
        std::optional<Row> row = rowOf(chain.empty() ? hash : chain.back().base);
        if (!row || std::ssize(chain) > longestChain || (!row->base.isEmpty() && !row->isSound()))
            return damage();
        chain.push_back(*std::move(row));
    }
    return chain;
}

Outcome<QByteArray> PartStore::textOf(const std::vector<Row>& chain) const {
    std::optional<QByteArray> text = chain.back().bytes;
    for (auto row = chain.rbegin() + 1; text && row != chain.rend(); ++row)
        text = patched(*text, row->bytes);
    if (!text || hashOf(*text) != chain.front().hash)
        return damage();
    return *text;
}

Outcome<QByteArray> PartStore::read(const QString& hash) {
    const Outcome<std::vector<Row>> chain = chainOf(hash);
    return chain ? textOf(*chain) : chain.problems();
}

Outcome<PartStore::Row> PartStore::smallestRow(const QString& hash, const QByteArray& json, const QString& like) {
    const Row whole{hash, json};
    if (like.isEmpty() || json.size() < leastPatchedBytes)
        return whole;
    Outcome<std::vector<Row>> chain = chainOf(like);
    if (!chain)
        return chain.problems();
    if (std::ssize(*chain) >= std::min(longestChain, mostCopiedBytes / json.size()))
        chain->erase(chain->begin(), chain->end() - 1);
    const Outcome<QByteArray> base = textOf(*chain);
    if (!base)
        return base.problems();
    Row patch{hash, patchBetween(*base, json), chain->front().hash};
    patch.patchHash = patch.ownHash();
    return 2 * patch.bytes.size() < json.size() && patched(*base, patch.bytes) == json ? patch : whole;
}

Outcome<Done> PartStore::write(const Parts& parts, const Manifest& before, const Manifest& after) {
    std::map<QString, QString> likes;
    for (const auto& [name, hash] : after)
        if (const auto old = before.find(name); old != before.end())
            likes[hash] = old->second;
    for (const auto& [hash, json] : parts) {
        if (m_database.value("SELECT 1 FROM parts WHERE hash = ?", {hash}).isValid()) {
            if (const Outcome<QByteArray> stored = read(hash); !stored)
                return stored.problems();
            continue;
        }
        const Outcome<Row> row = smallestRow(hash, json, likes[hash]);
        if (!row)
            return row.problems();
        m_database.run("INSERT INTO parts VALUES (?, ?, ?, ?)", {hash, row->bytes, row->base, row->patchHash});
    }
    return m_database.status();
}

Outcome<Done> PartStore::check(const SessionRecords& records) {
    std::set<QString> stored;
    std::set<QString> needed = records.partHashes();
    for (const QVariantList& key : m_database.run("SELECT hash FROM parts")) {
        const std::optional<Row> row = rowOf(key[0].toString());
        if (!row || !row->isSound())
            return damage();
        stored.insert(row->hash);
        if (!row->base.isEmpty())
            needed.insert(row->base);
    }
    if (!std::ranges::includes(stored, needed))
        return damage();
    return m_database.status();
}

} // namespace nodal
