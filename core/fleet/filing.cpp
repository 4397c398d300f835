#include "core/fleet/filing.h"

#include "core/fleet/detail/overlay.h"
#include "core/model/cop_editing.h"
#include "core/model/intervals.h"

namespace nodal {

void replaceOutage(Case& grid, const Outage& outage) {
    std::vector<Outage> outages = grid.filed<Outage>();
    *findBy(outages, &Outage::id, outage.id) = outage;
    grid.set(std::move(outages));
}

void freeCop(Case& grid, const Outage& outage, const Interval& stretch) {
    const ResourceRecords& records = grid.overlay().records.at(grid.overlay().rowOfResource.value(outage.resource, -1));
    std::vector<Interval> held;
    for (const Outage* other : records.outages)
        if (other->id != outage.id && records.isWholeUnit(other->mw))
            held.push_back(other->interval());
    std::vector<PlanEdit> edits;
    for (const Interval& part : partsOutside(stretch, held))
        edits.push_back({outage.resource, part, [](CopEntry& row) {
                             row.status = row.status == CopStatus::Out ? CopStatus::Off : row.status;
                         }});
    refilePlans(grid, edits);
}

void refilePlans(Case& grid, const std::vector<PlanEdit>& edits) {
    std::map<QString, std::vector<CopEntry>> plans;
    for (const PlanEdit& edit : edits)
        plans[edit.resource];
    std::vector<CopEntry> cop;
    for (const CopEntry& row : grid.filed<CopEntry>()) {
        const auto plan = plans.find(row.resource);
        (plan == plans.end() ? cop : plan->second).push_back(row);
    }
    const std::map<QString, std::vector<CopEntry>> before = plans;
    for (const PlanEdit& edit : edits)
        editPlan(plans[edit.resource], edit.resource, edit.during, edit.change);
    if (plans == before)
        return;
    for (const auto& [resource, rows] : plans)
        cop.insert(cop.end(), rows.begin(), rows.end());
    grid.set(std::move(cop));
}

} // namespace nodal
