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
    std::set<int> studies;
    int latest = 0;
    for (const JournalEntry& entry : session.records().journal) {
        if (const StudyRecord* study = session.study(entry.study); study && study->kind == "ode")
            latest = study->id;
        else if (fromCode<Step>(entry.action) == Step::IssueOdi)
            studies.insert(latest);
    }
    studies.insert(latest);
    studies.erase(0);
    std::vector<NamedDocument> documents = noticeDocuments(session.inputs());
    for (const int id : studies) {
        const Outcome<Inputs> inputs = session.inputsOf(*session.study(id));
        const Outcome<OdeResult> ode = storedOde(session, *session.study(id));
        if (!inputs || !ode)
            return inputs ? ode.problems() : inputs.problems();
        NamedDocument document = evaluationDocument(*inputs, *ode);
        if (id != latest) {
            document.fileName += "-study-" + QString::number(id);
            document.report.title = Text::tr("%1, earlier study %2").arg(document.report.title, QString::number(id));
        }
        documents.insert(documents.begin(), std::move(document));
    }
    return documents;
}

} // namespace nodal
