#pragma once

#include "core/catalog/product_catalog.h"
#include "core/model/load.h"
#include "core/model/resource.h"
#include "core/outage/steps/declaration.h"
#include "core/outage/steps/instructions.h"
#include "core/outage/steps/scheduler.h"
#include "core/study/catalog.h"
#include "tests/support/values.h"

#include <gmock/gmock.h>

namespace nodal::test {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

// Edits one row in place: editRow(grid, &Outage::id, "OA", [](Outage& row) { ... }).
template <class Row>
void editRow(Case& grid, QString Row::*name, const QString& value, const auto& edit) {
    std::vector<Row> rows = grid.rows<Row>();
    edit(*findBy(rows, name, value));
    grid.set(std::move(rows));
}

// One bus. BASE gives 1,000 MW. Load is 800 MW, and 1,150 MW in the emergency of Wednesday 3 June 2026, 15:00 to 19:00.
// With a reserve target of 100 MW and A (100 MW), B (200) and C (300) all on outage, it is 250 MW short.
class SmallDesk {
public:
    explicit SmallDesk(const char* rules = "nprr930") : inputs{{}, rulesNamed(rules)} {
        CaseSettings& settings = grid().settings;
        settings.name = "Small desk";
        settings.rules = rules;
        settings.now = at("2026-06-01T10:00");
        settings.reserveTargetMw = 100;
        settings.fuelIndexPrice = 3;
        settings.emergency = Emergency{at("2026-05-28T09:00"), at("2026-06-03T15:00"), at("2026-06-03T19:00")};
        addUnit("BASE", "Q0", 1000);
        addUnit("A", "Q1", 100);
        addUnit("B", "Q1", 200);
        addUnit("C", "Q2", 300);
        grid().add(CopEntry{"BASE", at("2026-05-25T00:00"), at("2026-06-20T00:00"), CopStatus::On});
        addOutage("OA", "A", "2026-06-03T06:00", 24);
        addOutage("OB", "B", "2026-06-02T06:00", 72, "2026-05-02T09:00");
        addOutage("OC", "C", "2026-06-02T06:00", 120, "2026-05-03T09:00");
        setLoad([this](Time hour) { return grid().settings.emergency->interval().contains(hour) ? 1150 : 800; });
    }

    Case& grid() { return inputs.grid; }

    void addUnit(const QString& name, const QString& qse, double mw) {
        Resource unit{name, qse, std::nullopt, Category::SimpleCycleLarge, mw};
        unit.startupCost = 10 * mw;
        unit.minEnergyCost = unit.moc = 40;
        unit.coldStartH = 2;
        grid().add(unit);
    }
    // A whole-unit outage also shows OUT in the COP.
    void addOutage(const QString& id, const QString& resource, const char* start, double hours,
                   const char* submitted = "2026-05-01T09:00", std::optional<double> mw = {}) {
        const Outage row{id,
                         resource,
                         {},
                         OutageType::Planned,
                         OutageStatus::Approved,
                         at(submitted),
                         at(start),
                         at(start) + fromHours(hours),
                         mw};
        grid().add(row);
        if (!mw)
            grid().set(withStatus(grid().rows<CopEntry>(), resource, row.interval(), CopStatus::Out));
    }
    void addBranchOutage(const QString& id, const QString& linked, const char* start = "2026-06-03T04:00") {
        grid().add(Outage{id,
                          {},
                          "1",
                          OutageType::Planned,
                          OutageStatus::Accepted,
                          at("2026-05-01T09:00"),
                          at(start),
                          at(start) + Hours(20),
                          {},
                          linked});
    }
    void setLoad(const std::function<double(Time)>& mwAt) {
        std::vector<ZoneLoad> load;
        for (Time hour = at("2026-06-01T00:00"); hour < at("2026-06-20T00:00"); hour += Hours(1))
            load.push_back({hour, "1", mwAt(hour)});
        grid().set(std::move(load));
    }

    // Applies a step, which must leave a valid case, and gives its words.
    std::string take(const Outcome<Change>& step) {
        const Change change = valueOf(step);
        grid() = change.after;
        const bool hasBranches = std::any_of(grid().rows<Outage>().begin(), grid().rows<Outage>().end(),
                                             [](const Outage& one) { return !one.branch.isEmpty(); });
        const Problems problems = asProblems(catalog().checkCase(grid()));
        EXPECT_TRUE(!hasErrors(problems) || (hasBranches && !grid().network)) << describe(problems).toStdString();
        return change.what.toStdString();
    }
    const OdeResult& evaluate(const OdeOptions& options = {}) { return *(ode = valueOf(runOde(inputs, options))); }
    Outcome<Change> issue(const QStringList& outages = {}, const QString& reason = {}) const {
        return issueDelays(inputs, ode, {outages, reason});
    }
    void evaluateAndIssue() {
        evaluate();
        take(issue());
    }

    Outage outage(const QString& id) const { return *findBy(inputs.grid.rows<Outage>(), &Outage::id, id); }
    CopStatus statusAt(const QString& resource, const char* time) const {
        for (const CopEntry& entry : inputs.grid.rows<CopEntry>())
            if (entry.resource == resource && entry.interval().contains(at(time)))
                return entry.status;
        return CopStatus::Off;
    }

    Inputs inputs;
    std::optional<OdeResult> ode;
};

inline QStringList rankedIds(const OdeResult& ode) {
    return outageIds(ode.ranked);
}

// The reason's code, or "ranked".
inline QString exclusionCode(const OdeResult& ode, const QString& outage) {
    const ExcludedOutage* excluded = findBy(ode.excluded, &ExcludedOutage::outage, outage);
    return excluded ? codeOf(excluded->reason) : "ranked";
}

} // namespace nodal::test
