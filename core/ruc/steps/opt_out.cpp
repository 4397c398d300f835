#include "core/ruc/steps/opt_out.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/cop.h"
#include "core/model/outage.h"
#include "core/model/outage_delay.h"
#include "core/model/step.h"
#include "core/ruc/report/ruc_sentences.h"
#include "core/ruc/steps/ruc_review.h"

#include <algorithm>

namespace nodal {
namespace {

// A case's own file may hold an instruction that runs through midnight.
std::vector<RucInstruction> splitAtMidnight(std::vector<RucInstruction> instructions) {
    for (size_t i = 0, count = instructions.size(); i < count; ++i) {
        RucInstruction rest = instructions[i];
        rest.start = hoursOf(operatingDay(rest.start)).end();
        rest.warmth.reset();
        instructions[i].end = std::min(rest.end, rest.start);
        if (rest.start < rest.end)
            addByOperatingDay(instructions, rest);
    }
    return instructions;
}

// In order of time.
std::vector<RucInstruction*> blockAround(const RucInstruction& named, const Case& grid,
                                         std::vector<RucInstruction>& instructions) {
    const Fleet fleet(grid);
    const auto plantOf = [&fleet](const RucInstruction& each) { return fleet.plantOf(fleet.rowOf(each.resource)); };
    std::vector<RucInstruction*> sameDay;
    for (RucInstruction& each : instructions)
        if (each.commitsAt(each.start) && operatingDay(each.start) == operatingDay(named.start) &&
            plantOf(each) == plantOf(named))
            sameDay.push_back(&each);
    std::stable_sort(sameDay.begin(), sameDay.end(),
                     [](const RucInstruction* a, const RucInstruction* b) { return a->start < b->start; });
    std::vector<RucInstruction*> block;
    Time reached = Time::min();
    for (RucInstruction* each : sameDay) {
        if (each->start > reached && each->start > named.start)
            break;
        if (each->start > reached)
            block.clear();
        block.push_back(each);
        reached = std::max(reached, each->period().end);
    }
    return block;
}

Time optOutDeadline(const RucInstruction& first, const Resource& resource, const RucRules& rules) {
    // The first SCED run with the unit On-Line may come at any time in the block's first hour.
    if (!rules.optsOutBySnapshot)
        return first.start + Hours(1) - Seconds(1);
    const double leadH = first.warmth ? startTimeH(resource, *first.warmth) : 0;
    return std::min(first.start - fromHours(rules.adjustmentLeadH), floorHour(first.start - fromHours(leadH)));
}

const Outage* excusingOutage(const Case& grid, const Resource& resource, const Interval& hours, Time since) {
    const auto wasSelfCommitted = [&](const Outage& outage) {
        const Fleet fleet(grid);
        return std::ranges::any_of(fleet.planOf(fleet.rowOf(outage.resource)), [&](const CopEntry* entry) {
            return entry->start <= outage.start && outage.start <= entry->end && isOnLine(entry->status) &&
                   entry->status != CopStatus::OnRuc;
        });
    };
    for (const Outage& outage : Fleet(grid).outages()) {
        const Resource* other = findBy(grid.rows<Resource>(), &Resource::name, outage.resource);
        if (outage.type == OutageType::Forced && outage.isInForce() && other && other != &resource &&
            other->qse == resource.qse && outage.interval().overlaps(hours) && outage.start >= since &&
            outage.start <= grid.settings.now && wasSelfCommitted(outage))
            return &outage;
    }
    return nullptr;
}

} // namespace

Outcome<Change> optOutOfRuc(const Inputs& inputs, const QString& instructionId) {
    const Case& grid = inputs.grid;
    const auto rules = inputs.rules.get<RucRules>();
    std::vector<RucInstruction> instructions = splitAtMidnight(Fleet(grid).rucInstructions());
    const RucInstruction* named = findBy(instructions, &RucInstruction::id, instructionId);
    if (!named)
        return Problem::badInput(Text::tr("There is no RUC instruction %1.").arg(instructionId));
    if (!rules.allowsOptOut)
        return Problem::refused(
            Text::tr("The rule set %1 has no opting out of RUC Settlement.").arg(inputs.rules.name()));
    if (!named->commitsAt(named->start) || named->isOptedOut)
        return Problem::refused(Text::tr("%1 has no RUC-Committed Hours to buy back.").arg(instructionId), "5.5.2(12)");

    const std::vector<RucInstruction*> block = blockAround(*named, grid, instructions);
    Interval hours = block.front()->period();
    for (const RucInstruction* each : block) {
        hours.end = std::max(hours.end, each->period().end);
        if (findBy(grid.rows<Resource>(), &Resource::name, each->resource)->isRmr)
            return Problem::refused(Text::tr("%1 is an RMR Unit, and may not opt out.").arg(each->resource),
                                    "5.5.2(12)");
        if (const OutageDelay* delay = delayDuring(Fleet(grid).delays(), each->resource, each->period()))
            return Problem::refused(Text::tr("%1 is held by %2, and may not opt out.").arg(each->resource, delay->id),
                                    "5.5.2(12)");
    }
    const Resource& resource = *findBy(grid.rows<Resource>(), &Resource::name, block.front()->resource);
    const Time deadline = optOutDeadline(*block.front(), resource, rules);
    Change change{grid, codeOf(Step::OptOut),
                  Text::tr("%1 opted out of RUC Settlement from %2 to %3.")
                      .arg(named->resource, rucHourText(hours.start), rucHourText(hours.end))};
    if (grid.settings.now > deadline) {
        const Outage* excuse = excusingOutage(grid, resource, hours, std::min(deadline, hours.start));
        if (!excuse)
            return Problem::refused(Text::tr("The opt-out for this block was due by %1, and no other self-committed "
                                             "Resource of its QSE has had a Forced Outage since.")
                                        .arg(rucHourText(deadline)),
                                    "5.5.2(13)");
        change.why = Text::tr("After Forced Outage %1 of %2 (5.5.2(13)).").arg(excuse->id, excuse->resource);
    }
    for (RucInstruction* each : block)
        each->isOptedOut = true;
    change.after.set(std::move(instructions));
    return change;
}

} // namespace nodal
