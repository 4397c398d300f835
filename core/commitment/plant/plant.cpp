#include "core/commitment/plant/plant.h"

#include "core/commitment/plant/planner.h"

#include <algorithm>
#include <cmath>

namespace nodal::engine {

namespace {

constexpr int longestTimeHours = 1'000'000; // Keeps sums of hours well inside an int.

int clampedHours(int hours) {
    return std::clamp(hours, 1, longestTimeHours);
}

double capAbove(const UnitHour& hour, std::optional<double> limitMw, double rampMw, bool limitReplacesRamp) {
    const double spanMw = std::max(0.0, hour.highMw - hour.lowMw);
    if (!limitMw)
        return std::min(spanMw, rampMw);
    if (*limitMw < hour.lowMw - 1e-6)
        return -1;
    return std::clamp(*limitMw - hour.lowMw, 0.0, limitReplacesRamp ? spanMw : std::min(spanMw, rampMw));
}

void appendSteps(const UnitHour& hour, double spanMw, std::vector<PriceStep>& steps) {
    const std::size_t first = steps.size();
    double leftMw = spanMw;
    for (const PriceStep& step : hour.steps) {
        const double mw = &step == &hour.steps.back() ? leftMw : std::min(step.mw, leftMw);
        if (steps.size() > first && (step.price <= steps.back().price || mw < 1e-9))
            steps.back().mw += mw;
        else if (mw > 0)
            steps.push_back({mw, step.price});
        leftMw -= mw;
    }
    if (hour.steps.empty() && spanMw > 0)
        steps.push_back({spanMw, 0});
}

Mode modeOf(const CommitmentProblem& problem, int index) {
    const Unit& unit = problem.units[index];
    Mode mode{index, &unit};
    const bool isSpinWanted = !problem.reserves.empty() && problem.reserves[0].sharesRamp;
    mode.spins = isSpinWanted && unit.givesSpin;
    mode.hours.reserve(unit.hours.size());
    double widestMw = std::max(0.0, unit.initialMw.value_or(0) - unit.hours[0].lowMw);
    for (const UnitHour& hour : unit.hours) {
        const double spanMw = std::max(0.0, hour.highMw - hour.lowMw);
        const int firstStep = static_cast<int>(mode.allSteps.size());
        appendSteps(hour, spanMw, mode.allSteps);
        mode.hours.push_back({hour.lowMw, spanMw, hour.onCost,
                              capAbove(hour, unit.startLimitMw, unit.rampUpMw, unit.limitsReplaceRamps),
                              capAbove(hour, unit.stopLimitMw, unit.rampDownMw, unit.limitsReplaceRamps),
                              capAbove(hour, unit.stopLimitMw, unbounded, true), clampedHours(unit.minUpHours),
                              firstStep, static_cast<int>(mode.allSteps.size()) - firstStep});
        widestMw = std::max(widestMw, spanMw);
        mode.hasBids = mode.hasBids || (!isSpinWanted && !hour.reserves.empty());
    }
    mode.rampUpMw = std::min(unit.rampUpMw, widestMw);
    mode.rampDownMw = std::min(unit.rampDownMw, widestMw);
    mode.rampsBind = std::min(mode.rampUpMw, mode.rampDownMw) < widestMw - 1e-9;
    return mode;
}

States statesIn(const Plant& plant, int hour) {
    States states = States::only(off);
    for (int m = 0; m < plant.modeCount(); ++m) {
        const MustBe must = plant.modes[m].unit->hours[hour].state;
        if (must == MustBe::On)
            return States::only(m);
        if (must == MustBe::Free)
            states.add(m);
    }
    return states;
}

// With the forced hours, but not yet with what the initial state requires.
Plant barePlant(const CommitmentProblem& problem, const Train& train) {
    Plant plant;
    plant.initialHours = longestTimeHours;
    int minDownHours = 1;
    for (const int index : train.units) {
        const Unit& unit = problem.units[index];
        if (unit.initialHours > 0) {
            plant.initialState = plant.modeCount();
            plant.initialHours = clampedHours(unit.initialHours);
            if (unit.initialMw)
                plant.initialMw = std::max(0.0, *unit.initialMw - unit.hours[0].lowMw);
        } else if (plant.initialState == off) {
            plant.initialHours = std::min(plant.initialHours, clampedHours(-unit.initialHours));
        }
        plant.modes.push_back(modeOf(problem, index));
        minDownHours = std::max(minDownHours, clampedHours(unit.minDownHours));
        plant.coldAfterHours =
            std::max({plant.coldAfterHours, minDownHours, clampedHours(unit.startAfterHours.back())});
    }
    plant.minDownHours.assign(problem.hours(), minDownHours);
    const auto stateOf = [&train](int unit) {
        const auto found = std::find(train.units.begin(), train.units.end(), unit);
        return found == train.units.end() ? off : static_cast<int>(found - train.units.begin());
    };
    plant.moveCosts.assign(plant.moveIndex(plant.modeCount() - 1, plant.modeCount()), unbounded);
    for (const Train::Move& move : train.moves) {
        double& cost = plant.moveCosts[plant.moveIndex(stateOf(move.from), stateOf(move.to))];
        cost = std::min(cost, move.cost);
    }
    for (int hour = 0; hour < problem.hours(); ++hour)
        plant.allowed.push_back(statesIn(plant, hour));
    return plant;
}

// Hours from `hour` until the state is barred.
int hoursAllowed(const Plant& plant, int state, int hour) {
    int end = hour;
    while (end < plant.hours() && plant.allowed[end].has(state))
        ++end;
    return end < plant.hours() ? end - hour : longestTimeHours;
}

int initialHoldHours(const Plant& plant) {
    if (plant.initialState == off)
        return plant.minDownHours[0] - plant.initialHours;
    const ModeHour& first = plant.modes[plant.initialState].hours[0];
    const Unit& unit = *plant.modes[plant.initialState].unit;
    const bool isLimitAlone = unit.stopLimitMw && unit.limitsReplaceRamps;
    const bool mayStop = !plant.initialMw || (*unit.initialMw <= unit.stopLimitMw.value_or(unbounded) + 1e-6 &&
                                              (isLimitAlone || *plant.initialMw <= unit.rampDownMw + 1e-6));
    return std::max(first.minUpHours - plant.initialHours, mayStop ? 0 : 1);
}

// A run or a rest that is forced to begin lasts no longer than the forced hours after it allow.
void easeForcedTimes(Plant& plant) {
    for (int hour = 0; hour < plant.hours(); ++hour) {
        const int before = hour > 0 ? plant.allowed[hour - 1].first() : plant.initialState;
        const int state = plant.allowed[hour].first();
        const bool isHeld = before == state && (hour == 0 || plant.allowed[hour - 1].isFixed());
        if (!plant.allowed[hour].isFixed() || isHeld)
            continue;
        int& leastHours = state == off ? plant.minDownHours[hour] : plant.modes[state].hours[hour].minUpHours;
        leastHours = std::min(leastHours, hoursAllowed(plant, state, hour));
    }
}

void easeEverything(Plant& plant) {
    std::fill(plant.minDownHours.begin(), plant.minDownHours.end(), 1);
    std::replace(plant.moveCosts.begin(), plant.moveCosts.end(), unbounded, 0.0);
    for (Mode& mode : plant.modes) {
        for (ModeHour& hour : mode.hours) {
            hour.minUpHours = 1;
            for (double* cap : {&hour.startCapMw, &hour.stopCapMw, &hour.stopSpinCapMw})
                *cap = std::max(*cap, 0.0);
        }
    }
}

// Shortens the minimum times that the owner's own plan breaks. Gives the hours for which the initial state must still
// hold.
int followPlan(Plant& plant, int holdHours) {
    Pattern planned(plant.hours(), off);
    for (int m = 0; m < plant.modeCount(); ++m)
        for (int hour = 0; hour < plant.hours(); ++hour)
            if (plant.modes[m].unit->hours[hour].isPlanned)
                planned[hour] = static_cast<std::int8_t>(m);
    const auto shorten = [&plant](int& leastHours, int plannedHours) {
        plant.isEased = plant.isEased || plannedHours < leastHours;
        leastHours = std::min(leastHours, plannedHours);
    };
    for (int first = 0, end = 1; end < plant.hours(); ++end) {
        const int state = planned[first];
        if (planned[end] == state)
            continue;
        if (first == 0 && state == plant.initialState)
            shorten(holdHours, end);
        else
            shorten(state == off ? plant.minDownHours[first] : plant.modes[state].hours[first].minUpHours, end - first);
        first = end;
    }
    return holdHours;
}

// States in the plant itself the side rows that are about it alone: a bar on starts, and a need to run in some hour.
void absorbRows(const CommitmentProblem& problem, const std::vector<int>& rows, Plant& plant) {
    const auto modeOfUnit = [&plant](int unit) {
        return static_cast<int>(std::ranges::find(plant.modes, unit, &Mode::index) - plant.modes.begin());
    };
    for (const int index : rows) {
        const SideRow& row = problem.sideRows[index];
        States running = States::none();
        for (const SideTerm& term : row.terms) {
            running.add(modeOfUnit(term.index));
            if (term.of == SideTerm::Of::Start)
                plant.modes[modeOfUnit(term.index)].hours[term.hour].startCapMw = -1;
        }
        if (const SideTerm& term = row.terms.front(); term.of == SideTerm::Of::On)
            plant.allowed[term.hour] = plant.allowed[term.hour] & running;
    }
    plant.absorbedRows = rows;
}

bool canBeAbsorbed(const SideRow& row) {
    const auto isStart = [](const SideTerm& term) { return term.of == SideTerm::Of::Start && term.value > 0; };
    const auto isOnThen = [&row](const SideTerm& term) {
        return term.of == SideTerm::Of::On && term.value == 1 && term.hour == row.terms.front().hour;
    };
    return !row.terms.empty() && (row.isFirm || std::isinf(row.penalty)) &&
           ((row.upper == 0 && row.lower <= 0 && std::ranges::all_of(row.terms, isStart)) ||
            (row.lower == 1 && std::isinf(row.upper) && std::ranges::all_of(row.terms, isOnThen)));
}

// Each level gives way more than the last.
enum class Easing { None, InitialOutput, ForcedTimes, Everything };

Plant easedPlant(const CommitmentProblem& problem, const Train& train, Easing easing) {
    Plant plant = barePlant(problem, train);
    plant.isEased = easing != Easing::None;
    if (easing >= Easing::InitialOutput)
        plant.initialMw.reset();
    int holdHours = followPlan(plant, std::min(initialHoldHours(plant), plant.hours()));
    if (easing >= Easing::ForcedTimes) {
        holdHours = std::min(holdHours, hoursAllowed(plant, plant.initialState, 0));
        easeForcedTimes(plant);
    }
    if (easing == Easing::Everything)
        easeEverything(plant);
    for (int hour = 0; hour < holdHours; ++hour)
        plant.allowed[hour] = plant.allowed[hour] & States::only(plant.initialState);
    return plant;
}

} // namespace

bool permits(const Allowed& allowed, const Pattern& pattern) {
    for (std::size_t hour = 0; hour < allowed.size(); ++hour)
        if (!allowed[hour].has(pattern[hour]))
            return false;
    return true;
}

bool isFixed(const Allowed& allowed) {
    return std::all_of(allowed.begin(), allowed.end(), [](States states) { return states.isFixed(); });
}

Allowed exactly(const Pattern& pattern) {
    Allowed allowed;
    allowed.reserve(pattern.size());
    for (const std::int8_t state : pattern)
        allowed.push_back(States::only(state));
    return allowed;
}

double Mode::costAt(int hour, double aboveMw) const {
    double cost = hours[hour].onCost;
    for (const PriceStep& step : steps(hour)) {
        cost += step.price * std::clamp(aboveMw, 0.0, step.mw);
        aboveMw -= step.mw;
    }
    return cost;
}

double Mode::startCost(int hour, int hoursOff) const {
    const std::vector<double>& costs = unit->hours[hour].startCosts;
    double cost = costs.empty() ? 0 : costs.back();
    for (auto tier = std::ssize(costs) - 1; tier > 0 && hoursOff < unit->startAfterHours[tier]; --tier)
        cost = std::min(cost, costs[tier - 1]);
    return cost;
}

double Plant::changeCost(const Pattern& pattern) const {
    double cost = 0;
    int offSince = -initialHours;
    for (int hour = 0; hour < hours(); ++hour) {
        const int before = stateBefore(pattern, hour);
        if (pattern[hour] == before)
            continue;
        cost += moveCost(before, pattern[hour]);
        if (before == off)
            cost += modes[pattern[hour]].startCost(hour, hour - offSince);
        offSince = hour;
    }
    return cost;
}

Pattern Plant::patternOf(const std::function<const OnByHour&(int unit)>& on) const {
    Pattern pattern(hours(), off);
    for (int m = 0; m < modeCount(); ++m) {
        const OnByHour& isOn = on(modes[m].index);
        for (int hour = 0; hour < std::min<int>(hours(), static_cast<int>(isOn.size())); ++hour)
            if (isOn[hour])
                pattern[hour] = static_cast<std::int8_t>(m);
    }
    return pattern;
}

std::vector<Plant> plantsOf(const CommitmentProblem& problem) {
    std::vector<Train> trains = problem.trains;
    std::vector<bool> isInTrain(problem.units.size());
    for (const Train& train : trains)
        for (const int unit : train.units)
            isInTrain[unit] = true;
    for (int unit = 0; unit < std::ssize(problem.units); ++unit)
        if (!isInTrain[unit])
            trains.push_back({{unit}, {{Train::off, unit}, {unit, Train::off}}});

    std::vector<int> trainOfUnit(problem.units.size());
    for (int train = 0; train < std::ssize(trains); ++train)
        for (const int unit : trains[train].units)
            trainOfUnit[unit] = train;
    std::vector<std::vector<int>> ownRows(trains.size());
    for (int index = 0; index < std::ssize(problem.sideRows); ++index) {
        const SideRow& row = problem.sideRows[index];
        const auto isOfFirst = [&](const SideTerm& term) {
            return trainOfUnit[term.index] == trainOfUnit[row.terms.front().index];
        };
        if (canBeAbsorbed(row) && std::ranges::all_of(row.terms, isOfFirst))
            ownRows[trainOfUnit[row.terms.front().index]].push_back(index);
    }

    std::vector<Plant> plants;
    Planner planner(problem);
    const auto hasPattern = [&](const Plant& plant) {
        planner.load(plant, freePrices(problem, plant));
        return planner.best(plant.allowed).has_value();
    };
    for (std::size_t i = 0; i < trains.size(); ++i) {
        Plant plant = easedPlant(problem, trains[i], Easing::None);
        for (const Easing easing : {Easing::InitialOutput, Easing::ForcedTimes, Easing::Everything}) {
            if (hasPattern(plant))
                break;
            plant = easedPlant(problem, trains[i], easing);
        }
        if (!ownRows[i].empty()) {
            Plant bound = plant;
            absorbRows(problem, ownRows[i], bound);
            if (hasPattern(bound))
                plant = std::move(bound);
        }
        plants.push_back(std::move(plant));
    }
    return plants;
}

} // namespace nodal::engine
