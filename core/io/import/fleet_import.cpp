#include "core/io/import/fleet_import.h"

#include "core/base/text.h"
#include "core/io/ercot/curve_columns.h"
#include "core/io/import/hourly_plans.h"
#include "core/io/table/number_text.h"
#include "core/model/ancillary.h"
#include "core/model/offer_tables.h"
#include "core/model/resource.h"
#include "core/model/three_part_offer.h"

#include <QRegularExpression>

#include <algorithm>

namespace nodal {
namespace {

// None where it is blank, as it sometimes is in ERCOT's own files, or wrong.
std::optional<CopStatus> statusIn(TableReader& table, int column) {
    static const ColumnSchema schema{{}, ColumnType::Choice, {}, codeList<CopStatus>()};
    // Fast-responding regulation, which only telemetry shows.
    if (sameWord(table.raw(column), "frrsup"))
        return CopStatus::On;
    const Cell code = table.isBlank(column) ? Cell() : table.cell(column, schema);
    return isBlank(code) ? std::nullopt : fromCode<CopStatus>(std::get<QString>(code));
}

std::vector<int> columnsPresent(TableReader& table, const QStringList& names) {
    std::vector<int> columns;
    for (const QString& name : names)
        if (const int column = table.column({name}); column >= 0)
            columns.push_back(column);
    return columns;
}

double sumOfColumns(TableReader& table, const std::vector<int>& columns) {
    double total = 0;
    for (const int column : columns)
        total += table.number(column).value_or(0);
    return total;
}

struct ResourceColumns {
    explicit ResourceColumns(TableReader& t)
        : name(t.requiredColumn({"Resource Name"})), type(t.requiredColumn({"Resource Type"})), qse(t.column({"QSE"})),
          status(t.column({"Telemetered Resource Status", "Resource Status"})), hsl(t.requiredColumn({"HSL"})),
          lsl(t.column({"LSL"})), ramp(t.column({"Ramp Rate Up"})),
          cold(t.column({"Start Up Cold Offer", "Start Up Cold"})),
          intermediate(t.column({"Start Up Inter Offer", "Start Up Inter"})),
          hot(t.column({"Start Up Hot Offer", "Start Up Hot"})), minEnergy(t.column({"Min Gen Cost"})),
          soc(t.column({"State of Charge", "SOC"})), minSoc(t.column({"Minimum SOC", "Min SOC"})),
          maxSoc(t.column({"Maximum SOC", "Max SOC"})),
          offer(t, {"Submitted TPO", "QSE submitted Curve", "sced_tpo_offer_curve"}),
          dispatched(t, {"SCED1 Curve", "sced1_offer_curve"}) {
        for (const QString service :
             {"RegUp", "RRS", "RRSPFR", "RRSFFR", "RRSUFR", "NonSpin", "NSPIN", "NSRS", "ECRS", "ECRSSD", "ECRSMD"})
            for (const int column :
                 columnsPresent(t, {"Ancillary Service " + service, "AS Responsibility for " + service,
                                    "AS Awards " + service, service + " Awarded"}))
                heldUp.push_back(column);
    }

    int name, type, qse, status, hsl, lsl, ramp, cold, intermediate, hot, minEnergy, soc, minSoc, maxSoc;
    CurveColumns offer;
    CurveColumns dispatched;
    std::vector<int> heldUp;
};

struct HourOffer {
    CurvePoints curve;
    std::optional<double> cold, intermediate, hot, minEnergy;

    bool operator==(const HourOffer&) const = default;
};

class FleetGatherer {
public:
    explicit FleetGatherer(ImportJob& job) : m_job(job), m_resources(job.grid.rows<Resource>()) {
        m_known = m_resources.size();
        for (size_t r = 0; r < m_known; ++r)
            m_index.insert(m_resources[r].name.toCaseFolded(), r);
    }

    void read(ErcotReport& report) {
        const ResourceColumns columns(report);

        while (report.next()) {
            const std::optional<size_t> r = resourceOfRow(report, columns);
            const std::optional<double> hslMw = report.number(columns.hsl);
            if (!r || !hslMw)
                continue;
            const auto [run, isNewHour] = m_firstRuns.try_emplace({*r, floorHour(report.start())}, report.start());
            const bool isFirstOfHour = isNewHour || report.start() <= run->second;
            run->second = std::min(run->second, report.start());
            if (*r >= m_known)
                m_resources[*r].hslMw = std::max(m_resources[*r].hslMw, *hslMw);
            if (isFirstOfHour)
                readHour(report, columns, *r, *hslMw);
        }
    }

    void finish() {
        nameTrains();
        for (size_t r = m_known; r < m_resources.size(); ++r)
            m_resources[r].lslMw = std::min(m_resources[r].lslMw, m_resources[r].hslMw);
        if (m_resources.size() > m_known)
            m_job.note(Text::tr("Resources added, each with the highest HSL that the report shows for it: %1.")
                           .arg(formatNumber(static_cast<double>(m_resources.size() - m_known))));
        m_job.grid.set(m_resources);
        m_job.merge(m_plans.rows());
        mergeOffers();
        mergeStorage();
    }

private:
    std::optional<size_t> resourceOfRow(ErcotReport& report, const ResourceColumns& columns) {
        const std::optional<QString> name = m_job.grid.network ? m_job.resourceIn(report, columns.name)
                                                               : m_job.mappedName(report.requiredText(columns.name));
        if (!name || name->isEmpty())
            return std::nullopt;
        const QString key = name->toCaseFolded();
        if (const auto found = m_index.constFind(key); found != m_index.constEnd())
            return *found;
        const std::optional<Category> category = fromCode<Category>(report.text(columns.type));
        if (!category)
            report.warn(columns.type, Text::tr("\"%1\" is not a known category, so %2 is given OTHER.")
                                          .arg(report.text(columns.type), *name));
        m_index.insert(key, m_resources.size());
        m_resources.push_back({*name, report.text(columns.qse), {}, category.value_or(Category::Other)});
        return m_resources.size() - 1;
    }

    void readHour(ErcotReport& report, const ResourceColumns& columns, size_t r, double hslMw) {
        Resource& resource = m_resources[r];
        const Time hour = floorHour(report.start());
        const double floorMw = resource.category == Category::Storage ? -1e6 : 0;
        const double lslMw = std::max(floorMw, std::min(report.number(columns.lsl).value_or(0), hslMw));
        if (const std::optional<CopStatus> status = statusIn(report, columns.status))
            m_plans.set({resource.name,
                         hour,
                         hour,
                         *status,
                         std::max(0.0, hslMw),
                         std::max(0.0, sumOfColumns(report, columns.heldUp)),
                         lslMw,
                         {},
                         readCharge(report, columns, r)});
        const HourOffer offer{columns.offer.read(report), report.number(columns.cold),
                              report.number(columns.intermediate), report.number(columns.hot),
                              report.number(columns.minEnergy)};
        if (offer != HourOffer())
            m_offers[r][hour] = offer;
        else
            m_offers[r].erase(hour);
        if (r < m_known)
            return;
        if (hslMw >= resource.hslMw)
            resource.lslMw = lslMw;
        if (const double ramp = report.number(columns.ramp).value_or(0); ramp > resource.rampMwPerMin.value_or(0))
            resource.rampMwPerMin = ramp;
        // Wind and solar show the hour's weather as their HSL, and their size as the end of their curve.
        for (const auto& point : isIrr(resource.category) ? columns.dispatched.read(report) : CurvePoints())
            resource.hslMw = std::max(resource.hslMw, point.first);
    }

    // The earliest run gives the charge to start from.
    std::optional<double> readCharge(ErcotReport& report, const ResourceColumns& columns, size_t r) {
        const std::optional<double> socMwh =
            m_resources[r].category == Category::Storage ? report.number(columns.soc) : std::nullopt;
        if (!socMwh)
            return std::nullopt;
        const double heldMwh = std::max(0.0, *socMwh);
        if (const std::optional<double> mostMwh = report.number(columns.maxSoc);
            mostMwh && (!m_storage.contains(r) || report.start() < m_storage[r].first))
            m_storage[r] = {report.start(),
                            {m_resources[r].name, std::clamp(report.number(columns.minSoc).value_or(0), 0.0, heldMwh),
                             std::max(*mostMwh, heldMwh), heldMwh}};
        return heldMwh;
    }

    void mergeStorage() {
        std::vector<Storage> rows;
        for (const auto& entry : m_storage) {
            Storage& row = rows.emplace_back(entry.second.second);
            if (const Storage* known = findBy(m_job.grid.rows<Storage>(), &Storage::resource, row.resource))
                row.roundTripEfficiency = known->roundTripEfficiency;
        }
        if (!rows.empty())
            m_job.merge(std::move(rows));
    }

    // ERCOT names a train's configurations STATION_CC1_1, STATION_CC1_2 and so on.
    void nameTrains() {
        static const QRegularExpression configuration(R"(^(.+_CC\d+)_\d+$)");
        std::map<QString, std::vector<size_t>> trains;
        for (size_t r = 0; r < m_resources.size(); ++r)
            if (const QRegularExpressionMatch match = configuration.match(m_resources[r].name); match.hasMatch())
                trains[match.captured(1)].push_back(r);
        for (const auto& [train, members] : trains)
            for (const size_t r : members)
                if (members.size() > 1 && members.back() >= m_known && m_resources[r].train.isEmpty())
                    m_resources[r].train = train;
    }

    void mergeOffers() {
        std::vector<EnergyOfferPoint> points;
        std::vector<ThreePartOffer> threeParts;
        for (const auto& [r, hours] : m_offers) {
            const QString& name = m_resources[r].name;
            for (auto next = hours.begin(); next != hours.end();) {
                const auto& [start, offer] = *next;
                Time end = start;
                for (; next != hours.end() && next->first == end && next->second == offer; ++next)
                    end += Hours(1);
                for (const auto& [mw, price] : offer.curve)
                    points.push_back({name, start, end, mw, price});
                if (offer.cold && offer.minEnergy)
                    threeParts.push_back(
                        {name, start, end, *offer.cold, offer.intermediate, offer.hot, *offer.minEnergy});
            }
        }
        m_job.merge(std::move(points));
        m_job.merge(std::move(threeParts));
    }

    ImportJob& m_job;
    std::vector<Resource> m_resources;
    size_t m_known = 0; // Those before this were already registered, and are left as they are.
    QHash<QString, size_t> m_index;
    HourlyPlans m_plans;
    std::map<std::pair<size_t, Time>, Time> m_firstRuns; // By Resource and hour.
    std::map<size_t, std::pair<Time, Storage>> m_storage;
    std::map<size_t, std::map<Time, HourOffer>> m_offers;
};

} // namespace

void importResourceData(ImportJob& job) {
    FleetGatherer fleet(job);
    job.eachReport([&fleet](ErcotReport& report) { fleet.read(report); });
    fleet.finish();
}

void importCop(ImportJob& job) {
    HourlyPlans plans;
    job.eachReport([&](ErcotReport& report) {
        const int name = report.requiredColumn({"Resource Name"});
        const int status = report.requiredColumn({"Status"});
        const int hsl = report.requiredColumn({"High Sustained Limit"});
        const int lsl = report.column({"Low Sustained Limit"});
        const int charge = report.column({"Hour Beginning Planned SOC"});
        const QHash<QString, int> index = indexBy(job.grid.rows<Resource>(), &Resource::name);
        const std::vector<int> heldUp =
            columnsPresent(report, {"Reg Up", "RRS", "RRSPFR", "RRSFFR", "RRSUFR", "NSPIN", "NSRS", "NonSpin", "ECRS"});
        const int cancelled = report.column({"Cancel Flag"});
        while (report.next()) {
            if (report.flag(cancelled) == true) {
                report.warn(cancelled, Text::tr("This update was cancelled, so it is left out."));
                continue;
            }
            const std::optional<QString> resource = job.resourceIn(report, name);
            const std::optional<CopStatus> stated = report.require(status) ? statusIn(report, status) : std::nullopt;
            // Storage that can only charge shows a negative HSL, which is no capacity.
            const std::optional<double> hslMw = report.number(hsl);
            if (!resource || !stated)
                continue;
            CopEntry entry{*resource,
                           report.start(),
                           {},
                           *stated,
                           hslMw && *hslMw < 0 ? 0 : hslMw,
                           sumOfColumns(report, heldUp),
                           report.number(lsl)};
            if (job.grid.rows<Resource>()[index[*resource]].category == Category::Storage)
                entry.socMwh = report.number(charge);
            plans.set(entry);
        }
    });
    job.merge(plans.rows());
}

} // namespace nodal
