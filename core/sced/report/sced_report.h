#pragma once

#include "core/sced/sced_study.h"

// A SCED run in words and tables.
namespace nodal {

Report scedReport(const Inputs& inputs, const ScedResult& result);

// The price, who set it, and anything abnormal.
QStringList scedHeadlines(const ScedResult& result);
// The rule parameters behind any cap or penalty in the run's prices. Empty where offers alone set them.
QStringList priceRuleNotes(const Inputs& inputs, const ScedSummary& run);
ReportTable priceSettersTable(const ScedResult& result);
ReportTable basePointTable(const ScedResult& result);
ReportTable bindingConstraintTable(const Inputs& inputs, const ScedResult& result);
ReportTable busPriceTable(const Inputs& inputs, const ScedResult& result);
// System Lambda, then a term for each constraint. `bus` is an index.
ReportTable lmpSplitTable(const Inputs& inputs, const ScedResult& result, size_t bus);
// The same, and then the adders that settlement puts on it.
ReportTable priceSplitTable(const Inputs& inputs, const ScedResult& result, size_t bus);
ReportTable pointPriceTable(const ScedResult& result);
ReportTable reserveTable(const ScedResult& result);
ReportTable lookAheadTable(const ScedResult& result);

// Everything that SCED could give, cheapest first: the sum of the curves between their dispatch limits.
OfferCurve supplyStack(const ScedRun& run, OfferCurve ResourceDispatch::*curve);
Tone toneOfRun(const ScedSummary& run);

} // namespace nodal
