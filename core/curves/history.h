#pragma once

#include "core/curves/ordc.h"
#include "core/model/ancillary.h"

// What ERCOT's market did, as case tables: the inputs of a fit, a replay or a comparison.
namespace nodal {

// The reserves at one SCED run.
struct ReserveSample {
    Time time;
    double onLineMw = 0;
    double offLineMw = 0;
    std::optional<double> prcMw;
    std::optional<double> systemLambda;
    std::optional<double> rtorpa; // As published.

    static constexpr const char* tableName = "reserve_history";
    static void fields(auto& s, auto& v) {
        constexpr Field amount = Field::optional().between(-1e6, 1e6);
        v("time", s.time, Field::key());
        v("rtolcap_mw", s.onLineMw, Field::required().between(-1e6, 1e6));
        v("rtoffcap_mw", s.offLineMw, Field::required().between(-1e6, 1e6));
        v("prc_mw", s.prcMw, amount);
        v("lambda", s.systemLambda, amount);
        v("rtorpa", s.rtorpa, amount);
    }
    Reserves reserves() const { return {onLineMw, offLineMw, prcMw}; }
};

// System lambda, or a hub's LMP in its place, for a reserve history that has none.
struct LambdaSample {
    Time time;
    double price = 0;
    bool isHub = false;

    static constexpr const char* tableName = "lambda_history";
    static void fields(auto& s, auto& v) {
        v("time", s.time, Field::key());
        v("price", s.price, Field::required().between(-1e6, 1e6));
        v("hub", s.isHub);
    }
};

// The adder that a Settlement Interval's price implies: that price less the LMP and the reliability adder.
struct ImpliedAdder {
    Time start;
    double rtorpa = 0;
    bool isCalm = true; // Prices moved little within the interval, so the subtraction can be trusted.

    static constexpr const char* tableName = "implied_adders";
    static void fields(auto& s, auto& v) {
        v("start", s.start, Field::key());
        v("rtorpa", s.rtorpa, Field::required().between(-1e6, 1e6));
        v("calm", s.isCalm);
    }
};

// One point of an ASDC as ERCOT posted it.
struct PostedAsdcPoint {
    Time start;
    Service service = Service::RegUp;
    int point = 1;
    double mw = 0;
    double price = 0;
    bool isForRuc = false;

    static constexpr const char* tableName = "posted_asdcs";
    static void fields(auto& s, auto& v) {
        v("start", s.start, Field::key());
        v("service", s.service, Field::key());
        v("point", s.point, Field::key().between(0, 1e6));
        v("mw", s.mw, Field::required().between(0, 1e6));
        v("price", s.price, Field::required().between(0, 1e6));
        v("ruc", s.isForRuc);
    }
};

// Made-up five-minute runs with a daily and a yearly swing and the odd tight evening. They publish no adder.
std::vector<ReserveSample> syntheticReserveHistory(Time start, size_t runs);

} // namespace nodal
