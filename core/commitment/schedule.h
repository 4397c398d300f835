#pragma once

#include "core/network/limit.h"

#include <vector>

namespace nodal {

using ByHour = std::vector<double>;
using OnByHour = std::vector<bool>;

struct UnitSchedule {
    OnByHour on;
    ByHour mw;
    std::vector<ByHour> reserveMw; // By product.
};

struct StoreSchedule {
    ByHour chargeMw;
    ByHour dischargeMw;
    ByHour storedMwh; // At the end of the hour.
    std::vector<ByHour> reserveMw;
};

// Every decision of a CommitmentProblem, in its order.
struct Schedule {
    std::vector<UnitSchedule> units;
    std::vector<StoreSchedule> stores;
    std::vector<double> sideValues;
};

struct HourFlow {
    int hour = 0;
    LimitFlow flow;
};

// What a schedule costs and leaves unmet, as worked out by the checker.
struct ScheduleTotals {
    double cost = 0;      // Offers, starts, moves and side columns.
    double objective = 0; // With every penalty.
    std::vector<double> unitCosts;
    ByHour shortfallMw;
    ByHour surplusMw;
    std::vector<ByHour> reserveMw; // Awarded, by product.
    std::vector<ByHour> reserveShortMw;
    std::vector<HourFlow> overloads; // Every limit passed; or each branch's worst, where it pays once.
};

// One side of a limit in one hour: direction times the flow may not pass it.
struct WatchedLimit {
    int hour = 0;
    Limit limit;
    int direction = 1;

    friend bool operator==(const WatchedLimit&, const WatchedLimit&) = default;
    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the 0 in a defaulted comparison.
    friend auto operator<=>(const WatchedLimit&, const WatchedLimit&) = default;
};

struct BindingLimit {
    WatchedLimit watched;
    double price = 0; // $/MWh, positive. LimitPrice takes this times the direction.
};

struct CommitmentPrices {
    ByHour energy;               // At the load-weighted reference.
    std::vector<ByHour> reserve; // By product.
    std::vector<double> sideRows;
    std::vector<BindingLimit> limits;
};

} // namespace nodal
