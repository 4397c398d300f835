#include "core/day/impact.h"

#include "core/base/text.h"
#include "core/base/warnings.h"
#include "core/fleet/fleet.h"
#include "core/fleet/outage_moves.h"
#include "core/outage/clocks.h"
#include "core/outage/evaluation/ode.h"
#include "core/outage/outage_rules.h"
#include "core/settlement/claims.h"

namespace nodal {
namespace {

Outcome<QStringList> outagesToStudy(const Inputs& inputs, const ImpactOptions& options, const Progress& progress) {
    QStringList outages = options.delay;
    outages.removeDuplicates();
    for (const QString& id : std::as_const(outages)) {
        const Outage* outage = Fleet(inputs.grid).outage(id);
        if (!outage)
            return Problem::badInput(Text::tr("There is no outage %1.").arg(id));
        if (!outage->isInForce() && !standingDelay(inputs.grid, id))
            return Problem::badInput(Text::tr("Outage %1 is not in force, so there is nothing to delay.").arg(id));
    }
    if (!outages.isEmpty() || !options.withRules.isEmpty())
        return outages;
    if (outages = instructedOutages(inputs.grid); !outages.isEmpty())
        return outages;
    if (!inputs.grid.settings.emergency)
        return Problem::badInput(
            Text::tr("The case has no emergency, so name the outages to delay, or another rule set to compare."));
    const Outcome<OdeResult> ode = runOde(inputs, {.verifies = true}, progress);
    return ode ? Outcome<QStringList>(ode->selected, ode.problems()) : ode.problems();
}

Case withDelays(const Inputs& inputs, const QStringList& outages) {
    Case grid = inputs.grid;
    const Time now = grid.settings.now;
    const std::optional<Emergency>& emergency = grid.settings.emergency;
    for (const QString& id : outages) {
        const Outage outage = *Fleet(grid).outage(id);
        if (!outage.isInForce() || standingDelay(grid, id))
            continue;
        const Time start = std::max(outage.start, now);
        if (outage.resource.isEmpty())
            liftOutage(grid, outage, OutageStatus::Delayed, {});
        else
            applyDelay(grid, {.id = QStringLiteral("%1 (%2)").arg(DeskTerms(inputs.rules).instruction, id),
                              .outage = id,
                              .resource = outage.resource,
                              .start = start,
                              .end = emergency && emergency->end > start ? emergency->end : outage.end,
                              .issued = now});
    }
    return grid;
}

// As if these outages had never been instructed: no claim on them, and no RUC commitment that rested on them.
Case withoutDelays(const Case& given, const QStringList& outages) {
    Case grid = given;
    std::vector<OutageDelay> delays = Fleet(given).delays();
    std::vector<OutageMove> moves = Fleet(given).moves();
    std::vector<RucInstruction> instructions = Fleet(given).rucInstructions();
    std::vector<ClaimItem> costs = given.rows<ClaimItem>();
    for (OutageDelay& delay : delays) {
        if (!delay.stands() || !outages.contains(delay.outage))
            continue;
        delay.state = DelayState::Withdrawn;
        for (OutageMove& move : moves)
            if (move.instruction == delay.id)
                move.newStart = move.newEnd = std::nullopt;
        std::erase_if(instructions, [&delay](const RucInstruction& each) {
            return each.resource == delay.resource && each.period().overlaps(delay.period());
        });
        std::erase_if(costs, [&delay](const ClaimItem& each) { return each.instruction == delay.id; });
    }
    grid.set(std::move(delays));
    grid.set(std::move(moves));
    grid.set(std::move(instructions));
    grid.set(std::move(costs));
    return grid;
}

} // namespace

Outcome<Impact> runImpact(const Inputs& inputs, const ImpactOptions& options, const Progress& progress) {
    Warnings said;
    const Outcome<RuleSet> rules =
        options.withRules.isEmpty() ? inputs.rules : RuleSet::fromJsonObject(options.withRules);
    if (!said.take(rules))
        return said.all();
    const Outcome<QStringList> outages = outagesToStudy(inputs, options, progress.part(0, 0.1));
    if (!said.take(outages))
        return said.all();
    const DayOptions day{options.day.isValid() ? options.day : dayOfInterest(inputs.grid)};
    Outcome<OperatingDay> without =
        runOperatingDay({withoutDelays(inputs.grid, *outages), inputs.rules}, day, progress.part(0.1, 0.55));
    if (!said.take(without))
        return said.all();
    const bool changesRules = *rules != inputs.rules;
    Outcome<OperatingDay> with =
        outages->isEmpty() && !changesRules
            ? without
            : runOperatingDay({withDelays(inputs, *outages), *rules}, day, progress.part(0.55, 1));
    if (!said.take(with))
        return said.all();
    return said.with(Impact{*outages, changesRules, *std::move(without), *std::move(with)});
}

} // namespace nodal
