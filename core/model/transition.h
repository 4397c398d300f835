#pragma once

#include "core/model/validation.h"

namespace nodal {

// A move that a Combined Cycle Train can make from one hour to the next. Its configurations are the Resources that
// share a `train`. A train with no rows can make every move.
struct Transition {
    QString from;               // Blank: off.
    QString to;                 // Blank: off.
    std::optional<double> cost; // $. None: the rise in start-up cost from one configuration to the other.

    static constexpr const char* tableName = "transitions";
    static void fields(auto& s, auto& v) {
        v("from", s.from, Field::optionalKey().refersTo("resources"));
        v("to", s.to, Field::optionalKey().refersTo("resources"));
        v("cost", s.cost, Field::optional().between(0, 1e9));
    }
};

// Each row stays within a train, and each configuration can be started and stopped.
void checkTransitions(const Case& grid, RowProblems& problems);

} // namespace nodal
