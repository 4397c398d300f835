#pragma once

#include "core/training/debrief.h"
#include "widgets/common/plot_content.h"

namespace nodal {

// Forecast load and capacity over the drill, with the load that has been measured so far.
PlotContent outlookChart(const Simulation& run);
// The same with the weather as it really is: for the instructor alone.
PlotContent truthChart(const Simulation& run);
// Load, and the margin over the reserve target, before any of a draft's events.
PlotContent draftChart(const Drill& drill, const Case& grid);
// PRC against the EEA levels, with the price.
PlotContent reserveChart(const Simulation& run);

// The figures of a sample that a debrief can compare.
QStringList comparedFigures();
PlotContent comparisonChart(const Debrief& debrief, const Simulation& run, int figure);

} // namespace nodal
