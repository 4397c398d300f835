#pragma once

#include "core/model/ancillary.h"

namespace nodal {

enum class AwardKind {
    ThreePart,     // The DAM committed the Resource on its Three-Part Supply Offer.
    ResourceCurve, // A Resource that runs anyway. Storage and Controllable Load Resources buy as negative MW.
    EnergyOffer,
    EnergyBid,
    Obligation, // Point-to-point, from `point` to `sink`.
    Ancillary
};
inline Codes<AwardKind> codesOf(AwardKind /*tag*/) {
    using K = AwardKind;
    return {{K::ThreePart, "three_part"},     {K::ResourceCurve, "resource_curve"},
            {K::EnergyOffer, "energy_offer"}, {K::EnergyBid, "energy_bid"},
            {K::Obligation, "ptp"},           {K::Ancillary, "as"}};
}

// What one offer or bid cleared in one hour of the Day-Ahead Market.
struct DamAward {
    Time start;
    AwardKind kind = AwardKind::ThreePart;
    QString qse;
    QString resource;
    QString bid; // Blank for a Resource's own offer.
    QString point;
    QString sink;
    std::optional<Service> service;
    bool isOffLine = false;
    double mw = 0;
    std::optional<double> price; // What it cleared at. Settlement prefers the price tables.
    bool isHeld = false;         // An Ancillary Service award that is its Resource's responsibility in real time.

    static constexpr const char* tableName = "dam_awards";
    static void fields(auto& s, auto& v) {
        v("start", s.start, Field::key());
        v("kind", s.kind, Field::key());
        v("qse", s.qse, Field::optionalKey());
        v("resource", s.resource, Field::optionalKey().refersTo("resources"));
        v("bid", s.bid, Field::optionalKey());
        v("point", s.point, Field::optionalKey());
        v("sink", s.sink, Field::optionalKey());
        v("service", s.service, Field::optionalKey());
        v("offline", s.isOffLine, Field::optionalKey());
        v("mw", s.mw, Field::required().between(-1e6, 1e6));
        v("price", s.price, Field::optional().between(-1e9, 1e9));
        v("held", s.isHeld);
    }
    QString problem() const;
    // Energy sold, or bought if negative.
    double netSaleMw() const {
        if (kind == AwardKind::Obligation || kind == AwardKind::Ancillary)
            return 0;
        return kind == AwardKind::EnergyBid ? -mw : mw;
    }
};

} // namespace nodal
