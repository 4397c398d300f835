#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/cop.h"
#include "core/model/step.h"
#include "core/ruc/report/ruc_sentences.h"
#include "core/ruc/steps/ruc_review.h"

namespace nodal {

Outcome<Change> withdrawRucInstruction(const Inputs& inputs, const QString& id, const QString& why) {
    std::vector<RucInstruction> instructions = Fleet(inputs.grid).rucInstructions();
    RucInstruction* instruction = findBy(instructions, &RucInstruction::id, id);
    if (!instruction)
        return Problem::badInput(Text::tr("There is no RUC instruction %1.").arg(id));
    const Time now = inputs.grid.settings.now;
    const Interval left{std::max(instruction->start, ceilHour(now)), instruction->end};
    if (instruction->withdrawn || left.start >= left.end)
        return Problem::refused(Text::tr("%1 has no hours left to withdraw.").arg(id));
    if (why.trimmed().isEmpty())
        return Problem::refused(Text::tr("Say why %1 is withdrawn.").arg(id));
    instruction->withdrawn = now;

    Change change{inputs.grid, codeOf(Step::WithdrawRuc),
                  Text::tr("Withdrew %1 for %2 from %3.").arg(id, instruction->resource, rucHourText(left.start)), why};
    change.after.set(std::move(instructions));
    return change;
}

Outcome<Change> approveDecommitRequest(const Inputs& inputs, const QString& resource, const Interval& hours,
                                       const QString& why) {
    const int r = indexBy(inputs.grid.rows<Resource>(), &Resource::name).value(resource, -1);
    if (r < 0)
        return Problem::badInput(Text::tr("There is no Resource %1.").arg(resource));
    if (hours.end <= hours.start || hours.start < floorHour(inputs.grid.settings.now))
        return Problem::badInput(
            Text::tr("A request to decommit %1 must be for hours that are still to come.").arg(resource));
    const Horizon horizon = Horizon::covering(hours);
    const Outcome<RucPeriod> period =
        rucPeriod(inputs, {.process = RucProcess::Hruc, .start = horizon.start, .hours = horizon.hours});
    const Outcome<RucPlan> plan = period ? rucPlan(inputs, *period) : period.problems();
    if (!plan)
        return plan.problems();
    bool isEverOn = false;
    for (const RucHour& hour : plan->resources[r].hours) {
        if (hour.standing == Standing::RucCommitted)
            return Problem::refused(Text::tr("%1 is RUC-committed in those hours, and only the operator can release "
                                             "it, by withdrawing the instruction.")
                                        .arg(resource),
                                    "5.5.2(2)");
        isEverOn = isEverOn || hour.standing == Standing::SelfCommitted;
    }
    if (!isEverOn)
        return Problem::refused(Text::tr("%1 is not self-committed in those hours.").arg(resource), "5.5.2(2)");
    Change change{inputs.grid, codeOf(Step::ApproveDecommit),
                  Text::tr("Approved the request to decommit %1 from %2 to %3.")
                      .arg(resource, rucHourText(hours.start), rucHourText(hours.end)),
                  why};
    change.after.add(ApprovedDecommit{resource, hours.start, hours.end, inputs.grid.settings.now});
    return change;
}

} // namespace nodal
