#include "core/ruc/report/ruc_sentences.h"

#include "core/base/text.h"
#include "core/network/hourly_network.h"

namespace nodal {
namespace {

QString someMw(double mw) {
    return formatMw(mw, std::abs(mw) < 10 ? 1 : 0);
}

QString commitmentNeed(const Case& grid, const RucResult& result, const RucRecommendation& made) {
    const QString hour = rucHourText(result.horizon().at(made.hour));
    if (made.limit)
        return Text::tr("At %1 it takes %2 off %3.").arg(hour, someMw(made.needMw), rucLimitText(grid, *made.limit));
    if (made.needMw >= rucToleranceMw)
        return Text::tr("Without it the system would be %1 short at %2.").arg(someMw(made.needMw), hour);
    if (made.service && made.serviceMw >= rucToleranceMw)
        return Text::tr("At %1 it gives %2 of %3, which would otherwise be short.")
            .arg(hour, someMw(made.serviceMw), serviceName(*made.service));
    if (made.service)
        return Text::tr("At %1 its energy frees other Resources to give %2.").arg(hour, serviceName(*made.service));
    const RucSchedule& schedule = result.resources.at(made.resource);
    if (schedule.standingAt(made.hour) == Standing::KeptOn)
        return Text::tr("This what-if keeps it on; the system does not need it.");
    if (!made.nextConfiguration.isEmpty())
        return Text::tr("Its train runs it on its way to or from %1.").arg(made.nextConfiguration);
    if (made.isFromWruc)
        return Text::tr("The system no longer needs it for capacity or for a limit.");
    if (!made.warmth || schedule.mw.at(made.hour) < std::max(made.mw / 2, 1.0))
        return Text::tr("It is on to keep a minimum up or down time, or to save a restart; its tightest hour is %1.")
            .arg(hour);
    return Text::
        tr("At %1 it gives %2 that other committed capacity cannot deliver, because of ramps or transmission limits.")
            .arg(hour, someMw(schedule.mw.at(made.hour)));
}

QString whyUnavailable(const Inputs& inputs, Standing standing, const Resource* resource, const QString& hour) {
    if (standing == Standing::TooLate && resource)
        return Text::tr("An instruction at %1 is too late for %2: a start takes up to %3 h.")
            .arg(rucHourText(inputs.grid.settings.now), hour, exactNumber(resource->coldStartH));
    if (standing == Standing::EmergencyOnly)
        return Text::tr("Its status at %1 is EMR, which RUC may not commit (5.5.2(6)).").arg(hour);
    if (standing == Standing::Available || standing == Standing::OtherConfiguration)
        return Text::tr("At %1 its train runs in another configuration.").arg(hour);
    return Text::tr("Not available at %1: %2.").arg(hour, standingName(standing));
}

QString reliefText(const RucResult& result, int hour, const RucRelief& relief) {
    if (!relief.branch.isEmpty())
        return Text::tr("outage %1 of branch %2 (%3)").arg(relief.outage, relief.branch, someMw(relief.mw));
    if (!relief.outage.isEmpty())
        return Text::tr("outage %1 of %2 (%3)").arg(relief.outage, relief.resource, someMw(relief.mw));
    return QStringLiteral("%1 (%2, %3)")
        .arg(relief.resource, someMw(relief.mw), standingName(result.resources.at(relief.resource).standingAt(hour)));
}

} // namespace

QString standingName(Standing standing) {
    switch (standing) {
    case Standing::Available:
        return Text::tr("Off-Line and available");
    case Standing::SelfCommitted:
        return Text::tr("Self-committed");
    case Standing::RucCommitted:
        return Text::tr("Committed by an earlier RUC");
    case Standing::WrucInstructed:
        return Text::tr("Instructed by WRUC");
    case Standing::QuickStart:
        return Text::tr("Quick start (OFFQS)");
    case Standing::KeptOn:
        return Text::tr("Kept on by this what-if");
    case Standing::KeptOff:
        return Text::tr("Kept off by this what-if");
    case Standing::TooLate:
        return Text::tr("Too late to start");
    case Standing::Out:
        return Text::tr("On outage");
    case Standing::EmergencyOnly:
        return Text::tr("Emergency only (EMR)");
    case Standing::Decommitted:
        return Text::tr("Decommitted");
    case Standing::CutOff:
        return Text::tr("Cut off from the grid");
    case Standing::OtherConfiguration:
        return Text::tr("Its train is in another configuration");
    case Standing::Storage:
        return Text::tr("Storage");
    }
    return {};
}

QString rucHourText(Time time) {
    return displayTime(time).mid(5);
}

QString rucLimitText(const Case& grid, const RucLimit& limit) {
    return describeLimit(grid.network.get(), limit.kind, limit.branch, limit.contingency.value_or(QString()));
}

QString warmthName(std::optional<Warmth> warmth) {
    const std::array names{Text::tr("Hot"), Text::tr("Intermediate"), Text::tr("Cold")};
    return warmth ? names.at(static_cast<size_t>(*warmth)) : Text::tr("Running");
}

QString whyRecommended(const Case& grid, const RucResult& result, const RucRecommendation& recommendation) {
    QStringList sentences;
    if (recommendation.action == RucAction::Commit) {
        if (recommendation.isFromWruc)
            sentences << Text::tr("WRUC instructed it, and its QSE has not self-committed it (5.1(14)).");
        sentences << commitmentNeed(grid, result, recommendation);
        if (!recommendation.fromConfiguration.isEmpty())
            sentences << Text::tr("It takes the place of %1.").arg(recommendation.fromConfiguration);
        if (recommendation.reason == RucReason::OutageEmergency)
            sentences << Text::tr("Its outage was delayed by instruction.");
        return sentences.join(u' ');
    }
    if (recommendation.limit)
        sentences << commitmentNeed(grid, result, recommendation);
    sentences << (recommendation.action == RucAction::ReleaseAs
                      ? Text::tr("No commitment or redispatch resolves the overload; its QSE must replace the capacity "
                                 "(5.5.2(8)).")
                      : Text::tr(
                            "No commitment, redispatch or release of AS capacity resolves the overload (5.5.2(2))."));
    return sentences.join(u' ');
}

QString whyPassedOver(const Inputs& inputs, const RucResult& result, const PassedOver& passed) {
    const QString hour = rucHourText(result.horizon().at(passed.hour));
    const Resource* resource = findBy(inputs.grid.rows<Resource>(), &Resource::name, passed.resource);
    if (passed.cause == PassCause::Unavailable)
        return whyUnavailable(inputs, result.resources.at(passed.resource).standingAt(passed.hour), resource, hour);
    if (passed.cause == PassCause::MinDownTime)
        return Text::tr("At %1 it is still within its minimum down time of %2 h.")
            .arg(hour, exactNumber(resource ? resource->minDownH : 0));
    if (passed.cause == PassCause::WorsensLimit && passed.limit)
        return Text::tr("At %1, %2% of its output would add to %3, which is at its limit.")
            .arg(hour, formatNumber(100 * passed.shiftFactor), rucLimitText(inputs.grid, *passed.limit));
    if (passed.mw < rucToleranceMw)
        return Text::tr("At %1 it has no capacity to give.").arg(hour);
    if (passed.cause == PassCause::NotNeeded)
        return Text::tr("It is not needed: capacity that is already committed covers even %1, its tightest hour.")
            .arg(hour);
    if (result.shortfallMw.at(passed.hour) >= rucToleranceMw)
        return Text::tr("Its shortest run would cost %1 for %2 at %3. That is more than the shortfall it could remove, "
                        "or its minimum times or LSL do not fit.")
            .arg(formatDollars(passed.runCost, 0), someMw(passed.mw), hour);
    return Text::tr("Its shortest run would cost %1 for %2 (%3 a MW). The search found no cheaper way to meet the need "
                    "at %4 with it.")
        .arg(formatDollars(passed.runCost, 0), someMw(passed.mw), formatDollars(passed.runCost / passed.mw, 0), hour);
}

QString violationSentence(const Case& grid, const RucResult& result, const RucViolation& violation) {
    const QString hour = rucHourText(result.horizon().at(violation.hour));
    QStringList sentences;
    sentences << (violation.limit ? Text::tr("At %1, %2 is %3 over its limit of %4.")
                                        .arg(hour, rucLimitText(grid, *violation.limit), someMw(violation.mw),
                                             someMw(violation.limit->limitMw))
                                  : Text::tr("At %1, %2 of load cannot be served.").arg(hour, someMw(violation.mw)));
    for (const RucIsland& island : result.islands)
        if (!violation.limit && island.hour == violation.hour && island.unservedMw >= rucToleranceMw)
            sentences << Text::tr("%1 of it is in the island at %2.").arg(someMw(island.unservedMw), island.name);
    if (violation.shedFor)
        sentences
            << Text::tr("The case's penalties shed load to relieve %1.").arg(rucLimitText(grid, *violation.shedFor));
    QStringList relief;
    for (const RucRelief& each : violation.relief)
        relief << reliefText(result, violation.hour, each);
    sentences
        << (relief.isEmpty()
                ? Text::tr(
                      "No idle unit that can still start would relieve it, nor any outage that can still be delayed.")
                : Text::tr("It would be relieved by delaying or starting: %1.").arg(relief.join("; ")));
    return sentences.join(u' ');
}

QString rucUnsearchedText(const RucResult& result) {
    return Text::tr("The study stopped before it had searched the hours from %1. They are filled in merit order, with "
                    "no regard for limits or reserves: allow more time before acting on them.")
        .arg(rucHourText(result.horizon().at(result.hours - result.unsearchedHours)));
}

QString rucSecurityText(const RucResult& result) {
    QStringList sentences;
    if (result.unsearchedHours > 0)
        sentences << rucUnsearchedText(result);
    const auto shortHours = std::count_if(result.shortfallMw.begin(), result.shortfallMw.end(),
                                          [](double mw) { return mw >= rucToleranceMw; });
    if (shortHours > 0)
        sentences << Text::tr("Short by up to %1, for %2 h.").arg(someMw(result.worstShortfallMw())).arg(shortHours);
    if (result.worstOverloadMw() >= rucToleranceMw)
        sentences << Text::tr("Overloads of up to %1 remain.").arg(someMw(result.worstOverloadMw()));
    if (result.isSecure())
        sentences << Text::tr("No shortfall and no overload.");
    return sentences.join(u' ');
}

QString rucHeadline(const RucResult& result) {
    return rucSecurityText(result) + u' ' +
           (result.commitments.empty() ? Text::tr("No commitment is recommended.")
                                       : Text::tr("Commitments recommended: %1.").arg(result.commitments.size()));
}

QString rucQuality(const RucResult& result) {
    QString text = result.objective - result.cost < 0.005
                       ? Text::tr("Cost %1.").arg(formatDollars(result.cost))
                       : Text::tr("Cost %1, and %2 with penalties.")
                             .arg(formatDollars(result.cost), formatDollars(result.objective));
    const QString gap = formatNumber(100 * result.gap, 2);
    if (!std::isfinite(result.lowerBound))
        text += u' ' + Text::tr("No bound was proved.");
    else if (result.hasPriority)
        text += u' ' + Text::tr("Resources with an ODI are chosen first (5.1(15)(b)); the gap is then %1%.").arg(gap);
    else
        text += u' ' + Text::tr("No schedule is below %1: a gap of %2%.").arg(formatDollars(result.lowerBound), gap);
    if (result.end == CommitmentEnd::TimeLimit)
        text += u' ' + Text::tr("The time limit ended the search; this is the best checked schedule.");
    if (result.end == CommitmentEnd::Cancelled)
        text += u' ' + Text::tr("The search was cancelled; this is the best checked schedule.");
    if (result.end == CommitmentEnd::SolverFailed)
        text +=
            u' ' +
            Text::tr("The solver failed before the search had ended, so this is only the best schedule found by then.");
    return text;
}

} // namespace nodal
