#pragma once

#include "core/io/table/source.h"
#include "core/model/network.h"
#include "core/model/resource.h"

namespace nodal {

bool isNetworkFile(const Source& source);
// A MATPOWER case, or PSS/E RAW version 33 to 35.
Outcome<Network> readNetwork(const QString& path);
Outcome<Network> readNetwork(const Source& source);

// A Resource for each row of the generator table, named G1, G2 and so on.
std::vector<Resource> generatorResources(const Network& network);

} // namespace nodal
