#include "core/dam/dam_publishing.h"

#include "core/base/text.h"
#include "core/dam/dam_rules.h"
#include "core/fleet/fleet.h"
#include "core/model/as_shortfall.h"
#include "core/model/cop.h"
#include "core/model/dam_tables.h"
#include "core/model/offer_tables.h"
#include "core/model/step.h"
#include "core/scenario/scenario.h"

#include <algorithm>
#include <set>

namespace nodal {
namespace {

template <class Row>
void dropHours(Case& grid, const Horizon& hours) {
    std::vector<Row> rows = grid.rows<Row>();
    std::erase_if(rows, [&hours](const Row& row) { return hours.interval().contains(row.start); });
    grid.set(std::move(rows));
}

template <class Row>
void addRows(Case& grid, const std::vector<Row>& more) {
    std::vector<Row> rows = grid.rows<Row>();
    rows.insert(rows.end(), more.begin(), more.end());
    grid.set(std::move(rows));
}

void addDamPrices(Case& grid, const DamResult& result, bool leavesShortfallsToRuc) {
    std::vector<DamPrice> prices = grid.rows<DamPrice>();
    std::erase_if(prices, [&result](const DamPrice& row) {
        return result.horizon().interval().contains(row.start) && result.prices.contains(row.point);
    });
    std::vector<DamAsPrice> servicePrices;
    std::vector<AsShortfall> shortfalls;
    for (int t = 0; t < result.hours; ++t) {
        const Time hour = result.horizon().at(t);
        for (const auto& [point, byHour] : result.prices)
            prices.push_back({point, hour, byHour.at(t)});
        for (const auto& [service, quantities] : result.services) {
            servicePrices.push_back({service, hour, result.mcpc.at(service).at(t)});
            if (leavesShortfallsToRuc && quantities.shortMw.at(t) >= rucToleranceMw)
                shortfalls.push_back({hour, service, quantities.shortMw[t]});
        }
    }
    grid.set(std::move(prices));
    dropHours<DamAsPrice>(grid, result.horizon());
    dropHours<AsShortfall>(grid, result.horizon());
    addRows(grid, servicePrices);
    addRows(grid, shortfalls);
}

} // namespace

bool hasDamAwards(const Case& grid, const Interval& during) {
    const std::vector<DamAward>& awards = Fleet(grid).awards();
    return std::any_of(awards.begin(), awards.end(),
                       [&during](const DamAward& award) { return during.contains(award.start); });
}

Case withoutDamAwards(const Case& grid, const Horizon& hours) {
    if (!hasDamAwards(grid, hours.interval()))
        return grid;
    Case before = grid;
    dropHours<DamAward>(before, hours);
    dropHours<DayAheadCommitment>(before, hours);
    dropHours<AsShortfall>(before, hours);
    return before;
}

Outcome<Change> publishDam(const Inputs& inputs, const DamResult& result) {
    if (const std::optional<Problem> refusal = whyOnlyAWhatIf(inputs))
        return *refusal;
    const QString day = operatingDay(result.start).toString(Qt::ISODate);
    if (result.start < inputs.grid.settings.now)
        return Problem::refused(Text::tr("%1 has begun, so its Day-Ahead Market is closed.").arg(day), "4.5.1(1)");
    const bool isPhysical = !inputs.rules.get<DamRules>().usesDemandCurves;
    Change change{withoutDamAwards(inputs.grid, result.horizon()), codeOf(Step::PublishDam)};
    std::vector<DamAward> awards = result.awards;
    std::vector<DayAheadCommitment> commitments;
    for (DamAward& award : awards) {
        award.isHeld = isPhysical && award.service && !award.resource.isEmpty();
        if (award.kind != AwardKind::ThreePart)
            continue;
        if (commitments.empty() || commitments.back().resource != award.resource ||
            commitments.back().end != award.start)
            commitments.push_back({award.resource, award.start});
        commitments.back().end = award.start + Hours(1);
    }
    dropHours<DayAheadCommitment>(change.after, result.horizon());
    addRows(change.after, awards);
    addRows(change.after, commitments);
    addDamPrices(change.after, result, isPhysical);
    change.what =
        Text::tr("Published the DAM for %1. Awards: %2. Commitments added to the COP: %3.")
            .arg(day, formatNumber(static_cast<double>(result.awards.size())), QString::number(commitments.size()));
    change.isUndoable = true;
    return change;
}

} // namespace nodal
