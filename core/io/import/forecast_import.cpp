#include "core/io/import/forecast_import.h"

#include "core/base/text.h"
#include "core/fleet/availability.h"
#include "core/io/ercot/detail/service_columns.h"
#include "core/io/import/hourly_plans.h"
#include "core/io/limits.h"
#include "core/model/ancillary.h"
#include "core/model/capacity_report.h"
#include "core/model/load.h"
#include "core/model/outage.h"
#include "core/model/resource.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

using HourlyMw = std::map<Time, double>;
using ZoneMw = std::map<QString, double>;

std::optional<double> megawattsIn(TableReader& table, int column) {
    static const ColumnSchema schema{{}, ColumnType::Number, Field::required().between(0, 1e6)};
    const Cell mw = table.cell(column, schema);
    return isBlank(mw) ? std::nullopt : std::optional(std::get<double>(mw));
}

ZoneMw areaShares(const Network& network) {
    ZoneMw shares;
    for (const Bus& bus : network.buses)
        shares[QString::number(bus.area)] += bus.loadMw;
    std::erase_if(shares, [](const auto& area) { return area.second <= 0; });
    double totalMw = 0;
    for (const auto& area : shares)
        totalMw += area.second;
    for (auto& area : shares)
        area.second /= totalMw;
    return shares;
}

void readLoadReport(ErcotReport& report, const ZoneMw& shares, std::map<Time, ZoneMw>& hours) {
    const int total = report.requiredColumn({"SystemTotal", "Total", "ERCOT"});
    const int inUse = report.column({"InUseFlag"});
    std::vector<int> zones;
    for (const char* name : {"North", "South", "West", "Houston", "Coast", "East", "FarWest", "FWest", "NorthCentral",
                             "North_C", "NCent", "SouthCentral", "South_C", "SCent", "Southern"})
        if (report.has(name))
            zones.push_back(report.column({name}));
    bool hasRows = false;
    bool hasModelInUse = false;
    while (report.next()) {
        hasRows = true;
        const bool isInUse = report.flag(inUse).value_or(true);
        hasModelInUse = hasModelInUse || isInUse;
        const std::optional<double> totalMw = isInUse ? megawattsIn(report, total) : std::nullopt;
        if (!totalMw)
            continue;
        ZoneMw load;
        double zonesMw = 0;
        for (const int zone : zones)
            zonesMw += load[report.headers()[zone].toUpper()] = megawattsIn(report, zone).value_or(0);
        if (!shares.empty()) {
            load = shares;
            for (auto& area : load)
                area.second *= *totalMw;
        } else if (zones.empty() || std::abs(zonesMw - *totalMw) > 1) {
            if (!zones.empty())
                report.warn(
                    total,
                    Text::tr("The zones sum to %1, not to this total. The total is used.").arg(formatMw(zonesMw)));
            load = {{"ERCOT", *totalMw}};
        }
        hours[report.start()] = std::move(load);
    }
    if (hasRows && !hasModelInUse)
        report.warn(inUse, Text::tr("No row is from the model in use, so no load is taken from this report."));
}

// Empty, with a problem, where the plans for so many hours could not be held.
std::optional<Horizon> spreadHorizon(ImportJob& job, const HourlyMw& hours, CapacitySubject subject) {
    if (hours.empty())
        return std::nullopt;
    std::vector<CapacityReport> covered;
    for (const auto& hour : hours) {
        if (covered.empty() || covered.back().end != hour.first)
            covered.push_back({subject, hour.first});
        covered.back().end = hour.first + Hours(1);
    }
    job.merge(std::move(covered));
    const Horizon horizon = Horizon::covering({hours.begin()->first, hours.rbegin()->first + Hours(1)});
    if (const Horizon load = loadHorizon(job.grid); load.hours > 0 && horizon.end() < load.end())
        job.note(Text::tr("%1 ends at %2, before the load does. Later hours are unknown, unless a COP covers them.")
                     .arg(job.sources().back().name, displayTime(horizon.end())));
    if (static_cast<qint64>(job.grid.rows<Resource>().size() + 1) * horizon.hours <= 3 * limits::caseRows)
        return horizon;
    job.problems.push_back(Problem::badInput(
        Text::tr("These hours, for every Resource, pass the limit of %1 rows. Import a shorter period.")
            .arg(formatNumber(limits::caseRows)),
        job.sources().front().name));
    return std::nullopt;
}

void importWeather(ImportJob& job, const QString& forecast, Category category, const QString& standIn) {
    HourlyMw hours;
    job.eachReport([&](ErcotReport& report) {
        const int column = report.requiredColumn({forecast + "_SYSTEM_WIDE", forecast});
        while (report.next())
            if (const std::optional<double> mw = megawattsIn(report, column))
                hours[floorHour(report.start())] = *mw;
    });
    const std::optional<Horizon> horizon =
        spreadHorizon(job, hours, category == Category::Wind ? CapacitySubject::Wind : CapacitySubject::Solar);
    if (!horizon)
        return;
    const auto isCounted = [category](const Resource& unit) { return unit.category == category && unit.hslMw > 0; };
    if (std::none_of(job.grid.rows<Resource>().begin(), job.grid.rows<Resource>().end(), isCounted)) {
        if (job.grid.network)
            return job.problems.push_back(Problem::badInput(
                Text::tr("The case has no %1 Resource to give this forecast to.").arg(codeOf(category)),
                job.sources().front().name));
        const auto peak =
            std::max_element(hours.begin(), hours.end(), [](auto a, auto b) { return a.second < b.second; });
        job.merge(std::vector<Resource>{{standIn, {}, {}, category, std::max(1.0, peak->second)}});
    }
    const std::vector<Resource>& resources = job.grid.rows<Resource>();
    const Availability plan = availability(job.grid, *horizon);
    HourlyPlans plans;
    for (const auto& [start, mw] : hours) {
        std::vector<const Resource*> running;
        double sizeMw = 0;
        for (size_t r = 0; r < resources.size(); ++r) {
            if (isCounted(resources[r]) && givesCapacity(plan[r][horizon->indexOf(start)].status)) {
                running.push_back(&resources[r]);
                sizeMw += resources[r].hslMw;
            }
        }
        for (const Resource* unit : running)
            plans.set({unit->name, start, {}, CopStatus::On, mw * unit->hslMw / sizeMw, 0, 0.0});
    }
    job.merge(plans.rows());
    job.note(Text::tr("The %1 forecast is shared among the %2 Resources in service, by size.")
                 .arg(forecast, codeOf(category)));
}

HourlyMw readOutageCapacity(ImportJob& job) {
    HourlyMw hours;
    job.eachReport([&hours](ErcotReport& report) {
        std::vector<int> columns;
        for (int c = 0; c < report.headers().size(); ++c)
            if (headerKey(report.headers()[c]).startsWith(u"totalresourcemw"))
                columns.push_back(report.use(c));
        if (report.has("TotalResourceMW"))
            columns = {report.column({"TotalResourceMW"})};
        while (report.next()) {
            double& outMw = hours[floorHour(report.start())] = 0;
            for (const int column : columns)
                outMw += megawattsIn(report, column).value_or(0);
        }
    });
    return hours;
}

// Of a train's configurations, only the largest adds to the fleet's size.
std::vector<bool> countsInFleet(const std::vector<Resource>& resources) {
    std::map<QString, const Resource*> largest;
    for (const Resource& unit : resources)
        if (const Resource*& best = largest[unit.train]; !best || unit.hslMw > best->hslMw)
            best = &unit;
    std::vector<bool> counts;
    counts.reserve(resources.size());
    for (const Resource& unit : resources)
        counts.push_back(unit.train.isEmpty() || largest[unit.train] == &unit);
    return counts;
}

} // namespace

void importLoad(ImportJob& job) {
    const ZoneMw shares = job.grid.network ? areaShares(*job.grid.network) : ZoneMw();
    std::map<Time, ZoneMw> hours;
    job.eachReport([&](ErcotReport& report) { readLoadReport(report, shares, hours); });
    std::vector<ZoneLoad> rows = job.grid.rows<ZoneLoad>();
    std::erase_if(rows, [&hours](const ZoneLoad& row) { return hours.contains(row.start); });
    for (const auto& [start, zones] : hours)
        for (const auto& [zone, mw] : zones)
            rows.push_back({start, zone, mw});
    std::stable_sort(rows.begin(), rows.end(), [](const ZoneLoad& a, const ZoneLoad& b) { return a.start < b.start; });
    job.grid.set(std::move(rows));
    if (!shares.empty())
        job.note(Text::tr("ERCOT's zones are not the network's areas, so the system load is shared among the areas by "
                          "their own load."));
}

void importAsPlan(ImportJob& job) {
    std::vector<AsPlanEntry> rows;
    job.eachReport([&rows](ErcotReport& report) {
        const ServiceColumns services(report, {"Quantity"});
        while (report.next())
            for (const auto& [service, column] : services.ofRow(report))
                // A column for each service is blank in the years before that service began.
                if (services.hasRowForEach() || !report.isBlank(column))
                    if (const std::optional<double> mw = megawattsIn(report, column))
                        rows.push_back({report.start(), service, *mw});
    });
    job.merge(std::move(rows));
}

void importWind(ImportJob& job) {
    importWeather(job, "STWPF", Category::Wind, "ERCOT_WIND");
}

void importSolar(ImportJob& job) {
    importWeather(job, "STPPF", Category::Solar, "ERCOT_SOLAR");
}

void importOutageCapacity(ImportJob& job) {
    const HourlyMw hours = readOutageCapacity(job);
    const std::optional<Horizon> horizon = spreadHorizon(job, hours, CapacitySubject::Outages);
    if (!horizon)
        return;
    // Stated limits are set aside, so that a newer report replaces the derates of an older one.
    Case registered = job.grid;
    std::vector<CopEntry> cop = registered.filed<CopEntry>();
    for (CopEntry& entry : cop)
        entry.hslMw.reset();
    registered.set(std::move(cop));
    const Availability withOutages = availability(registered, *horizon);
    registered.set(std::vector<Outage>());
    const Availability planned = availability(registered, *horizon);
    const std::vector<Resource>& resources = registered.rows<Resource>();
    const std::vector<bool> counts = countsInFleet(resources);
    HourlyPlans plans;
    for (const auto& [start, reportedMw] : hours) {
        const int t = horizon->indexOf(start);
        std::vector<size_t> inService;
        double unexplainedMw = reportedMw;
        double sizeMw = 0;
        for (size_t r = 0; r < resources.size(); ++r) {
            const ResourceHour& hour = withOutages[r][t];
            if (isIrr(resources[r].category) || (hour.status != CopStatus::Out && !givesCapacity(hour.status)))
                continue;
            unexplainedMw -= counts[r] ? resources[r].hslMw - hour.hslMw : 0;
            if (hour.status != CopStatus::Out && resources[r].hslMw > 0) {
                inService.push_back(r);
                sizeMw += counts[r] ? resources[r].hslMw : 0;
            }
        }
        if (unexplainedMw > sizeMw)
            return job.problems.push_back(Problem::badInput(
                Text::tr("The report has %1 out at %2, which is more than the case's fleet. Import the "
                         "60-day SCED or DAM Resource data with it.")
                    .arg(formatMw(reportedMw), displayTime(start)),
                job.sources().front().name));
        const double left = unexplainedMw > 0 ? 1 - unexplainedMw / sizeMw : 1;
        for (const size_t r : inService)
            plans.set(
                {resources[r].name, start, {}, planned[r][t].status, resources[r].hslMw * left, planned[r][t].asMw});
    }
    job.merge(plans.rows());
    job.note(Text::tr("The outage report names no units, so its MW derate every Resource but wind and solar in "
                      "proportion, in place of their COP limits."));
}

} // namespace nodal
