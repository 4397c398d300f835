#pragma once

#include "core/ruc/ruc_result.h"

#include <set>

// The operator's review of a RUC run (5.5.2(3)), and the steps that follow it.
namespace nodal {

// A recommended commitment that the operator did not issue.
struct RucDeselection {
    QString resource;
    Time start;
    Time end;
    RucProcess process = RucProcess::Druc;
    Time issued;
    double hslMw = 0;
    Time instructBy;
    bool isNotified = false; // Its QSE was sent a RUC Notification.
    QString why;

    static constexpr const char* tableName = "ruc_deselections";
    static void fields(auto& s, auto& v) {
        v("resource", s.resource, Field::required().refersTo("resources"));
        v("start", s.start, Field::required());
        v("end", s.end, Field::required());
        v("process", s.process);
        v("issued", s.issued, Field::required());
        v("hsl_mw", s.hslMw, Field::required().between(0, 1e6));
        v("instruct_by", s.instructBy, Field::required());
        v("notified", s.isNotified);
        v("why", s.why);
    }
};

// A commitment of the operator's own.
struct RucAddition {
    QString resource;
    Time start;
    Time end;
    RucReason reason = RucReason::Capacity;
    QString why;
};

// By default every commitment is accepted, and no release or decommitment is.
struct RucReview {
    std::map<int, QString> deselected; // By index into RucResult::commitments, with the operator's reason.
    std::set<int> accepted;            // Indices into RucResult::recommendations.
    std::vector<RucAddition> added;
};

// The last time at which an instruction brings it On-Line for its first hour.
Time lastTimeToInstruct(const Inputs& inputs, const RucRecommendation& commitment);
// Set where the next HRUC would come too late to commit it after all.
std::optional<Problem> deselectionWarning(const Inputs& inputs, const RucRecommendation& commitment);

// Issues the reviewed run: instructions, the snapshot for Settlement, and the deselections. `inputs`
// are the present ones, and anything that can no longer be done is refused. Warnings come with the Change.
Outcome<Change> issueRuc(const Inputs& inputs, const RucResult& result, const RucReview& review = {});
// A commitment with no study behind it: a Verbal Dispatch Instruction, or a WRUC instruction for a later day.
Outcome<Change> issueRucAddition(const Inputs& inputs, const RucAddition& addition,
                                 std::optional<RucProcess> process = {});
// Gives back the hours that have not begun.
Outcome<Change> withdrawRucInstruction(const Inputs& inputs, const QString& id, const QString& why);
// Grants a QSE's own request to take a self-committed Resource Off-Line. It is no RUC decommitment, and earns no
// payment.
Outcome<Change> approveDecommitRequest(const Inputs& inputs, const QString& resource, const Interval& hours,
                                       const QString& why);

// Adds the instruction under new names, as one row for each Operating Day. Gives those names.
QStringList addByOperatingDay(std::vector<RucInstruction>& instructions, RucInstruction instruction);

} // namespace nodal
