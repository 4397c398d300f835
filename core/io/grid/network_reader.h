#pragma once

#include "core/io/table/source.h"
#include "core/model/network.h"
#include "core/model/resource.h"

namespace nodal {

bool isNetworkFile(const Source& source);
// A MATPOWER case, or PSS/E RAW version 32 to 35.
Outcome<Network> readNetwork(const QString& path);
Outcome<Network> readNetwork(const Source& source);
// Whatever is left out and could change a DC study is a warning. `unused` gains the names of the file's other sections.
Outcome<Network> readNetwork(const Source& source, QStringList& unused);

// A Resource for each row of the generator table, named G1, G2 and so on. One that is off, on an isolated bus or a
// dispatchable load has no capacity.
std::vector<Resource> generatorResources(const Network& network);

} // namespace nodal
