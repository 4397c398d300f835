#pragma once

#include "core/session/session.h"

// Ways to check that a session still says what it said.
namespace nodal {

// Follows the journal's hash chain and checks every stored input and result. Gives the last entry's hash: noted down
// elsewhere, it shows later whether entries were cut off or the whole chain was rewritten.
Outcome<QString> verifySession(const Session& session);

QString verifiedText(const Session& session);

struct Difference {
    QString path; // Such as "resources.OAK_1.mw[3]".
    QJsonValue stored;
    QJsonValue rerun;

    static void fields(auto& s, auto& v) {
        v("path", s.path);
        v("stored", s.stored);
        v("rerun", s.rerun);
    }
};

// Runs a stored study again from its stored inputs and options, and lists where the two results differ.
Outcome<std::vector<Difference>> rerunStudy(const Session& session, const StudyRecord& study,
                                            const Progress& progress = {});

// A stored study in words and tables, against the inputs that it ran on.
Outcome<Report> storedReport(const Session& session, const StudyRecord& study);
Report differencesReport(const StudyRecord& study, const std::vector<Difference>& differences);
ReportTable journalTable(const Session& session);
// Each row's key is the study's id.
ReportTable studiesTable(const Session& session);

} // namespace nodal
