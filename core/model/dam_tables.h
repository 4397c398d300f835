#pragma once

#include "core/model/dam_award.h"

namespace nodal {

enum class BidKind { EnergyBid, EnergyOffer, Obligation, Ancillary };
inline Codes<BidKind> codesOf(BidKind /*tag*/) {
    using K = BidKind;
    return {
        {K::EnergyBid, "energy_bid"}, {K::EnergyOffer, "energy_offer"}, {K::Obligation, "ptp"}, {K::Ancillary, "as"}};
}

// One step of a DAM Energy Bid, Energy-Only Offer, PTP Obligation bid or Ancillary Service Only Offer; or, with
// `resource`, a Load Resource's block of Ancillary Service.
struct DamBid {
    QString id;
    QString qse;
    BidKind kind = BidKind::EnergyBid;
    Time start;
    Time end;
    double mw = 0;
    double price = 0;
    QString point; // A hub, a Load Zone, a Resource or a bus number. The source of an obligation.
    QString sink;
    std::optional<Service> service;
    QString resource;
    bool isFixed = false;     // A quantity block: all of its MW or none.
    bool isMultiHour = false; // A time block: the same MW in each of its hours.

    static constexpr const char* tableName = "dam_bids";
    static void fields(auto& s, auto& v) {
        v("bid", s.id, Field::key());
        v("qse", s.qse, Field::required());
        v("kind", s.kind, Field::required());
        v("start", s.start, Field::required());
        v("end", s.end, Field::required());
        v("mw", s.mw, Field::required().between(0, 1e6));
        v("price", s.price, Field::required().between(-1e6, 1e6));
        v("point", s.point);
        v("sink", s.sink);
        v("service", s.service);
        v("resource", s.resource, Field::optional().refersTo("resources"));
        v("fixed", s.isFixed);
        v("multi_hour", s.isMultiHour);
    }
    QString problem() const;
    Interval interval() const { return {start, end}; }
    AwardKind awardKind() const {
        constexpr std::array kinds{AwardKind::EnergyBid, AwardKind::EnergyOffer, AwardKind::Obligation,
                                   AwardKind::Ancillary};
        return kinds.at(static_cast<size_t>(kind));
    }
};

// Ancillary Service that a QSE provides for itself, which the DAM need not buy. Negative asks the DAM to buy more.
struct SelfArrangedAs {
    QString qse;
    Service service = Service::RegUp;
    Time start;
    Time end;
    double mw = 0;

    static constexpr const char* tableName = "self_arranged_as";
    static void fields(auto& s, auto& v) {
        v("qse", s.qse, Field::key());
        v("service", s.service, Field::key());
        v("start", s.start, Field::key());
        v("end", s.end, Field::required());
        v("mw", s.mw, Field::required().between(-1e6, 1e6));
    }
};

// DASPP for one hour.
struct DamPrice {
    QString point;
    Time start;
    double price = 0;

    static constexpr const char* tableName = "dam_prices";
    static void fields(auto& s, auto& v) {
        v("point", s.point, Field::key());
        v("start", s.start, Field::key());
        v("price", s.price, Field::required().between(-1e9, 1e9));
    }
    QString problem() const;
};

// The DAM's MCPC for one hour.
struct DamAsPrice {
    Service service = Service::RegUp;
    Time start;
    double price = 0;

    static constexpr const char* tableName = "dam_as_prices";
    static void fields(auto& s, auto& v) {
        v("service", s.service, Field::key());
        v("start", s.start, Field::key());
        v("price", s.price, Field::required().between(-1e9, 1e9));
    }
    QString problem() const;
};

// Empty for a time on the hour.
QString offTheHour(Time time);

} // namespace nodal
