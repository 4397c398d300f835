#pragma once

#include <compare>
#include <cstdint>

namespace nodal {

__extension__ using WideInt = __int128;

// A fraction with no rounding error, for settlement arithmetic. It reduces itself only when it would otherwise
// overflow, which is what lets a month settle in seconds. A result that 128 bits cannot hold throws
// std::overflow_error.
class Exact {
public:
    // Prices and quantities enter settlement to this many parts of one.
    static constexpr std::int64_t inputScale = 1'000'000;

    constexpr Exact() = default;
    constexpr Exact(int whole) : m_numerator(whole) {}
    Exact(double) = delete;
    Exact(WideInt numerator, WideInt denominator);
    // The nearest number with six decimals.
    static Exact of(double value);

    double toDouble() const;
    // This times `scale`, to the nearest whole number. A half goes away from zero.
    std::int64_t rounded(std::int64_t scale) const;

    Exact operator-() const { return {-m_numerator, m_denominator}; }
    friend Exact operator+(const Exact& a, const Exact& b);
    friend Exact operator*(const Exact& a, const Exact& b);
    friend Exact operator-(const Exact& a, const Exact& b) { return a + -b; }
    friend Exact operator/(const Exact& a, const Exact& b) { return a * Exact(b.m_denominator, b.m_numerator); }
    Exact& operator+=(const Exact& more) { return *this = *this + more; }
    friend std::strong_ordering operator<=>(const Exact& a, const Exact& b) { return (a - b).m_numerator <=> 0; }
    friend bool operator==(const Exact& a, const Exact& b) { return (a - b).m_numerator == 0; }

private:
    Exact reduced() const;

    WideInt m_numerator = 0;
    WideInt m_denominator = 1; // Positive.
};

// Max(0, value), which most formulas have.
inline Exact positivePart(const Exact& value) {
    return value > 0 ? value : Exact();
}

} // namespace nodal
