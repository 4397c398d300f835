#include "core/dam/dam_rules.h"

#include "core/base/text.h"

#include <algorithm>

namespace nodal {

QString DamRules::problem() const {
    const size_t bands = voltageBandsKv.size() + 1;
    if (!std::is_sorted(voltageBandsKv.begin(), voltageBandsKv.end()) || baseCasePenalties.size() != bands ||
        contingencyPenalties.size() != bands)
        return Text::tr(
            "The DAM's voltage bands must rise, and each list of penalties must be one longer than they are.");
    return {};
}

double DamRules::branchPenalty(double kv, bool isBaseCase) const {
    const auto band =
        kv > 0 ? std::lower_bound(voltageBandsKv.begin(), voltageBandsKv.end(), kv) : voltageBandsKv.end();
    return (isBaseCase ? baseCasePenalties : contingencyPenalties).at(band - voltageBandsKv.begin());
}

} // namespace nodal
