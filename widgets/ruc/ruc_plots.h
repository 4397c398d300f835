#pragma once

#include "core/ruc/ruc_comparison.h"
#include "widgets/common/plot_content.h"

namespace nodal {

// Demand against the capacity committed before and by this run.
PlotContent rucCapacityPlot(const Case& grid, const RucResult& result, const std::vector<double>& tickedMw);
// A lane for each Resource, those that RUC commits first. Recommendations that are not in `isTicked` are hollow.
PlotContent rucCommitmentPlot(const Case& grid, const RucResult& result, const std::vector<RucRecommendation>& blocks,
                              const std::vector<bool>& isTicked, bool showsAll);
PlotContent rucUnmetPlot(const RucComparison& comparison);
PlotContent rucRecommendedPlot(const RucComparison& comparison);

} // namespace nodal
