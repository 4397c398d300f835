#pragma once

#include "core/ruc/ruc_result.h"
#include "core/workflow/stored_study.h"

// Which RUC studies to run, and how to tell the stored ones apart.
namespace nodal {

// The labels of stored studies. One that stands alone has none.
inline constexpr const char* beforeDelaysLabel = "before";
inline constexpr const char* afterDelaysLabel = "after";
inline constexpr const char* whatIfLabel = "what-if";

// A script can wait for a tighter proof than a person at the screen will.
enum class Pace { Batch, Interactive };
RucOptions rucDefaults(Pace pace);

enum class RucHours { Druc, Hruc, Wruc, EmergencyDays };
// The emergency's are its whole Operating Days, as far as they are ahead and have a load forecast.
Outcome<RucPeriod> rucPeriodOf(const Inputs& inputs, RucHours hours);
// HRUC in a drill, the emergency once outages are ticked or delayed, and otherwise DRUC; or the first with a forecast.
RucHours suggestedRucHours(const Inputs& inputs, const QStringList& ticked, bool isTraining);
RucOptions inPeriod(RucOptions options, const RucPeriod& period);

struct RucRequest {
    RucOptions options;
    QStringList ticked; // Outages that the operator is thinking of delaying.
    bool wantsBeforeAndAfter = false;
};

struct PlannedRuc {
    RucOptions options;
    QString label;
};

// One study, or with ticked outages or on request one before the delays and one after. They start from `shown`, which
// may be null, if the case has changed since: the same inputs start cold, and so give the same answer again.
Outcome<std::vector<PlannedRuc>> planRucRuns(const Session& session, const RucRequest& request,
                                             const Stored<RucStudy>* shown);

// The study to show and to issue from: the newest, passing over those that were run only to be compared with another.
const StudyRecord* mainRucStudy(const Session& session);
// The study before the delays that was run together with this one, if there is one.
const StudyRecord* studyBeforeDelays(const Session& session, const StudyRecord& after);
// The numbers of the two newest studies, in the order in which to compare them; 0 where there are too few.
std::array<int, 2> newestRucPair(const Session& session);
// The session's RUC studies, the newest first, each with a line that tells it from the others.
std::vector<std::pair<int, QString>> rucStudyChoices(const Session& session);

} // namespace nodal
