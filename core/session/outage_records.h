#pragma once

#include "core/outage/report/documents.h"
#include "core/session/session.h"

// What the outage desk needs from a session besides its case.
namespace nodal {

// None where the session has not run one.
Outcome<std::optional<OdeResult>> latestOde(const Session& session);
// The report of the latest evaluation and of each earlier one that instructions were issued from, then the notices.
Outcome<std::vector<NamedDocument>> deskDocuments(const Session& session);

} // namespace nodal
