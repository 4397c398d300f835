#pragma once

#include "core/fleet/availability.h"
#include "core/model/dam_award.h"
#include "core/model/desk_tables.h"
#include "core/model/offer_tables.h"
#include "core/model/outage_delay.h"
#include "core/model/real_time_tables.h"
#include "core/model/resource.h"
#include "core/model/ruc_instruction.h"

namespace nodal {

// What a Resource is and can do in one hour, or at one instant. Its `asMw` is the larger of the COP's figure and its
// upward responsibilities, less what RUC has released. Pointers last as long as the case is unchanged.
struct UnitState : ResourceHour {
    ByService<double> responsibilityMw; // What the COP holds for no stated service counts as RRS.
    double offLineNonSpinMw = 0;
    double releasedMw = 0;
    std::optional<double> ldlMw; // The tightest of the operator's overrides, within HSL.
    std::optional<double> hdlMw;
    const OutageDelay* delay = nullptr;
    const RucInstruction* commitment = nullptr; // Of DRUC or HRUC.
    bool isWrucInstructed = false;
    bool isDecommitted = false;
    bool isDamCommitted = false;
    bool isSwitchable = false; // Filed as EMRSWGR.
    bool isDisplaced = false;  // Its train stands in another configuration.

    // Off-Line, and bound to start when Non-Spin is deployed.
    bool isOnCall() const {
        return !delay && (status == CopStatus::OffNonSpin || (status == CopStatus::Off && offLineNonSpinMw > 0));
    }
};

// Asks about the fleet as it was known, or as it would be, without changing the case.
struct FleetQuery {
    QSet<QString> delayed;             // Outages that would not be taken.
    std::map<QString, Interval> moved; // Outages that would be in force on other dates.
    std::optional<Time> snapshot;      // A self-commitment submitted later does not count (5.3(2)).
};

// The one reader of the COP, outages, instructions, awards, responsibilities, overrides and trains. Every study asks
// it, so none can see another grid than the rest. It is a view: making one costs nothing, and what it returns belongs
// to the case. Resources are numbered by their rows.
class Fleet {
public:
    explicit Fleet(const Case& grid) : m_grid(grid) {}
    explicit Fleet(Case&&) = delete;

    int size() const;
    // -1 for a name that is no Resource.
    int rowOf(const QString& resource) const;
    // Each Resource alone, or all the configurations of a Combined Cycle Train.
    const std::vector<std::vector<int>>& plants() const;
    int plantOf(int resource) const;
    // The train's name, or else the Resource's.
    const QString& plantName(int resource) const;
    // For the generic start-up cost, which a combined cycle has for each combustion turbine.
    std::vector<int> turbines() const;

    // An outage in force takes its MW off the registered HSL in each hour that it touches, and the lesser of that and
    // the COP's HSL is left. Where rows share an hour, the one that gives least stands.
    std::vector<std::vector<UnitState>> hours(const Horizon& horizon, const FleetQuery& query = {}) const;
    std::vector<UnitState> at(Time time) const;
    // One Resource alone, so that nothing is displaced.
    std::vector<UnitState> hoursOf(int resource, const Horizon& horizon, const FleetQuery& query = {}) const;
    // What a plant could generate in each hour: a train, by its largest configuration.
    std::vector<double> availableMw(int plant, const Horizon& horizon, const FleetQuery& query = {}) const;
    // The case with only the COP rows and outages that hold at this very time, and nothing left to lay over them.
    // Narrows `lasts` to the stretch in which that is so.
    Case frozenAt(Time time, Interval& lasts) const;

    // As they stand, with instructions and awards laid over what was filed.
    const std::vector<const CopEntry*>& planOf(int resource) const;
    const std::vector<Outage>& outages() const { return m_grid.rows<Outage>(); }
    const Outage* outage(const QString& id) const; // Null where there is none.
    const std::vector<AsResponsibility>& responsibilities() const { return m_grid.rows<AsResponsibility>(); }

    // As QSEs filed them.
    const std::vector<const CopEntry*>& filedPlanOf(int resource) const;
    const Outage* filedOutage(const QString& id) const;

    // The records.
    const std::vector<OutageDelay>& delays() const { return m_grid.rows<OutageDelay>(); }
    const std::vector<OutageMove>& moves() const;
    const std::vector<RucInstruction>& rucInstructions() const { return m_grid.rows<RucInstruction>(); }
    const std::vector<DamAward>& awards() const { return m_grid.rows<DamAward>(); }
    const std::vector<DispatchOverride>& overrides() const { return m_grid.rows<DispatchOverride>(); }
    // The hours for which the DAM committed the Resource.
    const std::vector<Interval>& damHoursOf(int resource) const;
    // A DRUC or HRUC commitment of the Resource in any part of `during`, or null.
    const RucInstruction* commitmentDuring(const QString& resource, const Interval& during) const;

private:
    const Case& m_grid;
};

} // namespace nodal
