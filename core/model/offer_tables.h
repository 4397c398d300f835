#pragma once

#include "core/model/ancillary.h"

namespace nodal {

// Offer: an Energy Offer Curve, or for storage an Energy Bid/Offer Curve with charging as negative MW. Incremental and
// Decremental: a Dynamically Scheduled Resource's pair. Bid: a Controllable Load Resource's, whose price falls with MW.
enum class OfferKind { Offer, Incremental, Decremental, Bid };
inline Codes<OfferKind> codesOf(OfferKind /*tag*/) {
    return {{OfferKind::Offer, "offer"},
            {OfferKind::Incremental, "incremental"},
            {OfferKind::Decremental, "decremental"},
            {OfferKind::Bid, "bid"}};
}

// One point of a curve. The rows that share a Resource, kind, start and end make the curve, in any order.
struct EnergyOfferPoint {
    QString resource;
    std::optional<Time> start; // Blank at either end is open.
    std::optional<Time> end;
    double mw = 0;
    double price = 0;
    OfferKind kind = OfferKind::Offer;
    std::optional<double> fipPercent; // The curve's fuel mix: any of its rows may give it.
    std::optional<double> fopPercent;

    static constexpr const char* tableName = "energy_offers";
    static void fields(auto& s, auto& v) {
        v("resource", s.resource, Field::required().refersTo("resources"));
        v("start", s.start);
        v("end", s.end);
        v("mw", s.mw, Field::required().between(-1e6, 1e6));
        v("price", s.price, Field::required().between(-1e6, 1e6));
        v("kind", s.kind);
        v("fip_percent", s.fipPercent, Field::optional().between(0, 100));
        v("fop_percent", s.fopPercent, Field::optional().between(0, 100));
    }
};

struct OutputSchedule {
    QString resource;
    Time start;
    Time end;
    double mw = 0;

    static constexpr const char* tableName = "output_schedules";
    static void fields(auto& s, auto& v) {
        v("resource", s.resource, Field::key().refersTo("resources"));
        v("start", s.start, Field::key());
        v("end", s.end, Field::required());
        v("mw", s.mw, Field::required().between(-1e6, 1e6));
    }
};

// An Ancillary Service Resource Responsibility, awarded or self-arranged. It says which services the COP's `as_mw` is
// held for; where the two differ, the larger is held. Real-time co-optimisation makes its own awards and ignores it.
struct AsResponsibility {
    QString resource;
    Service service = Service::RegUp;
    Time start;
    Time end;
    double mw = 0;
    bool isOffLine = false; // Non-Spin from a unit that is not running, or from power augmentation.

    static constexpr const char* tableName = "as_responsibilities";
    static constexpr bool takesInstructions = true;
    static void fields(auto& s, auto& v) {
        v("resource", s.resource, Field::required().refersTo("resources"));
        v("service", s.service, Field::required());
        v("start", s.start, Field::required());
        v("end", s.end, Field::required());
        v("mw", s.mw, Field::required().between(0, 1e6));
        v("offline", s.isOffLine);
    }
};

// Hours in which a Resource's Three-Part Supply Offer cleared in the Day-Ahead Market.
struct DayAheadCommitment {
    QString resource;
    Time start;
    Time end;

    static constexpr const char* tableName = "dam_commitments";
    static void fields(auto& s, auto& v) {
        v("resource", s.resource, Field::key().refersTo("resources"));
        v("start", s.start, Field::key());
        v("end", s.end, Field::required());
    }
};

// One point of a Resource's approved verifiable costs, from which its Mitigated Offer Cap follows (4.4.9.4.1).
struct VerifiableCostPoint {
    QString resource;
    double mw = 0;
    double incrementalHeatRate = 0; // MMBtu/MWh.
    double variableOm = 0;          // $/MWh.
    double fuelAdder = 0;           // $/MMBtu.
    double oilPercent = 0;          // Gas makes up the rest.
    double solidFuelPercent = 0;
    std::optional<double> exceptionalFuelPrice; // $/MMBtu.
    QDate commercialDate;

    static constexpr const char* tableName = "verifiable_costs";
    static void fields(auto& s, auto& v) {
        v("resource", s.resource, Field::key().refersTo("resources"));
        v("mw", s.mw, Field::key().between(0, 1e6));
        v("incremental_heat_rate", s.incrementalHeatRate, Field::required().between(0, 100));
        v("variable_om", s.variableOm, Field::optional().between(0, 1e4));
        v("fuel_adder", s.fuelAdder, Field::optional().between(0, 1e4));
        v("oil_percent", s.oilPercent, Field::optional().between(0, 100));
        v("solid_fuel_percent", s.solidFuelPercent, Field::optional().between(0, 100));
        v("exceptional_fuel_price", s.exceptionalFuelPrice, Field::optional().between(0, 1e4));
        v("commercial_date", s.commercialDate);
    }
    QString problem() const;
};

} // namespace nodal
