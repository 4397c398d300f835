#pragma once

namespace nodal {

struct Catalog;
void addTrainingParts(Catalog& catalog);

} // namespace nodal
