#include "core/outage/steps/scheduler.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/fleet/links.h"
#include "core/fleet/outage_moves.h"
#include "core/model/desk_tables.h"
#include "core/model/resource.h"

namespace nodal {

Outcome<Outage> resourceOutage(const Case& grid, const QString& id) {
    const Outage* outage = Fleet(grid).outage(id);
    if (!outage)
        return Problem::badInput(Text::tr("The case has no outage named %1.").arg(id));
    if (outage->resource.isEmpty())
        return Problem::badInput(
            Text::tr("%1 is a transmission outage. It moves with the Resource outage that it is linked to.").arg(id));
    return *outage;
}

QString qseOf(const Case& grid, const QString& resource) {
    const Resource* found = findBy(grid.rows<Resource>(), &Resource::name, resource);
    return found ? found->qse : QString();
}

QSet<QString> resourcesOf(const Case& grid, const QStringList& outages) {
    QSet<QString> resources;
    for (const QString& id : outages)
        if (const Outcome<Outage> outage = resourceOutage(grid, id))
            resources.insert(outage->resource);
    return resources;
}

double outageMw(const Case& grid, const Outage& outage) {
    const Resource* resource = findBy(grid.rows<Resource>(), &Resource::name, outage.resource);
    return resource ? std::min(outage.mw.value_or(resource->hslMw), resource->hslMw) : 0;
}

QString outageText(const Outage& outage) {
    return outage.resource.isEmpty() ? Text::tr("%1 on branch %2").arg(outage.id, outage.branch)
                                     : Text::tr("%1 on %2").arg(outage.id, outage.resource);
}

bool isSelfCommitment(CopStatus status) {
    using S = CopStatus;
    return status == S::On || status == S::OnOptOut || status == S::OnOutputSchedule || status == S::OnDynamicSchedule;
}

QMap<QString, QString> sparedOutages(const Case& grid) {
    const std::optional<Emergency>& emergency = grid.settings.emergency;
    QMap<QString, QString> reasons;
    for (const SparedOutage& row : grid.rows<SparedOutage>())
        if (emergency && emergency->declared && row.at >= *emergency->declared && !standingDelay(grid, row.outage))
            reasons[row.outage] = row.reason;
    return reasons;
}

} // namespace nodal
