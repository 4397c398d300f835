#include "core/commitment/program/plant_dispatch.h"

#include <algorithm>

namespace nodal::engine {

namespace {

double valueOfSum(const LpSolution& solution, const LpTerms& terms) {
    double sum = 0;
    for (const LpTerm& term : terms)
        sum += term.value * solution.value(term.column);
    return std::max(0.0, sum);
}

} // namespace

PlantDispatch::PlantDispatch(SystemProgram& program, const Plant& plant, Allowed allowed, const FrozenHours& frozen)
    : m_program(&program), m_plant(&plant), m_allowed(std::move(allowed)), m_frozenTo(frozen.schedule),
      m_slots(plant.modes.size()) {
    if (m_frozenTo)
        m_isFrozen = frozen.isFrozen[&plant - program.model().plants.data()];
    for (int hour = 0; hour < plant.hours(); ++hour) {
        if (m_allowed[hour].isFixed() && !m_allowed[hour].has(off))
            ensure(m_allowed[hour].first(), hour);
        if (plant.modes[0].hasBids && m_allowed[hour].has(off))
            addOfflineReserves(hour);
    }
}

bool PlantDispatch::mayStart(int mode, int hour) const {
    return m_allowed[hour].has(mode) && (hour > 0 ? !m_allowed[hour - 1].isOnly(mode) : m_plant->initialState != mode);
}

bool PlantDispatch::mayStop(int mode, int lastHour) const {
    return lastHour + 1 < m_plant->hours() && !m_allowed[lastHour + 1].isOnly(mode);
}

PlantDispatch::Slot& PlantDispatch::ensure(int mode, int hour) {
    std::vector<Slot>& hours = m_slots[mode];
    hours.resize(m_plant->hours());
    if (hours[hour].exists)
        return hours[hour];
    // Ramps tie each hour to the next, so those hours are all made at once.
    const bool rampsBind = m_plant->modes[mode].rampsBind;
    for (int each = rampsBind ? 0 : hour; each < (rampsBind ? m_plant->hours() : hour + 1); ++each)
        if (m_allowed[each].has(mode))
            addHour(mode, each);
    for (int each = 0; rampsBind && each < m_plant->hours(); ++each)
        addRamps(mode, each);
    return hours[hour];
}

void PlantDispatch::addHour(int mode, int hour) {
    m_slots[mode][hour].exists = true;
    m_slots[mode][hour].reserves.resize(m_program->model().products());
    if (m_frozenTo && m_isFrozen[hour])
        return addFrozenHour(mode, hour, 1);
    addEnergy(mode, hour);
    if (m_plant->modes[mode].hasBids)
        addOnlineReserves(mode, hour);
    addCaps(mode, hour);
}

void PlantDispatch::addFrozenHour(int mode, int hour, double sign) {
    const Mode& unit = m_plant->modes[mode];
    const UnitSchedule& kept = m_frozenTo->units[unit.index];
    const LpColumn constant = m_program->constant();
    const double aboveMw = kept.mw[hour] - unit.hours[hour].lowMw;
    Slot& slot = m_slots[mode][hour];
    slot.isFrozen = true;
    slot.on = {{constant, 1}};
    slot.output = {{constant, aboveMw}};
    m_program->addConstantCost(sign * unit.costAt(hour, aboveMw));
    m_program->addOutput(unit.index, hour, constant, sign * kept.mw[hour]);
    m_program->addState(unit.index, hour, SideTerm::Of::On, constant, sign);
    for (int product = 0; product < std::ssize(slot.reserves); ++product) {
        slot.reserves[product] = {{constant, kept.reserveMw[product][hour]}};
        m_program->addReserve(unit.index, hour, product, constant, sign * kept.reserveMw[product][hour]);
    }
    if (unit.hasBids)
        for (const ReserveBid& bid : unit.unit->hours[hour].reserves)
            m_program->addConstantCost(sign * bid.price * kept.reserveMw[bid.product][hour]);
}

// Patterns carry the caps on a run's first and last hour, and those already in the program cannot be told of new ones.
const UnitSchedule* PlantDispatch::frozenIn(int hour) const {
    const int mode = m_allowed[hour].first();
    if (!m_frozenTo || !m_isFrozen[hour] || mode == off || m_plant->modes[mode].spins)
        return nullptr;
    const bool isEdge = mayStart(mode, hour) || mayStop(mode, hour);
    return isEdge && !isFixed(m_allowed) ? nullptr : &m_frozenTo->units[m_plant->modes[mode].index];
}

void PlantDispatch::thaw(int hour) {
    if (!frozenIn(hour))
        return;
    const int mode = m_allowed[hour].first();
    const bool rampsBind = m_plant->modes[mode].rampsBind;
    const bool hasOnePattern = isFixed(m_allowed);
    std::vector<Slot>& ofMode = m_slots[mode];
    for (int each = 0; hasOnePattern && each < m_plant->hours(); ++each) {
        ofMode[each].startEntries.clear();
        ofMode[each].stopEntries.clear();
    }
    for (int each = rampsBind ? 0 : hour; each < (rampsBind ? m_plant->hours() : hour + 1); ++each) {
        if (!ofMode[each].isFrozen)
            continue;
        addFrozenHour(mode, each, -1);
        m_isFrozen[each] = false;
        ofMode[each] = {};
        addHour(mode, each);
    }
    for (int each = 0; rampsBind && each < m_plant->hours(); ++each)
        addRamps(mode, each);
    for (int each = 0; hasOnePattern && each < m_plant->hours(); ++each) {
        for (const LpEntry& entry : ofMode[each].startEntries)
            m_program->lp().addEntry(entry.row, m_program->constant(), mayStart(mode, each) ? entry.value : 0);
        for (const LpEntry& entry : ofMode[each].stopEntries)
            m_program->lp().addEntry(entry.row, m_program->constant(), mayStop(mode, each) ? entry.value : 0);
    }
}

void PlantDispatch::addEnergy(int mode, int hour) {
    const Mode& unit = m_plant->modes[mode];
    const ModeHour& now = unit.hours[hour];
    Slot& slot = m_slots[mode][hour];
    LinearProgram& lp = m_program->lp();
    const auto addCorner = [&](LpColumn column, double aboveMw) {
        slot.on.push_back({column, 1});
        slot.output.push_back({column, aboveMw});
        m_program->addOutput(unit.index, hour, column, now.lowMw + aboveMw);
        m_program->addState(unit.index, hour, SideTerm::Of::On, column, 1);
    };
    if (m_allowed[hour].isFixed()) {
        m_program->addConstantCost(now.onCost);
        addCorner(m_program->constant(), 0);
        for (const PriceStep& step : unit.steps(hour)) {
            slot.output.push_back({lp.addColumn(step.price * step.mw, 0, 1), step.mw});
            m_program->addOutput(unit.index, hour, slot.output.back().column, step.mw);
        }
        return;
    }
    slot.link = lp.addRow(0, 0);
    double aboveMw = 0;
    double cost = now.onCost;
    addCorner(lp.addColumn(cost, 0, 1, {{slot.link, 1}}), 0);
    for (const PriceStep& step : unit.steps(hour)) {
        aboveMw += step.mw;
        cost += step.mw * step.price;
        addCorner(lp.addColumn(cost, 0, 1, {{slot.link, 1}}), aboveMw);
    }
}

LpRow PlantDispatch::addAtMostZero(std::initializer_list<std::pair<const LpTerms*, double>> sums) {
    const LpRow row = m_program->lp().addRow(-unbounded, 0);
    for (const auto& [terms, factor] : sums)
        for (const LpTerm& term : *terms)
            m_program->lp().addEntry(row, term.column, factor * term.value);
    return row;
}

void PlantDispatch::addOnlineReserves(int mode, int hour) {
    const Mode& unit = m_plant->modes[mode];
    const double spanMw = unit.hours[hour].spanMw;
    Slot& slot = m_slots[mode][hour];
    LpTerms up;
    LpTerms down;
    for (const ReserveBid& bid : unit.unit->hours[hour].reserves) {
        if (std::min(bid.onlineMw, spanMw) <= 0)
            continue;
        const LpColumn column = m_program->lp().addColumn(bid.price, 0, std::min(bid.onlineMw, spanMw));
        m_program->addReserve(unit.index, hour, bid.product, column, 1);
        slot.reserves[bid.product] = {{column, 1}};
        (m_program->model().problem.reserves[bid.product].isUp ? up : down).push_back({column, 1});
        if (slot.link && bid.onlineMw < spanMw)
            addAtMostZero({{&slot.reserves[bid.product], 1}, {&slot.on, -bid.onlineMw}});
    }
    if (!up.empty())
        addAtMostZero({{&up, 1}, {&slot.output, 1}, {&slot.on, -spanMw}});
    if (!down.empty())
        addAtMostZero({{&down, 1}, {&slot.output, -1}});
}

void PlantDispatch::addOfflineReserves(int hour) {
    const Mode& unit = m_plant->modes[0];
    const double highMw = std::max(0.0, unit.unit->hours[hour].highMw);
    const bool isOff = m_allowed[hour].isFixed();
    m_offSlots.resize(m_plant->hours());
    OffSlot& slot = m_offSlots[hour];
    slot.reserves.resize(m_program->model().products());
    const auto addCap = [&](const LpTerms& terms, double capMw) {
        const LpRow row = m_program->lp().addRow(-unbounded, isOff ? capMw : 0, terms);
        if (!isOff)
            slot.entries.push_back({row, -capMw});
    };
    LpTerms all;
    double offeredMw = 0;
    for (const ReserveBid& bid : unit.unit->hours[hour].reserves) {
        const double capMw = std::min(bid.offlineMw, highMw);
        if (capMw <= 0)
            continue;
        slot.reserves[bid.product] = m_program->lp().addColumn(bid.price, 0, capMw);
        m_program->addReserve(unit.index, hour, bid.product, slot.reserves[bid.product], 1);
        all.push_back({slot.reserves[bid.product], 1});
        offeredMw += capMw;
        if (!isOff)
            addCap({all.back()}, capMw);
    }
    if (offeredMw > highMw)
        addCap(all, highMw);
}

void PlantDispatch::attachOn(int mode, int hour, LpColumn column) {
    m_program->lp().addEntry(ensure(mode, hour).link, column, -1);
}

void PlantDispatch::attachOff(int hour, LpColumn column, double share) {
    if (!m_offSlots.empty())
        for (const LpEntry& entry : m_offSlots[hour].entries)
            m_program->lp().addEntry(entry.row, column, entry.value * share);
}

void PlantDispatch::attachStart(int mode, int hour, LpColumn column) {
    for (const LpEntry& entry : ensure(mode, hour).startEntries)
        m_program->lp().addEntry(entry.row, column, entry.value);
    m_program->addState(m_plant->modes[mode].index, hour, SideTerm::Of::Start, column, 1);
}

void PlantDispatch::attachStop(int mode, int lastHour, LpColumn column) {
    if (lastHour >= 0)
        for (const LpEntry& entry : ensure(mode, lastHour).stopEntries)
            m_program->lp().addEntry(entry.row, column, entry.value);
}

void PlantDispatch::attachPattern(const Pattern& pattern, LpColumn column) {
    for (int hour = 0; hour < m_plant->hours(); ++hour) {
        const int before = m_plant->stateBefore(pattern, hour);
        const int state = pattern[hour];
        state == off ? attachOff(hour, column, 1) : attachOn(state, hour, column);
        if (state != before && state != off)
            attachStart(state, hour, column);
        if (state != before && before != off)
            attachStop(before, hour - 1, column);
    }
}

void PlantDispatch::read(const LpSolution& solution, const Pattern& pattern, Schedule& schedule) const {
    for (int hour = 0; hour < m_plant->hours(); ++hour) {
        const Mode& unit = m_plant->modes[std::max<int>(pattern[hour], 0)];
        UnitSchedule& plan = schedule.units[unit.index];
        if (pattern[hour] == off) {
            for (std::size_t k = 0; !m_offSlots.empty() && k < m_offSlots[hour].reserves.size(); ++k)
                plan.reserveMw[k][hour] = std::max(0.0, solution.value(m_offSlots[hour].reserves[k]));
            continue;
        }
        const Slot& slot = m_slots[pattern[hour]][hour];
        plan.on[hour] = true;
        plan.mw[hour] = unit.hours[hour].lowMw + std::min(unit.hours[hour].spanMw, valueOfSum(solution, slot.output));
        for (std::size_t k = 0; k < slot.reserves.size(); ++k)
            plan.reserveMw[k][hour] = valueOfSum(solution, slot.reserves[k]);
    }
}

} // namespace nodal::engine
