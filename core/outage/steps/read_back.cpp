#include "core/outage/steps/read_back.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/step.h"
#include "core/outage/steps/instructions.h"
#include "core/outage/steps/scheduler.h"

#include <cmath>

namespace nodal {
namespace {

QString spokenWords(const HeardInstruction& said) {
    return QStringLiteral("%1, %2 %3 MW outage; RUC commitment only until %4.")
        .arg(said.resource, said.action == HeardAction::Proceed ? "proceed with the" : codeOf(said.action) + " the",
             exactNumber(said.mw), displayTime(said.until));
}

// What differs, in English for the log and in the interface language for the journal.
std::pair<QStringList, QStringList> differencesOf(const HeardInstruction& heard, const HeardInstruction& meant) {
    std::pair<QStringList, QStringList> found;
    const auto note = [&found](bool differs, const char* english, const QString& shown) {
        if (differs) {
            found.first << english;
            found.second << shown;
        }
    };
    note(heard.resource.trimmed().compare(meant.resource, Qt::CaseInsensitive) != 0, "Resource", Text::tr("Resource"));
    note(heard.action != meant.action, "action", Text::tr("action"));
    // People round to the whole MW when they speak.
    note(!(std::abs(heard.mw - meant.mw) <= 0.5), "MW", QStringLiteral("MW"));
    note(heard.until != meant.until, "time", Text::tr("time"));
    return found;
}

// The instructions named, or all in that state; each must be in it.
Outcome<std::vector<OutageDelay>> delaysAwaiting(const Case& grid, QStringList names, DelayState state,
                                                 const QString& step) {
    if (names.isEmpty())
        for (const OutageDelay& delay : Fleet(grid).delays())
            if (delay.state == state)
                names << delay.id;
    if (names.isEmpty())
        return Problem::badInput(Text::tr("No instruction is waiting for this step."));
    std::vector<OutageDelay> delays;
    for (const QString& name : names) {
        const Outcome<OutageDelay> delay = findDelay(grid, name);
        if (!delay)
            return delay.problems();
        if (delay->state != state)
            return Problem::refused(Text::tr("%1 The state of %2 is: %3. (NERC COM-002-4)")
                                        .arg(step, delay->id, delayStateText(delay->state)));
        if (!findBy(delays, &OutageDelay::id, delay->id))
            delays.push_back(*delay);
    }
    return delays;
}

QString delayNames(const std::vector<OutageDelay>& delays) {
    QStringList names;
    for (const OutageDelay& delay : delays)
        names << QStringLiteral("%1 (%2)").arg(delay.id, delay.resource);
    return names.join(", ");
}

QString qseSpeaker(const Case& grid, const OutageDelay& delay, const QString& person) {
    const QString qse = qseOf(grid, delay.resource);
    return ((qse.isEmpty() ? QStringLiteral("QSE") : qse) + u' ' + person.trimmed()).trimmed();
}

void setState(Case& grid, OutageDelay delay, DelayState state) {
    delay.state = state;
    replaceDelay(grid, delay);
}

QString readBackRule() {
    return Text::tr("A read-back answers an instruction that has just been issued or reissued.");
}

} // namespace

HeardInstruction correctRepeat(const Case& grid, const OutageDelay& delay) {
    const Outage* outage = Fleet(grid).outage(delay.outage);
    return {delay.resource, HeardAction::Delay, outage ? outageMw(grid, *outage) : 0, delay.end};
}

QString instructionWords(const Case& grid, const OutageDelay& delay) {
    return spokenWords(correctRepeat(grid, delay));
}

QString delayStateText(DelayState state) {
    const QStringList texts{Text::tr("Awaiting read-back"), Text::tr("Read-back differs"),
                            Text::tr("Awaiting confirmation"), Text::tr("Confirmed"), Text::tr("Withdrawn")};
    return texts.at(static_cast<int>(state));
}

QString messageKindText(MessageKind kind) {
    const QStringList texts{Text::tr("Issued"),   Text::tr("Repeated"),  Text::tr("Repeated wrongly"),
                            Text::tr("Reissued"), Text::tr("Confirmed"), Text::tr("Withdrawn")};
    return texts.at(static_cast<int>(kind));
}

void logMessage(Case& grid, const OutageDelay& delay, MessageKind kind, const QString& words, const QString& speaker) {
    grid.add(InstructionMessage{delay.id, grid.settings.now, speaker.isEmpty() ? QStringLiteral("ERCOT") : speaker,
                                kind, words});
}

Outcome<Change> recordReadBack(const Inputs& inputs, const QString& instruction, const HeardInstruction& heard,
                               const QString& speaker) {
    const auto delays = delaysAwaiting(inputs.grid, {instruction}, DelayState::Issued, readBackRule());
    if (!delays)
        return delays.problems();
    const OutageDelay& delay = delays->front();
    const auto [english, shown] = differencesOf(heard, correctRepeat(inputs.grid, delay));
    if (english.isEmpty())
        return recordCorrectReadBacks(inputs, {instruction}, speaker);
    Case after = inputs.grid;
    setState(after, delay, DelayState::Disputed);
    logMessage(after, delay, MessageKind::Differs, spokenWords(heard) + " (differs: " + english.join(", ") + u')',
               qseSpeaker(after, delay, speaker));
    return Change{
        after, codeOf(Step::ReadBack),
        Text::tr("The read-back of %1 differs in: %2. Reissue it.").arg(delayNames(*delays), shown.join(", "))};
}

Outcome<Change> recordCorrectReadBacks(const Inputs& inputs, const QStringList& instructions, const QString& speaker) {
    const QStringList withdrawals = unrepeatedWithdrawals(inputs.grid);
    const bool areWithdrawals =
        !instructions.isEmpty() &&
        std::ranges::all_of(instructions, [&withdrawals](const QString& id) { return withdrawals.contains(id); });
    const auto delays = delaysAwaiting(inputs.grid, instructions,
                                       areWithdrawals ? DelayState::Withdrawn : DelayState::Issued, readBackRule());
    if (!delays)
        return delays.problems();
    Case after = inputs.grid;
    for (const OutageDelay& delay : *delays) {
        if (!areWithdrawals)
            setState(after, delay, DelayState::Repeated);
        logMessage(after, delay, MessageKind::Repeated,
                   areWithdrawals ? delay.id + " is withdrawn." : instructionWords(inputs.grid, delay),
                   qseSpeaker(after, delay, speaker));
    }
    return Change{after, codeOf(Step::ReadBack), Text::tr("Read back correctly: %1.").arg(delayNames(*delays))};
}

Outcome<Change> reissueDelays(const Inputs& inputs, const QStringList& instructions) {
    const auto delays = delaysAwaiting(inputs.grid, instructions, DelayState::Disputed,
                                       Text::tr("An instruction is reissued after a read-back that differs."));
    if (!delays)
        return delays.problems();
    Case after = inputs.grid;
    for (const OutageDelay& delay : *delays) {
        setState(after, delay, DelayState::Issued);
        logMessage(after, delay, MessageKind::Reissued, instructionWords(after, delay));
    }
    return Change{after, codeOf(Step::Reissue), Text::tr("Reissued %1.").arg(delayNames(*delays))};
}

Outcome<Change> confirmDelays(const Inputs& inputs, const QStringList& instructions) {
    const auto delays = delaysAwaiting(inputs.grid, instructions, DelayState::Repeated,
                                       Text::tr("An instruction is confirmed after a correct read-back."));
    if (!delays)
        return delays.problems();
    Case after = inputs.grid;
    for (const OutageDelay& delay : *delays) {
        setState(after, delay, DelayState::Confirmed);
        logMessage(after, delay, MessageKind::Confirmed, "That is correct.");
    }
    return Change{after, codeOf(Step::Confirm), Text::tr("Confirmed %1.").arg(delayNames(*delays))};
}

QStringList unrepeatedWithdrawals(const Case& grid) {
    QHash<QString, MessageKind> lastWord;
    for (const InstructionMessage& message : grid.rows<InstructionMessage>())
        lastWord[message.instruction] = message.kind;
    QStringList names;
    for (const OutageDelay& delay : Fleet(grid).delays())
        if (delay.end > grid.settings.now && lastWord.value(delay.id) == MessageKind::Withdrawn)
            names << delay.id;
    return names;
}

} // namespace nodal
