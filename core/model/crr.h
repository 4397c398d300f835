#pragma once

#include "core/base/central_time.h"
#include "core/model/resource.h"

namespace nodal {

enum class CrrKind { Obligation, Option, Flowgate };
inline Codes<CrrKind> codesOf(CrrKind /*tag*/) {
    return {{CrrKind::Obligation, "OBL"}, {CrrKind::Option, "OPT"}, {CrrKind::Flowgate, "FGR"}};
}

enum class CrrSide { Buy, Sell, PreAssigned };
inline Codes<CrrSide> codesOf(CrrSide /*tag*/) {
    return {{CrrSide::Buy, "buy"}, {CrrSide::Sell, "sell"}, {CrrSide::PreAssigned, "pcrr"}};
}

enum class TimeOfUse { PeakWeekday, PeakWeekend, OffPeak, AllHours };
inline Codes<TimeOfUse> codesOf(TimeOfUse /*tag*/) {
    using T = TimeOfUse;
    return {{T::PeakWeekday, "PeakWD"}, {T::PeakWeekday, "5x16"}, {T::PeakWeekend, "PeakWE"},
            {T::PeakWeekend, "2x16"},   {T::OffPeak, "Off-peak"}, {T::OffPeak, "OffPeak"},
            {T::OffPeak, "7x8"},        {T::AllHours, "7x24"},    {T::AllHours, "24-Hours"}};
}

// A holiday on a Sunday is kept on the Monday.
bool isNercHoliday(QDate date);
// The block that an hour falls in (7.3(5)); never AllHours.
TimeOfUse timeOfUseAt(Time hour);

// A bid or an offer in a CRR Auction and what it was awarded, or a Pre-Assigned CRR.
struct Crr {
    QString id;
    QString auction;
    QString holder;
    CrrKind kind = CrrKind::Obligation;
    CrrSide side = CrrSide::Buy;
    QString source;
    QString sink;
    QString flowgate; // A branch's name, after a minus sign for the direction from its "to" bus.
    QDate firstDay;
    QDate lastDay;
    TimeOfUse timeOfUse = TimeOfUse::PeakWeekday;
    double mw = 0;                      // Awarded; 0 for a bid that did not clear.
    double price = 0;                   // The clearing price, $/MW an hour.
    std::optional<Category> technology; // Of the Resource behind a PCRR.
    bool hasRefund = false;
    std::optional<double> bidMw;
    std::optional<double> bidPrice;

    static constexpr const char* tableName = "crrs";
    static void fields(auto& s, auto& v) {
        v("crr", s.id, Field::key());
        v("auction", s.auction, Field::optionalKey());
        v("holder", s.holder, Field::required());
        v("type", s.kind, Field::required());
        v("side", s.side, Field::optionalKey());
        v("source", s.source);
        v("sink", s.sink);
        v("flowgate", s.flowgate);
        v("first_day", s.firstDay, Field::key());
        v("last_day", s.lastDay, Field::required());
        v("time_of_use", s.timeOfUse, Field::key());
        v("mw", s.mw, Field::required().between(0, 1e6));
        v("price", s.price, Field::required().between(-1e6, 1e6));
        v("technology", s.technology);
        v("refund", s.hasRefund);
        v("bid_mw", s.bidMw, Field::optional().between(0, 1e6));
        v("bid_price", s.bidPrice, Field::optional().between(-1e6, 1e6));
    }
    QString problem() const;
    bool holdsAt(Time hour) const;
    // "HB_WEST > LZ_NORTH", or the flowgate.
    QString path() const { return kind == CrrKind::Flowgate ? flowgate : source + " > " + sink; }
    // What it adds to the rights outstanding: a sale takes away.
    double heldMw() const { return side == CrrSide::Sell ? -mw : mw; }
};

// A directional element that bound in a CRR Auction.
struct CrrConstraint {
    QString auction;
    QString element;
    QString contingency;
    TimeOfUse timeOfUse = TimeOfUse::PeakWeekday;
    double flowMw = 0;

    static constexpr const char* tableName = "crr_constraints";
    static void fields(auto& s, auto& v) {
        v("auction", s.auction, Field::optionalKey());
        v("element", s.element, Field::key());
        v("contingency", s.contingency, Field::optionalKey());
        v("time_of_use", s.timeOfUse, Field::key());
        v("flow_mw", s.flowMw, Field::required().between(-1e6, 1e6));
    }
};

} // namespace nodal
