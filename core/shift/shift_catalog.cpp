#include "core/shift/shift_catalog.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/shift/requests.h"
#include "core/shift/stress.h"
#include "core/study/kinds.h"

namespace nodal {
namespace {

void checkScenarios(const Case& grid, RowProblems& problems) {
    const std::vector<SavedScenario>& rows = grid.rows<SavedScenario>();
    for (size_t row = 0; row < rows.size(); ++row)
        if (const Outcome<Scenario> changes = rows[row].scenario(); !changes)
            problems.push_back({SavedScenario::tableName, row, "changes", changes.problems().front().cause});
}

std::vector<Notice> requestNotices(const Inputs& inputs) {
    const QStringList waiting = requestedOutages(inputs.grid);
    if (waiting.isEmpty())
        return {};
    return {{Tone::Normal, Text::tr("Outage requests to approve or reject: %1.").arg(listSome(waiting, 3)), "outages"}};
}

} // namespace

void addShiftParts(Catalog& catalog) {
    catalog.addTables<SavedScenario>();
    catalog.checks.push_back(checkScenarios);
    catalog.notices.push_back(requestNotices);
    catalog.addStudy<StressStudy>(Text::tr("Stress test"), runStressTest, stressReport).headline =
        [](const QJsonObject& json) { return stressReport({}, *fromJson<StressResult>(json)).paragraphs.front(); };
    catalog.addStudy<RequestsStudy>(Text::tr("Outage requests"), reviewRequests, requestsReport);
}

} // namespace nodal
