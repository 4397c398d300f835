#pragma once

#include "core/session/records.h"
#include "core/study/inputs.h"

// Inputs as the JSON parts that a session stores. A table names its columns, so one that gains a column later still
// reads its old parts.
namespace nodal {

// JSON by its hash.
using Parts = std::map<QString, QByteArray>;

QString hashOf(const QByteArray& bytes);

// Inputs whose manifest is known. Whatever other inputs share with them need not be encoded or decoded again.
struct Snapshot {
    Inputs inputs;
    Manifest manifest;
    bool isStoredCombined = false; // The parts have instructions written over the filed rows, and `inputs` do not.
};

// Adds to `parts` those that `known` lacks.
Snapshot encodeInputs(const Inputs& inputs, const Snapshot& known, Parts& parts);

using PartSource = std::function<Outcome<QByteArray>(const QString& hash)>;
Outcome<Snapshot> decodeInputs(const Manifest& manifest, const Snapshot& known, const PartSource& source);

} // namespace nodal
