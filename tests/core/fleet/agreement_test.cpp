#include "core/dam/dam_model.h"
#include "core/outage/evaluation/margins.h"
#include "core/ruc/model/ruc_model.h"
#include "core/sced/sced_study.h"
#include "core/settlement/book/book.h"
#include "tests/core/fleet/random_fleet.h"

#include <gtest/gtest.h>

namespace nodal::test {

TEST(OneFleet, EveryStudySeesTheStatusAndLimitsThatWereDrawn) {
    int runningHours = 0;
    for (unsigned seed = 0; seed < 60; ++seed) {
        RandomFleet drawn(seed, seed % 2 ? "nprr930" : "2012");
        const Inputs& inputs = drawn.inputs;
        const Horizon& horizon = drawn.horizon;
        const Margins margins = valueOf(emergencyMargins(inputs.grid));
        const RucModel ruc = valueOf(rucModel(inputs, {.start = horizon.start, .hours = horizon.hours}));
        const DamModel dam = valueOf(damModel(inputs, horizon));
        const QDate day = operatingDay(horizon.start);
        const SettlementBook book(inputs, Settlement{day, day});
        for (int t = 0; t < horizon.hours; ++t) {
            const ScedRun sced = valueOf(Dispatcher(inputs).run(horizon.at(t) + Minutes(20)));
            EXPECT_NEAR(margins.marginMw()[t] + margins.demandMw()[t], drawn.availableMw(t), 1e-9) << "seed " << seed;
            for (int r = 0; r < std::ssize(drawn.hours); ++r) {
                SCOPED_TRACE(testing::Message() << "seed " << seed << ", hour " << t << ", row " << r);
                const RandomFleet::Hour& hour = drawn.hours[r][t];
                const ResourceHour& settled = book.copAt(r, horizon.at(t));
                EXPECT_EQ(settled.status, hour.status);
                EXPECT_EQ(sced.resources[r].status, hour.status);
                EXPECT_EQ(settled.hslMw, hour.hslMw);
                EXPECT_EQ(settled.asMw, hour.heldMw);
                const bool isOnLine = hour.runs || hour.status == CopStatus::OnCondenser;
                EXPECT_EQ(sced.resources[r].isInService, isOnLine);
                EXPECT_EQ(isCommitted(ruc.plan.resources[r].hours[t].standing), isOnLine);
                EXPECT_EQ(dam.problem.units[r].hours[t].state == MustBe::On, isOnLine);
                if (!isOnLine)
                    continue;
                ++runningHours;
                const double highMw = hour.runs ? hour.highMw() : 0;
                EXPECT_NEAR(ruc.problem.units[r].hours[t].highMw, highMw, 1e-9);
                EXPECT_NEAR(dam.problem.units[r].hours[t].highMw, highMw, 1e-9);
                EXPECT_NEAR(sced.resources[r].hdlMw, highMw, 1e-9);
            }
        }
    }
    EXPECT_GT(runningHours, 500);
}

} // namespace nodal::test
