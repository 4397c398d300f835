#include "core/io/drills/class_records.h"

#include "core/base/text.h"
#include "core/io/drills/drill_file.h"
#include "core/io/export/save_file.h"
#include "core/io/limits.h"
#include "core/io/table/source.h"

#include <QDir>
#include <QJsonDocument>
#include <QStandardPaths>

namespace nodal {
namespace {

constexpr const char* attemptSuffix = ".attempt.json";
constexpr const char* drillCopySuffix = ".drill.json";

bool standsHigher(const Attempt& one, const Attempt& other) {
    const auto standing = [](const Attempt& attempt) {
        return std::tuple(attempt.hasPassed, attempt.review.signedAt.has_value(),
                          attempt.hasPassed && attempt.isAssessment,
                          attempt.hasPassed ? 0 : attempt.score.value_or(-1));
    };
    return standing(one) > standing(other);
}

template <class T>
Cell cellIfAny(const std::optional<T>& value) {
    return value ? Cell(*value) : Cell();
}

QString attemptModeText(bool isAssessment) {
    return isAssessment ? Text::tr("Assessment") : Text::tr("Practice");
}

} // namespace

void Attempt::finish(const Debrief& debrief, Time at) {
    ended = at;
    score = debrief.run.score;
    hasPassed = debrief.hasPassed;
}

QString ClassRecords::usualFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/NodalDesk/class";
}

QString ClassRecords::pathOf(const QString& id, const char* suffix) const {
    return QDir(m_folder).filePath(id + suffix);
}

Outcome<Attempt> ClassRecords::begin(const Drill& drill, quint32 seed, const QString& trainee, Time at) const {
    const Problem unwritable = Problem::badInput(Text::tr("The class's folder cannot be written to."), m_folder);
    if (!QDir().mkpath(m_folder))
        return unwritable;
    Attempt attempt{.trainee = trainee.simplified(),
                    .drill = drill.name,
                    .title = drill.title,
                    .tasks = drill.tasks,
                    .seed = seed,
                    .began = at,
                    .run = {drill.start}};
    // Creating the file is what claims its number, since a whole class may share the folder.
    for (int number = 1; attempt.id.isEmpty(); ++number) {
        QFile claim(pathOf(QString::number(number), drillCopySuffix));
        if (QFileInfo::exists(pathOf(QString::number(number), attemptSuffix)))
            continue;
        if (claim.open(QIODevice::NewOnly))
            attempt.id = QString::number(number);
        else if (!claim.exists())
            return unwritable;
    }
    if (const Outcome<Done> copied = writeDrill(drill, pathOf(attempt.id, drillCopySuffix)); !copied)
        return copied.problems();
    return attempt;
}

Outcome<Done> ClassRecords::save(const Attempt& attempt) const {
    return saveFile(pathOf(attempt.id, attemptSuffix),
                    QJsonDocument(toJson(attempt).toObject()).toJson(QJsonDocument::Compact));
}

Outcome<Attempt> ClassRecords::attempt(const QString& id) const {
    constexpr qint64 mostBytes = 256 * limits::megabyte;
    QFile file(pathOf(id, attemptSuffix));
    if (QFileInfo(id).fileName() != id || !file.open(QIODevice::ReadOnly))
        return Problem::badInput(Text::tr("The class has no attempt %1.").arg(id), m_folder);
    if (file.size() > mostBytes)
        return tooLarge(file.fileName(), mostBytes);
    const QByteArray bytes = file.readAll();
    const Outcome<QJsonObject> json = parseJsonObject(bytes, file.fileName());
    if (!json)
        return json.problems();
    Outcome<Attempt> read = fromJson<Attempt>(*json);
    if (!read)
        return locateJsonProblems(read.problems(), bytes, file.fileName());
    read->id = id;
    return read;
}

Outcome<Drill> ClassRecords::drillOf(const Attempt& attempt, const Progress& progress) const {
    Outcome<Drill> drill = readDrill(pathOf(attempt.id, drillCopySuffix), progress);
    if (drill)
        drill->name = attempt.drill;
    return drill;
}

Outcome<std::vector<Attempt>> ClassRecords::attempts() const {
    std::vector<Attempt> found;
    Problems warnings;
    for (const QString& name : QDir(m_folder).entryList({QStringLiteral("*") + attemptSuffix}, QDir::Files)) {
        if (Outcome<Attempt> one = attempt(name.chopped(static_cast<qsizetype>(qstrlen(attemptSuffix)))))
            found.push_back(*std::move(one));
        else
            warnings.push_back(Problem::warning(Text::tr("Left out: %1").arg(describe(one.problems()))));
    }
    std::sort(found.begin(), found.end(), [](const Attempt& one, const Attempt& other) {
        return std::tuple(one.began, one.id.size(), one.id) < std::tuple(other.began, other.id.size(), other.id);
    });
    return {found, warnings};
}

Outcome<Attempt> ClassRecords::review(const QString& id, const std::optional<QString>& comment,
                                      const QString& instructor, Time at) const {
    Outcome<Attempt> reviewed = attempt(id);
    if (!reviewed)
        return reviewed;
    const QString signer = instructor.simplified();
    if (!reviewed->ended)
        return Problem::badInput(Text::tr("Attempt %1 is not finished.").arg(id));
    if (!signer.isEmpty() && !reviewed->hasPassed)
        return Problem::badInput(Text::tr("Attempt %1 did not pass, so it can take only a comment.").arg(id));
    reviewed->review.comment = comment.value_or(reviewed->review.comment).trimmed();
    if (!signer.isEmpty() && signer != reviewed->review.signedBy)
        reviewed->review = {reviewed->review.comment, signer, at};
    if (const Outcome<Done> saved = save(*reviewed); !saved)
        return saved.problems();
    return reviewed;
}

std::vector<RosterEntry> rosterOf(const std::vector<Attempt>& attempts) {
    std::map<std::pair<QString, QString>, std::vector<const Attempt*>> tries;
    for (const Attempt& attempt : attempts)
        for (const QString& task : attempt.tasks.isEmpty() ? QStringList{attempt.title} : attempt.tasks)
            if (attempt.ended && !attempt.trainee.isEmpty())
                tries[{attempt.trainee.toCaseFolded(), task}].push_back(&attempt);
    std::vector<RosterEntry> roster;
    for (const auto& [key, all] : tries) {
        const Attempt* best = all.front();
        for (const Attempt* attempt : all)
            best = standsHigher(*attempt, *best) ? attempt : best;
        roster.push_back({all.front()->trainee, key.second, static_cast<int>(all.size()), best->id, best->score,
                          best->hasPassed ? best->ended : std::nullopt, best->isAssessment, best->review});
    }
    return roster;
}

Report classReport(const std::vector<Attempt>& attempts) {
    ReportTable roster{Text::tr("Roster"),
                       {{Text::tr("Trainee")},
                        {Text::tr("Task")},
                        {Text::tr("Passed on")},
                        {Text::tr("Score"), 1},
                        {Text::tr("Mode")},
                        {Text::tr("Tries")},
                        {Text::tr("Signed off by")},
                        {Text::tr("Signed off on")},
                        {Text::tr("Comment")}},
                       {},
                       Text::tr("No named trainee has finished a drill yet.")};
    for (const RosterEntry& entry : rosterOf(attempts))
        roster.rows.push_back(
            {{entry.trainee, entry.task, entry.passedAt ? Cell(*entry.passedAt) : Cell(Text::tr("Not passed")),
              cellIfAny(entry.score), attemptModeText(entry.isAssessment), static_cast<double>(entry.attempts),
              entry.review.signedBy, cellIfAny(entry.review.signedAt), entry.review.comment},
             entry.passedAt ? Tone::Normal : Tone::Caution,
             entry.attempt});
    ReportTable all{Text::tr("Attempts"),
                    {{Text::tr("Attempt")},
                     {Text::tr("Trainee")},
                     {Text::tr("Drill")},
                     {Text::tr("Seed")},
                     {Text::tr("Mode")},
                     {Text::tr("Began")},
                     {Text::tr("Score"), 1},
                     {Text::tr("Result")},
                     {Text::tr("Signed off by")},
                     {Text::tr("Comment")}},
                    {},
                    Text::tr("No attempt has been made yet.")};
    for (auto attempt = attempts.rbegin(); attempt != attempts.rend(); ++attempt) {
        const QString result = !attempt->ended ? Text::tr("Unfinished, at %1").arg(displayTime(attempt->run.reached))
                               : attempt->hasPassed ? Text::tr("Passed")
                                                    : Text::tr("Not passed");
        all.rows.push_back({{attempt->id, attempt->trainee, attempt->title, QString::number(attempt->seed),
                             attemptModeText(attempt->isAssessment), attempt->began, cellIfAny(attempt->score), result,
                             attempt->review.signedBy, attempt->review.comment},
                            Tone::Normal,
                            attempt->id});
    }
    return {Text::tr("Class records"), {}, {roster, all}};
}

} // namespace nodal
