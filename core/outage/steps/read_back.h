#pragma once

#include "core/model/desk_tables.h"
#include "core/model/outage_delay.h"
#include "core/study/inputs.h"

// Three-part communication: ERCOT states an instruction, the QSE repeats it, and ERCOT confirms or states it again.
namespace nodal {

enum class HeardAction { Delay, Cancel, Proceed };
inline Codes<HeardAction> codesOf(HeardAction /*tag*/) {
    return {{HeardAction::Delay, "delay"}, {HeardAction::Cancel, "cancel"}, {HeardAction::Proceed, "proceed"}};
}

// What the QSE said. Only equipment, action, value and time are compared, since a repeat need not be word for word.
struct HeardInstruction {
    QString resource;
    HeardAction action = HeardAction::Delay;
    double mw = 0;
    Time until;
};

// What a correct repeat says.
HeardInstruction correctRepeat(const Case& grid, const OutageDelay& delay);
// In English, whatever the interface language.
QString instructionWords(const Case& grid, const OutageDelay& delay);
QString delayStateText(DelayState state);
QString messageKindText(MessageKind kind);
// With no speaker, ERCOT speaks.
void logMessage(Case& grid, const OutageDelay& delay, MessageKind kind, const QString& words,
                const QString& speaker = {});

// `speaker` is the person at the QSE. A repeat that differs is logged too, and the instruction must then be reissued.
Outcome<Change> recordReadBack(const Inputs& inputs, const QString& instruction, const HeardInstruction& heard,
                               const QString& speaker = {});
// In these three, naming no instruction means every one that is waiting for the step.
Outcome<Change> recordCorrectReadBacks(const Inputs& inputs, const QStringList& instructions,
                                       const QString& speaker = {});
Outcome<Change> reissueDelays(const Inputs& inputs, const QStringList& instructions);
Outcome<Change> confirmDelays(const Inputs& inputs, const QStringList& instructions);

// Withdrawn instructions whose period is not over, and whose withdrawal no QSE has repeated.
QStringList unrepeatedWithdrawals(const Case& grid);

} // namespace nodal
