#pragma once

#include "core/dam/dam_study.h"
#include "core/model/cop.h"
#include "core/model/dam_tables.h"
#include "core/model/load.h"
#include "core/model/offer_tables.h"
#include "core/model/outage.h"
#include "core/model/resource.h"
#include "core/model/three_part_offer.h"
#include "core/offers/offer_curve.h"
#include "tests/core/network/small_grids.h"

#include <gmock/gmock.h>

namespace nodal::test {

using testing::ElementsAre;
using testing::HasSubstr;

inline auto eachNear(const std::vector<double>& values, double tolerance = 0.004) {
    return testing::Pointwise(testing::DoubleNear(tolerance), values);
}

// By hour, the MW of the awards to this Resource or bid: of energy, or else of the service.
inline std::vector<double> awardsOf(const DamResult& result, const QString& name, std::optional<Service> service = {}) {
    std::vector<double> mw(result.hours, 0.0);
    for (const DamAward& award : result.awards)
        if ((award.bid.isEmpty() ? award.resource : award.bid) == name && award.service == service)
            mw[result.horizon().indexOf(award.start)] += award.mw;
    return mw;
}

// A market small enough to clear by hand. It is 10:00 on June 1, and hour 0 is the first of June 2. With no energy
// bids, the load forecast bids at the cap.
struct DamMarket {
    DamMarket() { grid().settings.now = at("2026-06-01T10:00"); }

    static Time hour(int t) { return at("2026-06-02T00:00") + Hours(t); }
    Case& grid() { return inputs.grid; }

    void load(const std::vector<double>& mw) {
        std::vector<ZoneLoad> rows;
        rows.reserve(mw.size());
        for (const double each : mw)
            rows.push_back({hour(static_cast<int>(rows.size())), "1", each});
        grid().set(rows);
        hours = static_cast<int>(mw.size());
    }
    // Off-line with no Three-Part Supply Offer. Its limits are the ends of its curve.
    void idle(const QString& name, const std::vector<OfferPoint>& curve, int bus = 1,
              Category category = Category::SimpleCycleLarge) {
        grid().add(Resource{.name = name,
                            .qse = "Q1",
                            .bus = bus,
                            .category = category,
                            .hslMw = curve.back().mw,
                            .lslMw = curve.front().mw});
        const OfferKind kind = category == Category::ControllableLoad ? OfferKind::Bid : OfferKind::Offer;
        for (const OfferPoint& point : curve)
            grid().add(EnergyOfferPoint{name, {}, {}, point.mw, point.price, kind});
    }
    void running(const QString& name, const std::vector<OfferPoint>& curve, int bus = 1,
                 Category category = Category::SimpleCycleLarge) {
        idle(name, curve, bus, category);
        grid().add(CopEntry{name, hour(-24), hour(48), CopStatus::On});
    }
    void offered(const QString& name, const std::vector<OfferPoint>& curve, double startup, double minEnergy,
                 int bus = 1) {
        idle(name, curve, bus);
        grid().add(ThreePartOffer{.resource = name, .coldStartup = startup, .minEnergy = minEnergy});
    }
    void edit(const QString& name, const std::function<void(Resource&)>& change) {
        std::vector<Resource> rows = grid().rows<Resource>();
        change(*findBy(rows, &Resource::name, name));
        grid().set(rows);
    }
    // For every hour.
    DamBid bid(const QString& id, BidKind kind, double mw, double price, const QString& point = "LZ_SYSTEM",
               const QString& sink = {}) const {
        return {id, "TRADER", kind, hour(0), hour(hours), mw, price, point, sink};
    }
    DamBid serviceBid(const QString& id, Service service, double mw, double price) const {
        DamBid row = bid(id, BidKind::Ancillary, mw, price, {});
        row.service = service;
        return row;
    }
    void plan(Service service, double mw) {
        for (int t = 0; t < hours; ++t)
            grid().add(AsPlanEntry{hour(t), service, mw});
    }
    void offerService(const QString& name, Service service, double mw, double price, bool isOffLine = false) {
        grid().add(AsOffer{name, service, {}, {}, mw, price, isOffLine});
    }
    void network(const std::vector<double>& loads, const std::vector<Branch>& branches, double kv = 345) {
        Network made = gridOf(loads, branches);
        for (Bus& bus : made.buses)
            bus.baseKv = kv;
        grid().network = std::make_shared<const Network>(made);
    }
    // CHEAP ($20) at bus 1, and DEAR ($50) with all of the load at bus 2, joined by one line.
    void loadPocket(double ratingMw) {
        network({0, 1}, {line(1, 2, 0.1, ratingMw)});
        running("CHEAP", {{0, 20}, {500, 20}}, 1);
        running("DEAR", {{0, 50}, {500, 50}}, 2);
    }
    DamResult clear() const { return valueOf(runDam(inputs, {.gap = 0, .threads = 1})); }
    std::string report() const { return plainText(damReport(inputs, clear())).toStdString(); }

    Inputs inputs{{}, rulesNamed("nprr930")};
    int hours = 0;
};

class SmallDam : public testing::Test, public DamMarket {};

inline DamBid asBlock(DamBid bid, bool isFixed, bool isMultiHour) {
    bid.isFixed = isFixed;
    bid.isMultiHour = isMultiHour;
    return bid;
}

} // namespace nodal::test
