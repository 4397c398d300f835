#pragma once

#include "core/catalog/outlook.h"
#include "core/session/session.h"
#include "core/shift/capacity.h"
#include "core/shift/deadlines.h"

namespace nodal {

// What is wrong, when, why, and what to do next.
struct Situation {
    Outlook ahead;
    CapacityStack capacity;
    std::optional<int> worstHour;    // Counting only what can start in time.
    std::vector<MarginCause> causes; // Of that hour.
    std::vector<ActBy> deadlines;
    std::vector<Notice> notices; // The gravest first.
    // The newest evaluation, RUC, SCED and stress studies that no longer describe the case, and whose hours lie ahead.
    std::vector<int> staleStudies;
};

// With a session, the newest RUC of each process and the newest SCED studies have their say too, until their hours have
// passed or they are run again. It reads stored results, so keep it off the GUI thread.
Situation situationOf(const Inputs& inputs, const Session* session = nullptr);

// What a study found then, and what its newer run finds now, from the journal.
QString whatDiffers(const Session& session, int study);

} // namespace nodal
