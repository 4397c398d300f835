#pragma once

#include "core/sced/dispatcher.h"
#include "core/sced/sced_tables.h"
#include "core/training/emergency_desk.h"

namespace nodal {

// The trainee's simulated colleague in real time: runs SCED, declares EEA levels by PRC, and takes their measures.
class RealTimeDesk {
public:
    explicit RealTimeDesk(const Inputs& truth);

    void setCase(const Case& truth);
    // The run that stands once any measures have been taken.
    Outcome<ScedRun> dispatch(Time time, double extraLoadMw, const Progress& progress);
    // The same with the trainee's orders as the only measures.
    Outcome<ScedRun> dispatch(const EmergencyDesk& orders, Time time, double extraLoadMw, const Progress& progress);

    int eeaLevel() const { return m_level; }
    double shedMw() const { return deployedMw(DeploymentKind::LoadShed); }

private:
    Outcome<ScedRun> runWithResponse(Time time, double extraLoadMw, const Progress& progress);
    bool relax(const ScedRun& run);
    bool tighten(const ScedRun& run);
    void enter(int level, Time time);
    void deploy(DeploymentKind kind, std::optional<double> mw, Time time);
    double deployedMw(DeploymentKind kind) const;

    TrainingRules m_rules;
    double m_responsiveShare;
    Case m_truth;
    Dispatcher m_dispatcher;
    std::vector<Deployment> m_measures;
    int m_level = 0;
    std::optional<Time> m_worseSince;
    std::optional<Time> m_betterSince;
};

} // namespace nodal
