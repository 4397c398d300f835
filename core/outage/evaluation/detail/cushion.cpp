#include "core/outage/evaluation/detail/cushion.h"

#include "core/base/text.h"
#include "core/outage/evaluation/risk.h"

namespace nodal {

Inputs withCushion(Inputs inputs, double cushionMw) {
    inputs.grid.settings.reserveTargetMw += cushionMw;
    return inputs;
}

Outcome<double> cushionFor(const Inputs& inputs, const std::vector<RankedOutage>& candidates, const OdeOptions& options,
                           const Progress& progress) {
    if (!options.mostLolp)
        return options.cushionMw;
    const auto worstLolp = [&](double cushionMw) -> Outcome<double> {
        const Margins margins = *emergencyMargins(withCushion(inputs, cushionMw).grid);
        const Outcome<RiskResult> risk =
            runOutageRisk(inputs, {selectOutages(inputs.grid, candidates, margins)}, progress);
        return risk ? Outcome<double>(risk->steps.back().worstLolp) : risk.problems();
    };
    const std::vector<double> bestMw = emergencyMargins(inputs.grid)->marginMw(outageSet(outageIds(candidates)));
    double lowMw = options.cushionMw - 1;
    double highMw = std::max(options.cushionMw, std::ceil(std::ranges::max(bestMw)));
    const Outcome<double> least = worstLolp(highMw);
    if (!least)
        return least.problems();
    if (*least > *options.mostLolp)
        return {highMw,
                {Problem::warning(
                    Text::tr("With every outage delayed, the worst hour's loss-of-load probability is still %1%.")
                        .arg(formatNumber(100 * *least, 2)))}};
    while (highMw - lowMw > 1) {
        const double middleMw = lowMw + std::ceil((highMw - lowMw) / 2);
        const Outcome<double> lolp = worstLolp(middleMw);
        if (!lolp)
            return lolp.problems();
        (*lolp <= *options.mostLolp ? highMw : lowMw) = middleMw;
    }
    return highMw;
}

} // namespace nodal
