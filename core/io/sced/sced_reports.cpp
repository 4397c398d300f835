#include "core/io/sced/sced_reports.h"

#include "core/base/text.h"
#include "core/io/ercot/curve_columns.h"
#include "core/io/table/unpack.h"
#include "core/sced/sced_run.h"
#include "core/sced/sced_tables.h"

#include <QFileInfo>

namespace nodal {
namespace {

const char* const runLayout = "sced_gen_resource";

class PublishedRowReader {
public:
    explicit PublishedRowReader(ErcotReport& report)
        : m_report(report), m_name(report.requiredColumn({"Resource Name"})), m_ldl(report.requiredColumn({"LDL"})),
          m_hdl(report.requiredColumn({"HDL"})), m_basePoint(report.requiredColumn({"Base Point"})),
          m_firstCurve(report, {"SCED1 Curve", "SCED1 Offer Curve"}),
          m_secondCurve(report, {"SCED2 Curve", "SCED2 Offer Curve"}) {
        if (!report.has("SCED1 Curve-MW1") && !report.has("SCED2 Curve-MW1"))
            report.requiredColumn({"SCED1 Offer Curve", "SCED1 Curve", "SCED2 Offer Curve", "SCED2 Curve"});
    }

    PublishedDispatch read() {
        QStringList words;
        // The second step's curves, which are mitigated, set the Base Points and the prices.
        const CurvePoints second = m_secondCurve.read(m_report);
        for (const auto& [mw, price] : second.empty() ? m_firstCurve.read(m_report) : second)
            words << exactNumber(mw) << exactNumber(price);
        PublishedDispatch row{m_report.requiredText(m_name), m_report.start(), megawatts(m_ldl), megawatts(m_hdl),
                              megawatts(m_basePoint),        words.join(u' ')};
        if (const QString fault = row.problem(); !fault.isEmpty())
            m_report.fail(m_name, fault);
        return row;
    }

private:
    double megawatts(int column) {
        const double mw = m_report.requiredNumber(column).value_or(0);
        if (const QString fault = Field::required().between(-1e6, 1e6).rangeProblem(mw); !fault.isEmpty())
            m_report.fail(column, fault);
        return mw;
    }

    ErcotReport& m_report;
    int m_name;
    int m_ldl;
    int m_hdl;
    int m_basePoint;
    CurveColumns m_firstCurve;
    CurveColumns m_secondCurve;
};

} // namespace

bool isScedReport(const QString& path) {
    const QFileInfo file(path);
    if (!file.isFile() ||
        !QStringList{"csv", "txt", "tsv", "zip", "gz", "xlsx"}.contains(file.suffix(), Qt::CaseInsensitive))
        return false;
    const Outcome<std::vector<Source>> sources = unpack(path);
    return sources && std::ranges::any_of(*sources, [](const Source& source) {
               const Outcome<ErcotReport> report = ErcotReport::open(source);
               return report && report->kind() == QLatin1String(runLayout);
           });
}

Outcome<Case> readPublishedRun(const QString& path, std::optional<Time> at, const Progress& progress) {
    std::optional<Time> chosen;
    std::optional<Interval> span;
    std::vector<PublishedDispatch> rows;
    // Runs are stamped some seconds after the time that they are known by.
    const auto isBetter = [&](Time time) {
        return at ? time < *at + Minutes(1) && (!chosen || time > *chosen) : !chosen || time < *chosen;
    };
    const auto readRun = [&](ErcotReport& report) {
        PublishedRowReader reader(report);
        while (report.next()) {
            const Time time = report.start();
            span = span ? Interval{std::min(span->start, time), std::max(span->end, time)} : Interval{time, time};
            if (isBetter(time)) {
                chosen = time;
                rows.clear();
            }
            if (time == chosen)
                rows.push_back(reader.read());
        }
    };
    Problems problems = readErcotReports(path, {runLayout}, readRun, progress);
    if (hasErrors(problems))
        return problems;
    if (!span)
        return Problem::badInput(Text::tr("The report has no rows."), path);
    if (!chosen || at.value_or(*chosen) - *chosen >= settlementInterval)
        return Problem::badInput(Text::tr("The report has no SCED run at %1. Its runs are from %2 to %3.")
                                     .arg(displayTime(*at), displayTime(span->start), displayTime(span->end)),
                                 path);
    Case grid;
    grid.settings.name = QFileInfo(path).fileName();
    grid.settings.now = *chosen;
    grid.set(std::move(rows));
    return {std::move(grid), std::move(problems)};
}

void importConstraintHistory(ImportJob& job) {
    std::map<std::tuple<Time, QString, QString>, ConstraintRecord> records;
    job.eachReport([&records](ErcotReport& report) {
        const int name = report.requiredColumn({"ConstraintName"});
        const int contingency = report.column({"ContingencyName"});
        const int price = report.requiredColumn({"ShadowPrice"});
        const int cap = report.column({"MaxShadowPrice"});
        const int limit = report.requiredColumn({"Limit"});
        const int flow = report.requiredColumn({"Value"});
        while (report.next()) {
            const QString lost =
                headerKey(report.text(contingency)) == "basecase" ? QString() : report.text(contingency);
            const ConstraintRecord record{report.start(),
                                          report.requiredText(name),
                                          lost,
                                          report.requiredNumber(price).value_or(0),
                                          report.number(cap).value_or(0),
                                          report.requiredNumber(limit).value_or(0),
                                          report.requiredNumber(flow).value_or(0)};
            records[{record.time, record.constraint, record.contingency}] = record;
        }
    });
    std::vector<ConstraintRecord> rows;
    rows.reserve(records.size());
    for (const auto& [key, record] : records)
        rows.push_back(record);
    job.merge(std::move(rows));
}

void importDispatchOverrides(ImportJob& job) {
    std::vector<DispatchOverride> rows;
    job.eachReport([&](ErcotReport& report) {
        const int name = report.requiredColumn({"Resource Name"});
        const int hdl = report.requiredColumn({"HDL Final"});
        const int ldl = report.requiredColumn({"LDL Final"});
        const int reason = report.column({"Reason Code"});
        while (report.next())
            if (const std::optional<QString> resource = job.resourceIn(report, name))
                rows.push_back({*resource, report.start(), report.start() + scedInterval, report.number(ldl),
                                report.number(hdl), report.text(reason)});
    });
    job.merge(std::move(rows));
}

} // namespace nodal
