#pragma once

#include "core/dam/dam_result.h"
#include "widgets/common/plot_content.h"

namespace nodal {

// System Lambda between the dearest and the cheapest hub or zone, with `point` too if it is a Settlement Point.
PlotContent damEnergyPricePlot(const DamResult& result, const QString& point);
PlotContent damServicePricePlot(const DamResult& result);
// What was sold, by source, against the bids and the forecast.
PlotContent damVolumePlot(const DamResult& result);
// A lane for each Resource that the DAM committed.
PlotContent damCommitmentPlot(const DamResult& result);

} // namespace nodal
