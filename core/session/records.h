#pragma once

#include "core/base/central_time.h"

#include <QJsonObject>
#include <set>

#include <map>

// What a session holds. Each list is numbered from 1 in the order written, and 0 means none.
namespace nodal {

// The hash of each input: the case's tables by name, and "@settings", "@network" and "@rules".
using Manifest = std::map<QString, QString>;

struct Revision {
    int id = 0;
    Manifest manifest;
    QString summary; // The change that Undo would take back.
    int undoTo = 0;
    int redoTo = 0;
};

struct StudyRecord {
    int id = 0;
    QString kind;
    QString label; // Tells apart runs of one kind that are shown side by side, such as "before" and "after".
    int revision = 0;
    QJsonObject options;
    QString resultHash;
    Time ranAt;
    qint64 milliseconds = 0;
};

struct JournalEntry {
    int id = 0;
    Time at;       // By the machine's clock.
    Time caseTime; // By the case's.
    QString who;
    QString action;
    QString what;
    QString why;
    int revision = 0; // The session's case once this was done.
    int study = 0;
    QString hash; // Covers this entry, the revision and study that it names, and the entry before.

    static void fields(auto& s, auto& v) {
        v("id", s.id);
        v("at", s.at);
        v("case_time", s.caseTime);
        v("who", s.who);
        v("action", s.action);
        v("what", s.what);
        v("why", s.why);
        v("revision", s.revision);
        v("study", s.study);
        v("hash", s.hash);
    }
};

class Database;

struct SessionRecords {
    std::vector<Revision> revisions;
    std::vector<StudyRecord> studies;
    std::vector<JournalEntry> journal;

    // Fails on a gap in the numbering or a reference to nothing.
    static Outcome<SessionRecords> read(Database& database, const QString& path);
    // Inserts whatever this holds beyond `stored`.
    void writeBeyond(const SessionRecords& stored, Database& database) const;
    // What the hash of an entry should be, given all that comes before it.
    QString chainHash(const JournalEntry& entry) const;
    // Whether the entry still has that hash.
    bool isUnaltered(const JournalEntry& entry) const;
    // Of every input and result.
    std::set<QString> partHashes() const;
};

// As SQLite will give it back, which is what must be hashed: with no leading byte-order mark, and no broken character.
QString storableText(const QString& text);

} // namespace nodal
