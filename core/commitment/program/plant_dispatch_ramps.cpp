#include "core/commitment/program/plant_dispatch.h"

#include <algorithm>

// The rows that hold output within ramps and within the limits on a run's first and last hour. A start or a stop takes
// from the hour's room whatever its cap denies, which keeps the rows tight for fractional commitments.
namespace nodal::engine {

const LpTerms& PlantDispatch::spinOf(int mode, int hour) const {
    static const LpTerms none;
    return m_plant->modes[mode].spins && m_slots[mode][hour].exists ? m_slots[mode][hour].reserves[0] : none;
}

void PlantDispatch::addCaps(int mode, int hour) {
    const Mode& unit = m_plant->modes[mode];
    const ModeHour& now = unit.hours[hour];
    std::vector<Slot>& hours = m_slots[mode];
    Slot& slot = hours[hour];
    const auto cutFor = [&now](bool isPossible, double capMw) {
        return isPossible && capMw >= 0 ? std::max(0.0, now.spanMw - capMw) : 0;
    };
    const double startCutMw = cutFor(mayStart(mode, hour), now.startCapMw);
    const double stopCutMw = cutFor(mayStop(mode, hour), unit.spins ? now.stopSpinCapMw : now.stopCapMw);
    // A run that began a few hours ago, and so cannot end yet, is still climbing.
    std::vector<std::pair<int, double>> climbs;
    for (int start = hour - 1; unit.rampsBind && start >= 0 && hour - start + 1 < unit.hours[start].minUpHours; --start)
        if (const double cutMw = now.spanMw - unit.hours[start].startCapMw - (hour - start) * unit.rampUpMw;
            cutMw > 0 && unit.hours[start].startCapMw >= 0 && mayStart(mode, start))
            climbs.emplace_back(start, cutMw);
    const bool isCapped = startCutMw > 0 || stopCutMw > 0 || !climbs.empty();

    if (unit.spins && now.spanMw > 0) {
        LpTerms& spin = slot.reserves[0];
        if (isCapped || unit.rampsBind) {
            spin = {{m_program->lp().addColumn(0, 0, now.spanMw), 1}};
        } else { // All the room is reserve, which needs neither a column nor a row.
            for (const LpTerm& term : slot.on)
                spin.push_back({term.column, now.spanMw});
            for (const LpTerm& term : slot.output)
                spin.push_back({term.column, -term.value});
        }
        for (const LpTerm& term : spin)
            m_program->addReserve(unit.index, hour, 0, term.column, term.value);
    }
    if (!isCapped && !(unit.spins && unit.rampsBind))
        return;
    const auto addCap = [&](double onStartMw, double onStopMw) {
        const LpRow row = addAtMostZero({{&slot.output, 1}, {&spinOf(mode, hour), 1}, {&slot.on, -now.spanMw}});
        slot.startEntries.push_back({row, onStartMw});
        slot.stopEntries.push_back({row, onStopMw});
        for (const auto& [start, cutMw] : climbs)
            hours[start].startEntries.push_back({row, cutMw});
    };
    if (now.minUpHours > 1 || startCutMw == 0 || stopCutMw == 0)
        return addCap(startCutMw, stopCutMw);
    // A run of one hour loses the greater cut, not both.
    addCap(startCutMw, std::max(0.0, stopCutMw - startCutMw));
    addCap(std::max(0.0, startCutMw - stopCutMw), stopCutMw);
}

void PlantDispatch::addRamps(int mode, int hour) {
    const Mode& unit = m_plant->modes[mode];
    const ModeHour& now = unit.hours[hour];
    Slot& slot = m_slots[mode][hour];
    if (hour == 0) {
        if (!slot.exists || slot.isFrozen || m_plant->initialState != mode || !m_plant->initialMw)
            return;
        if (const double mostMw = *m_plant->initialMw + unit.rampUpMw; mostMw < now.spanMw)
            addAtMostZero({{&slot.output, 1}, {&spinOf(mode, 0), 1}, {&slot.on, -mostMw}});
        if (const double leastMw = *m_plant->initialMw - unit.rampDownMw; leastMw > 0)
            addAtMostZero({{&slot.output, -1}, {&slot.on, leastMw}});
        return;
    }
    Slot& before = m_slots[mode][hour - 1];
    if ((slot.isFrozen || !slot.exists) && (before.isFrozen || !before.exists))
        return;
    if (slot.exists && before.exists && now.spanMw > unit.rampUpMw) {
        const LpRow row = addAtMostZero(
            {{&slot.output, 1}, {&spinOf(mode, hour), 1}, {&before.output, -1}, {&slot.on, -unit.rampUpMw}});
        slot.startEntries.push_back({row, unit.rampUpMw - now.startCapMw});
    }
    if (before.exists && unit.hours[hour - 1].spanMw > unit.rampDownMw) {
        const LpRow row = addAtMostZero({{&before.output, 1}, {&slot.output, -1}, {&before.on, -unit.rampDownMw}});
        before.stopEntries.push_back({row, unit.rampDownMw - unit.hours[hour - 1].stopCapMw});
    }
}

} // namespace nodal::engine
