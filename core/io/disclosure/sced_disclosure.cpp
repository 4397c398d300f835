#include "core/backtest/disclosure.h"
#include "core/base/text.h"
#include "core/io/disclosure/disclosure_import.h"
#include "core/io/ercot/curve_columns.h"
#include "core/io/ercot/detail/service_columns.h"
#include "core/io/limits.h"
#include "core/model/load.h"
#include "core/model/offer_tables.h"
#include "core/sced/calculated_limits.h"

#include <algorithm>
#include <set>

namespace nodal {
namespace {

const QStringList submittedCurveNames{"Submitted TPO", "sced_tpo_offer_curve"};

class DisclosedRowReader {
public:
    explicit DisclosedRowReader(ErcotReport& report)
        : m_report(report), m_status(report.column({"Telemetered Resource Status", "Resource Status"})),
          m_hsl(report.column({"HSL"})), m_lsl(report.column({"LSL"})), m_hdl(report.column({"HDL"})),
          m_ldl(report.column({"LDL"})), m_basePoint(report.column({"Base Point"})),
          m_output(report.column({"Telemetered Net Output"})), m_schedule(report.column({"Output Schedule"})),
          m_showsOffers(report.has("Submitted TPO-MW1") || report.column(submittedCurveNames) >= 0),
          m_offer(report, submittedCurveNames), m_firstCurve(report, {"SCED1 Curve", "SCED1 Offer Curve"}),
          m_secondCurve(report, {"SCED2 Curve", "SCED2 Offer Curve"}) {
        const ByService<QStringList> names{{QStringList{"RegUp"},
                                            {"RegDown", "RegDn"},
                                            {"RRS", "RRSPFR", "RRSFFR", "RRSUFR"},
                                            {"ECRS"},
                                            {"NonSpin", "NSPIN", "NSRS"}}};
        for (const Service service : allServices)
            for (const QString& name : names[service])
                m_services[service].push_back(
                    report.column({"Ancillary Service " + name, "AS Responsibility for " + name, "AS Awards " + name}));
    }

    // A report that was cut down to its Resources holds no runs.
    bool hasRuns() const { return m_hdl >= 0 && m_ldl >= 0 && m_basePoint >= 0; }

    DisclosedDispatch read(const QString& resource) {
        // The second step's curves, which are mitigated, set the Base Points and the prices.
        const CurvePoints second = m_secondCurve.read(m_report);
        DisclosedDispatch row{{resource, m_report.start(), mw(m_ldl), mw(m_hdl), mw(m_basePoint),
                               textOf(second.empty() ? m_firstCurve.read(m_report) : second)}};
        // A blank status, and those that only telemetry has, are told by the limits.
        row.status = fromCode<CopStatus>(m_report.text(m_status))
                         .value_or(row.hdlMw != 0 || row.ldlMw != 0 ? CopStatus::On : CopStatus::Off);
        row.hslMw = mw(m_hsl);
        row.lslMw = mw(m_lsl);
        row.outputMw = m_report.number(m_output);
        row.scheduleMw = m_report.number(m_schedule);
        for (const Service service : allServices)
            for (const int column : m_services[service])
                row.servicesMw[service] += mw(column);
        row.offer = textOf(m_offer.read(m_report));
        row.showsOffers = m_showsOffers;
        return row;
    }

private:
    double mw(int column) { return m_report.number(column).value_or(0); }

    // Most curves stand for hours, and their rows share one text.
    QString textOf(const CurvePoints& points) {
        const auto [entry, isNew] = m_texts.try_emplace(points);
        for (size_t i = 0; isNew && i < points.size(); ++i)
            entry->second += (i > 0 ? " " : "") + exactNumber(points[i].first) + u' ' + exactNumber(points[i].second);
        return entry->second;
    }

    ErcotReport& m_report;
    int m_status, m_hsl, m_lsl, m_hdl, m_ldl, m_basePoint, m_output, m_schedule;
    bool m_showsOffers;
    CurveColumns m_offer;
    CurveColumns m_firstCurve;
    CurveColumns m_secondCurve;
    ByService<std::vector<int>> m_services;
    std::map<CurvePoints, QString> m_texts;
};

template <class Row>
void mergeFromEach(ImportJob& job, const std::vector<Case>& hours) {
    std::vector<Row> rows;
    for (const Case& hour : hours)
        rows.insert(rows.end(), hour.filed<Row>().begin(), hour.filed<Row>().end());
    if (!rows.empty())
        job.merge(std::move(rows));
}

// A case that has load of its own only borrows the report's fleet, and is not pinned to those runs.
void addFirstRunOfEachHour(ImportJob& job, const std::set<Time>& hoursRead) {
    const auto isOwn = [](const ZoneLoad& row) { return row.zone != disclosedZone; };
    if (job.grid.network || std::ranges::any_of(job.grid.rows<ZoneLoad>(), isOwn))
        return;
    std::vector<Case> hours;
    for (const DisclosedRun& run : disclosedRuns(job.grid.rows<DisclosedDispatch>()))
        if (const Time hour = floorHour(run.time);
            hoursRead.contains(hour) && (hours.empty() || hours.back().settings.now != hour))
            hours.push_back(caseOfRun(job.grid, run, hour));
    mergeFromEach<ZoneLoad>(job, hours);
    mergeFromEach<Telemetry>(job, hours);
    mergeFromEach<CalculatedLimits>(job, hours);
    mergeFromEach<AsResponsibility>(job, hours);
    mergeFromEach<OutputSchedule>(job, hours);
    job.note(Text::tr("Each hour takes its first SCED run, and as its load the sum of that run's Base Points."));
}

} // namespace

void importDisclosedRuns(ImportJob& job) {
    std::vector<DisclosedDispatch> rows;
    std::set<Time> hours;
    job.eachReport([&](ErcotReport& report) {
        DisclosedRowReader reader(report);
        const int name = report.requiredColumn({"Resource Name"});
        while (reader.hasRuns() && std::ssize(rows) <= limits::caseRows && report.next()) {
            if (const std::optional<QString> resource = job.resourceIn(report, name))
                rows.push_back(reader.read(*resource));
            hours.insert(floorHour(report.start()));
        }
    });
    if (std::ssize(rows) + std::ssize(job.grid.rows<DisclosedDispatch>()) > limits::caseRows)
        return job.problems.push_back(
            Problem::warning(Text::tr("The SCED runs pass the limit of %1 rows, so none is kept for a backtest.")
                                 .arg(formatNumber(limits::caseRows))));
    if (rows.empty())
        return;
    // The reader has already left out repeats, and a merge of a whole day costs seconds.
    if (job.grid.rows<DisclosedDispatch>().empty())
        job.grid.set(std::move(rows));
    else
        job.merge(std::move(rows));
    addFirstRunOfEachHour(job, hours);
}

void importPublishedMcpcs(ImportJob& job) {
    std::vector<PublishedMcpc> rows;
    job.eachReport([&rows](ErcotReport& report) {
        const ServiceColumns services(report, {"CappedMCPC", "MCPC"});
        while (report.next())
            for (const auto& [service, column] : services.ofRow(report))
                if (const std::optional<double> price = report.number(column))
                    rows.push_back({report.start(), service, *price});
    });
    job.merge(std::move(rows));
}

} // namespace nodal
