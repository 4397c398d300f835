#include "core/io/curves/curve_import.h"

#include "core/base/text.h"
#include "core/curves/history.h"
#include "core/io/import/import_job.h"
#include "core/io/limits.h"

#include <QFileInfo>

#include <algorithm>
#include <set>

namespace nodal {
namespace {

const QStringList onLineHeaders{"RTOLCAP", "rtolcap_mw"};
const QStringList lambdaHeaders{"SystemLambda", "CappedSystemLambda", "lambda", "rt_lmp"};

// A number within the range of every history table, or nothing.
std::optional<double> historyNumber(TableReader& table, int column, bool isRequired, double least = -1e6) {
    const std::optional<double> value = isRequired ? table.requiredNumber(column) : table.number(column);
    const Field range = Field::optional().between(least, 1e6);
    if (value && (*value < range.minimum || *value > range.maximum))
        table.fail(column, range.rangeProblem(*value));
    return value;
}

// Each of these gives a function that reads the report's present row.
auto reserveReader(ErcotReport& report) {
    return [&report, onLine = report.requiredColumn(onLineHeaders),
            offLine = report.requiredColumn({"RTOFFCAP", "rtoffcap_mw"}), prc = report.column({"PRC", "prc_mw"}),
            lambda = report.column(lambdaHeaders), adder = report.column({"RTORPA"})] {
        return ReserveSample{report.start(),
                             historyNumber(report, onLine, true).value_or(0),
                             historyNumber(report, offLine, true).value_or(0),
                             historyNumber(report, prc, false),
                             historyNumber(report, lambda, false),
                             historyNumber(report, adder, false)};
    };
}

auto lambdaReader(ErcotReport& report) {
    return [&report, price = report.requiredColumn(lambdaHeaders)] {
        return LambdaSample{report.start(), historyNumber(report, price, true).value_or(0),
                            report.kind() == u"lmp_history"};
    };
}

auto impliedReader(ErcotReport& report) {
    return [&report, adder = report.requiredColumn({"implied_rtorpa"}), calm = report.column({"calm"})] {
        return ImpliedAdder{report.start(), historyNumber(report, adder, true).value_or(0),
                            report.flag(calm).value_or(true)};
    };
}

auto postedReader(ErcotReport& report) {
    return [&report, type = report.requiredColumn({"ASType"}), point = report.requiredColumn({"DemandCurvePoint"}),
            mw = report.requiredColumn({"Quantity"}), price = report.requiredColumn({"Price"}),
            isForRuc = report.has("RUCTimeStamp")] {
        const std::optional<Service> service = fromCode<Service>(report.text(type));
        if (!service)
            report.fail(type, notOneOf(report.text(type), {"REGUP", "REGDN", "RRS", "ECRS", "NSPIN"}));
        return PostedAsdcPoint{
            report.start(),
            service.value_or(Service::RegUp),
            static_cast<int>(std::clamp(historyNumber(report, point, true, 0).value_or(0), 0.0, 1e6)),
            historyNumber(report, mw, true, 0).value_or(0),
            historyNumber(report, price, true, 0).value_or(0),
            isForRuc};
    };
}

// A file replaces all that the case has for a time that it covers.
template <class Row>
Time stretchOf(const Row& row) {
    if constexpr (requires { row.time; })
        return row.time;
    else
        return row.start;
}

template <class Row>
void sortHistory(std::vector<Row>& rows) {
    const auto earlier = [](const Row& one, const Row& other) {
        if constexpr (std::is_same_v<Row, PostedAsdcPoint>)
            return std::tie(one.start, one.service, one.point) < std::tie(other.start, other.service, other.point);
        else
            return stretchOf(one) < stretchOf(other);
    };
    if (!std::is_sorted(rows.begin(), rows.end(), earlier))
        std::sort(rows.begin(), rows.end(), earlier);
}

// Gathers every file's rows before merging, since a folder of ERCOT's reports has a file for each SCED run.
template <class Row>
class GatheredRows {
public:
    template <class ReadRow>
    void read(ErcotReport& report, ReadRow readRow) {
        if (!report.hasTimes())
            return report.fail(-1, Text::tr("No column gives the time of each row."));
        std::vector<Row> rows;
        while (report.rowsRead() <= limits::caseRows && report.next())
            rows.push_back(readRow());
        if (report.rowsRead() > limits::caseRows)
            report.fail(-1, Text::tr("The table passes the limit of %1 rows.").arg(formatNumber(limits::caseRows)));
        if (!rows.empty())
            m_files.push_back(std::move(rows));
    }

    // The last file wins. Gives the number of rows that the files brought.
    size_t mergeInto(Case& grid) const {
        if (m_files.empty())
            return 0;
        std::vector<Row> merged = m_files.back();
        std::set<Time> taken;
        const auto addUnlessTaken = [&](const std::vector<Row>& rows, const std::vector<Row>& later) {
            for (size_t i = 0; !rows.empty() && i < later.size(); ++i)
                taken.insert(taken.end(), stretchOf(later[i]));
            std::copy_if(rows.begin(), rows.end(), std::back_inserter(merged),
                         [&taken](const Row& row) { return !taken.contains(stretchOf(row)); });
        };
        for (size_t file = m_files.size() - 1; file > 0; --file)
            addUnlessTaken(m_files[file - 1], m_files[file]);
        const size_t brought = merged.size();
        addUnlessTaken(grid.rows<Row>(), m_files.front());
        sortHistory(merged);
        grid.set(std::move(merged));
        return brought;
    }

private:
    std::vector<std::vector<Row>> m_files;
};

struct CurveFiles {
    GatheredRows<ReserveSample> reserves;
    GatheredRows<LambdaSample> prices;
    GatheredRows<ImpliedAdder> implied;
    GatheredRows<PostedAsdcPoint> posted;

    void read(ErcotReport& report) {
        if (report.kind() == u"asdc")
            posted.read(report, postedReader(report));
        else if (report.kind() == u"implied_adders")
            implied.read(report, impliedReader(report));
        // Since co-optimisation the adders' report has lambda, and no reserves.
        else if (report.kind() == u"system_lambda" || report.kind() == u"lmp_history" ||
                 (report.kind() == u"ordc_adders" && !report.has("RTORPA") && !report.has("RTOLCAP")))
            prices.read(report, lambdaReader(report));
        else
            reserves.read(report, reserveReader(report));
    }

    double mergeInto(Case& grid) const {
        return static_cast<double>(reserves.mergeInto(grid) + prices.mergeInto(grid) + implied.mergeInto(grid) +
                                   posted.mergeInto(grid));
    }
};

} // namespace

QStringList curveReportKinds() {
    return {"asdc", "ordc_adders", "reserve_history", "system_lambda", "lmp_history", "implied_adders"};
}

void importCurveData(ImportJob& job) {
    CurveFiles files;
    job.eachReport([&files](ErcotReport& report) { files.read(report); });
    job.note(Text::tr("Rows for the Curves workspace: %1.").arg(formatNumber(files.mergeInto(job.grid))));
}

Outcome<Change> importCurveFiles(const Case& grid, const QStringList& paths, const Progress& progress) {
    CurveFiles files;
    Problems problems;
    QStringList names;
    for (const QString& path : paths) {
        append(problems,
               readErcotReports(
                   path, curveReportKinds(), [&files](ErcotReport& report) { files.read(report); }, progress));
        names << QFileInfo(path).fileName();
    }
    if (hasErrors(problems))
        return problems;
    Change change{grid, "import_curve_data", {}, {}, true};
    const double rows = files.mergeInto(change.after);
    if (rows == 0)
        return Problem::badInput(Text::tr("There are no rows to import."), listSome(names));
    change.what = Text::tr("Imported %1 rows for the curves from %2.").arg(formatNumber(rows), listSome(names));
    return {std::move(change), problems};
}

} // namespace nodal
