#include "core/shift/requests.h"

#include "core/base/text.h"
#include "core/fleet/filing.h"
#include "core/fleet/fleet.h"
#include "core/model/intervals.h"
#include "core/model/step.h"
#include "core/outage/clocks.h"
#include "core/outage/evaluation/ruc_trial.h"
#include "core/outage/steps/reschedule.h"
#include "core/outage/steps/scheduler.h"

namespace nodal {
namespace {

// Less than this is within the quick RUC's own noise.
constexpr double leastHarmMw = 1;

Outcome<Outage> requested(const Case& grid, const QString& id) {
    const Outage* outage = Fleet(grid).outage(id);
    if (!outage)
        return Problem::badInput(Text::tr("The case has no outage named %1.").arg(id));
    if (outage->status != OutageStatus::Received || outage->end <= grid.settings.now)
        return Problem::refused(Text::tr("%1 is not waiting for approval.").arg(outageText(*outage)), "3.1.6");
    return *outage;
}

Outage approvedFrom(Outage outage, Time start) {
    outage.end += start - outage.start;
    outage.start = start;
    outage.status = OutageStatus::Approved;
    return outage;
}

class RequestJudge {
public:
    RequestJudge(const Inputs& inputs, Progress progress) : m_inputs(inputs), m_progress(std::move(progress)) {}

    // The network is studied only where the margin holds.
    Outcome<RequestFinding> judge(const Outage& request, Time start) {
        const Outage outage = approvedFrom(request, start);
        const Horizon hours = Horizon::covering({std::max(start, m_inputs.grid.settings.now), outage.end});
        const Outcome<Margins> before = Margins::outlook(m_inputs.grid, hours);
        if (!before)
            return before.problems();
        RequestFinding finding{outage.id};
        if (!outage.resource.isEmpty()) {
            const DatesEffect effect = effectOfDates(*before, request, outage.interval());
            finding.lowestMarginMw = effect.lowestMarginMw;
            if (!effect.keepsMargin())
                return finding;
        }
        std::optional<int> peak;
        for (int t = 0; t < hours.hours; ++t) {
            finding.assumedHours += before->isAssumed(t) ? 1 : 0;
            if (!before->isAssumed(t) && (!peak || before->demandMw()[t] > before->demandMw()[*peak]))
                peak = t;
        }
        if (peak) {
            Inputs with = m_inputs;
            replaceOutage(with.grid, outage);
            const Time hour = hours.at(*peak);
            const Outcome<double> withMw = unmetMw(with, hour);
            const Outcome<double> withoutMw = !withMw                    ? withMw
                                              : *withMw == 0             ? 0.0
                                              : m_unmetMw.contains(hour) ? m_unmetMw[hour]
                                                                         : unmetMw(m_inputs, hour);
            if (!withoutMw)
                return withoutMw.problems();
            if (*withMw > 0)
                m_unmetMw[hour] = *withoutMw;
            finding.addedUnmetMw = std::max(0.0, *withMw - *withoutMw);
        }
        finding.isSafe = finding.addedUnmetMw.value_or(0) < leastHarmMw;
        return finding;
    }

private:
    Outcome<double> unmetMw(const Inputs& inputs, Time hour) const {
        const Outcome<RucTrial> trial = RucTrials(inputs, {hour, 1}).run({}, nullptr, m_progress);
        return trial ? Outcome<double>(trial->unmetMwh()) : trial.problems();
    }

    const Inputs& m_inputs;
    Progress m_progress;
    std::map<Time, double> m_unmetMw; // With no request approved.
};

// Whole days either way, the later first, so that the crew keeps its hours.
Outcome<Done> findNearestStart(const Inputs& inputs, RequestJudge& judge, const Outage& request,
                               RequestFinding& finding) {
    const int searchDays = inputs.rules.get<OutageRules>().rescheduleSearchDays;
    for (int days = 1; days <= searchDays; ++days) {
        for (const int shift : {days, -days}) {
            const Time start = request.start + Hours(24 * shift);
            if (start <= inputs.grid.settings.now)
                continue;
            const Outcome<RequestFinding> there = judge.judge(request, start);
            if (!there)
                return there.problems();
            // Past the forecast nothing says that the network is any better.
            if (there->isSafe && (there->addedUnmetMw || !finding.addedUnmetMw)) {
                finding.nearestStart = start;
                return Done{};
            }
        }
    }
    return Done{};
}

} // namespace

QStringList requestedOutages(const Case& grid) {
    std::map<std::pair<Time, QString>, QString> byStart;
    for (const Outage& outage : Fleet(grid).outages())
        if (outage.status == OutageStatus::Received && outage.end > grid.settings.now)
            byStart[{outage.start, outage.id}] = outage.id;
    QStringList outages;
    for (const auto& [key, id] : byStart)
        outages << id;
    return outages;
}

Outcome<RequestReview> reviewRequests(const Inputs& inputs, const RequestOptions& options, const Progress& progress) {
    const QStringList outages = options.outages.isEmpty() ? requestedOutages(inputs.grid) : options.outages;
    RequestJudge judge(inputs, Progress(progress).part(0, 0));
    RequestReview review;
    for (const QString& id : outages) {
        progress.report(static_cast<double>(review.findings.size()) / static_cast<double>(outages.size()), id);
        const Outcome<Outage> request = requested(inputs.grid, id);
        Outcome<RequestFinding> finding = request ? judge.judge(*request, request->start) : request.problems();
        const Outcome<Done> searched = !finding          ? finding.problems()
                                       : finding->isSafe ? Done{}
                                                         : findNearestStart(inputs, judge, *request, *finding);
        if (progress.cancelled())
            return Problem::cancelled();
        if (!searched)
            return searched.problems();
        review.findings.push_back(*finding);
    }
    return review;
}

QString findingText(const RequestFinding& finding) {
    if (finding.isSafe)
        return finding.addedUnmetMw
                   ? Text::tr("Keeps the margin and the network.")
                   : Text::tr("Past the load forecast: the margin is assumed, and the network is not studied.");
    return finding.addedUnmetMw
               ? Text::tr("Adds %1 of overload or shortfall in its peak hour.").arg(formatMw(*finding.addedUnmetMw))
               : Text::tr("Leaves an hour %1 short of the reserve target.")
                     .arg(formatMw(-finding.lowestMarginMw.value_or(0)));
}

Report requestsReport(const Inputs& inputs, const RequestReview& review) {
    ReportTable table{Text::tr("Outage requests"),
                      {{Text::tr("Outage")},
                       {Text::tr("Equipment")},
                       {QStringLiteral("QSE")},
                       {Text::tr("Start")},
                       {Text::tr("Days"), 1},
                       {Text::tr("Margin (MW)")},
                       {Text::tr("Finding")},
                       {Text::tr("Nearest safe start")}},
                      {},
                      Text::tr("No outage is waiting for approval.")};
    for (const RequestFinding& finding : review.findings) {
        const Outage& outage = *Fleet(inputs.grid).outage(finding.outage);
        table.rows.push_back(
            {{outage.id, outage.branch.isEmpty() ? outage.resource : Text::tr("Branch %1").arg(outage.branch),
              qseOf(inputs.grid, outage.resource), outage.start, hoursBetween(outage.start, outage.end) / 24,
              finding.lowestMarginMw ? Cell(*finding.lowestMarginMw) : Cell(), findingText(finding),
              finding.nearestStart ? Cell(*finding.nearestStart) : Cell()},
             finding.isSafe ? Tone::Normal : Tone::Caution,
             outage.id});
    }
    return {table.title, {Text::tr("Each request is judged alone, against the outages that are in force.")}, {table}};
}

Outcome<Change> approveOutage(const Inputs& inputs, const QString& outage, const std::optional<Time>& start,
                              const QString& why) {
    const Outcome<Outage> request = requested(inputs.grid, outage);
    if (!request)
        return request.problems();
    if (start && *start != request->start && *start <= inputs.grid.settings.now)
        return Problem::badInput(Text::tr("%1 must start after the case's present time, %2.")
                                     .arg(outageText(*request), displayTime(inputs.grid.settings.now)));
    const Outage approved = approvedFrom(*request, start.value_or(request->start));
    if (const RucInstruction* commitment = Fleet(inputs.grid).commitmentDuring(approved.resource, approved.interval()))
        return Problem::refused(Text::tr("%1 commits %2 from %3. Choose other dates, or withdraw it first.")
                                    .arg(commitment->id, approved.resource, spanText(commitment->period())),
                                "5.5.2(2)");
    Change change{inputs.grid, codeOf(Step::ApproveOutage),
                  Text::tr("Approved %1 for %2.").arg(outageText(approved), spanText(approved.interval())),
                  why.trimmed()};
    replaceOutage(change.after, approved);
    if (!change.why.isEmpty())
        return change;
    const Outcome<RequestFinding> finding = RequestJudge(inputs, {}).judge(*request, approved.start);
    if (!finding)
        return finding.problems();
    if (!finding->isSafe)
        return Problem::refused(Text::tr("%1 Choose other dates, or give a reason.").arg(findingText(*finding)),
                                "3.1.6");
    return change;
}

Outcome<Change> rejectOutage(const Inputs& inputs, const QString& outage, const QString& why) {
    Outcome<Outage> request = requested(inputs.grid, outage);
    if (!request)
        return request.problems();
    if (why.trimmed().isEmpty())
        return Problem::refused(Text::tr("Give the reason for the decision."), "3.1.6");
    request->status = OutageStatus::Rejected;
    Change change{inputs.grid, codeOf(Step::RejectOutage), Text::tr("Rejected %1.").arg(outageText(*request)),
                  why.trimmed()};
    replaceOutage(change.after, *request);
    return change;
}

} // namespace nodal
