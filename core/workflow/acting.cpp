#include "core/workflow/acting.h"

#include "core/base/text.h"
#include "core/dam/dam_publishing.h"
#include "core/outage/evaluation/ode.h"
#include "core/ruc/report/ruc_sentences.h"

namespace nodal {
namespace {

bool supposesAnything(const RucOptions& options) {
    return !options.delay.isEmpty() || options.undoesDelays || !options.keepOff.empty() || !options.keepOn.empty();
}

std::optional<Problem> whyIncomplete(CommitmentEnd end) {
    if (end == CommitmentEnd::SolverFailed)
        return Problem::refused(Text::tr("The solver failed during this study, so it proves nothing. Run it again."));
    return std::nullopt;
}

} // namespace

std::optional<Problem> whyNotActOn(const Session& session, const Stored<RucStudy>& study) {
    if (session.isStale(study.record))
        return Problem::refused(Text::tr("The case has changed since this study. Run RUC again before issuing."));
    if (supposesAnything(study.result.options))
        return Problem::refused(
            Text::tr("Study %1 is a what-if: it supposes what is not so, and nothing can be issued from it. Run RUC on "
                     "the case as it is.")
                .arg(study.record.id));
    if (study.result.unsearchedHours > 0)
        return Problem::refused(rucUnsearchedText(study.result));
    return whyIncomplete(study.result.end);
}

std::optional<Problem> whyNotActOn(const Session& session, const Stored<DamStudy>& study) {
    if (session.isStale(study.record))
        return Problem::refused(
            Text::tr("The case has changed since this study. Clear the DAM again before publishing."));
    return whyIncomplete(study.result.end);
}

Outcome<Change> issueStudy(const Session& session, const Stored<RucStudy>& study, const RucReview& review) {
    if (const std::optional<Problem> refusal = whyNotActOn(session, study))
        return *refusal;
    return issueRuc(session.inputs(), study.result, review);
}

Outcome<Change> publishStudy(const Session& session, const Stored<DamStudy>& study) {
    if (const std::optional<Problem> refusal = whyNotActOn(session, study))
        return *refusal;
    return publishDam(session.inputs(), study.result);
}

bool describesCase(const OdeResult& evaluation, const Inputs& inputs) {
    return isOdeCurrent(inputs, evaluation);
}

std::optional<ResourcePeriod> approvableRequest(const Session& session, const Stored<RucStudy>& study) {
    const std::vector<ResourcePeriod>& keptOff = study.result.options.keepOff;
    // A Resource that is kept off throughout is the operator's own question, and no request.
    if (keptOff.empty() || !keptOff.back().start || session.isStale(study.record))
        return std::nullopt;
    const Interval hours = keptOff.back().within(study.result.horizon());
    if (!approveDecommitRequest(session.inputs(), keptOff.back().resource, hours, {}))
        return std::nullopt;
    return ResourcePeriod{keptOff.back().resource, hours.start, hours.end};
}

} // namespace nodal
