#pragma once

#include "core/fleet/fleet.h"
#include "core/model/load.h"
#include "core/study/inputs.h"
#include "tests/support/values.h"

#include <random>

namespace nodal::test {

// A one-bus case of six hours, with a train, storage, derates, responsibilities and overrides. It is drawn hour by
// hour, so what each Resource can do is known from the draws, and not from the code under test.
class RandomFleet {
public:
    struct Hour {
        CopStatus status = CopStatus::Off;
        double hslMw = 0;
        double heldMw = 0;
        std::optional<double> hdlMw;
        bool runs = false; // On-Line, and the largest such configuration of its train.

        double highMw() const { return std::min(hslMw - heldMw, hdlMw.value_or(hslMw)); }
    };

    explicit RandomFleet(unsigned seed, const char* rules = "nprr930") : inputs{{}, rulesNamed(rules)}, m_random(seed) {
        CaseSettings& settings = inputs.grid.settings;
        settings.rules = rules;
        settings.now = at("2026-06-01T09:00");
        settings.fuelIndexPrice = 3;
        settings.emergency = Emergency{at("2026-05-26T09:00"), horizon.start, horizon.end()};
        for (const char* name : {"A", "B", "C", "D"})
            addUnit(name, Category::GasSteamReheat, {});
        for (const char* name : {"CC_1", "CC_2"})
            addUnit(name, Category::CombinedCycleLarge, "CC");
        addUnit("BATTERY", Category::Storage, {});
        inputs.grid.add(Storage{"BATTERY", 0, 4000, 2000});
        for (int t = 0; t < horizon.hours; ++t) {
            Hour& smaller = hours[4][t].hslMw < hours[5][t].hslMw ? hours[4][t] : hours[5][t];
            smaller.runs = smaller.runs && !(hours[4][t].runs && hours[5][t].runs);
            inputs.grid.add(ZoneLoad{horizon.at(t), "1", 100.0 * draw(4, 16)});
        }
    }

    double availableMw(int t) const {
        const auto mw = [&](int r) { return hours[r][t].status == CopStatus::OnCondenser ? 0 : hours[r][t].hslMw; };
        return mw(0) + mw(1) + mw(2) + mw(3) + std::max(mw(4), mw(5)) + mw(6);
    }
    int draw(int least, int most) { return least + static_cast<int>(m_random() % (most - least + 1)); }

    const Horizon horizon{at("2026-06-02T14:00"), 6};
    Inputs inputs;
    std::vector<std::vector<Hour>> hours;

private:
    void addUnit(const QString& name, Category category, const QString& train) {
        const auto number = static_cast<double>(hours.size());
        Resource unit{name, "Q" + name.left(1), std::nullopt, category, 100.0 * draw(2, 4) + number};
        unit.lslMw = category == Category::Storage ? -50 : 20;
        // No two costs are the same, so that each study has one best answer.
        unit.startupCost = 1000 + 137 * number;
        unit.minEnergyCost = 20 + 7.3 * number;
        unit.moc = 40 + 9.1 * number;
        unit.train = train;
        inputs.grid.add(unit);
        std::vector<Hour>& own = hours.emplace_back(horizon.hours);
        std::vector<double> leftMw(horizon.hours, unit.hslMw);
        for (int count = draw(0, 2); count > 0; --count) {
            const int first = draw(0, 4);
            const int last = draw(first + 1, 6);
            const std::optional<double> mw = draw(0, 1) ? std::optional(10.0 * draw(1, 5)) : std::nullopt;
            inputs.grid.add(Outage{QStringLiteral("O%1%2").arg(name).arg(count),
                                   name,
                                   {},
                                   OutageType::Planned,
                                   OutageStatus::Approved,
                                   at("2026-05-01T00:00") + Hours(draw(0, 200)),
                                   horizon.at(first),
                                   horizon.at(last),
                                   mw});
            for (int t = first; t < last; ++t)
                leftMw[t] = std::max(0.0, leftMw[t] - mw.value_or(unit.hslMw));
        }
        for (int t = 0; t < horizon.hours; ++t)
            own[t] = addHour(unit, {horizon.at(t), horizon.at(t + 1)}, leftMw[t]);
    }

    Hour addHour(const Resource& unit, const Interval& hour, double leftMw) {
        using S = CopStatus;
        constexpr std::array statuses{S::On, S::On, S::On, S::Off, S::Off, S::Out, S::OnCondenser, S::Emergency};
        const bool isPlain = unit.train.isEmpty() && unit.category != Category::Storage;
        CopEntry row{unit.name, hour.start, hour.end, statuses.at(draw(0, isPlain ? 7 : 5))};
        if (draw(0, 2) == 0)
            row.hslMw = unit.hslMw - 10 * draw(1, 6);
        row.asMw = draw(0, 3) == 0 ? 15 : 0;
        inputs.grid.add(row);
        Hour drawn{leftMw == 0 ? S::Out : row.status};
        if (drawn.status != S::Out && drawn.status != S::Emergency)
            drawn.hslMw = std::min(leftMw, row.hslMw.value_or(unit.hslMw));
        double owedMw = 0;
        for (const Service service : {Service::RegUp, Service::Rrs}) {
            if (const double mw = 5.0 * draw(-4, 4); mw > 0) {
                inputs.grid.add(AsResponsibility{unit.name, service, hour.start, hour.end, mw});
                owedMw += mw;
            }
        }
        drawn.heldMw = std::min(drawn.hslMw, std::max(owedMw, row.asMw));
        if (draw(0, 3) == 0) {
            drawn.hdlMw = draw(30, 55);
            inputs.grid.add(DispatchOverride{unit.name, hour.start, hour.end, std::nullopt, drawn.hdlMw});
        }
        drawn.runs = drawn.status == S::On;
        return drawn;
    }

    std::mt19937 m_random;
};

} // namespace nodal::test
