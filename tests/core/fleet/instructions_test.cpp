#include "core/catalog/product_catalog.h"
#include "core/dam/dam_publishing.h"
#include "core/dam/dam_study.h"
#include "core/fleet/contradictions.h"
#include "core/io/case_reader.h"
#include "core/io/case_writer.h"
#include "core/io/import/import_plan.h"
#include "core/outage/steps/instructions.h"
#include "core/outage/steps/scheduler.h"
#include "core/ruc/ruc_study.h"
#include "core/ruc/steps/ruc_review.h"
#include "core/sced/sced_study.h"
#include "tests/core/fleet/random_fleet.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

constexpr unsigned instructedSeeds = 16;

RucResult rucOver(const Inputs& inputs, const Horizon& horizon) {
    return valueOf(runRuc(inputs, {.start = horizon.start, .hours = horizon.hours, .gap = 0, .threads = 1}));
}

// Every margin, and what RUC, the DAM and SCED make of the case, by name and to the cent.
std::map<QString, qint64> answersOf(const Inputs& inputs, const Horizon& horizon) {
    std::map<QString, qint64> answers;
    const auto note = [&answers](const QString& name, int t, double value) {
        answers[name + u' ' + QString::number(t)] = std::llround(value * 100);
    };
    const Margins margins = valueOf(emergencyMargins(inputs.grid));
    const RucResult ruc = rucOver(inputs, horizon);
    const DamResult dam = valueOf(runDam(inputs, {.day = operatingDay(horizon.start), .gap = 0}));
    note("RUC cost", 0, ruc.cost);
    for (int t = 0; t < horizon.hours; ++t) {
        const ScedRun sced = valueOf(Dispatcher(inputs).run(horizon.at(t)));
        note("margin", t, margins.marginMw()[t]);
        note("RUC shortfall", t, ruc.shortfallMw[t]);
        note("DAM lambda", t, dam.systemLambda[t]);
        note("DAM cleared", t, dam.clearedMw[t]);
        note("SCED lambda", t, sced.systemLambda);
        for (const ResourceDispatch& unit : sced.resources) {
            note("SCED status " + unit.name, t, static_cast<int>(unit.status));
            note("SCED HDL " + unit.name, t, unit.hdlMw);
            note("RUC standing " + unit.name, t, ruc.resources.at(unit.name).standing.at(t).unicode());
        }
    }
    return answers;
}

// Delays every outage that can be, and issues what RUC then recommends.
Inputs instructed(const RandomFleet& drawn) {
    Inputs inputs = drawn.inputs;
    const OdeResult ode = valueOf(runOde(inputs, {}));
    if (!ode.ranked.empty())
        inputs.grid = valueOf(issueDelays(inputs, ode, {outageIds(ode.ranked), "All are needed."})).after;
    inputs.grid = valueOf(issueRuc(inputs, rucOver(inputs, drawn.horizon))).after;
    return inputs;
}

Inputs withdrawn(Inputs inputs) {
    for (const RucInstruction& each : std::vector(Fleet(inputs.grid).rucInstructions()))
        inputs.grid = valueOf(withdrawRucInstruction(inputs, each.id, "Not needed.")).after;
    for (const OutageDelay& each : std::vector(Fleet(inputs.grid).delays()))
        inputs.grid = valueOf(withdrawDelays(inputs, {each.id}, "Not needed.")).after;
    return inputs;
}

} // namespace

TEST(FiledAndInstructed, IssuingTouchesNoFiledRowAndWithdrawingRestoresEveryAnswer) {
    int changed = 0;
    for (unsigned seed = 0; seed < instructedSeeds; ++seed) {
        const RandomFleet drawn(seed);
        const Inputs issued = instructed(drawn);
        const Inputs restored = withdrawn(issued);
        for (const char* table : {CopEntry::tableName, Outage::tableName, AsResponsibility::tableName})
            EXPECT_EQ(restored.grid.table(table), drawn.inputs.grid.table(table)) << "seed " << seed;
        const auto before = answersOf(drawn.inputs, drawn.horizon);
        changed += answersOf(issued, drawn.horizon) != before ? 1 : 0;
        EXPECT_EQ(answersOf(restored, drawn.horizon), before) << "seed " << seed;
    }
    EXPECT_GT(changed, 12);
}

TEST(FiledAndInstructed, AWhatIfDelayIsWhatTheInstructionThenGives) {
    for (unsigned seed = 0; seed < 200; ++seed) {
        RandomFleet drawn(seed);
        Case grid = drawn.inputs.grid;
        QSet<QString> delayed;
        for (const Outage& outage : Fleet(drawn.inputs.grid).outages()) {
            if (drawn.draw(0, 1) == 0)
                continue;
            delayed.insert(outage.id);
            liftOutage(grid, outage, OutageStatus::Delayed, {});
        }
        EXPECT_EQ(valueOf(emergencyMargins(drawn.inputs.grid)).marginMw(delayed),
                  valueOf(emergencyMargins(grid)).marginMw())
            << "seed " << seed;
    }
}

TEST(FiledAndInstructed, ImportingWhatWasFiledOrWhatWasExportedChangesNoAnswer) {
    for (unsigned seed = 100; seed < 100 + instructedSeeds; ++seed) {
        SCOPED_TRACE(seed);
        const RandomFleet drawn(seed);
        Inputs issued = instructed(drawn);
        issued.grid = valueOf(publishDam(issued, valueOf(runDam(issued, {operatingDay(drawn.horizon.start)})))).after;
        const auto answers = answersOf(issued, drawn.horizon);
        const QTemporaryDir folder;
        valueOf(writeCase(drawn.inputs.grid, folder.filePath("filed")));
        valueOf(writeCase(issued.grid, folder.filePath("exported")));
        EXPECT_TRUE(valueOf(readCase(folder.filePath("exported"))) == issued.grid);
        for (const QStringList& paths : {QStringList{"filed"},
                                         {"filed/cop.csv", "filed/as_responsibilities.csv"},
                                         {"exported"},
                                         {"exported/cop.csv"}}) {
            QStringList files;
            for (const QString& path : paths)
                files << folder.filePath(path);
            const ImportPlan plan = planImport(issued.grid, files, {});
            ASSERT_FALSE(hasErrors(plan.problems)) << describe(plan.problems).toStdString();
            const Inputs imported{plan.change ? plan.change->after : issued.grid, issued.rules};
            EXPECT_EQ(answersOf(imported, drawn.horizon), answers) << paths.front().toStdString();
            EXPECT_EQ(valueOf(emergencyMargins(withdrawn(imported).grid)).marginMw(),
                      valueOf(emergencyMargins(drawn.inputs.grid)).marginMw());
        }
    }
}

TEST(FiledAndInstructed, RowOrderChangesNoAnswer) {
    for (unsigned seed = 200; seed < 200 + instructedSeeds; ++seed) {
        const RandomFleet drawn(seed, seed % 2 ? "nprr930" : "rtc");
        const Inputs issued = instructed(drawn);
        Inputs shuffled = issued;
        std::mt19937 random(seed);
        for (const auto& [name, table] : issued.grid.tables()) {
            std::vector<Cells> rows = table->allCells();
            std::shuffle(rows.begin(), rows.end(), random);
            shuffled.grid.setTable(table->schema().build(rows));
        }
        EXPECT_EQ(answersOf(shuffled, drawn.horizon), answersOf(issued, drawn.horizon)) << "seed " << seed;
    }
}

TEST(FiledAndInstructed, AFreshFilingIsOverruledOrHonouredAndSaysSo) {
    Case grid;
    grid.settings.now = at("2026-06-01T09:00");
    const Interval day{at("2026-06-02T06:00"), at("2026-06-03T06:00")};
    grid.add(Resource{"GA", "Q", std::nullopt, Category::GasSteamReheat, 200});
    grid.add(CopEntry{"GA", day.start, day.end, CopStatus::Out});
    Outage outage{"OA", "GA", {}, OutageType::Planned, OutageStatus::Approved, {}, day.start, day.end};
    grid.add(outage);
    applyDelay(grid, {"ODI-3", "OA", "GA", day.start, at("2026-06-02T20:00"), grid.settings.now});
    const auto stateAtPeak = [&grid] { return Fleet(grid).at(at("2026-06-02T17:00")).front().status; };
    EXPECT_EQ(filedAndInstructed(grid, grid.filed<CopEntry>().front()), "filed OUT, delayed by ODI-3");

    grid.set(std::vector{CopEntry{"GA", day.start, day.end, CopStatus::On}});
    EXPECT_EQ(stateAtPeak(), CopStatus::Off);
    EXPECT_EQ(filedAndInstructed(grid, grid.filed<CopEntry>().front()), "filed ON, left to RUC by ODI-3");
    EXPECT_FALSE(hasErrors(asProblems(catalog().checkCase(grid))));

    outage.start += Hours(2);
    replaceOutage(grid, outage);
    EXPECT_EQ(Fleet(grid).outage("OA")->status, OutageStatus::Delayed);

    outage.start += Hours(96);
    outage.end += Hours(96);
    replaceOutage(grid, outage);
    EXPECT_EQ(*Fleet(grid).outage("OA"), outage); // Clear of the period, so these are its QSE's new dates.

    outage = {"OA", "GA", {}, OutageType::Forced, OutageStatus::Accepted, {}, day.start, day.end};
    replaceOutage(grid, outage);
    EXPECT_EQ(stateAtPeak(), CopStatus::Out);
    EXPECT_EQ(filedAndInstructed(grid, outage), "filed forced, so it cannot follow ODI-3");
}

} // namespace nodal::test
