#pragma once

#include "core/model/ruc_instruction.h"
#include "core/study/inputs.h"

#include <QSet>

namespace nodal {

class HourlyNetwork;

// A Resource for some hours. Blank at either end is the study's own.
struct ResourcePeriod {
    QString resource;
    std::optional<Time> start;
    std::optional<Time> end;

    static void fields(auto& s, auto& v) {
        v("resource", s.resource, Field::required());
        v("start", s.start);
        v("end", s.end);
    }
    Interval within(const Horizon& horizon) const {
        return {start.value_or(horizon.start), end.value_or(horizon.end())};
    }
    bool operator==(const ResourcePeriod&) const = default;
};

struct RucPeriod {
    RucProcess process = RucProcess::Druc;
    Horizon horizon;
    Time snapshot; // A COP entry submitted later is no self-commitment in this run (5.3(2)).
};

// When the given clock hour, such as 14.5, falls in the Day-Ahead of `day`.
Time dayAheadTime(QDate day, double clockHour);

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
    double lowMw = 0;         // LSL, with the Reg-Down that it holds, or an override.
    double highMw = 0;        // Less heldMw, and within any override.
    double heldMw = 0;        // For Ancillary Services.
    bool canStart = true;     // False where it can stay on, but a start could not be ordered in time.
    bool hasDelay = false;    // An ODI holds it.
    bool isDisplaced = false; // Its train stands in another configuration.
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
    QSet<QString> delayed;                // The outages that it supposes are not taken.

    int hours() const { return period.horizon.hours; }
    // The configuration that the train is already committed to in that hour, or -1.
    int plannedIn(const std::vector<int>& train, int hour) const;
    // The train that holds the Resource, or the Resource alone.
    std::vector<int> plantOf(int resource) const;
};

// What tells one commitment study's view of the fleet from another's.
struct PlanTerms {
    RucPeriod period;
    std::function<bool(Time)> coOptimises; // Whether the study itself awards that hour's reserves.
    bool modelsStorage = false;
    bool commitsTransitions = false;
    QStringList delay;
    std::vector<ResourcePeriod> keepOff;
    std::vector<ResourcePeriod> keepOn;
    bool commitsAhead = false; // A unit that would gain by running before the study, and could, is taken to.
};

// With no `network`, nothing is cut off.
Outcome<RucPlan> commitmentPlan(const Inputs& inputs, const PlanTerms& terms, const HourlyNetwork* network = nullptr);

} // namespace nodal
