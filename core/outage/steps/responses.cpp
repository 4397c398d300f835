#include "core/outage/steps/responses.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/resource.h"
#include "core/model/step.h"
#include "core/outage/clocks.h"
#include "core/outage/steps/declaration.h"
#include "core/outage/steps/instructions.h"
#include "core/outage/steps/reschedule.h"
#include "core/outage/steps/scheduler.h"

namespace nodal {
namespace {

Problem notYetDeclared(const DeskTerms& terms) {
    return Problem::refused(Text::tr("QSEs respond to a standing %1, and there is none.").arg(terms.notice),
                            terms.section("3.1.4.6(1)"));
}

Outcome<Outage> movableByQse(const Inputs& inputs, const std::optional<OdeResult>& ode, const QString& id) {
    const Case& grid = inputs.grid;
    const DeskTerms terms(inputs.rules);
    Outcome<Outage> outage = resourceOutage(grid, id);
    if (!outage)
        return outage;
    const QString section = terms.section("3.1.4.6(3)");
    if (!isDeclared(grid))
        return notYetDeclared(terms);
    const auto wasIssued = [&grid](const QString& other) {
        return standingDelay(grid, other)->issued <= grid.settings.now;
    };
    if (terms.isAdopted && std::ranges::any_of(instructedOutages(grid), wasIssued))
        return Problem::refused(Text::tr("OSAs have been announced, so QSEs may no longer change outages themselves."),
                                section);
    if (!terms.isAdopted && odeHasBegun(grid, ode))
        return Problem::refused(
            Text::tr(
                "Voluntary moves come before the ODE, which ran at %1. Updating the declaration opens a new round.")
                .arg(displayTime(ode->at)),
            section);
    if (outage->type == OutageType::Forced || !outage->isInForce())
        return Problem::refused(Text::tr("%1 is forced, or neither accepted nor approved, so there is nothing to move.")
                                    .arg(outageText(*outage)),
                                section);
    if (outage->start <= grid.settings.now)
        return Problem::refused(Text::tr("%1 has already begun.").arg(outageText(*outage)), section);
    return outage;
}

QString exemptionPhrase(const Exemption& exemption) {
    return Text::tr("%1 for %2, %3").arg(exemption.id, exemption.resource, spanText(exemption.interval()));
}

std::optional<Problem> exemptionsClosed(const Inputs& inputs, const std::optional<OdeResult>& ode) {
    const DeskTerms terms(inputs.rules);
    if (!isDeclared(inputs.grid))
        return notYetDeclared(terms);
    const Time earliest = waitClocks(inputs)->earliest();
    if (terms.isAdopted && inputs.grid.settings.now >= earliest)
        return Problem::refused(
            Text::tr("A QSE must give notice before the earliest OSA time, which was %1.").arg(displayTime(earliest)),
            "3.1.6.9");
    if (!terms.isAdopted && odeHasBegun(inputs.grid, ode))
        return Problem::refused(Text::tr("An exemption is requested before the ODE, which ran at %1. Updating the "
                                         "declaration opens a new round.")
                                    .arg(displayTime(ode->at)),
                                "3.1.6.9(6)");
    return std::nullopt;
}

} // namespace

Outcome<Change> delayVoluntarily(const Inputs& inputs, const std::optional<OdeResult>& ode, const QString& outage,
                                 const std::optional<Time>& newStart, const QString& why) {
    const Outcome<Outage> moved = movableByQse(inputs, ode, outage);
    if (!moved)
        return moved.problems();
    Inputs after = inputs;
    const QStringList followers = liftOutage(after.grid, *moved, OutageStatus::Delayed, {});
    Change change{after.grid, codeOf(Step::DelayVoluntarily),
                  Text::tr("The QSE delayed outage %1 of its own accord.").arg(outageText(*moved)) +
                      followersText(followers),
                  why};
    if (!newStart)
        return change;
    const Outcome<Change> placed = rescheduleOutages(after, {{outage, *newStart}}, why);
    if (!placed)
        return placed.problems();
    change.after = placed->after;
    change.what += u' ' + placed->what;
    return {change, placed.problems()};
}

Outcome<Change> cancelVoluntarily(const Inputs& inputs, const std::optional<OdeResult>& ode, const QString& outage,
                                  const QString& why) {
    const Outcome<Outage> moved = movableByQse(inputs, ode, outage);
    if (!moved)
        return moved.problems();
    Case after = inputs.grid;
    const QStringList followers = liftOutage(after, *moved, OutageStatus::Cancelled, {});
    return Change{after, codeOf(Step::CancelVoluntarily),
                  Text::tr("The QSE cancelled outage %1 of its own accord.").arg(outageText(*moved)) +
                      followersText(followers),
                  why};
}

Outcome<Change> requestExemption(const Inputs& inputs, const std::optional<OdeResult>& ode, const QString& resource,
                                 const QString& reason, const std::optional<Time>& start,
                                 const std::optional<Time>& end) {
    Case after = inputs.grid;
    const QString section = inputs.rules.section("outage", "exemption_needs_approval");
    if (!findBy(after.rows<Resource>(), &Resource::name, resource))
        return Problem::badInput(Text::tr("The case has no Resource named %1.").arg(resource));
    if (const std::optional<Problem> closed = exemptionsClosed(inputs, ode))
        return *closed;
    if (reason.trimmed().isEmpty())
        return Problem::refused(
            Text::tr("An exemption needs a reason: reliability, or a cause beyond the QSE's control."), section);
    const Emergency& emergency = *after.settings.emergency;
    Exemption exemption{{},
                        resource,
                        start.value_or(emergency.start),
                        end.value_or(emergency.end),
                        after.settings.now,
                        reason.trimmed()};
    if (exemption.end <= exemption.start || !exemption.interval().overlaps(emergency.interval()))
        return Problem::badInput(
            Text::tr("An exemption must cover some of the emergency, %1.").arg(spanText(emergency.interval())));
    for (const Exemption& other : after.rows<Exemption>())
        if (other.resource == resource && other.state != ExemptionState::Refused &&
            other.interval() == exemption.interval())
            return Problem::badInput(Text::tr("Exemption %1 already covers this.").arg(other.id));
    for (size_t n = after.rows<Exemption>().size() + 1; exemption.id.isEmpty(); ++n)
        if (const QString id = "EX-" + QString::number(n); !findBy(after.rows<Exemption>(), &Exemption::id, id))
            exemption.id = id;

    QString what = Text::tr("The QSE requested exemption %1.");
    if (!inputs.rules.get<OutageRules>().exemptionNeedsApproval) {
        exemption.state = ExemptionState::Granted;
        exemption.decided = exemption.requested;
        what = Text::tr("The QSE gave timely notice, which is enough for exemption %1.");
    }
    after.add(exemption);
    return Change{after, codeOf(Step::RequestExemption), what.arg(exemptionPhrase(exemption)), exemption.reason};
}

Outcome<Change> decideExemption(const Inputs& inputs, const QString& exemption, bool grants, const QString& reason) {
    const QString section = inputs.rules.section("outage", "exemption_needs_approval");
    std::vector<Exemption> exemptions = inputs.grid.rows<Exemption>();
    Exemption* request = findBy(exemptions, &Exemption::id, exemption);
    if (!request)
        return Problem::badInput(Text::tr("The case has no exemption named %1.").arg(exemption));
    if (!grants && !inputs.rules.get<OutageRules>().exemptionNeedsApproval)
        return Problem::refused(Text::tr("A timely notice from the QSE is enough, and ERCOT cannot refuse it."),
                                section);
    if (request->state != ExemptionState::Requested)
        return Problem::refused(Text::tr("Exemption %1 has already been decided.").arg(exemption), section);
    if (reason.trimmed().isEmpty())
        return Problem::refused(Text::tr("Give the reason for the decision."), section);
    request->state = grants ? ExemptionState::Granted : ExemptionState::Refused;
    request->decided = inputs.grid.settings.now;
    request->answer = reason.trimmed();
    const QString what = grants ? Text::tr("Granted exemption %1.") : Text::tr("Refused exemption %1.");
    Change change{inputs.grid, grants ? codeOf(Step::GrantExemption) : codeOf(Step::RefuseExemption),
                  what.arg(exemptionPhrase(*request)), request->answer};
    change.after.set(std::move(exemptions));
    return change;
}

Outcome<Change> convertToForced(const Inputs& inputs, const QString& outage, const QString& reason) {
    const QString section = DeskTerms(inputs.rules).section("3.1.6.9(6)");
    Outcome<Outage> converted = resourceOutage(inputs.grid, outage);
    if (!converted)
        return converted.problems();
    if (reason.trimmed().isEmpty())
        return Problem::refused(Text::tr("Say why the Resource cannot stay in service."), section);
    Change change{inputs.grid, codeOf(Step::ConvertToForced), {}, reason.trimmed()};
    if (const OutageDelay* delay = standingDelay(inputs.grid, outage);
        delay && converted->status == OutageStatus::Delayed) {
        const Outcome<Change> withdrawn = withdrawDelays(inputs, {delay->id}, reason);
        if (!withdrawn)
            return withdrawn.problems();
        change.after = withdrawn->after;
        change.what = u' ' + withdrawn->what;
        converted = resourceOutage(change.after, outage);
        // Its start has passed, and a unit that cannot stay in service does not wait for new dates.
        if (const Time now = inputs.grid.settings.now; !converted->isInForce() && now < converted->end) {
            placeOutage(change.after, *converted, {now, converted->end});
            converted = resourceOutage(change.after, outage);
            change.what = u' ' + Text::tr("Withdrew %1. Outage %2 stands for %3.")
                                     .arg(delay->id, outageText(*converted), spanText(converted->interval()));
        }
    }
    if (converted->type == OutageType::Forced || !converted->isInForce() || converted->end <= inputs.grid.settings.now)
        return Problem::refused(Text::tr("%1 is already forced, over, or not in force.").arg(outageText(*converted)),
                                section);
    Outage refiled = *Fleet(change.after).filedOutage(outage);
    refiled.type = OutageType::Forced;
    replaceOutage(change.after, refiled);
    change.what.prepend(
        Text::tr("The QSE converted %1 to a Forced Outage, which cannot be delayed.").arg(outageText(*converted)));
    return change;
}

Outcome<Change> consentToRecall(const Inputs& inputs, const QString& outage, const QString& note) {
    const DeskTerms terms(inputs.rules);
    const auto rules = inputs.rules.get<OutageRules>();
    const QString section = inputs.rules.section("outage", "recalls_with_consent");
    const Outcome<Outage> recalled = resourceOutage(inputs.grid, outage);
    if (!recalled)
        return recalled.problems();
    if (!rules.recallsWithConsent)
        return Problem::refused(Text::tr("A Resource already on outage cannot be given an %1.").arg(terms.instruction),
                                section);
    if (!isDeclared(inputs.grid))
        return notYetDeclared(terms);
    const Ranking ranking = rankOutages(inputs.grid, rules, rules.order, inputs.grid.settings.emergency->interval());
    const ExcludedOutage* excluded = findBy(ranking.excluded, &ExcludedOutage::outage, outage);
    if (!excluded || excluded->reason != Exclusion::AlreadyOut)
        return Problem::refused(
            Text::tr("Consent applies only to an outage that is excluded for having begun, and %1 is not.")
                .arg(outageText(*recalled)),
            section);
    Case after = inputs.grid;
    after.add(RecallConsent{outage, after.settings.now, note});
    return Change{after, codeOf(Step::ConsentToRecall),
                  Text::tr("The QSE agreed that %1 could return from outage %2.").arg(recalled->resource, outage),
                  note};
}

Outcome<Change> retractMove(const Inputs& inputs, const QString& outage, const QString& why) {
    const Case& grid = inputs.grid;
    const QString section = DeskTerms(inputs.rules).section("3.1.4.6(3)");
    const Outcome<Outage> moved = resourceOutage(grid, outage);
    if (!moved)
        return moved.problems();
    const OutageMove* move = lastMove(grid, outage);
    if (!move || !move->becomes || !move->instruction.isEmpty() || standingDelay(grid, outage))
        return Problem::refused(Text::tr("No voluntary move of %1 stands.").arg(outageText(*moved)), section);
    if (std::min(move->start, move->newStart.value_or(move->start)) <= grid.settings.now)
        return Problem::refused(
            Text::tr("The start of %1 has passed, so it can only be given new dates.").arg(outageText(*moved)),
            section);
    if (const RucInstruction* commitment = Fleet(grid).commitmentDuring(moved->resource, move->interval()))
        return Problem::refused(Text::tr("%1 commits %2 from %3. Choose other dates, or withdraw it first.")
                                    .arg(commitment->id, moved->resource, spanText(commitment->period())),
                                "5.5.2(2)");
    if (why.trimmed().isEmpty())
        return Problem::badInput(Text::tr("Say why the move is retracted."));
    std::vector<OutageMove> moves = Fleet(grid).moves();
    std::erase_if(moves, [&](const OutageMove& each) {
        return each.number == move->number || (each.leader == outage && each.number > move->number);
    });
    Change change{grid, codeOf(Step::RetractMove),
                  Text::tr("Retracted the voluntary move of %1, which stands for %2.")
                      .arg(outageText(*moved), spanText(move->interval())),
                  why.trimmed()};
    change.after.set(std::move(moves));
    return change;
}

Outcome<Change> asReceivedAt(const Inputs& inputs, const std::optional<Time>& received,
                             const std::function<Outcome<Change>(const Inputs&)>& step) {
    const Time now = inputs.grid.settings.now;
    if (received.value_or(now) == now)
        return step(inputs);
    if (!isDeclared(inputs.grid))
        return notYetDeclared(DeskTerms(inputs.rules));
    if (const Time declared = *inputs.grid.settings.emergency->declared; *received < declared || *received > now)
        return Problem::badInput(
            Text::tr("A response must have been received from %1.").arg(spanText({declared, now})));
    Inputs then = inputs;
    then.grid.settings.now = *received;
    Outcome<Change> change = step(then);
    if (change) {
        change->after.settings.now = now;
        change->what += u' ' + Text::tr("It was received at %1, and logged late.").arg(displayTime(*received));
    }
    return change;
}

} // namespace nodal
