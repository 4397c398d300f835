#include "core/training/read_backs.h"

#include "core/outage/steps/instructions.h"

namespace nodal {

Outcome<Change> hearReadBack(const Inputs& inputs, const QString& instruction, const HeardInstruction& heard) {
    Outcome<Change> change = recordReadBack(inputs, instruction, heard);
    Outcome<OutageDelay> delay = change ? findDelay(change->after, instruction) : change.problems();
    if (!delay || delay->state != DelayState::Disputed)
        return change;
    delay->state = DelayState::Repeated;
    replaceDelay(change->after, *delay);
    std::vector<InstructionMessage> messages = change->after.rows<InstructionMessage>();
    messages.back().kind = MessageKind::Repeated;
    messages.back().words.truncate(messages.back().words.lastIndexOf(" (differs"));
    change->after.set(std::move(messages));
    return change;
}

Outcome<Change> challengeReadBacks(Inputs inputs, const QStringList& instructions) {
    for (const QString& name : instructions) {
        Outcome<OutageDelay> delay = findDelay(inputs.grid, name);
        if (!delay || (delay->state != DelayState::Repeated && delay->state != DelayState::Confirmed))
            continue;
        delay->state = DelayState::Disputed;
        replaceDelay(inputs.grid, *delay);
    }
    return reissueDelays(inputs, instructions);
}

} // namespace nodal
