#include "core/settlement/money/money.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>

namespace nodal {

Money Money::operator+(Money other) const {
    Money sum;
    if (__builtin_add_overflow(cents, other.cents, &sum.cents))
        throw std::overflow_error("a settlement total is too large");
    return sum;
}

std::optional<Money> Money::fromJsonValue(const QJsonValue& json) {
    if (!json.isDouble() || std::abs(json.toDouble()) > 9e16)
        return std::nullopt;
    return Money{std::llround(json.toDouble() * 100)};
}

std::vector<Money> allocate(Money total, std::span<const std::int64_t> weights) {
    const WideInt sum = std::accumulate(weights.begin(), weights.end(), WideInt(0));
    if (sum == 0)
        return {};
    const std::int64_t sign = total.cents < 0 ? -1 : 1;
    std::int64_t left = sign * total.cents;
    std::vector<Money> shares(weights.size());
    std::vector<std::pair<WideInt, size_t>> byRemainder;
    byRemainder.reserve(weights.size());
    for (size_t i = 0; i < weights.size(); ++i) {
        const WideInt scaled = WideInt(sign * total.cents) * weights[i];
        const auto whole = static_cast<std::int64_t>(scaled / sum);
        shares[i].cents = sign * whole;
        left -= whole;
        byRemainder.emplace_back(whole * sum - scaled, i);
    }
    std::nth_element(byRemainder.begin(), byRemainder.begin() + left, byRemainder.end());
    for (std::int64_t i = 0; i < left; ++i)
        shares[byRemainder[i].second].cents += sign;
    return shares;
}

std::vector<Money> splitEvenly(Money total, size_t parts) {
    return allocate(total, std::vector<std::int64_t>(parts, 1));
}

std::int64_t weightOf(double quantity) {
    return quantity > 0 ? std::llround(quantity * Exact::inputScale) : 0;
}

} // namespace nodal
