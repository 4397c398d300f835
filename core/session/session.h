#pragma once

#include "core/session/parts.h"
#include "core/session/study_run.h"

#include <chrono>

namespace nodal {

// A case, its rules, its studies and its journal, in one SQLite file. Every action is one transaction, on disk before
// the call returns; one that fails leaves both the file and this object as they were. Nothing is ever overwritten: an
// edit or an undo adds a revision. No connection stays open between calls, so a copy may go to another thread.
class Session {
public:
    // Never replaces a file. With no path the session lives in memory only. `origin` says where the case came from.
    static Outcome<Session> create(const QString& path, const Inputs& inputs, const QString& origin,
                                   const QString& who = {});
    // Writes nothing. A file of an older format is backed up and migrated by the first action. One whose history is
    // damaged opens if its present case is whole, and refuses every action.
    static Outcome<Session> open(const QString& path);
    // The whole session, history included, in a new file or over an old one.
    Outcome<Session> saveAs(const QString& path) const;

    const QString& path() const { return m_path; }
    const Inputs& inputs() const { return m_current.inputs; }
    int revision() const { return m_records.journal.back().revision; }
    const SessionRecords& records() const { return m_records; }
    // Whom the journal names. Blank is the login name.
    void setOperator(const QString& who);
    // How long an action waits for another program's lock before it is refused.
    void setPatience(std::chrono::milliseconds patience) { m_patience = patience; }
    // Of the file, as last seen.
    int format() const { return m_format; }

    // Refused if the case that it leaves is not valid, or if another program has changed the case meanwhile; the
    // session then holds that program's case.
    Outcome<Done> commit(const Change& change);
    Outcome<Done> changeRules(const RuleSet& rules, const QString& why);
    // The change that undo() or redo() would act on; empty where there is none.
    QString undoSummary() const;
    QString redoSummary() const;
    Outcome<Done> undo();
    Outcome<Done> redo();
    // For a simulated clock: moves an in-memory session to a new state with no journal entry.
    void showState(const Inputs& inputs);

    // `inputs` are what the study ran on. They are stored with it, and do not replace the session's own.
    Outcome<Done> record(const FinishedStudy& study, const Inputs& inputs);
    const StudyRecord* study(int id) const;
    // With no label, the latest of any label. Null where there is none.
    const StudyRecord* latest(const QString& kind, const std::optional<QString>& label = std::nullopt) const;
    // True once anything that the study read has changed.
    bool isStale(const StudyRecord& study) const;
    Outcome<QJsonObject> resultOf(const StudyRecord& study) const;
    Outcome<Inputs> inputsOf(const StudyRecord& study) const;
    // A stored input or result, checked against its hash. `database` is a connection to use, if one is open.
    Outcome<QByteArray> part(const QString& hash, Database* database = nullptr) const;

private:
    struct Addition;

    Session() = default;
    const Revision& currentRevision() const { return m_records.revisions.at(revision() - 1); }
    Outcome<Session> writeTo(const QString& path, bool mayReplace) const;
    Outcome<Done> reload(Database& database);
    Outcome<Done> beginWriting(std::optional<Database>& database);
    Outcome<Done> append(const Addition& addition);
    Outcome<Done> commitInputs(const Inputs& inputs, const Change& change);
    Outcome<Done> returnTo(const Revision& revision, const QString& action, const QString& what);
    Outcome<Snapshot> snapshotOf(const Manifest& manifest, Database* database = nullptr,
                                 const SessionRecords* records = nullptr) const;

    QString m_path;
    QString m_who;
    SessionRecords m_records;
    Snapshot m_current;
    Parts m_memory; // Every part, where there is no file.
    Problems m_damage;
    int m_format = 0;
    std::chrono::milliseconds m_patience = std::chrono::seconds(10);
};

} // namespace nodal
