#pragma once

#include "app/solver/held_program.h"

#include <functional>

namespace nodal::solver {

// Branch and cut. Cbc keeps global state, so a process may call this once only.
wire::Reply search(HeldProgram& program, const wire::Request& request,
                   const std::function<void(const wire::Reply&)>& onIncumbent);

} // namespace nodal::solver
