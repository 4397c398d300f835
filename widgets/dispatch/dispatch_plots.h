#pragma once

#include "core/sced/studies/constraint_summary.h"

#include "core/sced/studies/rule_comparison.h"
#include "widgets/common/plot_content.h"

namespace nodal {

PlotContent supplyStackPlot(const ScedRun& run);
// What SCED used, over what was submitted. `mitigatedCap` may be empty.
PlotContent offerCurvePlot(const ResourceDispatch& unit, const OfferCurve& mitigatedCap);
// With the Settlement Point Price and Base Points of `resource`, if the day has one of that name.
PlotContent dayPricePlot(const ScedDay& day, const QString& resource);
PlotContent dayReservePlot(const ScedDay& day, const QString& resource);
PlotContent constraintHoursPlot(const ConstraintSummary& summary);
PlotContent ruleComparisonPlot(const RuleComparison& comparison);

} // namespace nodal
