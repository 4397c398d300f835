#pragma once

#include "core/dam/dam_result.h"
#include "core/ruc/steps/ruc_review.h"
#include "core/workflow/stored_study.h"

// Which stored study may be acted on. The command line refuses, and the window disables its button, by these alone.
namespace nodal {

// Nothing where the study describes the session's case as it now stands, with nothing supposed.
std::optional<Problem> whyNotActOn(const Session& session, const Stored<RucStudy>& study);
std::optional<Problem> whyNotActOn(const Session& session, const Stored<DamStudy>& study);

Outcome<Change> issueStudy(const Session& session, const Stored<RucStudy>& study, const RucReview& review = {});
Outcome<Change> publishStudy(const Session& session, const Stored<DamStudy>& study);

// An evaluation outlives the instructions that are issued from it, so the session's own staleness is too strict for it.
bool describesCase(const OdeResult& evaluation, const Inputs& inputs);

// The QSE's request to decommit that a what-if studied, if it is current and the request can still be approved.
std::optional<ResourcePeriod> approvableRequest(const Session& session, const Stored<RucStudy>& study);

} // namespace nodal
