#pragma once

#include "core/workflow/situation.h"
#include "widgets/common/plot_content.h"

namespace nodal {

// Load against what is on line, what can still start, and what cannot be had.
PlotContent capacityPlot(const Situation& now, const Case& grid);
// The worst hour, from the registered capacity down to the margin.
PlotContent causesPlot(const Situation& now);
// With `supposed`, also the margin under a what-if.
PlotContent marginOutlookPlot(const Outlook& ahead, const Case& grid, const Outlook* supposed = nullptr);

} // namespace nodal
