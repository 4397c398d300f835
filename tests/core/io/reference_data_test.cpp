#include "core/fleet/availability.h"
#include "core/io/ercot/ercot_report.h"
#include "core/io/inspect.h"
#include "core/model/load.h"
#include "core/model/security_tables.h"
#include "core/network/connectivity.h"
#include "tests/core/io/io_support.h"

#include <QDirIterator>

#include <numeric>

// Public reports and grids, against figures worked out from them by other programs.
namespace nodal::test {
namespace {

class ReferenceData : public testing::Test {
protected:
    void SetUp() override {
        SHARED_OR_SKIP(data, "data");
        m_root = data;
    }
    QString path(const QString& pattern) const {
        QDirIterator found(m_root, {pattern}, QDir::Files, QDirIterator::Subdirectories);
        return found.next();
    }
    QJsonObject facts(const QString& pattern) const { return inspectionJson(valueOf(inspect(path(pattern)))); }
    static double sum(const QJsonObject& facts, const QString& column) { return facts["sums"][column].toDouble(); }
    void eachRow(const QString& pattern, const std::function<void(ErcotReport&)>& visit) const {
        const Problems problems = readErcotReports(path(pattern), {}, [&visit](ErcotReport& report) {
            while (report.next())
                visit(report);
        });
        EXPECT_EQ(describe(problems), "");
    }

    QString m_root;
};

double loadOf(const Network& network) {
    return std::accumulate(network.buses.begin(), network.buses.end(), 0.0,
                           [](double mw, const Bus& bus) { return mw + bus.loadMw; });
}

} // namespace

TEST_F(ReferenceData, EveryReportIsRecognisedAndReadsClean) {
    int count = 0;
    for (QDirIterator files(m_root + "/ercot", {"*.csv"}, QDir::Files, QDirIterator::Subdirectories); files.hasNext();
         ++count) {
        const Outcome<std::vector<TableFacts>> tables = inspect(files.next());
        ASSERT_EQ(problemsOf(tables), "");
        EXPECT_NE(tables->front().kind, "table") << files.fileName().toStdString();
    }
    EXPECT_GE(count, 39);
}

TEST_F(ReferenceData, EveryExcerptImportsUnlessNoStudyUsesIt) {
    QStringList unused;
    for (const QFileInfo& file : QDir(m_root + "/ercot/excerpts").entryInfoList(QDir::Files, QDir::Name)) {
        // Outage capacity has no meaning without the whole fleet.
        if (file.fileName().startsWith("np3-233"))
            continue;
        const ImportPlan plan = planImport({}, {file.filePath()});
        if (describe(plan.problems).contains("No study uses"))
            unused << file.fileName().left(7);
        else
            EXPECT_TRUE(!hasErrors(plan.problems) && (plan.change || !plan.problems.empty()))
                << file.fileName().toStdString() << problemsOf(plan);
    }
    EXPECT_EQ(unused.join(' '), "np3-161 np3-162 np3-764 np5-754 np5-755");
}

TEST_F(ReferenceData, RowsAndSums) {
    const std::vector<std::tuple<const char*, int, const char*, double>> known{
        {"np1-346*", 28, "Effective MW Reduction Due to Outage", 2843},
        {"np3-560*", 192, "SystemTotal", 9'483'122.2},
        {"np4-732*", 216, "STWPF_SYSTEM_WIDE", 2'949'106.5},
        {"np4-737*", 216, "STPPF_SYSTEM_WIDE", 1'849'834.1},
        {"np6-346*202411*", 721, "TOTAL", 34'305'509.22},
        {"np6-346*202503*", 743, "TOTAL", 35'121'368.77},
        {"dam_as_clearing*", 8784, "REGUP", 52'766.53},
        {"np3-763*", 168, "TotalCapGenRes", 8'967'626.1},
        {"sced_gen_resource*", 1306, "base_point", 64'859.59},
        {"60d_HDL*", 0, "HDL Final", 0}};
    for (const auto& [pattern, rows, column, total] : known) {
        const QJsonObject found = facts(pattern);
        EXPECT_EQ(found["rows"].toInt(-1), rows) << pattern;
        EXPECT_NEAR(sum(found, column), total, 0.05) << pattern;
    }
    const QJsonObject capacity = facts("np3-233_hourly*");
    EXPECT_EQ(capacity["rows"].toInt(), 192);
    double outMw = 0;
    for (const QString zone : {"South", "North", "West", "Houston"})
        outMw += sum(capacity, "TotalResourceMWZone" + zone);
    EXPECT_EQ(outMw, 3'885'350);
}

TEST_F(ReferenceData, ClockChangesLeaveNoGapOrDouble) {
    EXPECT_EQ(facts("np6-346*202503*")["intervals"].toInt(), 743);
    EXPECT_EQ(facts("dam_as_clearing*")["intervals"].toInt(), 8784);
    EXPECT_EQ(facts("sced_gen_resource*")["intervals"].toInt(), 1);
    const Case grid = planImport({}, {path("np6-346*202411*")}).change.value().after;
    EXPECT_EQ(loadHorizon(grid).hours, 721);
    EXPECT_EQ(valueOf(demandMw(grid, hoursOf({2024, 11, 3}))).size(), 25U);
}

TEST_F(ReferenceData, OutageUnitsPeakLoadAndBlankActuals) {
    QSet<QString> units;
    eachRow("np1-346*", [&](ErcotReport& row) { units << row.text(row.column({"Resource Unit Code"})); });
    EXPECT_EQ(units.size(), 22);
    double peakMw = 0;
    eachRow("np3-560*", [&](ErcotReport& row) { peakMw = std::max(peakMw, *row.number(row.column({"SystemTotal"}))); });
    EXPECT_NEAR(peakMw, 61'622.399, 0.001);
    for (const char* pattern : {"np4-732*", "np4-737*"}) {
        int actuals = 0;
        eachRow(pattern, [&](ErcotReport& row) { actuals += row.number(row.column({"SYSTEM_WIDE_GEN"})) ? 1 : 0; });
        EXPECT_EQ(actuals, 48);
    }
}

TEST_F(ReferenceData, ScedRunHasItsKnownOddities) {
    int crossed = 0;
    int blank = 0;
    int outWithHsl = 0;
    eachRow("sced_gen_resource*", [&](ErcotReport& row) {
        outWithHsl +=
            row.text(row.column({"Telemetered Resource Status"})) == "OUT" && row.number(row.column({"HSL"})) > 0 ? 1
                                                                                                                  : 0;
        crossed += *row.number(row.column({"LDL"})) > *row.number(row.column({"HDL"})) + 1e-6 ? 1 : 0;
        blank += row.isBlank(row.column({"Telemetered Resource Status"})) ? 1 : 0;
    });
    EXPECT_EQ(std::pair(crossed, blank), std::pair(3, 1));
    EXPECT_GT(outWithHsl, 0);
}

TEST_F(ReferenceData, ZippedWorkbookOfPrices) {
    std::set<QString> sheets;
    int autumnRows = 0;
    std::map<Time, double> north;
    eachRow("np4-180*", [&](ErcotReport& row) {
        sheets.insert(row.name());
        if (operatingDay(row.start()) != QDate(2016, 11, 6))
            return;
        ++autumnRows;
        if (row.text(row.column({"Settlement Point"})) == "HB_NORTH")
            north[row.start()] = *row.number(row.column({"Settlement Point Price"}));
    });
    EXPECT_EQ(sheets.size(), 12U);
    EXPECT_EQ(autumnRows, 350);
    EXPECT_EQ(north[at("2016-11-06T01:00-05:00")], 12.00);
    EXPECT_EQ(north[at("2016-11-06T01:00-06:00")], 12.50);
}

TEST_F(ReferenceData, Networks) {
    const Network matpower = valueOf(readNetwork(path("case_ACTIVSg2000.m")));
    EXPECT_NEAR(loadOf(matpower), 67'109.21, 0.005);
    EXPECT_EQ(std::tuple(matpower.buses.size(), matpower.branches.size(), matpower.generators.size()),
              std::tuple(2000U, 3206U, 544U));
    const std::vector<bool> splits = bridges(matpower, std::vector<bool>(3206, true));
    EXPECT_EQ(std::count(splits.begin(), splits.end(), false), 2756); // The default contingencies.
    const Network raw = valueOf(readNetwork(path("ACTIVSg2000.RAW")));
    EXPECT_NEAR(loadOf(raw), 67'109.235, 0.0005);
    ASSERT_EQ(raw.branches.size(), 2345U + 861);
    const auto joinsOneVoltage = [&raw](const Branch& b) { return raw.buses[b.from].baseKv == raw.buses[b.to].baseKv; };
    EXPECT_TRUE(std::all_of(raw.branches.begin(), raw.branches.begin() + 2345, joinsOneVoltage));
    EXPECT_FALSE(joinsOneVoltage(raw.branches[2345]));
}

TEST_F(ReferenceData, ChangeTables) {
    const ImportPlan plan = planImport({}, {path("case_ACTIVSg2000.m"), path("contab*"), path("scenarios*")},
                                       {{}, {}, at("2016-01-01T00:00")});
    ASSERT_EQ(problemsOf(plan), "");
    const Case& grid = plan.change->after;
    EXPECT_EQ(indexBy(grid.rows<ContingencyElement>(), &ContingencyElement::contingency).size(), 3734);
    EXPECT_EQ(grid.rows<ZoneLoad>().size(), 8784U * 8);
    const std::vector<double> load = valueOf(demandMw(grid, {at("2016-01-01T00:00"), 8784}));
    EXPECT_NEAR(*std::max_element(load.begin(), load.end()), 66'275.7, 0.05);
    EXPECT_EQ(facts("contab*")["contingencies"].toInt(), 3734);
    EXPECT_EQ(facts("ACTIVSg2000.RAW")["branches"].toInt(), 3206);
}

// Each hour's capacity is the fleet less ERCOT's outages, plus its wind and solar forecasts.
TEST_F(ReferenceData, OneBusCaseFromPublicReports) {
    const ImportPlan plan = planImport({}, {path("sced_gen_resource*"), path("np3-233_hourly*"), path("np3-560*"),
                                            path("np4-732*"), path("np4-737*")});
    ASSERT_EQ(problemsOf(plan), "");
    const Case& grid = plan.change->after;
    EXPECT_EQ(grid.rows<Resource>().size(), 1306U);
    EXPECT_EQ(grid.settings.now, at("2025-05-03T00:00"));

    double fleetMw = 0;
    eachRow("sced_gen_resource*", [&](ErcotReport& row) {
        const QString type = row.text(row.column({"resource_type"}));
        fleetMw += type == "WIND" || type == "PVGR" ? 0 : *row.number(row.column({"hsl"}));
    });
    std::map<Time, double> netMw;
    eachRow("np4-732*",
            [&](ErcotReport& row) { netMw[row.start()] += *row.number(row.column({"STWPF_SYSTEM_WIDE"})); });
    eachRow("np4-737*",
            [&](ErcotReport& row) { netMw[row.start()] += *row.number(row.column({"STPPF_SYSTEM_WIDE"})); });
    eachRow("np3-233_hourly*", [&](ErcotReport& row) {
        for (int column = 2; column < 6; ++column)
            netMw[row.start()] -= *row.number(column);
    });
    const Horizon week{grid.settings.now, 168};
    const std::vector<double> available = availableMw(grid, availability(grid, week), week.hours);
    for (int t = 0; t < week.hours; ++t)
        ASSERT_NEAR(available[t], fleetMw + netMw[week.at(t)], 0.01) << t;
    double loadMwh = 0;
    for (const std::optional<double>& mw : systemLoadMw(grid, loadHorizon(grid)))
        loadMwh += mw.value();
    EXPECT_NEAR(loadMwh, 9'483'122.2, 1);
    EXPECT_THAT(problemsOf(demandMw(grid, loadHorizon(grid))),
                testing::HasSubstr("Capacity is unknown for 2025-05-10 16:00"))
        << "The load forecast runs past the other reports";
}

} // namespace nodal::test
