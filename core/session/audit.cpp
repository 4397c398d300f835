#include "core/session/audit.h"

#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
#include "core/rules/rule_table.h"

#include <set>

namespace nodal {
namespace {

void compareJson(const QString& path, const QJsonValue& stored, const QJsonValue& rerun,
                 std::vector<Difference>& found) {
    constexpr double relativeTolerance = 1e-9;
    if (stored.isObject() && rerun.isObject()) {
        QStringList keys = stored.toObject().keys() + rerun.toObject().keys();
        keys.removeDuplicates();
        for (const QString& key : keys)
            compareJson(path.isEmpty() ? key : path + u'.' + key, stored[key], rerun[key], found);
    } else if (stored.isArray() && rerun.isArray()) {
        for (qsizetype i = 0; i < std::max(stored.toArray().size(), rerun.toArray().size()); ++i)
            compareJson(path + QStringLiteral("[%1]").arg(i), stored[i], rerun[i], found);
    } else if (stored.isDouble() && rerun.isDouble()) {
        if (std::abs(stored.toDouble() - rerun.toDouble()) > relativeTolerance * (1 + std::abs(stored.toDouble())))
            found.push_back({path, stored, rerun});
    } else if (stored != rerun) {
        found.push_back({path, stored, rerun});
    }
}

} // namespace

Outcome<QString> verifySession(const Session& session) {
    const SessionRecords& records = session.records();
    Problems problems;
    std::set<int> revisionsTold;
    std::set<int> studiesTold;
    for (const JournalEntry& entry : records.journal) {
        if (!records.isUnaltered(entry))
            problems.push_back(Problem::badInput(
                Text::tr("Journal entry %1, or what it refers to, has been altered.").arg(entry.id), session.path()));
        revisionsTold.insert(entry.revision);
        if (const StudyRecord* study = session.study(entry.study)) {
            studiesTold.insert(study->id);
            revisionsTold.insert(study->revision);
        }
    }
    if (revisionsTold.size() != records.revisions.size() || studiesTold.size() != records.studies.size())
        problems.push_back(Problem::badInput(
            Text::tr("The journal does not tell of everything stored: entries are missing."), session.path()));

    for (const QString& hash : records.partHashes())
        append(problems, session.part(hash).problems());
    return {records.journal.back().hash, problems};
}

Outcome<std::vector<Difference>> rerunStudy(const Session& session, const StudyRecord& study,
                                            const Progress& progress) {
    const Outcome<Inputs> inputs = session.inputsOf(study);
    Outcome<QJsonObject> stored = session.resultOf(study);
    if (!inputs || !stored)
        return inputs ? stored.problems() : inputs.problems();
    Outcome<FinishedStudy> rerun = runStudy(study.kind, *inputs, study.options, progress);
    if (!rerun)
        return rerun.problems();
    for (const QString& key : catalog().study(study.kind)->unrepeatableKeys) {
        stored->remove(key);
        rerun->result.remove(key);
    }
    std::vector<Difference> found;
    compareJson({}, *stored, rerun->result, found);
    return found;
}

QString verifiedText(const Session& session) {
    const std::vector<JournalEntry>& journal = session.records().journal;
    return Text::tr("The session is whole. Journal entries: %1. Hash of the last: %2")
        .arg(journal.size())
        .arg(journal.back().hash);
}

Outcome<Report> storedReport(const Session& session, const StudyRecord& study) {
    const Outcome<Inputs> inputs = session.inputsOf(study);
    const Outcome<QJsonObject> result = session.resultOf(study);
    if (!inputs || !result)
        return inputs ? result.problems() : inputs.problems();
    Outcome<Report> report = studyReport(study.kind, *inputs, *result);
    if (report && session.isStale(study))
        report->paragraphs.prepend(Text::tr("Stale: the inputs have changed since this was run."));
    return report;
}

Report differencesReport(const StudyRecord& study, const std::vector<Difference>& differences) {
    Report report{Text::tr("Study %1 (%2), run again from its stored inputs").arg(study.id).arg(study.kind)};
    if (differences.empty()) {
        report.paragraphs << Text::tr("The result is the same.");
        return report;
    }
    report.paragraphs << Text::tr(
                             "Values that differ: %1. A study that a time limit or Cancel cut short need not repeat.")
                             .arg(differences.size());
    ReportTable table{Text::tr("Differences"), {{Text::tr("Value")}, {Text::tr("Stored")}, {Text::tr("Run again")}}};
    for (const Difference& difference : differences)
        table.rows.push_back(
            {{difference.path, ruleValueText(difference.stored).left(80), ruleValueText(difference.rerun).left(80)}});
    report.tables.push_back(std::move(table));
    return report;
}

ReportTable journalTable(const Session& session) {
    ReportTable table{Text::tr("Journal"),
                      {{Text::tr("No.")},
                       {Text::tr("When")},
                       {Text::tr("Case time")},
                       {Text::tr("Who")},
                       {Text::tr("What")},
                       {Text::tr("Why")}}};
    for (const JournalEntry& entry : session.records().journal)
        table.rows.push_back(
            {{static_cast<double>(entry.id), entry.at, entry.caseTime, entry.who, entry.what, entry.why},
             Tone::Normal,
             {},
             entry.why.isEmpty() ? entry.what : entry.what + "\n\n" + entry.why});
    return table;
}

ReportTable studiesTable(const Session& session) {
    ReportTable table{Text::tr("Studies"),
                      {{Text::tr("No.")},
                       {Text::tr("Study")},
                       {Text::tr("Label")},
                       {Text::tr("When")},
                       {Text::tr("Took (s)"), 1},
                       {Text::tr("Inputs")}},
                      {},
                      Text::tr("No study has been run yet.")};
    for (const StudyRecord& study : session.records().studies) {
        const bool isStale = session.isStale(study);
        table.rows.push_back({{static_cast<double>(study.id), catalog().studyTitle(study.kind), study.label,
                               study.ranAt, static_cast<double>(study.milliseconds) / 1000,
                               isStale ? Text::tr("changed since") : Text::tr("current")},
                              isStale ? Tone::Muted : Tone::Normal,
                              QString::number(study.id)});
    }
    return table;
}

} // namespace nodal
