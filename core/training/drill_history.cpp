#include "core/training/drill_history.h"

#include "core/base/text.h"

namespace nodal {

DrillHistory::DrillHistory(Simulation start)
    : m_present(std::make_shared<const Simulation>(std::move(start))), m_checkpoints{{m_present, false}} {}

Outcome<DrillHistory> DrillHistory::replayed(Simulation start, const std::vector<DrillAction>& actions, Time reached,
                                             const Progress& progress) {
    DrillHistory history(std::move(start));
    for (const DrillAction& action : actions) {
        if (const Outcome<Done> ran = history.runUntil(action.trigger.at.value_or(reached), progress); !ran)
            return ran.problems();
        // A step that was refused then is refused again, and stays on the record.
        const size_t taken = history.present().actions().size();
        if (const Outcome<Done> done = history.act(action); !done && history.present().actions().size() == taken)
            return done.problems();
    }
    if (const Outcome<Done> ran = history.runUntil(reached, progress); !ran)
        return ran.problems();
    return history;
}

Outcome<Done> DrillHistory::runUntil(Time time, const Progress& progress,
                                     const std::function<bool(const Simulation&)>& stops) {
    Simulation state = *m_present;
    Outcome<Done> done = state.runUntil(time, progress, [&](const Simulation& reached) {
        if (reached.now() == floorHour(reached.now()))
            m_checkpoints.push_back({std::make_shared<const Simulation>(reached), false});
        return stops && stops(reached);
    });
    m_present = std::make_shared<const Simulation>(std::move(state));
    return done;
}

void DrillHistory::keep(Simulation state) {
    m_present = std::make_shared<const Simulation>(std::move(state));
    m_checkpoints.push_back({m_present, true});
}

Outcome<Done> DrillHistory::act(const DrillAction& action) {
    Simulation state = *m_present;
    Outcome<Done> done = state.act(action);
    keep(std::move(state));
    return done;
}

void DrillHistory::dropScript() {
    Simulation state = *m_present;
    state.dropScript();
    keep(std::move(state));
}

Outcome<DrillHistory> DrillHistory::rewoundTo(Time time, const Progress& progress) const {
    const Time start = m_present->drill().start;
    if (time < start || time > m_present->now())
        return Problem::badInput(Text::tr("The drill can go back to any time from %1 to %2.")
                                     .arg(displayTime(start), displayTime(m_present->now())));
    const Time mark = time - (time - start) % drillTick;
    DrillHistory earlier = *this;
    std::erase_if(earlier.m_checkpoints, [mark](const Checkpoint& kept) {
        return kept.state->now() > mark || (kept.state->now() == mark && kept.followsAction);
    });
    earlier.m_present = earlier.m_checkpoints.back().state;
    if (const Outcome<Done> replayed = earlier.runUntil(mark, progress); !replayed)
        return replayed.problems();
    return earlier;
}

} // namespace nodal
