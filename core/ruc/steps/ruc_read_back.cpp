#include "core/ruc/steps/ruc_read_back.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/step.h"

namespace nodal {

std::map<QString, QStringList> awaitingRucReadBack(const Case& grid) {
    const Fleet fleet(grid);
    const QHash<QString, int> repeated = indexBy(grid.rows<RucReadBack>(), &RucReadBack::instruction);
    std::map<QString, QStringList> waiting;
    for (const RucInstruction& each : fleet.rucInstructions())
        if (const int r = fleet.rowOf(each.resource);
            r >= 0 && !repeated.contains(each.id) && each.period().end > std::max(each.start, grid.settings.now))
            waiting[grid.rows<Resource>()[r].qse] << each.id;
    return waiting;
}

Outcome<Change> recordRucReadBack(const Inputs& inputs, const QString& qse, const QString& speaker) {
    const QStringList ids = awaitingRucReadBack(inputs.grid)[qse];
    if (ids.isEmpty())
        return Problem::badInput(Text::tr("No instruction is waiting for this step."));
    std::vector<RucReadBack> rows = inputs.grid.rows<RucReadBack>();
    for (const QString& id : ids)
        rows.push_back({id, inputs.grid.settings.now, speaker.trimmed()});
    Change change{inputs.grid, codeOf(Step::ReadBackRuc),
                  Text::tr("Read back correctly: %1.").arg(qse + " (" + ids.join(", ") + u')')};
    change.after.set(std::move(rows));
    return change;
}

} // namespace nodal
