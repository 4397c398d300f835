#include "core/outage/steps/instructions.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/fleet/links.h"
#include "core/model/resource.h"
#include "core/model/step.h"
#include "core/outage/clocks.h"
#include "core/outage/steps/declaration.h"
#include "core/outage/steps/read_back.h"
#include "core/outage/steps/scheduler.h"
#include "core/scenario/scenario.h"

#include <span>

namespace nodal {
namespace {

// Why any of the outages cannot take an instruction for a problem over `window`.
Problems checkCandidates(const Inputs& inputs, const IssueRequest& request, const Interval& window) {
    const Case& grid = inputs.grid;
    const DeskTerms terms(inputs.rules);
    const auto rules = inputs.rules.get<OutageRules>();
    const Ranking ranking = rankOutages(grid, rules, rules.order, window);
    Problems problems;
    for (const QString& id : request.outages) {
        const Outcome<Outage> outage = resourceOutage(grid, id);
        if (!outage) {
            append(problems, outage.problems());
            continue;
        }
        const OutageDelay* delay = standingDelay(grid, id);
        if (delay && outage->status == OutageStatus::Delayed)
            problems.push_back(
                Problem::refused(Text::tr("%1 is already delayed by %2.").arg(outageText(*outage), delay->id),
                                 terms.section("3.1.6.9(1)")));
        else if (window.start == grid.settings.now && request.until == window.end && outage->isInForce() &&
                 outage->start >= window.end)
            problems.push_back(
                Problem::refused(Text::tr("%1 begins at %2, after the RUC-only period. Extend the period past that.")
                                     .arg(outageText(*outage), displayTime(outage->start)),
                                 terms.section("3.1.6.9(1)")));
        else if (const ExcludedOutage* excluded = findBy(ranking.excluded, &ExcludedOutage::outage, id))
            problems.push_back(
                Problem::refused(Text::tr("%1 cannot take an %2: %3.")
                                     .arg(outageText(*outage), terms.instruction, exclusionText(excluded->reason)),
                                 exclusionSection(excluded->reason, terms)));
        else if (request.until && *request.until <= std::max({outage->start, grid.settings.now, window.start}))
            problems.push_back(
                Problem::badInput(Text::tr("The period for %1 must end after both the outage and the emergency begin.")
                                      .arg(outageText(*outage))));
        for (const Exemption& exemption : grid.rows<Exemption>())
            if (exemption.resource == outage->resource && exemption.state == ExemptionState::Requested &&
                exemption.interval().overlaps(window))
                problems.push_back(Problem::refused(
                    Text::tr("Decide exemption %1 for %2 first.").arg(exemption.id, exemption.resource),
                    terms.section("3.1.6.9(6)")));
    }
    return problems;
}

// Whether the evaluation may stand behind an instruction at all.
std::optional<Problem> checkEvaluation(const Inputs& inputs, const std::optional<OdeResult>& ode,
                                       const QStringList& outages) {
    const DeskTerms terms(inputs.rules);
    if (!ode)
        return Problem::refused(Text::tr("An %1 must follow an %2, and this session has none. Run it first.")
                                    .arg(terms.instruction, terms.study),
                                terms.section("3.1.6.9(1)"));
    const WaitClocks clocks = *waitClocks(inputs);
    Time earliest = outages.isEmpty() ? clocks.earliest() : Time::min();
    for (const QString& id : outages) {
        const Outage* outage = Fleet(inputs.grid).outage(id);
        earliest = std::max(earliest, outage ? clocks.earliestFor(*outage) : clocks.earliest());
    }
    if (std::min(ode->at, inputs.grid.settings.now) < earliest)
        return Problem::refused(
            Text::tr("The %1 of %2 is a preview, from which nothing can be issued. Run it again at or after %3.")
                .arg(terms.study, displayTime(ode->at), displayTime(earliest)),
            inputs.rules.section("outage", "wait_hours"));
    if (!isOdeCurrent(inputs, *ode))
        return Problem::refused(Text::tr("The case has changed since the %1 ran. Run it again.").arg(terms.study),
                                terms.section("3.1.6.9(1)"));
    return std::nullopt;
}

std::optional<Problem> checkStanding(const Case& grid, const DeskTerms& terms) {
    if (isDeclared(grid))
        return std::nullopt;
    return Problem::refused(Text::tr("An %1 needs a standing %2. There is none, or its emergency is over.")
                                .arg(terms.instruction, terms.notice),
                            terms.section("3.1.6.9(2)"));
}

QString nextDelayName(const Case& grid, const DeskTerms& terms) {
    const std::vector<OutageDelay>& delays = Fleet(grid).delays();
    for (size_t number = delays.size() + 1;; ++number)
        if (QString name = terms.instruction + u'-' + QString::number(number); !findBy(delays, &OutageDelay::id, name))
            return name;
}

// Each must be read back again. One that has already run out is followed by a new one, so that the gap stays a gap.
Change extend(const Inputs& inputs, const std::vector<OutageDelay>& delays, Time until, const QString& reason) {
    Change change{inputs.grid, codeOf(Step::ExtendOdi), {}, reason.trimmed()};
    Case& grid = change.after;
    QStringList named;
    for (OutageDelay delay : delays) {
        const bool hasRunOut = delay.end < grid.settings.now;
        delay.end = until;
        delay.state = DelayState::Issued;
        if (hasRunOut) {
            delay.id = nextDelayName(grid, DeskTerms(inputs.rules));
            delay.start = delay.issued = grid.settings.now;
            applyDelay(grid, delay);
        } else {
            extendDelay(grid, delay.id, until);
            replaceDelay(grid, delay);
        }
        logMessage(grid, delay, MessageKind::Issued, instructionWords(grid, delay));
        named << QStringLiteral("%1 (%2)").arg(delay.id, delay.resource);
    }
    change.what =
        Text::tr("Extended %1: only RUC may commit the Resource until %2.").arg(named.join(", "), displayTime(until));
    return change;
}

// Takes from the request the outages whose instructions it would only lengthen.
std::vector<OutageDelay> takeExtensions(const Case& grid, IssueRequest& request, Time until) {
    std::vector<OutageDelay> delays;
    request.outages.removeIf([&](const QString& id) {
        const OutageDelay* delay = standingDelay(grid, id);
        const Outage* outage = Fleet(grid).outage(id);
        if (delay && outage && delay->end < until && outage->status == OutageStatus::Delayed)
            delays.push_back(*delay);
        return !delays.empty() && delays.back().outage == id;
    });
    return delays;
}

// The commitments that the returning outage, or the end of the RUC-only period, leaves with no ground.
QStringList endCommitments(Case& grid, const OutageDelay& delay) {
    const Fleet fleet(grid);
    const Outage& outage = *fleet.outage(delay.outage);
    const Time from = ceilHour(grid.settings.now);
    const bool takesUnit =
        outage.isInForce() && outageMw(grid, outage) >= grid.rows<Resource>()[fleet.rowOf(delay.resource)].hslMw;
    std::vector<RucInstruction> instructions = fleet.rucInstructions();
    QStringList ended;
    for (RucInstruction& each : instructions) {
        const Interval left{std::max(from, each.start), each.period().end};
        if (each.resource != delay.resource || each.action != RucAction::Commit || left.end <= left.start)
            continue;
        const bool restsOnIt = left.overlaps(delay.period()) && each.issued >= delay.issued &&
                               !delayDuring(fleet.delays(), delay.resource, left);
        if (restsOnIt || (takesUnit && left.overlaps(outage.interval()))) {
            each.withdrawn = grid.settings.now;
            ended << each.id;
        }
    }
    if (!ended.isEmpty())
        grid.set(std::move(instructions));
    return ended;
}

Outcome<Change> instruct(const Inputs& inputs, const IssueRequest& request, const Interval& window, Step step) {
    const DeskTerms terms(inputs.rules);
    Change change{inputs.grid, codeOf(step), {}, request.reason.trimmed()};
    Case& grid = change.after;
    QStringList named;
    QStringList followers;
    for (const QString& id : request.outages) {
        const Outage outage = *resourceOutage(grid, id);
        const OutageDelay delay{.id = nextDelayName(grid, terms),
                                .outage = id,
                                .resource = outage.resource,
                                .start = std::max(outage.start, grid.settings.now),
                                .end = request.until.value_or(window.end),
                                .issued = grid.settings.now,
                                .reason = change.why};
        // Worded from the case as it was, so that each instruction has the fleet worked out only once.
        const QString words = instructionWords(inputs.grid, delay);
        followers << applyDelay(grid, delay);
        logMessage(grid, delay, MessageKind::Issued, words);
        named << QStringLiteral("%1 (%2, %3)").arg(delay.id, outageText(outage), formatMw(outageMw(grid, outage)));
    }
    if (terms.isAdopted && step == Step::IssueOdi && instructedOutages(inputs.grid).isEmpty())
        change.what = Text::tr("Announced that OSAs are needed.") + u' ';
    change.what += Text::tr("Issued %1. Each outage is delayed, and only RUC may commit its Resource until %2.")
                       .arg(named.join(", "), displayTime(request.until.value_or(window.end))) +
                   followersText(followers);
    Problems warnings;
    const OutageLinks links(inputs.grid);
    const QSet<QString> moved = outageSet(request.outages + followers);
    for (const QStringList& cycle : links.cycles())
        if (moved.intersects(outageSet(cycle)))
            warnings.push_back(Problem::warning(linkCycleText(cycle)));
    return {change, warnings};
}

QString selectedText(const Inputs& inputs, const OdeResult& ode) {
    return Text::tr("Selected in ranked order by the %1 of %2.")
        .arg(DeskTerms(inputs.rules).study, displayTime(ode.at));
}

struct Departure {
    QStringList skipped;    // Picks that rank before one of the outages.
    QStringList unselected; // Outages that are no picks.
};

Departure departureOf(const Case& grid, const OdeResult& ode, const QStringList& outages) {
    Departure departure{.unselected = outages};
    QStringList passed;
    const QStringList picks = pendingPicks(grid, ode);
    for (const QString& id : outageIds(ode.ranked)) {
        if (outages.contains(id))
            departure.skipped << std::exchange(passed, {});
        else if (picks.contains(id))
            passed << id;
    }
    departure.unselected.removeIf([&picks](const QString& id) { return picks.contains(id); });
    return departure;
}

// The operator's reason goes on each exception, and the picks keep the evaluation's.
void recordExceptions(const Inputs& inputs, const OdeResult& ode, const IssueRequest& request, Case& after) {
    const Departure departure = departureOf(inputs.grid, ode, request.outages);
    if (departure.skipped.isEmpty() && departure.unselected.isEmpty())
        return;
    std::vector<SparedOutage> spared = after.rows<SparedOutage>();
    for (const QString& id : departure.skipped)
        spared.push_back({id, after.settings.now, request.reason.trimmed()});
    after.set(std::move(spared));
    const QStringList ranking = outageIds(ode.ranked);
    std::vector<OutageDelay> delays = Fleet(after).delays();
    for (OutageDelay& delay : std::span(delays).last(request.outages.size())) {
        QStringList jumped = ranking.mid(0, std::max<qsizetype>(0, ranking.indexOf(delay.outage)));
        jumped.removeIf([&](const QString& id) { return standingDelay(after, id); });
        if (!departure.unselected.contains(delay.outage))
            delay.reason = selectedText(inputs, ode);
        else if (!jumped.isEmpty())
            delay.reason = Text::tr("%1 (rank %2, taken ahead of %3)")
                               .arg(delay.reason, QString::number(ranking.indexOf(delay.outage) + 1), listSome(jumped));
    }
    after.set(std::move(delays));
}

// A Resource with no site of its own stands at its bus, or else alone.
QString siteKey(const Case& grid, const QString& name) {
    const Resource& resource = *findBy(grid.rows<Resource>(), &Resource::name, name);
    const QString place = resource.bus ? "bus " + QString::number(*resource.bus) : "unit " + name;
    return resource.qse + u'\n' + (resource.site.isEmpty() ? place : "site " + resource.site);
}

std::optional<Problem> checkLocalScope(const Inputs& inputs, const QStringList& outages, const QString& section) {
    const Case& grid = inputs.grid;
    if (DeskTerms(inputs.rules).isAdopted) {
        QSet<QString> sites;
        for (const QString& id : outages)
            sites.insert(siteKey(grid, resourceOutage(grid, id)->resource));
        if (sites.size() > 1)
            return Problem::refused(Text::tr("Without an OAE, OSAs may go only to one QSE's outages at one site."),
                                    section);
        return std::nullopt;
    }
    if (outages.size() > 1)
        return Problem::refused(Text::tr("Without an ODE, only a single Resource outage may be delayed."), section);
    const Outcome<Margins> margins = emergencyMargins(grid);
    if (!margins)
        return margins.problems().front();
    if (const double left = worstShortfallMw(margins->marginMw(outageSet(outages))); left > 0)
        return Problem::refused(
            Text::tr("This one delay would leave the system %1 short, so it does not resolve the problem. Run an ODE.")
                .arg(formatMw(left, 1)),
            section);
    return std::nullopt;
}

} // namespace

QStringList pendingPicks(const Case& grid, const OdeResult& ode) {
    QSet<QString> settled = outageSet(instructedOutages(grid) + sparedOutages(grid).keys());
    const std::vector<OutageDelay>& delays = Fleet(grid).delays();
    for (qsizetype i = ode.instructionsBefore; i >= 0 && i < std::ssize(delays); ++i)
        settled.insert(delays[i].outage);
    QStringList picks = ode.selected;
    picks.removeIf([&settled](const QString& id) { return settled.contains(id); });
    return picks;
}

QString departureFromOrder(const Case& grid, const OdeResult& ode, const QStringList& outages) {
    const Departure departure = departureOf(grid, ode, outages);
    QStringList sentences;
    if (!departure.skipped.isEmpty())
        sentences << Text::tr("Ranked earlier and skipped: %1.").arg(listSome(departure.skipped));
    if (!departure.unselected.isEmpty())
        sentences << Text::tr("Not selected by the evaluation: %1.").arg(listSome(departure.unselected));
    return sentences.join(u' ');
}

std::vector<OutageDelay> outgrownDelays(const Case& grid) {
    const std::vector<Declaration> versions = declarationVersions(grid);
    std::vector<OutageDelay> delays;
    for (const QString& id : isDeclared(grid) ? instructedOutages(grid) : QStringList()) {
        const OutageDelay& delay = *standingDelay(grid, id);
        const Outage* outage = Fleet(grid).outage(id);
        const bool hasGrown = std::ranges::any_of(versions, [&delay](const Declaration& version) {
            return version.seeksMore && version.at >= delay.issued && version.end > delay.end;
        });
        if (hasGrown && delay.end < grid.settings.emergency->end && outage && outage->status == OutageStatus::Delayed &&
            outage->end > delay.end)
            delays.push_back(delay);
    }
    return delays;
}

QString extensionAdvice(const Inputs& inputs) {
    QStringList names;
    for (const OutageDelay& delay : outgrownDelays(inputs.grid))
        names << delay.id;
    if (names.isEmpty())
        return {};
    return Text::tr("These instructions end before the emergency now does: %1. Issue them again to extend them to %2.")
        .arg(listSome(names), displayTime(inputs.grid.settings.emergency->end));
}

Outcome<Change> issueDelays(const Inputs& inputs, const std::optional<OdeResult>& ode, const IssueRequest& request) {
    if (const std::optional<Problem> refusal = whyOnlyAWhatIf(inputs))
        return *refusal;
    const Case& grid = inputs.grid;
    const DeskTerms terms(inputs.rules);
    IssueRequest asked = request;
    asked.outages.removeDuplicates();
    if (const std::optional<Problem> problem = checkStanding(grid, terms))
        return *problem;
    if (asked.outages.isEmpty()) {
        for (const OutageDelay& delay : outgrownDelays(grid))
            asked.outages << delay.outage;
        if (ode && (asked.outages.isEmpty() || isOdeCurrent(inputs, *ode)))
            asked.outages << pendingPicks(grid, *ode);
    }
    const Time until = asked.until.value_or(grid.settings.emergency->end);
    const std::vector<OutageDelay> longer = takeExtensions(grid, asked, until);
    if (const Time earliest = waitClocks(inputs)->notice.value_or(Time());
        !longer.empty() && grid.settings.now < earliest)
        return Problem::refused(Text::tr("No instruction can be extended before %1.").arg(displayTime(earliest)),
                                inputs.rules.section("outage", "growth_notice_hours"));
    if (!longer.empty() && asked.outages.isEmpty())
        return extend(inputs, longer, until, asked.reason);
    if (const std::optional<Problem> problem = checkEvaluation(inputs, ode, asked.outages))
        return *problem;
    if (asked.outages.isEmpty())
        return Problem::refused(Text::tr("The %1 selects no outage that is still to be delayed.").arg(terms.study),
                                terms.section("3.1.6.9(2)"));
    const Interval window = grid.settings.emergency->interval();
    if (const Problems problems = checkCandidates(inputs, asked, window); !problems.empty())
        return problems;

    QString departure = departureFromOrder(grid, *ode, asked.outages);
    if (const RankOrder ruled = inputs.rules.get<OutageRules>().order; ode->order != ruled)
        departure = Text::tr("The evaluation did not use the order that the rules set.");
    if (!departure.isEmpty() && asked.reason.trimmed().isEmpty())
        return Problem::refused(Text::tr("Leaving the ranked order needs a reason. %1").arg(departure),
                                inputs.rules.section("outage", "order"));
    if (asked.reason.trimmed().isEmpty())
        asked.reason = selectedText(inputs, *ode);
    Outcome<Change> change = instruct(inputs, asked, window, Step::IssueOdi);
    recordExceptions(inputs, *ode, asked, change->after);
    if (!departure.isEmpty())
        change->what += u' ' + departure;
    if (!longer.empty()) {
        const Change extended = extend({change->after, inputs.rules}, longer, until, asked.reason);
        change->after = extended.after;
        change->what += u' ' + extended.what;
    }
    Problems warnings = change.problems();
    if (const QString advice = updateAdvice({change->after, inputs.rules}); !advice.isEmpty())
        warnings.push_back(Problem::warning(advice));
    return {*change, warnings};
}

Outcome<Change> issueLocalDelays(const Inputs& inputs, const IssueRequest& request) {
    if (const std::optional<Problem> refusal = whyOnlyAWhatIf(inputs))
        return *refusal;
    const Case& grid = inputs.grid;
    const DeskTerms terms(inputs.rules);
    const QString section = terms.section("3.1.4.6(1)(e)", "3.1.4.6");
    IssueRequest asked = request;
    asked.outages.removeDuplicates();
    if (asked.outages.isEmpty())
        return Problem::badInput(Text::tr("Name the outage to delay."));
    if (const std::optional<Problem> problem = checkStanding(grid, terms); problem && !terms.isAdopted)
        return *problem;
    if (asked.reason.trimmed().isEmpty())
        return Problem::refused(Text::tr("Describe the localised problem that this delay resolves."), section);
    // The adopted shortcut needs no AAN, so its window may come from the instruction alone.
    const std::optional<Emergency>& emergency = grid.settings.emergency;
    const bool usesEmergency = emergency && grid.settings.now < emergency->end && !(terms.isAdopted && asked.until);
    if (!usesEmergency && !asked.until)
        return Problem::badInput(Text::tr("The case has no emergency ahead, so say when the OSA Period ends."));
    const Interval window = usesEmergency ? emergency->interval() : Interval{grid.settings.now, *asked.until};
    if (const Problems problems = checkCandidates(inputs, asked, window); !problems.empty())
        return problems;
    if (const std::optional<Problem> problem = checkLocalScope(inputs, asked.outages, section))
        return *problem;
    Outcome<Change> change = instruct(inputs, asked, window, Step::IssueLocal);
    change->what += u' ' + Text::tr("The problem is localised, so no %1 was run.").arg(terms.study);
    return change;
}

Outcome<Change> withdrawDelays(const Inputs& inputs, const QStringList& instructions, const QString& reason) {
    if (reason.trimmed().isEmpty())
        return Problem::badInput(Text::tr("Give the reason for the withdrawal."));
    Change change{inputs.grid, codeOf(Step::WithdrawOdi), {}, reason.trimmed()};
    Case& grid = change.after;
    QStringList sentences;
    for (const QString& name : instructions) {
        Outcome<OutageDelay> delay = findDelay(grid, name);
        if (!delay)
            return delay.problems();
        if (!delay->stands() || delay->end <= grid.settings.now)
            return Problem::refused(Text::tr("%1 has already been withdrawn, or its period is over.").arg(delay->id),
                                    DeskTerms(inputs.rules).section("3.1.6.9(1)"));
        revertDelay(grid, *delay, grid.settings.now);
        logMessage(grid, *delay, MessageKind::Withdrawn, delay->id + " is withdrawn: " + change.why);
        const Outage outage = *resourceOutage(grid, delay->outage);
        sentences
            << (outage.isInForce()
                    ? Text::tr("Withdrew %1. Outage %2 stands for %3.")
                          .arg(delay->id, outageText(outage), spanText(outage.interval()))
                    : Text::tr("Withdrew %1. Outage %2 still needs new dates.").arg(delay->id, outageText(outage)));
        if (const QStringList ended = endCommitments(grid, *delay); !ended.isEmpty())
            sentences << Text::tr("RUC commitments that end with it: %1.").arg(ended.join(", "));
    }
    if (sentences.isEmpty())
        return Problem::badInput(Text::tr("Name an instruction."));
    change.what = sentences.join(u' ');
    return change;
}

Outcome<OutageDelay> findDelay(const Case& grid, const QString& name) {
    const OutageDelay* delay = findBy(Fleet(grid).delays(), &OutageDelay::id, name);
    if (!delay)
        delay = standingDelay(grid, name);
    if (!delay)
        return Problem::badInput(Text::tr("The case has no instruction named %1.").arg(name));
    if (const Outcome<Outage> outage = resourceOutage(grid, delay->outage); !outage)
        return outage.problems();
    return *delay;
}

void replaceDelay(Case& grid, const OutageDelay& delay) {
    std::vector<OutageDelay> delays = Fleet(grid).delays();
    *findBy(delays, &OutageDelay::id, delay.id) = delay;
    grid.set(std::move(delays));
}

QString followersText(const QStringList& followers) {
    return followers.isEmpty() ? QString()
                               : u' ' + Text::tr("Linked transmission outages follow: %1.").arg(followers.join(", "));
}

} // namespace nodal
