#pragma once

#include "core/model/case.h"

#include <QPointF>

namespace nodal {

// A place for each bus, with x east and y south, in units that are the same both ways. Buses with no coordinates are
// put beside their neighbours; where none has any, the grid is laid out by its connections.
std::vector<QPointF> busPlaces(const Case& grid);

} // namespace nodal
