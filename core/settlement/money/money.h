#pragma once

#include "core/settlement/money/exact.h"

#include <QJsonValue>

#include <optional>
#include <span>
#include <vector>

namespace nodal {

// Whole cents. Paid to a QSE is negative, and charged is positive. In JSON it is a number of dollars.
struct Money {
    std::int64_t cents = 0;

    // The one rounding rule: to the nearest cent, and half a cent away from zero.
    static Money of(const Exact& dollars) { return {dollars.rounded(100)}; }
    Exact exact() const { return {cents, 100}; }
    double dollars() const { return static_cast<double>(cents) / 100; }
    bool isZero() const { return cents == 0; }

    Money operator-() const { return {-cents}; }
    Money operator+(Money other) const;
    Money operator-(Money other) const { return *this + -other; }
    Money& operator+=(Money more) { return *this = *this + more; }
    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the 0 in a defaulted comparison.
    friend auto operator<=>(const Money&, const Money&) = default;

    QJsonValue toJsonValue() const { return dollars(); }
    static std::optional<Money> fromJsonValue(const QJsonValue& json);
};

// Shares that add up to `total` exactly: each is rounded toward zero, and the cents left over go to the largest
// remainders, the earliest first among equals. No weight may be negative. Empty where they are all 0.
std::vector<Money> allocate(Money total, std::span<const std::int64_t> weights);
std::vector<Money> splitEvenly(Money total, size_t parts);
// A quantity as a weight for allocate(). A negative one weighs nothing.
std::int64_t weightOf(double quantity);

} // namespace nodal
