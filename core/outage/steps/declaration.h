#pragma once

#include "core/model/desk_tables.h"
#include "core/study/inputs.h"

namespace nodal {

// What 3.1.4.6(1)(a) asks a declaration, or an AAN, to say. An update keeps whatever it leaves out.
struct DeclarationContent {
    QString description;
    std::optional<Time> start; // None: as the case foresees, or else the hours at risk.
    std::optional<Time> end;
    QString actions;
    std::optional<double> soughtMw; // None in a first declaration: the worst hour's shortfall.
};

// True from a declaration until its emergency ends.
bool isDeclared(const Case& grid);
Outcome<Change> declareEmergency(const Inputs& inputs, const DeclarationContent& content);
Outcome<Change> updateDeclaration(const Inputs& inputs, const DeclarationContent& content);
// Records that the evaluation's inputs were posted, as the adopted rules ask after each AAN.
Outcome<Change> postInputs(const Inputs& inputs);

// Gives notice that the emergency is over, or calls it off if it has not begun. Instructions that still run are
// withdrawn.
Outcome<Change> endEmergency(const Inputs& inputs, const QString& why);
// The last notice, if it ended an emergency. Otherwise null.
const Declaration* endingNotice(const Case& grid);
// Tells the operator to update a declaration that the need, or the instructions, have outgrown. Otherwise empty.
QString updateAdvice(const Inputs& inputs);

} // namespace nodal
