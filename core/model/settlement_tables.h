#pragma once

#include "core/base/central_time.h"
#include "core/model/cop.h"

// What happened in real time. A row with only a `start` covers that 15-minute Settlement Interval.
namespace nodal {

inline constexpr Minutes quarterHour{15};
// Empty for the start of a Settlement Interval.
QString offTheQuarterHour(Time time);

struct MeterReading {
    QString resource;
    Time start;
    double mwh = 0;                       // RTMG. Negative for storage that charges.
    std::optional<double> basePointMw;    // AABP. Blank: from the base_points table.
    std::optional<double> telemeteredMwh; // TWTG. Blank: from that table, or else the meter.
    bool isBelowHdl = false;              // An IRR's Base Point was below its HDL in every SCED interval.

    static constexpr const char* tableName = "meters";
    static void fields(auto& s, auto& v) {
        v("resource", s.resource, Field::key().refersTo("resources"));
        v("start", s.start, Field::key());
        v("mwh", s.mwh, Field::required().between(-1e6, 1e6));
        v("aabp_mw", s.basePointMw, Field::optional().between(-1e6, 1e6));
        v("twtg_mwh", s.telemeteredMwh, Field::optional().between(-1e6, 1e6));
        v("below_hdl", s.isBelowHdl);
    }
    QString problem() const { return offTheQuarterHour(start); }
};

// One Resource in one SCED interval, which lasts until its next row.
struct BasePointRecord {
    QString resource;
    Time time;
    double basePointMw = 0;
    std::optional<double> telemeteredMw; // The interval's average.
    double regulationMw = 0;             // Reg-Up less Reg-Down deployed, likewise.
    bool isBelowHdl = false;

    static constexpr const char* tableName = "base_points";
    static void fields(auto& s, auto& v) {
        constexpr Field mw = Field::optional().between(-1e6, 1e6);
        v("resource", s.resource, Field::key().refersTo("resources"));
        v("time", s.time, Field::key());
        v("base_point_mw", s.basePointMw, Field::required().between(-1e6, 1e6));
        v("telemetered_mw", s.telemeteredMw, mw);
        v("regulation_mw", s.regulationMw, mw);
        v("below_hdl", s.isBelowHdl);
    }
};

// RTSPP.
struct RealTimePrice {
    QString point;
    Time start;
    double price = 0;
    bool isEnergyWeighted = false; // A Load Zone has both kinds.

    static constexpr const char* tableName = "rt_prices";
    static void fields(auto& s, auto& v) {
        v("point", s.point, Field::key());
        v("start", s.start, Field::key());
        v("price", s.price, Field::required().between(-1e7, 1e7));
        v("energy_weighted", s.isEnergyWeighted, Field::optionalKey());
    }
    QString problem() const { return offTheQuarterHour(start); }
};

// RTAML, over all of a QSE's Settlement Points.
struct QseLoad {
    QString qse;
    Time start;
    double mwh = 0;

    static constexpr const char* tableName = "qse_loads";
    static void fields(auto& s, auto& v) {
        v("qse", s.qse, Field::key());
        v("start", s.start, Field::key());
        v("mwh", s.mwh, Field::required().between(-1e7, 1e7));
    }
    QString problem() const { return offTheQuarterHour(start); }
};

// The FIP and FOP of an Operating Day, in $/MMBtu. They hold until the next row (4.4.9.2.3(3)), and before the first
// the case's own do.
struct FuelPrice {
    QDate day;
    double indexPrice = 0;
    std::optional<double> oilPrice; // Blank: the case's own.

    static constexpr const char* tableName = "fuel_prices";
    static void fields(auto& s, auto& v) {
        v("day", s.day, Field::key());
        v("fuel_index_price", s.indexPrice, Field::required().between(-1e4, 1e4));
        v("fuel_oil_price", s.oilPrice, Field::optional().between(0, 1e4));
    }
};

// Who serves the load when the studies make the meter tables. Shares are scaled to add up to 1.
struct LoadShare {
    QString qse;
    double share = 0;

    static constexpr const char* tableName = "load_shares";
    static void fields(auto& s, auto& v) {
        v("qse", s.qse, Field::key());
        v("share", s.share, Field::required().between(0, 1e6));
    }
};

// How the real-time load turns out when the studies make the meter tables. The DAM and RUC see only the forecast.
struct LoadOutturn {
    Time start;
    Time end;
    double shareOfForecast = 1;

    static constexpr const char* tableName = "load_outturn";
    static void fields(auto& s, auto& v) {
        v("start", s.start, Field::key());
        v("end", s.end, Field::required());
        v("share_of_forecast", s.shareOfForecast, Field::required().between(0.1, 2));
    }
};

// A Capacity Trade, an Energy Trade or a DC Tie Schedule. Bought or imported is positive.
struct QseTrade {
    QString qse;
    Time start;
    Time end;
    double mw = 0;
    std::optional<Time> submitted; // Blank: before any RUC snapshot.

    static constexpr const char* tableName = "qse_trades";
    static void fields(auto& s, auto& v) {
        v("qse", s.qse, Field::required());
        v("start", s.start, Field::required());
        v("end", s.end, Field::required());
        v("mw", s.mw, Field::required().between(-1e6, 1e6));
        v("submitted", s.submitted);
    }
};

// What settlement knows of a Resource besides its registration.
struct SettlementUnit {
    QString resource;
    QString point; // Its Resource Node. Blank: the name of its train, or its own.
    bool isQuickStart = false;
    int turbines = 1;   // Combustion turbines in a combined-cycle configuration.
    int generators = 1; // In an Aggregate Generation Resource.

    static constexpr const char* tableName = "settlement_units";
    static void fields(auto& s, auto& v) {
        v("resource", s.resource, Field::key().refersTo("resources"));
        v("point", s.point);
        v("quick_start", s.isQuickStart);
        v("turbines", s.turbines, Field::optional().between(1, 20));
        v("generators", s.generators, Field::optional().between(1, 1000));
    }
};

// Telemetered Resource Status. It outranks the meter and the COP for the time that it covers.
struct StatusRecord {
    QString resource;
    Time start;
    Time end;
    CopStatus status = CopStatus::Off;
    std::optional<int> generatorsOn; // Of an Aggregate Generation Resource.

    static constexpr const char* tableName = "status_history";
    static void fields(auto& s, auto& v) {
        v("resource", s.resource, Field::key().refersTo("resources"));
        v("start", s.start, Field::key());
        v("end", s.end, Field::required());
        v("status", s.status, Field::required());
        v("generators_on", s.generatorsOn, Field::optional().between(0, 1000));
    }
    Interval interval() const { return {start, end}; }
};

enum class SystemEventKind { Eea, RrsDeployed, Frequency, ShortSced };
inline Codes<SystemEventKind> codesOf(SystemEventKind /*tag*/) {
    using K = SystemEventKind;
    return {
        {K::Eea, "eea"}, {K::RrsDeployed, "rrs_deployed"}, {K::Frequency, "frequency"}, {K::ShortSced, "short_sced"}};
}

struct SystemEvent {
    SystemEventKind kind = SystemEventKind::Eea;
    Time start;
    Time end;
    std::optional<double> hz; // The frequency at its furthest from 60.

    static constexpr const char* tableName = "system_events";
    static void fields(auto& s, auto& v) {
        v("kind", s.kind, Field::key());
        v("start", s.start, Field::key());
        v("end", s.end, Field::required());
        v("hz", s.hz, Field::optional().between(50, 70));
    }
    QString problem() const;
};

// The paragraphs of 6.6.9. A retest that the QSE asked for is not paid.
enum class EmergencyCause { Emergency, Test, Retest, QuickStart, Override, QuickStartOverride, FailedSced };
inline Codes<EmergencyCause> codesOf(EmergencyCause /*tag*/) {
    using C = EmergencyCause;
    return {{C::Emergency, "emergency"},    {C::Test, "test"},         {C::Retest, "retest"},
            {C::QuickStart, "quick_start"}, {C::Override, "override"}, {C::QuickStartOverride, "quick_start_override"},
            {C::FailedSced, "failed_sced"}};
}

// An Emergency Base Point, or the SCED Base Point that stands in for one.
struct EmergencyBasePoint {
    QString resource;
    Time start;
    Time end;
    double mw = 0;
    EmergencyCause cause = EmergencyCause::Emergency;
    std::optional<double> priorMw; // The last SCED Base Point before the event.

    static constexpr const char* tableName = "emergency_base_points";
    static void fields(auto& s, auto& v) {
        v("resource", s.resource, Field::key().refersTo("resources"));
        v("start", s.start, Field::key());
        v("end", s.end, Field::required());
        v("mw", s.mw, Field::required().between(-1e6, 1e6));
        v("cause", s.cause);
        v("prior_mw", s.priorMw, Field::optional().between(-1e6, 1e6));
    }
    QString problem() const;
    // Quick starts and overrides are paid from 0 MW.
    bool countsFromZero() const {
        using C = EmergencyCause;
        return cause == C::QuickStart || cause == C::Override || cause == C::QuickStartOverride;
    }
};

// Amounts that are settled elsewhere and enter the formulas here, in dollars.
struct ResourceAmounts {
    QString resource;
    Time start;
    double asRevenue = 0;   // RTASREV, positive.
    double asOfferCost = 0; // Those awards at their offer prices, positive.
    double vssEnergy = 0;   // VSSEAMT and VSSVARAMT, negative when paid.
    double vssVar = 0;

    static constexpr const char* tableName = "resource_amounts";
    static void fields(auto& s, auto& v) {
        constexpr Field dollars = Field::optional().between(-1e9, 1e9);
        v("resource", s.resource, Field::key().refersTo("resources"));
        v("start", s.start, Field::key());
        v("as_revenue", s.asRevenue, dollars);
        v("as_offer_cost", s.asOfferCost, dollars);
        v("vsseamt", s.vssEnergy, dollars);
        v("vssvaramt", s.vssVar, dollars);
    }
    QString problem() const { return offTheQuarterHour(start); }
};

} // namespace nodal
