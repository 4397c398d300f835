#pragma once

#include "core/ruc/ruc_result.h"

// A RUC result's facts in words. `grid` is the case that it was studied on.
namespace nodal {

// "08-11 14:00 CDT": short enough for a sentence, and unambiguous on the day that the clocks go back.
QString rucHourText(Time time);
QString rucLimitText(const Case& grid, const RucLimit& limit);
QString warmthName(std::optional<Warmth> warmth);

QString whyRecommended(const Case& grid, const RucResult& result, const RucRecommendation& recommendation);
QString whyPassedOver(const Inputs& inputs, const RucResult& result, const PassedOver& passed);
// Where, how much, and what would relieve it.
QString violationSentence(const Case& grid, const RucResult& result, const RucViolation& violation);
// "No shortfall and no overload." or "Short by up to 490 MW ...".
QString rucSecurityText(const RucResult& result);
// That, and how many commitments are recommended.
QString rucHeadline(const RucResult& result);
// The cost, the proved gap, and why the search ended.
QString rucQuality(const RucResult& result);

// For a result with unsearched hours.
QString rucUnsearchedText(const RucResult& result);

} // namespace nodal
