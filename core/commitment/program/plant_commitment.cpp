#include "core/commitment/program/plant_commitment.h"

#include <algorithm>
#include <cmath>

namespace nodal::engine {

PlantCommitment::PlantCommitment(SystemProgram& program, const Plant& plant, const Allowed& allowed)
    : m_program(&program), m_plant(&plant), m_allowed(allowed), m_dispatch(program, plant, allowed),
      m_on(plant.modes.size(), std::vector<LpColumn>(plant.hours())) {
    if (isFixed(allowed)) {
        const Pattern only = pattern({});
        program.addConstantCost(plant.changeCost(only));
        m_dispatch.attachPattern(only, program.constant());
        return;
    }
    addStates();
    Moves into(plant.modeCount() + 1, std::vector<LpTerms>(plant.hours()));
    Moves outOf = into;
    Moves starts = into;
    for (int hour = 0; hour < plant.hours(); ++hour) {
        addMoves(hour, into, outOf, starts);
        for (int mode = 0; mode < plant.modeCount(); ++mode)
            addFlow(mode, hour, into[mode + 1][hour], outOf[mode + 1][hour]);
    }
    for (int state = off; state < plant.modeCount(); ++state)
        addMinimumTime(state, into[state + 1]);
    addStartDiscounts(starts, into[off + 1]);
}

void PlantCommitment::addRow(double lower, double upper, const LpTerms& terms) {
    const LpColumn constant = m_program->constant();
    double offset = 0;
    LpTerms varying;
    for (const LpTerm& term : terms) {
        if (term.column == constant)
            offset += term.value;
        else
            varying.push_back(term);
    }
    if (!varying.empty())
        m_program->lp().addRow(lower - offset, upper - offset, varying);
}

void PlantCommitment::appendState(int state, int hour, double factor, LpTerms& terms) const {
    if (!statesAt(hour).has(state))
        return;
    if (statesAt(hour).isFixed() || state == off)
        terms.push_back({m_program->constant(), factor});
    for (int mode = 0; !statesAt(hour).isFixed() && mode < m_plant->modeCount(); ++mode)
        if (m_on[mode][hour] && (state == off || state == mode))
            terms.push_back({m_on[mode][hour], state == off ? -factor : factor});
}

void PlantCommitment::addStates() {
    for (int hour = 0; hour < m_plant->hours(); ++hour) {
        if (m_allowed[hour].isFixed())
            continue;
        LpTerms modes;
        for (int mode = 0; mode < m_plant->modeCount(); ++mode) {
            if (!m_allowed[hour].has(mode))
                continue;
            m_on[mode][hour] = m_program->lp().addInteger(0, 0, 1);
            m_dispatch.attachOn(mode, hour, m_on[mode][hour]);
            m_dispatch.attachOff(hour, m_on[mode][hour], -1);
            modes.push_back({m_on[mode][hour], 1});
        }
        m_dispatch.attachOff(hour, m_program->constant(), 1);
        if (modes.size() > 1)
            addRow(m_allowed[hour].has(off) ? 0 : 1, 1, modes);
    }
}

void PlantCommitment::addMoves(int hour, Moves& into, Moves& outOf, Moves& starts) {
    const Plant& plant = *m_plant;
    for (int from = off; from < plant.modeCount(); ++from) {
        const bool isCapped = from != off && hour > 0 && plant.modes[from].hours[hour - 1].stopCapMw < 0;
        for (int to = off; to < plant.modeCount() && statesAt(hour - 1).has(from) && !isCapped; ++to) {
            double cost = plant.moveCost(from, to);
            if (from == to || !m_allowed[hour].has(to) || std::isinf(cost) ||
                (to != off && plant.modes[to].hours[hour].startCapMw < 0))
                continue;
            if (from == off)
                cost += plant.modes[to].startCost(hour, std::numeric_limits<int>::max());
            const bool isCertain = statesAt(hour - 1).isFixed() && m_allowed[hour].isFixed();
            const LpColumn move = isCertain ? m_program->constant() : m_program->lp().addColumn(cost, 0, 1);
            if (isCertain)
                m_program->addConstantCost(cost);
            if (to != off)
                m_dispatch.attachStart(to, hour, move);
            if (from != off)
                m_dispatch.attachStop(from, hour - 1, move);
            else
                starts[to + 1][hour].push_back({move, 1});
            into[to + 1][hour].push_back({move, 1});
            outOf[from + 1][hour].push_back({move, -1});
        }
    }
}

void PlantCommitment::addFlow(int mode, int hour, const LpTerms& into, const LpTerms& outOf) {
    LpTerms terms = into;
    terms.insert(terms.end(), outOf.begin(), outOf.end());
    appendState(mode, hour - 1, 1, terms);
    appendState(mode, hour, -1, terms);
    addRow(0, 0, terms);
}

// A state entered within its minimum time must still hold.
void PlantCommitment::addMinimumTime(int state, const std::vector<LpTerms>& into) {
    for (int hour = 0; hour < m_plant->hours(); ++hour) {
        LpTerms terms;
        for (int from = 0; from <= hour; ++from)
            if (!into[from].empty() && hour - from < (state == off ? m_plant->minDownHours[from]
                                                                   : m_plant->modes[state].hours[from].minUpHours))
                terms.insert(terms.end(), into[from].begin(), into[from].end());
        if (terms.empty() || (terms.size() == 1 && m_allowed[hour].isOnly(state)))
            continue;
        appendState(state, hour, -1, terms);
        addRow(-unbounded, 0, terms);
    }
}

void PlantCommitment::addStartDiscounts(const Moves& starts, const std::vector<LpTerms>& stops) {
    const Plant& plant = *m_plant;
    std::vector<LpTerms> byStop(plant.hours());
    for (int mode = 0; mode < plant.modeCount(); ++mode) {
        for (int hour = 0; hour < plant.hours(); ++hour) {
            if (starts[mode + 1][hour].empty())
                continue;
            const double coldCost = plant.modes[mode].startCost(hour, std::numeric_limits<int>::max());
            LpTerms matches;
            const auto match = [&](int hoursOff) {
                const double saving = coldCost - plant.modes[mode].startCost(hour, hoursOff);
                if (saving > 0)
                    matches.push_back({m_program->lp().addColumn(-saving, 0, 1), 1});
                return saving > 0;
            };
            if (plant.initialState == off)
                match(plant.initialHours + hour);
            for (int from = hour - 1; from >= std::max(0, hour - plant.coldAfterHours) && m_allowed[from].has(off);
                 --from)
                if (!stops[from].empty() && hour - from >= plant.minDownHours[from] && match(hour - from))
                    byStop[from].push_back(matches.back());
            if (matches.empty())
                continue;
            matches.push_back({starts[mode + 1][hour][0].column, -1});
            addRow(-unbounded, 0, matches);
        }
    }
    for (int from = 0; from < plant.hours(); ++from) {
        if (byStop[from].empty())
            continue;
        for (const LpTerm& stop : stops[from])
            byStop[from].push_back({stop.column, -1});
        addRow(-unbounded, 0, byStop[from]);
    }
}

Pattern PlantCommitment::pattern(const LpSolution& solution) const {
    Pattern states(m_plant->hours(), off);
    for (int hour = 0; hour < m_plant->hours(); ++hour)
        for (int mode = 0; mode < m_plant->modeCount(); ++mode)
            if (m_allowed[hour].isOnly(mode) || solution.value(m_on[mode][hour]) > 0.5)
                states[hour] = static_cast<std::int8_t>(mode);
    return states;
}

void PlantCommitment::addStart(const Pattern& pattern, LpTerms& start) const {
    for (int hour = 0; hour < m_plant->hours(); ++hour)
        for (int mode = 0; mode < m_plant->modeCount(); ++mode)
            if (m_on[mode][hour])
                start.push_back({m_on[mode][hour], pattern[hour] == mode ? 1.0 : 0.0});
}

void PlantCommitment::read(const LpSolution& solution, Schedule& schedule) const {
    m_dispatch.read(solution, pattern(solution), schedule);
}

} // namespace nodal::engine
