#include "core/outage/steps/instructions.h"

#include "core/base/text.h"
#include "core/fleet/links.h"
#include "core/model/cop_editing.h"
#include "core/model/resource.h"
#include "core/outage/clocks.h"
#include "core/outage/steps/declaration.h"
#include "core/outage/steps/read_back.h"
#include "core/outage/steps/scheduler.h"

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
        const Outage* outage = findBy(inputs.grid.rows<Outage>(), &Outage::id, id);
        earliest = std::max(earliest, outage ? clocks.earliestFor(*outage) : clocks.earliest());
    }
    if (std::min(ode->at, inputs.grid.settings.now) < earliest)
        return Problem::refused(
            Text::tr("The %1 of %2 is a preview, from which nothing can be issued. Run it again at or after %3.")
                .arg(terms.study, displayTime(ode->at), displayTime(earliest)),
            inputs.rules.section("outage", "wait_hours"));
    if (ode->basis != odeBasis(inputs))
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

Outcome<Change> instruct(const Inputs& inputs, const IssueRequest& request, const Interval& window,
                         const QString& action) {
    const DeskTerms terms(inputs.rules);
    Change change{inputs.grid, action, {}, request.reason.trimmed()};
    Case& grid = change.after;
    QStringList named;
    QStringList followers;
    size_t number = grid.rows<OutageDelay>().size();
    editCopOf(grid, resourcesOf(grid, request.outages), [&] {
        for (const QString& id : request.outages) {
            const Outage outage = *resourceOutage(grid, id);
            OutageDelay delay{{},
                              id,
                              outage.resource,
                              std::max(outage.start, grid.settings.now),
                              request.until.value_or(window.end),
                              grid.settings.now};
            delay.reason = change.why;
            while (delay.id.isEmpty() || findBy(grid.rows<OutageDelay>(), &OutageDelay::id, delay.id))
                delay.id = terms.instruction + u'-' + QString::number(++number);
            followers << applyDelay(grid, delay);
            logMessage(grid, delay, MessageKind::Issued, instructionWords(grid, delay));
            named << QStringLiteral("%1 (%2, %3)").arg(delay.id, outageText(outage), formatMw(outageMw(grid, outage)));
        }
    });
    if (terms.isAdopted && action == "issue_odi" && instructedOutages(inputs.grid).isEmpty())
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
    const QSet<QString> instructed = outageSet(instructedOutages(grid));
    QStringList picks = ode.selected;
    picks.removeIf([&instructed](const QString& id) { return instructed.contains(id); });
    return picks;
}

QString departureFromOrder(const Case& grid, const OdeResult& ode, const QStringList& outages) {
    QStringList unselected = outages;
    QStringList skipped;
    QStringList passed;
    for (const QString& pick : pendingPicks(grid, ode)) {
        if (unselected.removeAll(pick) > 0)
            skipped << std::exchange(passed, {});
        else
            passed << pick;
    }
    QStringList sentences;
    if (!skipped.isEmpty())
        sentences << Text::tr("Ranked earlier and skipped: %1.").arg(listSome(skipped));
    if (!unselected.isEmpty())
        sentences << Text::tr("Not selected by the evaluation: %1.").arg(listSome(unselected));
    return sentences.join(u' ');
}

Outcome<Change> issueDelays(const Inputs& inputs, const std::optional<OdeResult>& ode, const IssueRequest& request) {
    const Case& grid = inputs.grid;
    const DeskTerms terms(inputs.rules);
    IssueRequest asked = request;
    asked.outages.removeDuplicates();
    if (asked.outages.isEmpty() && ode)
        asked.outages = pendingPicks(grid, *ode);
    if (const std::optional<Problem> problem = checkStanding(grid, terms))
        return *problem;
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
        asked.reason = Text::tr("Selected in ranked order by the %1 of %2.").arg(terms.study, displayTime(ode->at));
    Outcome<Change> change = instruct(inputs, asked, window, "issue_odi");
    if (!departure.isEmpty())
        change->what += u' ' + departure;
    return change;
}

Outcome<Change> issueLocalDelays(const Inputs& inputs, const IssueRequest& request) {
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
    Outcome<Change> change = instruct(inputs, asked, window, "issue_local");
    change->what += u' ' + Text::tr("The problem is localised, so no %1 was run.").arg(terms.study);
    return change;
}

Outcome<Change> withdrawDelays(const Inputs& inputs, const QStringList& instructions, const QString& reason) {
    if (reason.trimmed().isEmpty())
        return Problem::badInput(Text::tr("Give the reason for the withdrawal."));
    Change change{inputs.grid, "withdraw_odi", {}, reason.trimmed()};
    Case& grid = change.after;
    QStringList sentences;
    for (const QString& name : instructions) {
        Outcome<OutageDelay> delay = findDelay(grid, name);
        if (!delay)
            return delay.problems();
        if (!delay->stands() || delay->end <= grid.settings.now)
            return Problem::refused(Text::tr("%1 has already been withdrawn, or its period is over.").arg(delay->id),
                                    DeskTerms(inputs.rules).section("3.1.6.9(1)"));
        delay->state = DelayState::Withdrawn;
        delay->withdrawn = grid.settings.now;
        replaceDelay(grid, *delay);
        revertDelay(grid, *delay, grid.settings.now);
        logMessage(grid, *delay, MessageKind::Withdrawn, delay->id + " is withdrawn: " + change.why);
        const Outage outage = *resourceOutage(grid, delay->outage);
        sentences
            << (outage.isInForce()
                    ? Text::tr("Withdrew %1. Outage %2 stands for %3.")
                          .arg(delay->id, outageText(outage), spanText(outage.interval()))
                    : Text::tr("Withdrew %1. Outage %2 still needs new dates.").arg(delay->id, outageText(outage)));
    }
    if (sentences.isEmpty())
        return Problem::badInput(Text::tr("Name an instruction."));
    change.what = sentences.join(u' ');
    return change;
}

Outcome<OutageDelay> findDelay(const Case& grid, const QString& name) {
    const OutageDelay* delay = findBy(grid.rows<OutageDelay>(), &OutageDelay::id, name);
    if (!delay)
        delay = standingDelay(grid, name);
    if (!delay)
        return Problem::badInput(Text::tr("The case has no instruction named %1.").arg(name));
    if (const Outcome<Outage> outage = resourceOutage(grid, delay->outage); !outage)
        return outage.problems();
    return *delay;
}

void replaceDelay(Case& grid, const OutageDelay& delay) {
    std::vector<OutageDelay> delays = grid.rows<OutageDelay>();
    *findBy(delays, &OutageDelay::id, delay.id) = delay;
    grid.set(std::move(delays));
}

QString followersText(const QStringList& followers) {
    return followers.isEmpty() ? QString()
                               : u' ' + Text::tr("Linked transmission outages follow: %1.").arg(followers.join(", "));
}

} // namespace nodal
