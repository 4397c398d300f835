#pragma once

#include "core/model/cop.h"
#include "core/model/load.h"
#include "core/model/outage.h"
#include "core/training/reference.h"
#include "core/training/score.h"
#include "tests/support/values.h"

#include <QRegularExpression>

#include <gmock/gmock.h>

namespace nodal::test {

// One bus and a flat 10,000 MW, with a reserve target of 3,000 MW. Twelve units of 1,000 MW run all week, and PEAKER,
// of 1,500 MW, starts in two hours. U1 to U5 begin outages at 18:00 on Wednesday, ranked in that order. That leaves
// 8,500 MW for the emergency, 4,500 MW short, so the ODE selects all five. U6's outage begins after it.
inline Drill smallDrill() {
    const Time first = at("2026-04-14T00:00");
    const Time last = first + Hours(72);
    Drill drill{"small", {{}, rulesNamed("nprr930")}};
    Case& grid = drill.base.grid;
    grid.settings.now = at("2026-04-15T11:00");
    grid.settings.reserveTargetMw = 3000;
    grid.settings.fuelIndexPrice = 3;
    grid.settings.emergency = Emergency{at("2026-04-14T14:00"), at("2026-04-15T19:00"), at("2026-04-15T21:00")};
    for (int unit = 1; unit <= 13; ++unit) {
        Resource resource{unit < 13 ? "U" + QString::number(unit) : "PEAKER",
                          "QSE",
                          {},
                          Category::GasSteamReheat,
                          unit < 13 ? 1000.0 : 1500.0,
                          100};
        resource.coldStartH = 2;
        resource.startupCost = 1000;
        resource.minEnergyCost = 30;
        resource.initialH = unit < 13 ? 48 : -48;
        grid.add(resource);
        const Time out = unit <= 5 ? at("2026-04-15T18:00") : unit == 6 ? at("2026-04-16T06:00") : last;
        if (unit < 13)
            grid.add(CopEntry{resource.name, first, out, CopStatus::On, {}, 200});
        if (unit <= 6) {
            grid.add(CopEntry{resource.name, out, last, CopStatus::Out});
            grid.add(Outage{"O" + QString::number(unit),
                            resource.name,
                            {},
                            OutageType::Planned,
                            OutageStatus::Approved,
                            first - Hours(unit),
                            out,
                            last});
        }
    }
    std::vector<ZoneLoad> load;
    for (Time hour = first; hour < last; hour += Hours(1))
        load.push_back({hour, {}, 10000});
    grid.set(std::move(load));
    drill.title = "Small";
    drill.hasSelfCommitment = false;
    drill.start = at("2026-04-15T13:00");
    drill.end = at("2026-04-15T22:00");
    drill.reference = standardReference();
    return drill;
}

inline Simulation begun(const Drill& drill, const std::vector<DrillAction>& script = {}, quint32 seed = 1) {
    return valueOf(Simulation::begin(std::make_shared<const Drill>(drill), seed, script));
}

inline Simulation played(const Drill& drill, const std::vector<DrillAction>& script = {}, quint32 seed = 1) {
    return valueOf(playDrill(std::make_shared<const Drill>(drill), seed, script));
}

inline std::string storyOf(const Simulation& run, bool showsHidden = true) {
    return plainText(timelineTable(run.timeline(), showsHidden)).replace(QRegularExpression(" +"), " ").toStdString();
}

inline ScoreLine lineOf(const Simulation& run, const char* code) {
    const std::vector<ScoreLine> lines = valueOf(scoreOf(run));
    return *findBy(lines, &ScoreLine::code, code);
}

inline void expectSameState(const Simulation& one, const Simulation& other) {
    EXPECT_EQ(storyOf(one), storyOf(other));
    EXPECT_TRUE(one.seen().grid == other.seen().grid);
    EXPECT_TRUE(one.truth() == other.truth());
    EXPECT_TRUE(one.samples() == other.samples());
    EXPECT_TRUE(one.alarms() == other.alarms());
    EXPECT_TRUE(one.actions() == other.actions());
}

} // namespace nodal::test
