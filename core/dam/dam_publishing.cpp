#include "core/dam/dam_publishing.h"

#include "core/base/text.h"
#include "core/dam/dam_rules.h"
#include "core/model/as_shortfall.h"
#include "core/model/cop.h"
#include "core/model/dam_tables.h"
#include "core/model/offer_tables.h"

#include <algorithm>
#include <set>

namespace nodal {
namespace {

struct CopEdit {
    std::optional<bool> runs;
    double moreAsMw = 0;
};
using CopEdits = std::map<QString, std::map<Time, CopEdit>>;

// A planned state of charge belongs to the start of its row.
CopEntry pieceOf(CopEntry entry, Time start, Time end) {
    if (start != entry.start)
        entry.socMwh.reset();
    entry.start = start;
    entry.end = end;
    return entry;
}

void editHour(std::vector<CopEntry>& rows, const QString& resource, Time hour, const CopEdit& edit) {
    const Interval during{hour, hour + Hours(1)};
    if (std::none_of(rows.begin(), rows.end(), [&](const CopEntry& row) { return row.interval().overlaps(during); }))
        rows.push_back({resource, during.start, during.end});
    for (size_t i = 0, count = rows.size(); i < count; ++i) {
        const CopEntry whole = rows[i];
        if (!whole.interval().overlaps(during))
            continue;
        if (whole.start < during.start)
            rows.push_back(pieceOf(whole, whole.start, during.start));
        if (whole.end > during.end)
            rows.push_back(pieceOf(whole, during.end, whole.end));
        CopEntry& row = rows[i] = pieceOf(whole, std::max(whole.start, during.start), std::min(whole.end, during.end));
        row.asMw = std::max(0.0, std::round((row.asMw + edit.moreAsMw) * 1e6) / 1e6);
        if (edit.runs == true && givesCapacity(row.status) && !isOnLine(row.status)) {
            row.status = CopStatus::On;
            row.submitted.reset(); // DRUC's snapshot always sees the DAM's commitments.
        } else if (edit.runs == false && row.status == CopStatus::On) {
            row.status = CopStatus::Off;
        }
    }
}

void appendJoined(std::vector<CopEntry> rows, std::vector<CopEntry>& cop) {
    const auto terms = [](const CopEntry& row) {
        return std::tie(row.resource, row.status, row.hslMw, row.lslMw, row.asMw, row.submitted);
    };
    std::stable_sort(rows.begin(), rows.end(), [](const CopEntry& a, const CopEntry& b) { return a.start < b.start; });
    for (const CopEntry& row : rows) {
        if (terms(row) == terms(CopEntry{row.resource}) && !row.socMwh) // No row says the same.
            continue;
        if (!cop.empty() && cop.back().end == row.start && terms(cop.back()) == terms(row) && !row.socMwh)
            cop.back().end = row.end;
        else
            cop.push_back(row);
    }
}

void editCop(Case& grid, const CopEdits& edits) {
    std::vector<CopEntry> cop;
    std::map<QString, std::vector<CopEntry>> edited;
    for (const CopEntry& row : grid.rows<CopEntry>())
        (edits.contains(row.resource) ? edited[row.resource] : cop).push_back(row);
    for (const auto& [resource, hours] : edits) {
        for (const auto& [hour, edit] : hours)
            editHour(edited[resource], resource, hour, edit);
        appendJoined(std::move(edited[resource]), cop);
    }
    grid.set(std::move(cop));
}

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

// Reg-Down takes nothing from the top of a unit's range.
double heldFromHsl(Service service, double mw) {
    return service == Service::RegDown ? 0 : mw;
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
    const std::vector<DamAward>& awards = grid.rows<DamAward>();
    return std::any_of(awards.begin(), awards.end(),
                       [&during](const DamAward& award) { return during.contains(award.start); });
}

Case withoutDamAwards(const Case& grid, const Horizon& hours) {
    if (!hasDamAwards(grid, hours.interval()))
        return grid;
    CopEdits edits;
    std::multiset<std::tuple<QString, Service, Time, double>> services;
    for (const DamAward& award : grid.rows<DamAward>()) {
        if (award.kind == AwardKind::ThreePart && hours.interval().contains(award.start))
            edits[award.resource][award.start].runs = false;
        if (award.service && hours.interval().contains(award.start))
            services.emplace(award.resource, *award.service, award.start, award.mw);
    }
    std::vector<AsResponsibility> kept;
    for (const AsResponsibility& row : grid.rows<AsResponsibility>()) {
        if (row.end == row.start + Hours(1) && services.extract({row.resource, row.service, row.start, row.mw}))
            edits[row.resource][row.start].moreAsMw -= heldFromHsl(row.service, row.mw);
        else
            kept.push_back(row);
    }
    Case before = grid;
    before.set(std::move(kept));
    editCop(before, edits);
    dropHours<DamAward>(before, hours);
    dropHours<DayAheadCommitment>(before, hours);
    dropHours<AsShortfall>(before, hours);
    return before;
}

Outcome<Change> publishDam(const Inputs& inputs, const DamResult& result) {
    const QString day = operatingDay(result.start).toString(Qt::ISODate);
    if (result.start < inputs.grid.settings.now)
        return Problem::refused(Text::tr("%1 has begun, so its Day-Ahead Market is closed.").arg(day), "4.5.1(1)");
    const bool isPhysical = !inputs.rules.get<DamRules>().usesDemandCurves;
    Change change{withoutDamAwards(inputs.grid, result.horizon()), "publish_dam"};
    CopEdits edits;
    std::vector<DayAheadCommitment> commitments;
    std::vector<AsResponsibility> responsibilities;
    for (const DamAward& award : result.awards) {
        const Time end = award.start + Hours(1);
        if (award.kind == AwardKind::ThreePart) {
            edits[award.resource][award.start].runs = true;
            if (!commitments.empty() && commitments.back().resource == award.resource &&
                commitments.back().end == award.start)
                commitments.back().end = end;
            else
                commitments.push_back({award.resource, award.start, end});
        } else if (award.service && !award.resource.isEmpty() && isPhysical) {
            edits[award.resource][award.start].moreAsMw += heldFromHsl(*award.service, award.mw);
            responsibilities.push_back({award.resource, *award.service, award.start, end, award.mw, award.isOffLine});
        }
    }
    editCop(change.after, edits);
    dropHours<DayAheadCommitment>(change.after, result.horizon());
    addRows(change.after, result.awards);
    addRows(change.after, commitments);
    addRows(change.after, responsibilities);
    addDamPrices(change.after, result, isPhysical);
    change.what =
        Text::tr("Published the DAM for %1. Awards: %2. Commitments added to the COP: %3.")
            .arg(day, formatNumber(static_cast<double>(result.awards.size())), QString::number(commitments.size()));
    change.isUndoable = true;
    return change;
}

} // namespace nodal
