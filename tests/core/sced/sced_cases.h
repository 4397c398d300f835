#pragma once

#include "core/model/load.h"
#include "core/model/offer_tables.h"
#include "core/sced/dispatcher.h"
#include "tests/support/values.h"

#include <gtest/gtest.h>

namespace nodal::test {

inline Time noon() {
    return at("2026-06-10T12:00");
}

// A small case, built a Resource at a time. Every row holds for two days round noon().
struct ScedCase {
    Case grid;
    Interval period{noon() - Hours(24), noon() + Hours(24)};

    explicit ScedCase(double loadMw) {
        grid.settings.now = noon();
        setLoad(loadMw);
    }
    void setLoad(double mw) {
        std::vector<ZoneLoad> rows;
        for (Time start = period.start; start < period.end; start += Hours(1))
            rows.push_back({start, "1", mw});
        grid.set(rows);
    }
    // Its limits are the ends of its curve.
    static Resource resourceFor(const QString& name, const std::vector<OfferPoint>& curve, int bus = 1) {
        return {name, name, bus, Category::SimpleCycleLarge, curve.back().mw, curve.front().mw, std::nullopt, 1, 1, 4};
    }
    void add(const Resource& resource, const std::vector<OfferPoint>& curve, CopStatus status = CopStatus::On) {
        const bool isLoad = resource.category == Category::ControllableLoad;
        grid.add(resource);
        grid.add(CopEntry{resource.name, period.start, period.end, status});
        for (const OfferPoint& point : curve)
            grid.add(EnergyOfferPoint{
                resource.name, {}, {}, point.mw, point.price, isLoad ? OfferKind::Bid : OfferKind::Offer});
    }
    void add(const QString& name, const std::vector<OfferPoint>& curve, int bus = 1, CopStatus status = CopStatus::On) {
        add(resourceFor(name, curve, bus), curve, status);
    }
    template <class Edit>
    void edit(const QString& name, Edit change) {
        std::vector<Resource> rows = grid.rows<Resource>();
        change(*findBy(rows, &Resource::name, name));
        grid.set(rows);
    }
    // Buses are numbered from 1, and share the load as `loads` does.
    void setNetwork(const std::vector<double>& loads, const std::vector<Branch>& branches, double kv = 345) {
        Network network;
        for (const double load : loads)
            network.buses.push_back(
                {static_cast<int>(network.buses.size()) + 1, {}, 1, load, 0, kv, network.buses.empty()});
        network.branches = branches;
        grid.network = std::make_shared<const Network>(network);
    }
    void setPlan(const AsPlanMw& plan) {
        std::vector<AsPlanEntry> rows;
        for (Time start = period.start; start < period.end; start += Hours(1))
            for (const Service service : allServices)
                rows.push_back({start, service, plan[service]});
        grid.set(rows);
    }

    Inputs inputs(const char* rules = "nprr930") const { return {grid, rulesNamed(rules)}; }
    ScedRun run(const char* rules = "nprr930") const { return valueOf(Dispatcher(inputs(rules)).run(noon())); }
};

inline Branch line(int fromBus, int toBus, double normalMw = 0, double emergencyMw = 0) {
    return {fromBus - 1, toBus - 1, 0.1, 1, 0, normalMw, emergencyMw};
}

inline const ResourceDispatch& unitOf(const ScedRun& run, const QString& name) {
    const ResourceDispatch* found = findBy(run.resources, &ResourceDispatch::name, name);
    if (!found)
        throw std::runtime_error("No such Resource: " + name.toStdString());
    return *found;
}

inline double mwOf(const ScedRun& run, const QString& name) {
    return unitOf(run, name).basePointMw;
}

} // namespace nodal::test
