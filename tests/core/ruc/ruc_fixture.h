#pragma once

#include "core/model/cop.h"
#include "core/model/load.h"
#include "core/model/outage.h"
#include "core/model/outage_delay.h"
#include "core/ruc/ruc_study.h"
#include "core/ruc/steps/ruc_review.h"
#include "tests/core/network/small_grids.h"

#include <gmock/gmock.h>

namespace nodal::test {

using testing::ElementsAre;
using testing::HasSubstr;

inline auto nearMw(const std::vector<double>& mw) {
    return testing::Pointwise(testing::DoubleNear(1e-3), mw);
}

// A case small enough to work by hand. It is 14:30 on June 1, and hour 0 is the first of June 2.
class SmallRuc : public testing::Test {
protected:
    SmallRuc() { grid.settings.now = at("2026-06-01T14:30"); }

    static Time hour(int t) { return at("2026-06-02T00:00") + Hours(t); }

    void load(const std::vector<double>& mw) {
        std::vector<ZoneLoad> rows;
        rows.reserve(mw.size());
        for (const double each : mw)
            rows.push_back({hour(static_cast<int>(rows.size())), "1", each});
        grid.set(rows);
        options.hours = static_cast<int>(mw.size());
    }
    // Self-committed since long ago, with free energy.
    void running(const QString& name, double hslMw, double lslMw = 0, int bus = 1) {
        grid.add(Resource{.name = name, .qse = "Q1", .bus = bus, .hslMw = hslMw, .lslMw = lslMw, .initialH = 100});
        grid.add(CopEntry{name, hour(-24), hour(200), CopStatus::On});
    }
    // Cold, with a two-hour start and verifiable costs.
    void idle(const QString& name, double hslMw, double lslMw, double startupCost, double minEnergyCost, int bus = 1) {
        grid.add(Resource{.name = name,
                          .qse = "Q1",
                          .bus = bus,
                          .hslMw = hslMw,
                          .lslMw = lslMw,
                          .coldStartH = 2,
                          .startupCost = startupCost,
                          .minEnergyCost = minEnergyCost,
                          .initialH = -100});
    }
    void edit(const QString& name, const std::function<void(Resource&)>& change) {
        std::vector<Resource> rows = grid.rows<Resource>();
        change(*findBy(rows, &Resource::name, name));
        grid.set(rows);
    }
    void editCop(const QString& name, const std::function<void(CopEntry&)>& change) {
        std::vector<CopEntry> rows = grid.rows<CopEntry>();
        change(*findBy(rows, &CopEntry::resource, name));
        grid.set(rows);
    }
    void plan(const QString& name, int first, int last, CopStatus status) {
        grid.set(withStatus(grid.rows<CopEntry>(), name, {hour(first), hour(last)}, status));
    }
    void delay(const QString& name) {
        grid.add(Outage{
            .id = "O_" + name, .resource = name, .status = OutageStatus::Delayed, .start = hour(0), .end = hour(48)});
        grid.add(OutageDelay{"ODI-" + name, "O_" + name, name, hour(0), hour(48), hour(-30)});
    }
    // All of the load is at bus 2. Two equal circuits join it to bus 1, so either must be able to carry everything.
    void twoCircuits(double ratingMw) {
        grid.network =
            std::make_shared<const Network>(gridOf({0, 1}, {line(1, 2, 0.1, ratingMw), line(1, 2, 0.1, ratingMw)}));
    }
    void oneCircuit(double ratingMw) {
        grid.network = std::make_shared<const Network>(gridOf({0, 1}, {line(1, 2, 0.1, ratingMw)}));
    }

    RucResult run() { return valueOf(runRuc(inputs, options)); }
    void take(const Outcome<Change>& step) { grid = valueOf(step).after; }
    std::string report(const RucResult& result) const { return plainText(rucReport(inputs, result)).toStdString(); }
    const std::vector<RucInstruction>& instructions() const { return grid.rows<RucInstruction>(); }

    Inputs inputs{{}, rulesNamed("nprr930")};
    Case& grid = inputs.grid;
    RucOptions options{.start = hour(0), .gap = 0};
};

} // namespace nodal::test
