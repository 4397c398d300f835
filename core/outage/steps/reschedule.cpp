#include "core/outage/steps/reschedule.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/step.h"
#include "core/outage/clocks.h"
#include "core/outage/steps/instructions.h"
#include "core/outage/steps/scheduler.h"

namespace nodal {
namespace {

Interval datesFrom(const Outage& outage, Time start) {
    return {start, start + (outage.end - outage.start)};
}

Time daysAfter(Time time, int days) {
    const WallClock clock = wallClock(time);
    return centralTime(clock.date.addDays(days), 0, static_cast<int>(clock.sinceMidnight / Minutes(1)));
}

const Outage* clashOf(const Case& grid, const Outage& outage, const Interval& dates) {
    for (const Outage& other : Fleet(grid).outages())
        if (other.resource == outage.resource && other.id != outage.id && other.isInForce() &&
            other.interval().overlaps(dates))
            return &other;
    return nullptr;
}

Outcome<Outage> outageToPlace(const Inputs& inputs, const QString& id) {
    Outcome<Outage> outage = resourceOutage(inputs.grid, id);
    if (outage && !reschedulable(inputs.grid).contains(id))
        return Problem::refused(
            Text::tr("%1 was not delayed or cancelled for an emergency, or has begun on its new dates.")
                .arg(outageText(*outage)),
            DeskTerms(inputs.rules).section("3.1.4.6(4)"));
    return outage;
}

// A QSE that moves its own outage may also bring it forward, so long as it and its followers are done in time.
bool endsBeforeEmergency(const Case& grid, const Outage& outage, const Interval& dates) {
    const OutageMove* own = lastMove(grid, outage.id);
    if (!own || !grid.settings.emergency || standingDelay(grid, outage.id))
        return false;
    Interval all = dates;
    for (const OutageMove& follower : followerMoves(grid, outage.id))
        all = {std::min(all.start, follower.start + (dates.start - own->start)),
               std::max(all.end, follower.end + (dates.start - own->start))};
    return all.start > grid.settings.now && all.end <= grid.settings.emergency->start;
}

std::optional<Problem> checkLimits(const Inputs& inputs, const Outage& outage, const Interval& dates) {
    const RescheduleLimits limits = rescheduleLimits(inputs, outage);
    const QString section = inputs.rules.section("outage", "reschedule_within_days");
    if (dates.start <= inputs.grid.settings.now)
        return Problem::refused(Text::tr("%1 must start after the case's present time, %2.")
                                    .arg(outageText(outage), displayTime(inputs.grid.settings.now)),
                                section);
    if (dates.start < limits.earliestStart && !endsBeforeEmergency(inputs.grid, outage, dates))
        return Problem::refused(Text::tr("%1 may not start before %2: it and its linked outages must stay clear of the "
                                         "emergency and the instruction's period.")
                                    .arg(outageText(outage), displayTime(limits.earliestStart)),
                                section);
    if (limits.latestEnd && dates.end > *limits.latestEnd)
        return Problem::refused(
            Text::tr("%1 must be finished by %2.").arg(outageText(outage), displayTime(*limits.latestEnd)), section);
    if (const RucInstruction* commitment = Fleet(inputs.grid).commitmentDuring(outage.resource, dates))
        return Problem::refused(Text::tr("%1 commits %2 from %3. Choose other dates, or withdraw it first.")
                                    .arg(commitment->id, outage.resource, spanText(commitment->period())),
                                "5.5.2(2)");
    if (dates.end - inputs.grid.settings.now > std::chrono::years(5))
        return Problem::badInput(Text::tr("New dates must lie within five years."));
    return std::nullopt;
}

// The first start that keeps every margin, preferring the clock time at which the crew was to begin; or the
// nearest to the one preferred.
std::optional<Time> firstFit(const Inputs& inputs, const Margins& outlook, const Outage& outage,
                             const std::optional<Time>& preferred) {
    const Horizon& horizon = outlook.horizon();
    const RescheduleLimits limits = rescheduleLimits(inputs, outage);
    const std::vector<double> change = outlook.changeIfMovedMw(outage, horizon.interval());
    std::vector<int> blockedBefore(horizon.hours + 1, 0);
    for (int t = 0; t < horizon.hours; ++t) {
        const bool isBlocked = change[t] < -negligibleMw && outlook.marginMw()[t] + change[t] < -negligibleMw;
        blockedBefore[t + 1] = blockedBefore[t] + (isBlocked ? 1 : 0);
    }
    std::optional<Time> first;
    for (Time start = ceilHour(limits.earliestStart); !first || preferred || start < *first + Hours(24);
         start += Hours(1)) {
        const Interval dates = datesFrom(outage, start);
        if (dates.end > std::min(horizon.end(), limits.latestEnd.value_or(Time::max())))
            break;
        const auto [from, to] = horizon.touched(dates);
        if (blockedBefore[to] > blockedBefore[from] || clashOf(inputs.grid, outage, dates) ||
            Fleet(inputs.grid).commitmentDuring(outage.resource, dates))
            continue;
        if (preferred) {
            if (first && abs(start - *preferred) >= abs(*first - *preferred))
                break;
            first = start;
            continue;
        }
        if (wallClock(start).sinceMidnight == wallClock(floorHour(outage.start)).sinceMidnight)
            return start;
        first = first.value_or(start);
    }
    return first;
}

} // namespace

QStringList awaitingDates(const Case& grid) {
    QStringList outages;
    for (const Outage& outage : Fleet(grid).outages())
        if (outage.status == OutageStatus::Delayed && !outage.resource.isEmpty())
            outages << outage.id;
    return outages;
}

QStringList reschedulable(const Case& grid) {
    QStringList outages;
    for (const Outage& outage : Fleet(grid).outages()) {
        if (outage.resource.isEmpty() || outage.type == OutageType::Forced)
            continue;
        const OutageMove* move = lastMove(grid, outage.id);
        const bool hasNewDates =
            move && outage.isInForce() && outage.end != move->end && outage.start > grid.settings.now;
        if (outage.status == OutageStatus::Delayed || hasNewDates || (move && outage.status == OutageStatus::Cancelled))
            outages << outage.id;
    }
    return outages;
}

RescheduleLimits rescheduleLimits(const Inputs& inputs, const Outage& outage) {
    const Case& grid = inputs.grid;
    RescheduleLimits limits{grid.settings.now + Minutes(1), std::nullopt};
    if (grid.settings.emergency)
        limits.earliestStart = std::max(limits.earliestStart, grid.settings.emergency->end);
    for (const OutageDelay& delay : Fleet(grid).delays())
        if (delay.stands() && delay.resource == outage.resource)
            limits.earliestStart = std::max(limits.earliestStart, delay.end);
    const int days = inputs.rules.get<OutageRules>().rescheduleWithinDays;
    if (const OutageDelay* delay = standingDelay(grid, outage.id); delay && days > 0)
        limits.latestEnd = daysAfter(delay->end, days);
    Seconds lead{0};
    for (const OutageMove& follower : followerMoves(grid, outage.id))
        lead = std::max(lead, lastMove(grid, outage.id)->start - follower.start);
    limits.earliestStart += lead;
    return limits;
}

Horizon rescheduleHorizon(const Inputs& inputs) {
    const Time now = inputs.grid.settings.now;
    const int searchDays = inputs.rules.get<OutageRules>().rescheduleSearchDays;
    Time end = now + Hours(24);
    for (const QString& id : reschedulable(inputs.grid)) {
        const Outage outage = *resourceOutage(inputs.grid, id);
        const RescheduleLimits limits = rescheduleLimits(inputs, outage);
        end = std::max(end,
                       limits.latestEnd.value_or(datesFrom(outage, daysAfter(limits.earliestStart, searchDays)).end));
    }
    return Horizon::covering({now, std::min<Time>(end, now + std::chrono::years(2))});
}

DatesEffect effectOfDates(const Margins& outlook, const Outage& outage, const Interval& dates) {
    // Measured from having no outage at all, so that hours shared with its present dates count too.
    const std::vector<double> without = outlook.changeIfMovedMw(outage, {Time{}, Time{}});
    const std::vector<double> with = outlook.changeIfMovedMw(outage, dates);
    DatesEffect effect;
    const auto [from, to] = outlook.horizon().touched(dates);
    for (int t = from; t < to; ++t) {
        effect.assumedHours += outlook.isAssumed(t) ? 1 : 0;
        const double margin = outlook.marginMw()[t] + with[t];
        if (with[t] < without[t] - negligibleMw)
            effect.lowestMarginMw = std::min(effect.lowestMarginMw.value_or(margin), margin);
    }
    return effect;
}

Outcome<Change> rescheduleOutages(const Inputs& inputs, const std::vector<NewStart>& starts, const QString& reason) {
    if (starts.empty())
        return Problem::badInput(Text::tr("There are no new dates to accept."));
    std::vector<std::pair<Outage, Interval>> moves;
    Interval span{Time::max(), Time::min()};
    for (const NewStart& next : starts) {
        const Outcome<Outage> outage = outageToPlace(inputs, next.outage);
        if (!outage)
            return outage.problems();
        const Interval dates = datesFrom(*outage, next.start);
        if (const std::optional<Problem> problem = checkLimits(inputs, *outage, dates))
            return *problem;
        moves.emplace_back(*outage, dates);
        span = {std::min(span.start, dates.start), std::max(span.end, dates.end)};
    }
    Outcome<Margins> outlook = Margins::outlook(inputs.grid, Horizon::covering(span));
    if (!outlook)
        return outlook.problems();
    Change change{inputs.grid, codeOf(Step::Reschedule), {}, reason.trimmed()};
    QStringList sentences;
    for (const auto& [outage, dates] : moves) {
        outlook->move(outage, dates);
        placeOutage(change.after, *resourceOutage(change.after, outage.id), dates);
    }
    std::vector<OutageMove> records = Fleet(change.after).moves();
    for (const NewStart& next : starts)
        std::ranges::find(records, lastMove(change.after, next.outage)->number, &OutageMove::number)->agreedBy =
            next.agreedBy.trimmed();
    change.after.set(std::move(records));
    for (const auto& [former, dates] : moves) {
        const Outage outage = *resourceOutage(change.after, former.id);
        if (const Outage* clash = clashOf(change.after, outage, dates))
            return Problem::badInput(
                Text::tr("%1 would overlap outage %2 of the same Resource.").arg(outageText(outage), clash->id));
        QStringList followers;
        for (const OutageMove& move : followerMoves(change.after, outage.id))
            followers << move.outage;
        sentences << Text::tr("Rescheduled %1 for %2.").arg(outageText(outage), spanText(dates)) +
                         followersText(followers);
        const DatesEffect effect = effectOfDates(*outlook, outage, dates);
        if (effect.keepsMargin())
            continue;
        sentences << Text::tr("%1 leaves an hour %2 short of the reserve target.")
                         .arg(outageText(outage), formatMw(-*effect.lowestMarginMw, 1));
        if (change.why.isEmpty())
            return Problem::refused(Text::tr("%1 Choose other dates, or give a reason.").arg(sentences.last()),
                                    DeskTerms(inputs.rules).section("3.1.6.9(3)"));
    }
    change.what = sentences.join(u' ');
    return change;
}

std::vector<NewStart> Proposal::starts() const {
    std::vector<NewStart> found;
    for (const ProposedDates& one : dates)
        if (one.start)
            found.push_back({one.outage, *one.start});
    return found;
}

Outcome<Proposal> proposeDates(const Inputs& inputs, const ProposalOptions& options, const Progress& progress) {
    std::vector<Outage> outages;
    for (const QString& id : options.outages.isEmpty() ? awaitingDates(inputs.grid) : options.outages) {
        const Outcome<Outage> outage = outageToPlace(inputs, id);
        if (!outage)
            return outage.problems();
        if (!findBy(outages, &Outage::id, id))
            outages.push_back(*outage);
    }
    const auto mwDays = [&inputs](const Outage& outage) { return outageMw(inputs.grid, outage) * outageDays(outage); };
    std::stable_sort(outages.begin(), outages.end(),
                     [&](const Outage& a, const Outage& b) { return mwDays(a) > mwDays(b); });
    Outcome<Margins> outlook = Margins::outlook(inputs.grid, rescheduleHorizon(inputs));
    if (!outlook)
        return outlook.problems();
    Inputs placed = inputs;
    Proposal proposal;
    for (const Outage& outage : outages) {
        if (progress.cancelled())
            return Problem::cancelled();
        progress.report(static_cast<double>(proposal.dates.size()) / static_cast<double>(outages.size()),
                        Text::tr("Seeking dates for %1").arg(outage.id));
        ProposedDates& found = proposal.dates.emplace_back(
            ProposedDates{outage.id, firstFit(placed, *outlook, outage, options.preferredStart)});
        found.deadline = rescheduleLimits(inputs, outage).latestEnd;
        for (const OutageMove& move : followerMoves(inputs.grid, outage.id))
            found.linked << move.outage;
        if (!found.start)
            continue;
        const Interval dates = datesFrom(outage, *found.start);
        found.end = dates.end;
        outlook->move(outage, dates);
        placeOutage(placed.grid, outage, dates);
    }
    for (ProposedDates& found : proposal.dates) {
        if (!found.start)
            continue;
        const Outage outage = *resourceOutage(placed.grid, found.outage);
        const DatesEffect effect = effectOfDates(*outlook, outage, outage.interval());
        found.lowestMarginMw = effect.lowestMarginMw;
        found.assumedHours = effect.assumedHours;
    }
    return proposal;
}

Report proposalReport(const Inputs& inputs, const Proposal& proposal) {
    ReportTable table{Text::tr("Proposed dates"),
                      {{Text::tr("Outage")},
                       {Text::tr("Resource")},
                       {Text::tr("New start")},
                       {Text::tr("New end")},
                       {Text::tr("Lowest margin (MW)")},
                       {Text::tr("Assumed hours")},
                       {Text::tr("Finish by")},
                       {Text::tr("Linked outages")}},
                      {},
                      Text::tr("No outage is waiting for new dates.")};
    const auto cell = [](const auto& value) { return value ? Cell(*value) : Cell(); };
    for (const ProposedDates& one : proposal.dates) {
        const Outage* outage = Fleet(inputs.grid).outage(one.outage);
        table.rows.push_back(
            {{one.outage, outage ? outage->resource : QString(),
              one.start ? Cell(*one.start) : Cell(Text::tr("No dates fit")), cell(one.end), cell(one.lowestMarginMw),
              static_cast<double>(one.assumedHours), cell(one.deadline), one.linked.join(", ")},
             one.start ? Tone::Normal : Tone::Alarm,
             one.outage});
    }
    return {Text::tr("Rescheduling"),
            {Text::tr("Each outage keeps its length and its links, and takes the earliest dates that leave every hour "
                      "its reserve target."),
             Text::tr("An assumed hour lies past the load forecast. It takes the highest load outside the emergency's "
                      "days, and the lowest wind and solar output, that the case gives for that clock hour.")},
            {table}};
}

} // namespace nodal
