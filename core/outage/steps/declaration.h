#pragma once

#include "core/study/inputs.h"

namespace nodal {

// What 3.1.4.6(1)(a) asks a declaration, or an AAN, to say. An update keeps whatever it leaves out.
struct DeclarationContent {
    QString description;
    std::optional<Time> start; // None: as the case foresees.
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

} // namespace nodal
