#pragma once

#include "core/training/simulation.h"

namespace nodal {

// A run that can go back. It keeps the state at the top of each hour and after each action, so that any earlier moment
// is under an hour's replay away. A value, and cheap to copy.
class DrillHistory {
public:
    explicit DrillHistory(Simulation start);

    // Plays a run again from the actions that it took by hand, as far as `reached`.
    static Outcome<DrillHistory> replayed(Simulation start, const std::vector<DrillAction>& actions, Time reached,
                                          const Progress& progress = {});

    const Simulation& present() const { return *m_present; }
    // As Simulation's.
    Outcome<Done> runUntil(Time time, const Progress& progress = {},
                           const std::function<bool(const Simulation&)>& stops = {});
    Outcome<Done> act(const DrillAction& action);
    void dropScript();
    // The run as it stood on reaching `time`, before anything was done by hand at that moment. This one is unchanged.
    Outcome<DrillHistory> rewoundTo(Time time, const Progress& progress = {}) const;

private:
    struct Checkpoint {
        std::shared_ptr<const Simulation> state;
        bool followsAction = false;
    };
    void keep(Simulation state);

    std::shared_ptr<const Simulation> m_present;
    std::vector<Checkpoint> m_checkpoints;
};

} // namespace nodal
