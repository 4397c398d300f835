#include "core/model/load.h"
#include "core/outage/evaluation/detail/smallest_set.h"
#include "core/outage/evaluation/ode.h"
#include "tests/support/values.h"

#include <gtest/gtest.h>

#include <random>

namespace nodal::test {
namespace {

// All load and a base unit lie at bus 1. Bus 2 reaches it over twin lines, so that one line's rating is all that may
// flow. No unit has a ramp, or a minimum time that binds within the emergency, so each hour can be judged by itself.
class TwoBusEmergency {
public:
    explicit TwoBusEmergency(unsigned seed) : m_random(seed) {
        Case& grid = inputs.grid;
        grid.settings.now = m_hours.start - Hours(8);
        grid.settings.fuelIndexPrice = 3;
        grid.settings.reserveTargetMw = 50 * draw(0, 2);
        grid.settings.emergency = Emergency{at("2026-05-26T09:00"), m_hours.start, m_hours.end()};
        m_lineMw = 40 * draw(1, 5);
        const Branch line{0, 1, 0.1, 1, 0, m_lineMw};
        grid.network =
            std::make_shared<Network>(Network{100, {{1, "CITY", 1, 100, 0, 345, true}, {2, "HILLS"}}, {line, line}});
        grid.add(Resource{"BASE", "Q", 1, Category::Coal, baseMw});
        grid.add(CopEntry{"BASE", grid.settings.now, m_hours.end(), CopStatus::On});
        for (int u = 0; u < 5; ++u) {
            Resource unit{"U" + QString::number(u), "Q", draw(1, 2), Category::GasSteamReheat, 50.0 * draw(2, 4)};
            unit.lslMw = draw(0, 1) * (unit.hslMw - 10);
            unit.coldStartH = std::array{2, 2, 9, 30}.at(draw(0, 3));
            unit.startupCost = 1000 * draw(1, 90);
            grid.add(unit);
            for (int count = draw(1, 3) / 2 + draw(0, 1); count > 0; --count)
                grid.add(Outage{"O" + QString::number(grid.rows<Outage>().size()),
                                unit.name,
                                {},
                                OutageType::Planned,
                                OutageStatus::Approved,
                                at("2026-05-01T00:00") + Hours(draw(0, 300)),
                                m_hours.at(draw(-1, 0)),
                                m_hours.end() + Hours(24 * draw(0, 8))});
        }
        for (int t = 0; t < m_hours.hours; ++t)
            grid.add(ZoneLoad{m_hours.at(t), "1", baseMw + 30 * draw(0, 12)});
    }

    // The definition itself: every prefix in turn, and then every outage, the last first.
    QStringList selection(const QStringList& ranking) const {
        const Result best = resultOf(ranking);
        const auto suffices = [&](const QStringList& delayed) {
            const Result result = resultOf(delayed);
            return result.reserveShortMw == best.reserveShortMw && result.unmetMwh <= best.unmetMwh;
        };
        QStringList picks;
        while (!suffices(picks))
            picks << ranking[picks.size()];
        for (qsizetype i = picks.size() - 1; i >= 0; --i) {
            QStringList fewer = picks;
            fewer.removeAt(i);
            picks = suffices(fewer) ? fewer : picks;
        }
        return picks;
    }

    Inputs inputs{{}, rulesNamed("nprr930")};

private:
    static constexpr double baseMw = 1000;

    struct Result {
        std::vector<double> reserveShortMw;
        std::pair<double, double> unmetMwh; // Shortfall, then overload.
    };

    int draw(int least, int most) { return least + static_cast<int>(m_random() % (most - least + 1)); }

    std::vector<Resource> unitsInReach(const QStringList& delayed, int t) const {
        std::vector<Resource> units(inputs.grid.rows<Resource>().begin() + 1, inputs.grid.rows<Resource>().end());
        std::erase_if(units, [&](const Resource& unit) {
            return unit.coldStartH > 8 + t ||
                   std::ranges::any_of(inputs.grid.rows<Outage>(), [&](const Outage& outage) {
                       return outage.resource == unit.name && !delayed.contains(outage.id);
                   });
        });
        return units;
    }

    // Tries every commitment in every hour.
    Result resultOf(const QStringList& delayed) const {
        Result result;
        for (int t = 0; t < m_hours.hours; ++t) {
            const std::vector<Resource> units = unitsInReach(delayed, t);
            const double loadMw = inputs.grid.rows<ZoneLoad>()[t].mw;
            std::pair least(loadMw, 0.0);
            double allMw = 0;
            for (unsigned on = 0; on < 1U << units.size(); ++on) {
                double cityMw = baseMw;
                double hillsLowMw = 0;
                double hillsHighMw = 0;
                for (size_t u = 0; u < units.size(); ++u) {
                    const double runs = on >> u & 1U;
                    (units[u].bus == 1 ? cityMw : hillsHighMw) += runs * units[u].hslMw;
                    hillsLowMw += units[u].bus == 1 ? 0 : runs * units[u].lslMw;
                }
                allMw = cityMw + hillsHighMw;
                const double flowMw = std::clamp(loadMw - cityMw, hillsLowMw, hillsHighMw);
                // Each twin is overloaded on the loss of the other.
                least = std::min(least, {std::max(0.0, loadMw - allMw), 2 * std::max(0.0, flowMw - m_lineMw)});
            }
            result.reserveShortMw.push_back(std::max(0.0, loadMw + inputs.grid.settings.reserveTargetMw - allMw));
            result.unmetMwh = {result.unmetMwh.first + least.first, result.unmetMwh.second + least.second};
        }
        return result;
    }

    std::mt19937 m_random;
    Horizon m_hours{at("2026-06-03T15:00"), 3};
    double m_lineMw = 0;
};

} // namespace

TEST(VerifiedSelection, EqualsItsDefinitionWorkedByBruteForce) {
    int differsFromPlain = 0;
    int neededMoreRuc = 0;
    for (unsigned seed = 0; seed < 120; ++seed) {
        const TwoBusEmergency emergency(seed);
        const OdeResult ode = valueOf(runOde(emergency.inputs, {.verifies = true}));
        EXPECT_EQ(ode.selected, emergency.selection(outageIds(ode.ranked))) << "seed " << seed;
        EXPECT_TRUE(ode.verification->isShortest);
        differsFromPlain += ode.selected != ode.verification->plain ? 1 : 0;
        neededMoreRuc += ode.verification->rucRuns > 3 ? 1 : 0;
    }
    EXPECT_GT(differsFromPlain, 30);
    EXPECT_GT(neededMoreRuc, 3);
}

TEST(VerifiedSelection, TrialsGrowAsThePicksTimesTheLogarithmOfTheCandidates) {
    QStringList ranking;
    for (int i = 0; i < 1024; ++i)
        ranking << QString::number(i);
    const QStringList needed{"3", "200", "201", "777"};
    int trials = 0;
    const auto sets = valueOf(narrowDown(ranking, [&](const QStringList& set) -> Outcome<bool> {
        ++trials;
        return outageSet(set).contains(outageSet(needed));
    }));
    EXPECT_EQ(sets.back(), needed);
    EXPECT_LE(trials, 2 * 4 * 10);
}

} // namespace nodal::test
