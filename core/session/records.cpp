#include "core/session/records.h"

#include "core/base/json.h"
#include "core/base/text.h"
#include "core/session/database.h"
#include "core/session/parts.h"

#include <QJsonDocument>

namespace nodal {
namespace {

QVariant epochSeconds(Time time) {
    return static_cast<qint64>(time.time_since_epoch().count());
}

Time timeOf(const QVariant& seconds) {
    return Time(Seconds(seconds.toLongLong()));
}

QString compactText(const QJsonObject& json) {
    return QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

QJsonObject objectOf(const QVariant& text) {
    return QJsonDocument::fromJson(text.toString().toUtf8()).object();
}

// Each record's columns, in its table's order.
QVariantList rowOf(const Revision& r) {
    return {r.id, compactText(toJson(r.manifest).toObject()), r.summary, r.undoTo, r.redoTo};
}

QVariantList rowOf(const StudyRecord& s) {
    return {s.id,          s.kind, s.label, s.revision, compactText(s.options), s.resultHash, epochSeconds(s.ranAt),
            s.milliseconds};
}

QVariantList rowOf(const JournalEntry& e) {
    return {e.id,  epochSeconds(e.at), epochSeconds(e.caseTime), e.who, e.action, e.what, e.why, e.revision, e.study,
            e.hash};
}

template <class Record>
void insertBeyond(const std::vector<Record>& records, size_t stored, const char* table, Database& database) {
    for (size_t i = stored; i < records.size(); ++i) {
        const QVariantList row = rowOf(records[i]);
        database.run(QStringLiteral("INSERT INTO %1 VALUES (%2)").arg(table, QStringList(row.size(), "?").join(u',')),
                     row);
    }
}

template <class Record>
bool isNumberedFromOne(const std::vector<Record>& records) {
    int expected = 1;
    return std::all_of(records.begin(), records.end(), [&](const Record& record) { return record.id == expected++; });
}

bool holdsTogether(const SessionRecords& records) {
    const auto within = [](int id, int least, size_t most) { return id >= least && static_cast<size_t>(id) <= most; };
    const size_t revisions = records.revisions.size();
    bool sound = !records.journal.empty() && isNumberedFromOne(records.revisions) &&
                 isNumberedFromOne(records.studies) && isNumberedFromOne(records.journal);
    for (const Revision& revision : records.revisions)
        sound = sound && within(revision.undoTo, 0, revisions) && within(revision.redoTo, 0, revisions);
    for (const StudyRecord& study : records.studies)
        sound = sound && within(study.revision, 1, revisions);
    for (const JournalEntry& entry : records.journal)
        sound = sound && within(entry.revision, 1, revisions) && within(entry.study, 0, records.studies.size());
    return sound;
}

} // namespace

Outcome<SessionRecords> SessionRecords::read(Database& database, const QString& path) {
    SessionRecords records;
    for (const QVariantList& r :
         database.run("SELECT id, manifest, summary, undo_to, redo_to FROM revisions ORDER BY id")) {
        const Outcome<Manifest> manifest = fromJson<Manifest>(objectOf(r[1]));
        records.revisions.push_back(
            {r[0].toInt(), manifest ? *manifest : Manifest(), r[2].toString(), r[3].toInt(), r[4].toInt()});
    }
    for (const QVariantList& r : database.run(
             "SELECT id, kind, label, revision, options, result, ran_at, milliseconds FROM studies ORDER BY id"))
        records.studies.push_back({r[0].toInt(), r[1].toString(), r[2].toString(), r[3].toInt(), objectOf(r[4]),
                                   r[5].toString(), timeOf(r[6]), r[7].toLongLong()});
    for (const QVariantList& r : database.run(
             "SELECT id, at, case_time, who, action, what, why, revision, study, hash FROM journal ORDER BY id"))
        records.journal.push_back({r[0].toInt(), timeOf(r[1]), timeOf(r[2]), r[3].toString(), r[4].toString(),
                                   r[5].toString(), r[6].toString(), r[7].toInt(), r[8].toInt(), r[9].toString()});
    if (!database.status())
        return database.status().problems();
    if (!holdsTogether(records))
        return damagedSession(path, Text::tr("records are missing"));
    return records;
}

void SessionRecords::writeBeyond(const SessionRecords& stored, Database& database) const {
    insertBeyond(revisions, stored.revisions.size(), "revisions", database);
    insertBeyond(studies, stored.studies.size(), "studies", database);
    insertBeyond(journal, stored.journal.size(), "journal", database);
}

QString SessionRecords::chainHash(const JournalEntry& entry) const {
    QVariantList covered = rowOf(entry);
    covered.last() = entry.id > 1 ? journal.at(entry.id - 2).hash : QString();
    covered += rowOf(revisions.at(entry.revision - 1));
    if (entry.study > 0) {
        const StudyRecord& study = studies.at(entry.study - 1);
        covered += rowOf(study) + rowOf(revisions.at(study.revision - 1));
    }
    // Each value follows its length, so that no two lists give the same bytes.
    QByteArray bytes;
    for (const QVariant& value : covered) {
        const QByteArray text = value.toString().toUtf8();
        bytes += QByteArray::number(text.size()) + ':' + text;
    }
    return hashOf(bytes);
}

bool SessionRecords::isUnaltered(const JournalEntry& entry) const {
    // Version 1.0 hashed a pasted reason or name together with a byte-order mark that SQLite then dropped.
    const QString mark(QChar::ByteOrderMark);
    for (const QString& beforeWho : {QString(), mark}) {
        for (const QString& beforeWhy : {QString(), mark}) {
            JournalEntry hashed = entry;
            hashed.who.prepend(beforeWho);
            hashed.why.prepend(beforeWhy);
            if (chainHash(hashed) == entry.hash)
                return true;
        }
    }
    return false;
}

std::set<QString> SessionRecords::partHashes() const {
    std::set<QString> hashes;
    for (const Revision& revision : revisions)
        for (const auto& part : revision.manifest)
            hashes.insert(part.second);
    for (const StudyRecord& study : studies)
        hashes.insert(study.resultHash);
    return hashes;
}

QString storableText(const QString& text) {
    QString kept;
    for (const char32_t code : text.toUcs4())
        if (code == 0 || code == 0xFFFE || code == 0xFFFF)
            kept += QChar::ReplacementCharacter;
        else if (code != QChar::ByteOrderMark || !kept.isEmpty())
            kept += QStringView(QChar::fromUcs4(code));
    return kept;
}

} // namespace nodal
