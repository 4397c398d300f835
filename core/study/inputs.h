#pragma once

#include "core/model/case.h"
#include "core/rules/rule_set.h"

namespace nodal {

// All that a study or an operator's step may depend on, besides its own options.
struct Inputs {
    Case grid;
    RuleSet rules;
    bool isWhatIf = false; // A Scenario has changed them, so nothing can be issued from them.
};

} // namespace nodal
