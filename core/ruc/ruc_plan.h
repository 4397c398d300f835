#pragma once

#include "core/ruc/ruc_options.h"

namespace nodal {

class HourlyNetwork;

// Where a Resource stands in an hour before RUC chooses. The letters are those of a result's `standing`.
enum class Standing : char {
    Available = '.',
    SelfCommitted = 'S',
    RucCommitted = 'R',
    WrucInstructed = 'W',
    QuickStart = 'Q',
    KeptOn = 'F',
    KeptOff = 'K',
    TooLate = 'L',
    Out = 'X',
    EmergencyOnly = 'E',
    Decommitted = 'D',
    CutOff = 'I',
    OtherConfiguration = 'T',
    Storage = 'B'
};

// On-Line with no new instruction and at no cost to RUC.
bool isCommitted(Standing standing);
bool mustBeOn(Standing standing);
// Being on in such an hour is a recommendation of this run, and is charged.
bool isRucChoice(Standing standing);
QString standingName(Standing standing);

struct RucHour {
    Standing standing = Standing::Available;
    double lowMw = 0;
    double highMw = 0;     // Less heldMw.
    double heldMw = 0;     // For Ancillary Services.
    bool canStart = true;  // False where it can stay on, but a start could not be ordered in time.
    bool hasDelay = false; // An ODI holds it.
};

struct ResourcePlan {
    double initialH = 0; // At the study's start: hours on, or off if negative.
    std::vector<RucHour> hours;
};

// The COP, the Outage Scheduler and earlier instructions, as one RUC run sees them.
struct RucPlan {
    RucPeriod period;
    std::vector<ResourcePlan> resources;  // In the order of the resources table.
    std::vector<std::vector<int>> trains; // The configurations of each.
    std::vector<bool> coOptimises;        // By hour: reserves clear against the ASDCs, and the COP holds none back.

    int hours() const { return period.horizon.hours; }
    // The configuration that the train is already committed to in that hour, or -1.
    int plannedIn(const std::vector<int>& train, int hour) const;
    // The train that holds the Resource, or the Resource alone.
    std::vector<int> plantOf(int resource) const;
};

// With no `network`, nothing is cut off.
Outcome<RucPlan> rucPlan(const Inputs& inputs, const RucPeriod& period, const RucOptions& options = {},
                         const HourlyNetwork* network = nullptr);

} // namespace nodal
