#include "tests/benchmarks/commitment_bench/scaled.h"

#include "core/model/cop.h"
#include "core/model/load.h"
#include "core/model/outage.h"
#include "core/model/resource.h"

#include <algorithm>
#include <random>

namespace nodal::bench {

namespace {

constexpr int busesApart = 100'000;
constexpr int areasApart = 100;
constexpr int tiesBetweenCopies = 4;

double withinFivePercent(std::mt19937& random) {
    return 0.95 + static_cast<double>(random() % 1001) / 10'000;
}

double loadScaleOf(int copy) {
    return 1 - 0.01 * (copy * 3 % 7);
}

QString copyName(const QString& name, int copy) {
    return copy == 0 ? name : QStringLiteral("%1_COPY%2").arg(name).arg(copy);
}

Network chained(const Network& one, int copies) {
    std::vector<Branch> strongest = one.branches;
    std::stable_sort(strongest.begin(), strongest.end(),
                     [](const Branch& a, const Branch& b) { return a.normalMw > b.normalMw; });
    const int size = static_cast<int>(one.buses.size());
    Network all{one.baseMva};
    for (int copy = 0; copy < copies; ++copy) {
        for (Bus bus : one.buses) {
            bus.number += copy * busesApart;
            bus.area += copy * areasApart;
            bus.isReference = bus.isReference && copy == 0;
            all.buses.push_back(bus);
        }
        for (Branch branch : one.branches) {
            branch.from += copy * size;
            branch.to += copy * size;
            all.branches.push_back(branch);
        }
        for (int tie = 0; copy > 0 && tie < tiesBetweenCopies; ++tie) {
            const int bus = strongest[static_cast<std::size_t>(tie) * 10].from + copy * size;
            all.branches.push_back({.from = bus - size, .to = bus, .reactancePu = 0.05, .normalMw = 1000});
        }
    }
    return all;
}

} // namespace

CommitmentProblem withUnitsTimes(CommitmentProblem pglib, int copies) {
    std::mt19937 random(1);
    const std::vector<Unit> units = pglib.units;
    for (int copy = 1; copy < copies; ++copy) {
        for (Unit unit : units) {
            const double scale = withinFivePercent(random);
            unit.name = copyName(unit.name, copy);
            for (UnitHour& hour : unit.hours) {
                hour.onCost *= scale;
                for (PriceStep& step : hour.steps)
                    step.price *= scale;
            }
            pglib.units.push_back(std::move(unit));
        }
    }
    for (int t = 0; t < pglib.hours(); ++t) {
        pglib.demandMw[t] *= copies;
        pglib.reserves[0].hours[t].requiredMw *= copies;
    }
    return pglib;
}

CommitmentProblem withHoursTimes(CommitmentProblem pglib, int copies) {
    const int hours = pglib.hours();
    for (int t = hours; t < copies * hours; ++t) {
        pglib.demandMw.push_back(pglib.demandMw[t % hours] * loadScaleOf(t / hours));
        pglib.reserves[0].hours.push_back(pglib.reserves[0].hours[t % hours]);
        for (Unit& unit : pglib.units)
            unit.hours.push_back(unit.hours[t % hours]);
    }
    return pglib;
}

Case withDayRepeated(Case grid, Time start, int days) {
    const Time end = start + Hours(24);
    std::vector<ZoneLoad> loads;
    std::vector<CopEntry> cop;
    for (int day = -1; day < days; ++day) {
        const Hours later(24 * day);
        for (const ZoneLoad& load : grid.rows<ZoneLoad>())
            if (load.start >= start && load.start < end)
                loads.push_back({load.start + later, load.zone, load.mw * loadScaleOf(std::max(0, day))});
        for (CopEntry entry : grid.rows<CopEntry>()) {
            entry.start = day < 0 ? entry.start : std::max(entry.start, start) + later;
            entry.end = day < 0 ? std::min(entry.end, start) : std::min(entry.end, end) + later;
            if (entry.start < entry.end)
                cop.push_back(entry);
        }
    }
    grid.set(std::move(loads));
    grid.set(std::move(cop));
    grid.set<Outage>({});
    return grid;
}

Case withGridTimes(Case grid, int copies) {
    std::mt19937 random(1);
    std::vector<Resource> resources;
    std::vector<CopEntry> cop;
    std::vector<ZoneLoad> loads;
    for (int copy = 0; copy < copies; ++copy) {
        for (Resource resource : grid.rows<Resource>()) {
            resource.name = copyName(resource.name, copy);
            resource.bus = resource.bus.value() + copy * busesApart;
            resource.minEnergyCost = resource.minEnergyCost.value() * withinFivePercent(random);
            resources.push_back(resource);
        }
        for (CopEntry entry : grid.rows<CopEntry>()) {
            entry.resource = copyName(entry.resource, copy);
            cop.push_back(entry);
        }
        for (const ZoneLoad& load : grid.rows<ZoneLoad>())
            loads.push_back(
                {load.start, QString::number(load.zone.toInt() + copy * areasApart), load.mw * loadScaleOf(copy)});
    }
    grid.network = std::make_shared<const Network>(chained(*grid.network, copies));
    grid.set(std::move(resources));
    grid.set(std::move(cop));
    grid.set(std::move(loads));
    grid.set<Outage>({});
    return grid;
}

} // namespace nodal::bench
