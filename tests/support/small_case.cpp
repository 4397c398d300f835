#include "tests/support/small_case.h"

#include "core/model/cop.h"
#include "core/model/load.h"
#include "core/model/outage.h"
#include "core/model/resource.h"
#include "tests/support/values.h"

namespace nodal::test {

Inputs twoUnitInputs() {
    const auto hour = [](int clock) { return centralTime(QDate(2026, 7, 1), clock); };
    Case grid;
    grid.settings = {.name = "Two units",
                     .now = hour(9),
                     .reserveTargetMw = 40,
                     .emergency = Emergency{at("2026-06-29T09:00"), hour(12), hour(14)}};
    grid.set<Resource>(
        {{.name = "OAK", .qse = "Q1", .category = Category::Coal, .hslMw = 300, .lslMw = 100},
         {.name = "ELM", .qse = "Q2", .category = Category::SimpleCycleLarge, .hslMw = 200, .lslMw = 50}});
    grid.set<CopEntry>({{"OAK", hour(0), hour(24), CopStatus::On}, {"ELM", hour(12), hour(18), CopStatus::Out}});
    grid.set<Outage>(
        {{.id = "P1", .resource = "ELM", .submitted = at("2026-06-01T09:00"), .start = hour(12), .end = hour(18)}});
    std::vector<ZoneLoad> load;
    for (const double mw : {250, 250, 250, 350, 350, 280, 280})
        load.push_back({hour(9 + static_cast<int>(load.size())), "1", mw});
    grid.set(load);
    return {grid, rulesNamed("nprr930")};
}

} // namespace nodal::test
