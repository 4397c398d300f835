#include "core/settlement/money/money.h"

#include <boost/multiprecision/cpp_int.hpp>
#include <gtest/gtest.h>

#include <numeric>
#include <random>

namespace nodal {
namespace {

std::vector<std::int64_t> centsOf(const std::vector<Money>& shares) {
    std::vector<std::int64_t> cents;
    cents.reserve(shares.size());
    for (const Money share : shares)
        cents.push_back(share.cents);
    return cents;
}

TEST(Money, RoundsHalfACentAwayFromZero) {
    EXPECT_EQ(Money::of(Exact::of(1.005)).cents, 101); // As a double, 1.005 lies below the half.
    EXPECT_EQ(Money::of(Exact::of(-1.005)).cents, -101);
    EXPECT_EQ(Money::of(Exact::of(2.674999)).cents, 267);
    EXPECT_EQ(Money::of(Exact::of(0.015) / 3).cents, 1);
    EXPECT_EQ(Exact::of(0.1) + Exact::of(0.2), Exact::of(0.3));
}

TEST(Money, AgreesWithUnboundedFractions) {
    using Whole = boost::multiprecision::cpp_int;
    std::mt19937_64 random(8);
    const auto millionths = [&random](std::int64_t most) {
        return std::uniform_int_distribution<std::int64_t>(-most * 1'000'000, most * 1'000'000)(random);
    };
    for (int trial = 0; trial < 3000; ++trial) {
        const std::int64_t price = millionths(9000);
        const std::int64_t mwh = millionths(500);
        const std::int64_t factor = millionths(1);
        const std::int64_t start = millionths(100'000);
        const int hours = 1 + trial % 25;
        const auto exact = [](std::int64_t value) { return Exact::of(static_cast<double>(value) / 1e6); };
        const Money ours = Money::of((exact(price) * exact(mwh) / 4 - exact(start)) * exact(factor) / hours);

        const Whole cents = (Whole(price) * mwh - Whole(start) * 4'000'000) * factor * 100;
        const Whole over = Whole(4'000'000'000'000'000'000) * hours;
        const Whole size = (2 * (cents < 0 ? Whole(-cents) : cents) + over) / (2 * over);
        ASSERT_EQ(Whole(ours.cents), cents < 0 ? Whole(-size) : size) << trial;
    }
}

TEST(Money, ReducesALongProductAndRefusesAnImpossibleOne) {
    Exact power = 1;
    for (int i = 0; i < 20; ++i)
        power = power * Exact::of(1.5) + Exact::of(0);
    EXPECT_EQ(power, Exact(3'486'784'401, 1'048'576));
    const Exact huge = Exact::of(8e12);
    EXPECT_THROW((void)(huge * huge * huge * huge), std::overflow_error);
    EXPECT_THROW((void)Money::of(huge * huge), std::overflow_error);
}

TEST(Money, GivesLeftOverCentsToTheLargestRemainders) {
    using Cents = std::vector<std::int64_t>;
    EXPECT_EQ(centsOf(allocate({100}, Cents{1, 2, 0, 4})), (Cents{14, 29, 0, 57}));
    EXPECT_EQ(centsOf(splitEvenly({-100}, 3)), (Cents{-34, -33, -33}));
    EXPECT_TRUE(allocate({100}, Cents{0, 0}).empty());
}

TEST(Money, AllocationsAddUpAndStayWithinACent) {
    std::mt19937_64 random(5);
    for (int trial = 0; trial < 2000; ++trial) {
        std::vector<std::int64_t> weights(1 + random() % 40);
        for (std::int64_t& weight : weights)
            weight = random() % 3 == 0 ? 0 : static_cast<std::int64_t>(random() % 5'000'000'000);
        ++weights[0];
        const Money total{static_cast<std::int64_t>(random() % 2'000'000'000) - 1'000'000'000};
        const std::vector<std::int64_t> cents = centsOf(allocate(total, weights));
        ASSERT_EQ(std::accumulate(cents.begin(), cents.end(), std::int64_t(0)), total.cents);
        const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
        for (size_t i = 0; i < cents.size(); ++i)
            ASSERT_LT(std::abs(cents[i] - total.cents * (weights[i] / sum)), 1.0);
    }
}

} // namespace
} // namespace nodal
