#pragma once

#include "core/commitment/problem.h"
#include "core/commitment/schedule.h"

#include <bit>
#include <cstdint>
#include <span>

namespace nodal::engine {

// What a plant does in an hour: the index of the mode that is on, or `off`.
inline constexpr int off = -1;
using Pattern = std::vector<std::int8_t>;

// The states that a plant may be in, in one hour.
class States {
public:
    static States only(int state) { return States(bitOf(state)); }
    static States none() { return States(0); }

    bool has(int state) const { return (m_bits & bitOf(state)) != 0; }
    bool isOnly(int state) const { return m_bits == bitOf(state); }
    bool isFixed() const { return std::has_single_bit(m_bits); }
    int first() const { return std::countr_zero(m_bits) - 1; }
    void add(int state) { m_bits |= bitOf(state); }
    void remove(int state) { m_bits &= ~bitOf(state); }
    States operator&(States other) const { return States(m_bits & other.m_bits); }
    bool operator==(const States&) const = default;

private:
    explicit States(std::uint64_t bits) : m_bits(bits) {}
    static std::uint64_t bitOf(int state) { return std::uint64_t{1} << (state + 1); }

    std::uint64_t m_bits;
};
using Allowed = std::vector<States>;

bool permits(const Allowed& allowed, const Pattern& pattern);
bool isFixed(const Allowed& allowed);
Allowed exactly(const Pattern& pattern);

// Output is measured above lowMw here. A negative cap means that no run can start, or end, in this hour.
struct ModeHour {
    double lowMw = 0;
    double spanMw = 0;
    double onCost = 0;
    double startCapMw = 0;    // On output and spinning reserve together.
    double stopCapMw = 0;     // On output.
    double stopSpinCapMw = 0; // On output and spinning reserve together.
    int minUpHours = 1;       // Of a run that starts in this hour.
    int firstStep = 0;
    int stepCount = 0;
};

// A unit, laid out for the optimiser.
struct Mode {
    int index = 0; // Among the problem's units.
    const Unit* unit = nullptr;
    std::vector<ModeHour> hours;
    std::vector<PriceStep> allSteps;
    double rampUpMw = 0;
    double rampDownMw = 0;
    bool rampsBind = false; // False where the hours of a run do not depend on each other.
    bool spins = false;
    bool hasBids = false;

    // They cover the span exactly.
    std::span<const PriceStep> steps(int hour) const {
        return {allSteps.data() + hours[hour].firstStep, static_cast<std::size_t>(hours[hour].stepCount)};
    }
    double costAt(int hour, double aboveMw) const;
    double startCost(int hour, int hoursOff) const;
};

// What decides as one: a lone unit, or a train with a mode for each configuration.
struct Plant {
    std::vector<Mode> modes;
    std::vector<double> moveCosts; // Unbounded where there is no such move.
    Allowed allowed;               // It includes what the initial state still requires.
    std::vector<int> minDownHours; // By the first hour off.
    int coldAfterHours = 1;        // Beyond this time off, neither start costs nor minimum times change.
    int initialState = off;
    int initialHours = 1;
    std::optional<double> initialMw; // Above the minimum.
    bool isEased = false;
    std::vector<int> absorbedRows; // The side rows that every pattern of it keeps.

    int hours() const { return static_cast<int>(allowed.size()); }
    int modeCount() const { return static_cast<int>(modes.size()); }
    double moveCost(int from, int to) const { return moveCosts[moveIndex(from, to)]; }
    int moveIndex(int from, int to) const { return (from + 1) * (modeCount() + 1) + to + 1; }
    int stateBefore(const Pattern& pattern, int hour) const { return hour > 0 ? pattern[hour - 1] : initialState; }
    // Of its starts and moves.
    double changeCost(const Pattern& pattern) const;
    // From the `on` of its units, which may be missing.
    Pattern patternOf(const std::function<const OnByHour&(int unit)>& on) const;
};

// Every plant can follow at least one pattern: where its own rules conflict, they are eased.
std::vector<Plant> plantsOf(const CommitmentProblem& problem);

} // namespace nodal::engine
