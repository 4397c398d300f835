#include "core/session/session.h"

#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
#include "core/session/database.h"
#include "core/session/detail/filed_history.h"
#include "core/session/detail/part_store.h"
#include "core/session/schema.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QStorageInfo>

namespace nodal {

// One transaction: a journal entry, with the revision or the study that it tells of. Their ids are given as it is
// written.
struct Session::Addition {
    JournalEntry entry;
    Parts parts;
    Snapshot snapshot;                // The inputs that the revision or the study has.
    std::optional<Revision> revision; // Becomes the session's case.
    std::optional<StudyRecord> study;
};

namespace {

// For ids that follow from position.
template <class Record>
int pushNumbered(std::vector<Record>& records, Record record) {
    record.id = static_cast<int>(records.size()) + 1;
    records.push_back(std::move(record));
    return records.back().id;
}

int revisionHolding(SessionRecords& records, const Manifest& manifest) {
    const auto found = std::find_if(records.revisions.rbegin(), records.revisions.rend(),
                                    [&manifest](const Revision& revision) { return revision.manifest == manifest; });
    return found != records.revisions.rend() ? found->id : pushNumbered(records.revisions, Revision{0, manifest});
}

Problems sharingWarnings(const QString& path) {
    static const QByteArrayList shares{"nfs", "nfs4", "cifs", "smb3", "smbfs", "afpfs", "9p", "fuse.sshfs", "davfs"};
    if (!shares.contains(QStorageInfo(path).fileSystemType()))
        return {};
    return {Problem::warning(Text::tr("This session is on a network share, where SQLite's locks can fail. Let only one "
                                      "program use it at a time."),
                             path)};
}

Problems damageOf(const SessionRecords& records, Database& database, const QString& path) {
    for (const JournalEntry& entry : records.journal)
        if (!records.isUnaltered(entry))
            return {damagedSession(path, Text::tr("journal entry %1 does not match its hash").arg(entry.id))};
    return PartStore(database, path).check(records).problems();
}

} // namespace

Outcome<Session> Session::create(const QString& path, const Inputs& inputs, const QString& origin, const QString& who) {
    Session session;
    session.m_format = static_cast<int>(sessionMigrations().size());
    session.setOperator(who);
    const Change opening{{}, "open_case", Text::tr("Opened the case \"%1\".").arg(inputs.grid.settings.name), origin};
    if (const Outcome<Done> begun = session.commitInputs(inputs, opening); !begun)
        return begun.problems();
    if (path.isEmpty())
        return session;
    return session.writeTo(path, false);
}

Outcome<Session> Session::saveAs(const QString& path) const {
    if (!m_path.isEmpty() && QFileInfo(path) == QFileInfo(m_path))
        return *this;
    return writeTo(path, true);
}

Outcome<Session> Session::writeTo(const QString& path, bool mayReplace) const {
    const IfExists ifExists = mayReplace ? IfExists::Replace : IfExists::Refuse;
    const Outcome<Done> written = placeDatabase(path, ifExists, [this](const QString& scratch) -> Outcome<Done> {
        if (!m_path.isEmpty()) {
            Database source(m_path, m_patience);
            source.run("VACUUM INTO ?", {scratch});
            return source.status();
        }
        if (Outcome<Done> laid = createSchema(scratch); !laid)
            return laid;
        Database database(scratch);
        database.run("BEGIN IMMEDIATE");
        if (Outcome<Done> stored = PartStore(database, scratch).write(m_memory); !stored)
            return stored;
        m_records.writeBeyond({}, database);
        database.run("COMMIT");
        return database.status();
    });
    if (!written)
        return written.problems();
    Session saved = *this;
    saved.m_path = QFileInfo(path).absoluteFilePath();
    saved.m_memory.clear();
    return {saved, sharingWarnings(path)};
}

Outcome<Session> Session::open(const QString& path) {
    const Outcome<int> format = checkSchema(path);
    if (!format)
        return format.problems();
    Session session;
    session.m_path = QFileInfo(path).absoluteFilePath();
    session.m_format = *format;
    session.setOperator({});
    Database database(path);
    database.run("BEGIN");
    if (const Outcome<Done> loaded = session.reload(database); !loaded)
        return loaded.problems();
    session.m_damage = damageOf(session.m_records, database, session.m_path);
    return {session, sharingWarnings(path)};
}

void Session::setOperator(const QString& who) {
    m_who = who.isEmpty() ? qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME", "operator")) : who;
}

Outcome<Done> Session::reload(Database& database) {
    Outcome<SessionRecords> records = SessionRecords::read(database, m_path);
    if (!records)
        return records.problems();
    Outcome<Snapshot> current =
        snapshotOf(records->revisions.at(records->journal.back().revision - 1).manifest, &database, &*records);
    if (!current)
        return current.problems();
    m_records = *std::move(records);
    m_current = *std::move(current);
    return Done{};
}

Outcome<Done> Session::beginWriting(std::optional<Database>& database) {
    if (!QFile::exists(m_path))
        return Problem{Problem::Kind::Failure, Text::tr("The session file is gone. Nothing was saved."), m_path};
    if (!m_damage.empty())
        return m_damage;
    if (Outcome<Done> upgraded = upgradeSchema(m_path, m_patience); !upgraded)
        return upgraded;
    m_format = static_cast<int>(sessionMigrations().size());
    // Exclusive from the start, so that a reader's lock is waited for once and before any work is done.
    database.emplace(m_path, m_patience).run("BEGIN EXCLUSIVE");
    if (database->value("SELECT hash FROM journal ORDER BY id DESC LIMIT 1") != m_records.journal.back().hash)
        return reload(*database);
    return Done{};
}

Outcome<Done> Session::append(const Addition& addition) {
    std::optional<Database> database;
    if (!m_path.isEmpty()) {
        const Manifest seen = m_current.manifest;
        if (Outcome<Done> begun = beginWriting(database); !begun)
            return begun;
        if (addition.revision && m_current.manifest != seen)
            return Problem::failure(Text::tr("Another program has changed this session, so this step was not taken. "
                                             "Look at the case as it is now, and try again."));
    }

    SessionRecords records = m_records;
    JournalEntry entry = addition.entry;
    entry.at = currentTime();
    entry.caseTime = addition.snapshot.inputs.grid.settings.now;
    entry.who = m_who;
    for (QString* text : {&entry.who, &entry.what, &entry.why})
        *text = storableText(*text);
    entry.revision = addition.revision ? pushNumbered(records.revisions, *addition.revision) : revision();
    if (std::optional<StudyRecord> study = addition.study) {
        study->revision = revisionHolding(records, addition.snapshot.manifest);
        study->ranAt = entry.at;
        entry.study = pushNumbered(records.studies, *study);
    }
    pushNumbered(records.journal, entry);
    records.journal.back().hash = records.chainHash(records.journal.back());

    if (database) {
        if (Outcome<Done> stored =
                PartStore(*database, m_path).write(addition.parts, m_current.manifest, addition.snapshot.manifest);
            !stored)
            return stored;
        records.writeBeyond(m_records, *database);
        database->run("COMMIT");
        if (!database->status())
            return database->status();
    } else {
        m_memory.insert(addition.parts.begin(), addition.parts.end());
    }
    m_records = std::move(records);
    if (addition.revision)
        m_current = addition.snapshot;
    return Done{};
}

Outcome<Done> Session::commitInputs(const Inputs& inputs, const Change& change) {
    Addition addition{{.action = change.action, .what = change.what, .why = change.why}};
    addition.snapshot = encodeInputs(inputs, m_current, addition.parts);
    addition.revision =
        Revision{0, addition.snapshot.manifest, storableText(change.what), change.isUndoable ? revision() : 0};
    return append(addition);
}

Outcome<Done> Session::commit(const Change& change) {
    if (Problems problems = asProblems(catalog().checkCase(change.after, inputs().grid)); hasErrors(problems))
        return problems;
    return commitInputs({change.after, inputs().rules}, change);
}

Outcome<Done> Session::changeRules(const RuleSet& rules, const QString& why) {
    if (Problems problems = catalog().checkRules(rules); hasErrors(problems))
        return problems;
    Inputs changed{inputs().grid, rules};
    changed.grid.settings.rules = rules.base();
    return commitInputs(changed,
                        {{}, "change_rules", Text::tr("Changed the rule set to \"%1\".").arg(rules.name()), why, true});
}

void Session::showState(const Inputs& inputs) {
    if (!m_path.isEmpty())
        throw std::logic_error("A simulation must not write to a study's session.");
    m_current = encodeInputs(inputs, m_current, m_memory);
}

QString Session::undoSummary() const {
    return currentRevision().undoTo > 0 ? currentRevision().summary : QString();
}

QString Session::redoSummary() const {
    const int target = currentRevision().redoTo;
    return target > 0 ? m_records.revisions.at(target - 1).summary : QString();
}

Outcome<Done> Session::undo() {
    if (currentRevision().undoTo == 0)
        return Problem::refused(Text::tr("There is no edit or import to undo. An instruction can only be withdrawn."));
    Revision earlier = m_records.revisions.at(currentRevision().undoTo - 1);
    earlier.redoTo = revision();
    return returnTo(earlier, "undo", Text::tr("Undid: %1").arg(undoSummary()));
}

Outcome<Done> Session::redo() {
    if (currentRevision().redoTo == 0)
        return Problem::refused(Text::tr("There is nothing to redo."));
    Revision later = m_records.revisions.at(currentRevision().redoTo - 1);
    later.undoTo = revision();
    return returnTo(later, "redo", Text::tr("Redid: %1").arg(redoSummary()));
}

Outcome<Done> Session::returnTo(const Revision& revision, const QString& action, const QString& what) {
    const Outcome<Snapshot> snapshot = snapshotOf(revision.manifest);
    if (!snapshot)
        return snapshot.problems();
    return append({{.action = action, .what = what}, {}, *snapshot, revision});
}

Outcome<Done> Session::record(const FinishedStudy& study, const Inputs& inputs) {
    const QString name = catalog().studyTitle(study.kind) + (study.label.isEmpty() ? "" : " (" + study.label + u')');
    Addition addition{
        {.action = "study", .what = (Text::tr("Ran a study: %1.").arg(name) + u' ' + study.headline).trimmed()},
        {{study.hash, study.encoded}}};
    addition.snapshot = encodeInputs(inputs, m_current, addition.parts);
    const QString options = storableText(QString::fromUtf8(QJsonDocument(study.options).toJson()));
    addition.study = StudyRecord{
        0,          study.kind, storableText(study.label), 0, QJsonDocument::fromJson(options.toUtf8()).object(),
        study.hash, {},         study.milliseconds};
    return append(addition);
}

const StudyRecord* Session::study(int id) const {
    return id >= 1 && static_cast<size_t>(id) <= m_records.studies.size() ? &m_records.studies[id - 1] : nullptr;
}

const StudyRecord* Session::latest(const QString& kind, const std::optional<QString>& label) const {
    const auto found =
        std::find_if(m_records.studies.rbegin(), m_records.studies.rend(), [&](const StudyRecord& study) {
            return study.kind == kind && study.label == label.value_or(study.label);
        });
    return found == m_records.studies.rend() ? nullptr : &*found;
}

bool Session::isStale(const StudyRecord& study) const {
    // A study of release 1.0 did not say what it read.
    const StudyKind* kind = catalog().study(study.kind);
    const QStringList read = study.options.contains(tablesReadKey)
                                 ? study.options[tablesReadKey].toVariant().toStringList()
                             : kind ? kind->reads
                                    : QStringList();
    const auto partsRead = [&](Manifest manifest) {
        if (study.options.contains(tablesReadKey) || !read.isEmpty())
            std::erase_if(manifest, [&read](const auto& part) {
                return !part.first.startsWith(u'@') && !read.contains(part.first);
            });
        return manifest;
    };
    return partsRead(m_records.revisions.at(study.revision - 1).manifest) != partsRead(m_current.manifest);
}

Outcome<QJsonObject> Session::resultOf(const StudyRecord& study) const {
    const Outcome<QByteArray> bytes = part(study.resultHash);
    if (!bytes)
        return bytes.problems();
    return QJsonDocument::fromJson(*bytes).object();
}

Outcome<Inputs> Session::inputsOf(const StudyRecord& study) const {
    const Outcome<Snapshot> snapshot = snapshotOf(m_records.revisions.at(study.revision - 1).manifest);
    if (!snapshot)
        return snapshot.problems();
    return snapshot->inputs;
}

Outcome<Snapshot> Session::snapshotOf(const Manifest& manifest, Database* database,
                                      const SessionRecords* records) const {
    if (manifest == m_current.manifest && !manifest.empty())
        return m_current;
    const PartSource source = [&](const QString& hash) { return part(hash, database); };
    Outcome<Snapshot> stored = decodeInputs(manifest, m_current, source);
    return stored ? withFiledRows(*std::move(stored), records ? *records : m_records, source) : stored;
}

Outcome<QByteArray> Session::part(const QString& hash, Database* database) const {
    if (m_path.isEmpty())
        return m_memory.at(hash);
    if (!QFile::exists(m_path))
        return Problem::badInput(Text::tr("There is no such session."), m_path);
    std::optional<Database> own;
    return PartStore(database ? *database : own.emplace(m_path, m_patience), m_path).read(hash);
}

} // namespace nodal
