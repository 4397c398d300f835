#include "core/curves/curve_rules.h"

#include "core/curves/ordc_presets.h"
#include "core/model/case.h"
#include "core/rules/market_rules.h"
#include "core/rules/rule_set.h"

namespace nodal {

CurveRules curveRules(const RuleSet& rules) {
    CurveRules curves = rules.get<CurveRules>();
    curves.ordc.voll = curves.asdc.voll = rules.get<MarketRules>().valueOfLostLoad;
    return curves;
}

std::optional<OrdcParameters> ordcFor(const RuleSet& rules, Time time) {
    const CurveRules curves = curveRules(rules);
    if (!curves.hasOrdc)
        return std::nullopt;
    return curves.ordcFollowsCalendar ? nearestHistoricalOrdc(time) : curves.ordc;
}

AsdcParameters asdcParameters(const RuleSet& rules) {
    return curveRules(rules).asdc;
}

std::optional<AsPlanMw> asPlanAt(const Case& grid, Time time) {
    const Time hour = floorHour(time);
    std::optional<AsPlanMw> plan;
    for (const AsPlanEntry& entry : grid.rows<AsPlanEntry>())
        if (entry.start == hour)
            (plan ? *plan : plan.emplace())[entry.service] = entry.mw;
    return plan;
}

} // namespace nodal
