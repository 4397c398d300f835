#include "core/settlement/money/exact.h"

#include <cmath>
#include <limits>
#include <stdexcept>
#include <utility>

namespace nodal {
namespace {

// std::gcd takes no 128-bit integer in strict C++.
WideInt commonDivisor(WideInt a, WideInt b) {
    while (b != 0)
        a = std::exchange(b, a % b);
    return a < 0 ? -a : a;
}

[[noreturn]] void tooLarge() {
    throw std::overflow_error("a settlement figure is too large");
}

// Clang's __builtin_mul_overflow on signed 128-bit numbers needs a runtime function that libgcc lacks.
bool multiplies(WideInt a, WideInt b, WideInt& product) {
    __extension__ using Unsigned = unsigned __int128;
    Unsigned size = 0;
    if (__builtin_mul_overflow(static_cast<Unsigned>(a < 0 ? -a : a), static_cast<Unsigned>(b < 0 ? -b : b), &size) ||
        (size >> 126U) != 0) // The spare bit lets two products be added.
        return false;
    product = a * b;
    return true;
}

} // namespace

Exact::Exact(WideInt numerator, WideInt denominator)
    : m_numerator(denominator < 0 ? -numerator : numerator),
      m_denominator(denominator < 0 ? -denominator : denominator) {
    if (denominator == 0)
        throw std::logic_error("division by zero in settlement");
}

Exact Exact::of(double value) {
    if (!(std::abs(value) < 9e12))
        tooLarge();
    return {std::llround(value * inputScale), inputScale};
}

double Exact::toDouble() const {
    return static_cast<double>(static_cast<long double>(m_numerator) / static_cast<long double>(m_denominator));
}

std::int64_t Exact::rounded(std::int64_t scale) const {
    const Exact scaled = *this * Exact(scale, 1);
    const WideInt size = scaled.m_numerator < 0 ? -scaled.m_numerator : scaled.m_numerator;
    const WideInt whole =
        size / scaled.m_denominator + (2 * (size % scaled.m_denominator) >= scaled.m_denominator ? 1 : 0);
    if (whole > std::numeric_limits<std::int64_t>::max())
        tooLarge();
    return static_cast<std::int64_t>(scaled.m_numerator < 0 ? -whole : whole);
}

Exact Exact::reduced() const {
    const WideInt divisor = commonDivisor(m_numerator, m_denominator);
    return {m_numerator / divisor, m_denominator / divisor};
}

Exact operator+(const Exact& a, const Exact& b) {
    Exact first = a;
    Exact second = b;
    for (int attempt = 0; attempt < 2; ++attempt) {
        WideInt firstScale = 1;
        WideInt secondScale = 1;
        if (first.m_denominator != second.m_denominator) {
            const WideInt shared = commonDivisor(first.m_denominator, second.m_denominator);
            firstScale = second.m_denominator / shared;
            secondScale = first.m_denominator / shared;
        }
        WideInt left = 0;
        WideInt right = 0;
        WideInt denominator = 0;
        if (multiplies(first.m_numerator, firstScale, left) && multiplies(second.m_numerator, secondScale, right) &&
            multiplies(first.m_denominator, firstScale, denominator))
            return {left + right, denominator};
        first = first.reduced();
        second = second.reduced();
    }
    tooLarge();
}

Exact operator*(const Exact& a, const Exact& b) {
    WideInt numerator = 0;
    WideInt denominator = 0;
    if (multiplies(a.m_numerator, b.m_numerator, numerator) &&
        multiplies(a.m_denominator, b.m_denominator, denominator))
        return {numerator, denominator};
    const Exact first = a.reduced();
    const Exact second = b.reduced();
    const Exact left = Exact(first.m_numerator, second.m_denominator).reduced();
    const Exact right = Exact(second.m_numerator, first.m_denominator).reduced();
    if (!multiplies(left.m_numerator, right.m_numerator, numerator) ||
        !multiplies(left.m_denominator, right.m_denominator, denominator))
        tooLarge();
    return {numerator, denominator};
}

} // namespace nodal
