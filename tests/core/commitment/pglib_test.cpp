#include "core/io/pglib/pglib.h"
#include "tests/support/files.h"
#include "tests/support/values.h"

#include <gmock/gmock.h>

#include <QJsonArray>
#include <QTemporaryDir>

namespace nodal::test {
namespace {

using testing::HasSubstr;

const QByteArray smallPglib = R"({
"time_periods": 3,
"demand": [120, 190, 100],
"reserves": [0, 20, 0],
"thermal_generators": {
"Coal": {"must_run": 1, "power_output_minimum": 50, "power_output_maximum": 150,
  "ramp_up_limit": 40, "ramp_down_limit": 100, "ramp_startup_limit": 50, "ramp_shutdown_limit": 50,
  "time_up_minimum": 4, "time_down_minimum": 4,
  "power_output_t0": 100, "unit_on_t0": 1, "time_up_t0": 9, "time_down_t0": 0,
  "startup": [{"lag": 4, "cost": 5000}],
  "piecewise_production": [{"mw": 50, "cost": 500}, {"mw": 100, "cost": 1000}, {"mw": 150, "cost": 2000}]},
"Peaker": {"must_run": 0, "power_output_minimum": 10, "power_output_maximum": 80,
  "ramp_up_limit": 80, "ramp_down_limit": 80, "ramp_startup_limit": 80, "ramp_shutdown_limit": 80,
  "time_up_minimum": 1, "time_down_minimum": 1,
  "power_output_t0": 0, "unit_on_t0": 0, "time_up_t0": 0, "time_down_t0": 1,
  "startup": [{"lag": 1, "cost": 100}, {"lag": 3, "cost": 900}],
  "piecewise_production": [{"mw": 10, "cost": 600}, {"mw": 80, "cost": 4100}]}},
"renewable_generators": {
"Wind": {"power_output_minimum": [0, 0, 0], "power_output_maximum": [30, 10, 70]}}
})";

// Hour 2 needs the Peaker, whose start is still hot. Coal runs 110 MW in hour 1, at a cost of $300 in spilt wind, so
// as to reach 150 MW, which saves $600. Coal costs 1,200 + 2,000 + 500, and the Peaker 100 + 1,600.
TEST(Pglib, ASmallFileGivesItsHandWorkedAnswer) {
    const QTemporaryDir folder;
    const PglibAnswer answer = valueOf(solvePglib(writeFile(folder.filePath("small.json"), smallPglib), {.gap = 0}));
    EXPECT_NEAR(answer.json["cost"].toDouble(), 5400, 0.01);
    EXPECT_NEAR(answer.json["lower_bound"].toDouble(), 5400, 0.01);
    EXPECT_EQ(answer.json["resources"]["Peaker"]["on"].toArray(), (QJsonArray{0, 1, 0}));
    EXPECT_NEAR(answer.json["resources"]["Wind"]["mw"][0].toDouble(), 10, 1e-6);
    EXPECT_THAT(answer.report.paragraphs.join(' ').toStdString(), HasSubstr("The gap asked for was proved."));
}

TEST(Pglib, EachFaultIsNamedWithItsLine) {
    struct Fault {
        const char* from;
        const char* to;
        int line;
        const char* words;
    };
    for (const Fault& fault : std::initializer_list<Fault>{
             {"[120, 190, 100]", "[120, 190]", 3, "2 values for 3 hours"},
             {"[120, 190, 100]", "[120, 221, 100]", 3, "more than the 240 MW"},
             {R"("ramp_up_limit": 40)", R"("ramp_up_limit": -1)", 7, "ramp_up_limit"},
             {R"("power_output_minimum": 10)", R"("power_output_minimum": 90)", 12, "above its maximum"},
             {R"("cost": 2000)", R"("cost": 1100)", 11, "slope may not fall"},
             {R"("mw": 80)", R"("mw": 70)", 17, "from the minimum output to the maximum"},
             {R"("cost": 900)", R"("cost": 90)", 16, "from hot to cold"},
             {"[0, 0, 0]", "[0, 20, 0]", 19, "Wind has a minimum output above"},
             {"[30, 10, 70]", "[30]", 19, "1 values for 3 hours"},
             {R"("Wind")", R"("Coal")", 19, "name of a thermal unit"}}) {
        SCOPED_TRACE(fault.to);
        const auto problem = parsePglib(QByteArray(smallPglib).replace(fault.from, fault.to), "small.json");
        EXPECT_THAT(problemsOf(problem), HasSubstr(fault.words));
        EXPECT_EQ(problem.problems().at(0).line, fault.line);
    }
}

TEST(Pglib, AFileThatIsMissingCutShortOrOfAnotherKindIsRefused) {
    EXPECT_THAT(problemsOf(solvePglib("absent.json", {})), HasSubstr("cannot be read"));
    EXPECT_FALSE(parsePglib(smallPglib.left(400), "small.json"));
    EXPECT_THAT(problemsOf(parsePglib(R"({"name": "other"})", "small.json")), HasSubstr("time_periods"));
}

TEST(Pglib, AUnitThatCannotKeepItsOwnLimitsMakesTheFileInfeasible) {
    const QTemporaryDir folder;
    const QByteArray bytes = QByteArray(smallPglib).replace(R"("power_output_t0": 100)", R"("power_output_t0": 400)");
    EXPECT_THAT(problemsOf(solvePglib(writeFile(folder.filePath("small.json"), bytes), {})),
                HasSubstr("cannot keep their own limits: Coal"));
}

// Cbc and HiGHS put the optimum between 48,401 and 48,421.
TEST(Pglib, ACaseOf610UnitsIsProvedWithinTheRangeThatOtherSolversFound) {
    SHARED_OR_SKIP(path, "data/pglib-uc/ca_2014-09-01_reserves_3.json");
    const JsonObject json(valueOf(solvePglib(path, {.gap = 0.005})).json);
    EXPECT_GE(json["objective"].toDouble(), 48401);
    EXPECT_LE(json["lower_bound"].toDouble(), 48421);
    EXPECT_LE(json["gap"].toDouble(), 0.005);
}

} // namespace
} // namespace nodal::test
