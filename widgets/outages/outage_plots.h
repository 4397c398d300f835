#pragma once

#include "core/outage/evaluation/margins.h"
#include "core/outage/evaluation/ranking.h"
#include "core/study/inputs.h"
#include "widgets/common/plot_content.h"

namespace nodal {

// A time plot with the emergency shaded.
PlotContent emergencyPlot(const Case& grid, const QString& title);
// The same with a margin axis, and the reserve target marked at zero.
PlotContent marginPlot(const Case& grid, const QString& title);
// The shortfall alone, filled in the alarm colour; nothing where no hour is short.
void addShortfall(PlotContent& plot, const Horizon& horizon, const std::vector<double>& marginMw);
// An outage in a lane, with a read-out that names it.
PlotBlock outageBlock(const Case& grid, const Outage& outage, int lane, const Interval& dates, Ink ink,
                      const QString& legend);

// The emergency's hours before any instruction, and with the instructed and ticked outages delayed.
PlotContent marginBeforeAndAfter(const Inputs& inputs, const Margins& margins, const QStringList& ticked);
// Instructed outages, then the ranking, then the excluded that touch the emergency.
PlotContent rankingTimeline(const Inputs& inputs, const Ranking& ranking, const QStringList& ticked);

} // namespace nodal
