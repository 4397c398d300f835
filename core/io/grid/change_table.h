#pragma once

#include "core/io/table/source.h"

namespace nodal {

// A row of a MATPOWER change table. Rows with one label happen together.
struct NetworkChange {
    enum class Kind { BranchOut, GeneratorOut, SetAreaLoad, ScaleAreaLoad, AddAreaLoad };

    int label = 0;
    Kind kind = Kind::BranchOut;
    int target = 0; // A row from 1, or an area.
    double value = 0;
    qint64 line = 0;
};

bool isChangeTable(const Source& source);
// Any other kind of change is refused by line.
Outcome<std::vector<NetworkChange>> readChangeTable(const Source& source);

} // namespace nodal
