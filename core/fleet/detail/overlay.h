#pragma once

#include "core/model/case.h"
#include "core/model/dam_award.h"
#include "core/model/desk_tables.h"
#include "core/model/offer_tables.h"
#include "core/model/outage_delay.h"
#include "core/model/real_time_tables.h"
#include "core/model/resource.h"
#include "core/model/ruc_instruction.h"

#include <deque>

namespace nodal {

// Hours that an outage no longer takes, though the COP may still show it there.
struct LiftedOutage {
    Interval hours;
    std::optional<double> mw; // None: the whole unit.
};

// Every row that bears on one Resource.
struct ResourceRecords {
    const Resource* resource = nullptr;
    std::vector<const CopEntry*> filed;
    std::vector<const Outage*> outages; // As they stand, and only those in force.
    std::vector<LiftedOutage> lifted;
    std::vector<Interval> newOutageDates;
    std::vector<Interval> damHours;
    std::vector<const DamAward*> heldAwards;
    std::vector<const ApprovedDecommit*> decommits;
    std::vector<const OutageDelay*> delays;
    std::vector<Interval> runningWhenDelayed;
    std::vector<const RucInstruction*> instructions; // Those of its whole train, in the order issued.
    std::vector<const AsResponsibility*> responsibilities;
    std::vector<const DispatchOverride*> overrides;
    std::vector<const CopEntry*> standing; // The COP with all of that laid over it.

    bool isWholeUnit(std::optional<double> mw) const { return mw.value_or(resource->hslMw) >= resource->hslMw; }
    bool changesCop() const {
        return !(lifted.empty() && damHours.empty() && heldAwards.empty() && decommits.empty() && delays.empty() &&
                 instructions.empty());
    }
};

// A case's instructions and awards laid over what was filed, and indexed by Resource. It depends on the tables alone.
struct Overlay {
    explicit Overlay(const Case& grid);
    // Made when first asked for, since most questions are about one Resource.
    CaseTablePtr copTable() const;

    QHash<QString, int> rowOfResource;
    QHash<QString, int> rowOfOutage;
    std::vector<std::vector<int>> plants;
    std::vector<int> plantOfResource;
    std::vector<ResourceRecords> records;
    std::vector<OutageMove> moves; // In order, with those that an instruction implies.
    CaseTablePtr outages;
    CaseTablePtr responsibilities;

private:
    template <class Row, class Use>
    void forEach(const std::vector<Row>& rows, const Use& use);
    void groupPlants(const std::vector<Resource>& resources);
    void layOutages(const Case& grid);
    void gatherInstructions(const Case& grid);
    void layResponsibilities(const Case& grid);

    std::map<QString, CaseTablePtr> m_sources; // Keeps alive the rows that are pointed to.
    std::deque<std::vector<CopEntry>> m_changedPlans;
    mutable std::once_flag m_hasCop;
    mutable CaseTablePtr m_cop;
};

// The rows of the moves table, in order, then one for each instruction that was issued elsewhere and has none.
std::vector<OutageMove> movesOf(const Case& grid);
// Whether an instruction was withdrawn before the outage that it moved was to begin, so that the move never happened.
bool isTakenBack(const OutageMove& move, const std::vector<OutageMove>& moves, const std::vector<OutageDelay>& delays);

struct MovedOutages {
    std::vector<Outage> standing;
    std::vector<std::pair<int, Interval>> lifted; // By row of the outages table.
    std::vector<int> onNewDates;
};
MovedOutages movedOutages(const Case& grid, const std::vector<OutageMove>& moves, const QHash<QString, int>& rows);

// The Resource's COP as it stands.
std::vector<CopEntry> standingPlan(const ResourceRecords& records);
// The responsibilities that awards and instructions give.
std::vector<AsResponsibility> instructedResponsibilities(const Case& grid);
// The hours of an instruction that have not been withdrawn.
inline Interval heldPeriod(const OutageDelay& delay) {
    return {delay.start, delay.stands() ? delay.end : std::min(delay.end, delay.withdrawn.value_or(delay.start))};
}

} // namespace nodal
