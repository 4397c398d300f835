#include "core/session/outage_records.h"

#include "core/base/text.h"
#include "core/model/step.h"

#include <set>

namespace nodal {
namespace {

Outcome<OdeResult> storedOde(const Session& session, const StudyRecord& record) {
    const Outcome<QJsonObject> json = session.resultOf(record);
    return json ? fromJson<OdeResult>(*json) : json.problems();
}

} // namespace

Outcome<std::optional<OdeResult>> latestOde(const Session& session) {
    const StudyRecord* record = session.latest("ode");
    if (!record)
        return std::optional<OdeResult>();
    const Outcome<OdeResult> ode = storedOde(session, *record);
    if (!ode)
        return ode.problems();
    return std::optional(*ode);
}

Outcome<std::vector<NamedDocument>> deskDocuments(const Session& session) {
    std::map<int, int> issuedAt; // By study: the revision that the last issue from it left.
    int latest = 0;
    for (const JournalEntry& entry : session.records().journal) {
        if (const StudyRecord* study = session.study(entry.study); study && study->kind == "ode")
            latest = study->id;
        else if (latest > 0 && fromCode<Step>(entry.action) == Step::IssueOdi)
            issuedAt[latest] = entry.revision;
    }
    const Outcome<std::optional<OdeResult>> last = latestOde(session);
    if (!last)
        return last.problems();
    // An evaluation that nothing was issued from is left out once it no longer describes the case, unless it is the
    // only one.
    if (*last && (issuedAt.empty() || isOdeCurrent(session.inputs(), **last)))
        issuedAt.try_emplace(latest, 0);

    std::vector<NamedDocument> documents = noticeDocuments(session.inputs());
    for (const auto& [id, revision] : issuedAt) {
        const Outcome<Inputs> inputs = session.inputsOf(*session.study(id));
        const Outcome<Inputs> after = revision > 0 ? session.inputsOf({.revision = revision}) : inputs;
        const Outcome<OdeResult> ode = storedOde(session, *session.study(id));
        if (!inputs || !after || !ode)
            return !inputs ? inputs.problems() : !after ? after.problems() : ode.problems();
        NamedDocument document = evaluationDocument(*inputs, *ode);
        Report& report = document.report;
        report.tables.insert(report.tables.begin(), issuedTable(*inputs, after->grid));
        if (revision == 0 && !isOdeCurrent(session.inputs(), *ode))
            report.paragraphs.prepend(Text::tr("Stale: the case or the order has changed since this was found."));
        if (id != issuedAt.rbegin()->first) {
            document.fileName += "-study-" + QString::number(id);
            report.title = Text::tr("%1, earlier study %2").arg(report.title, QString::number(id));
        }
        documents.insert(documents.begin(), std::move(document));
    }
    return documents;
}

} // namespace nodal
