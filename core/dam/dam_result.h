#pragma once

#include "core/market/commitment_costs.h"
#include "core/market/commitment_plan.h"
#include "core/market/result_terms.h"
#include "core/model/dam_award.h"

// The JSON of these is what `nodaldesk-cli dam --json` prints. Hours count from 0, and prices are to the cent.
namespace nodal {

struct DamOptions {
    QDate day; // None: the next Operating Day, or the first with a load forecast.
    double gap = 0.005;
    double timeLimitSeconds = 60;
    int threads = 0;

    static void fields(auto& s, auto& v) {
        v("day", s.day);
        v("gap", s.gap, Field::optional().between(0, 1));
        v("time_limit", s.timeLimitSeconds, Field::optional().between(0, 1e7));
        v("threads", s.threads, Field::optional().between(0, 1024));
    }
};

// Why a bid or offer took no part.
enum class BidBar { OutsideCaps, AbovePenalty, AsOnlyNotTaken, NoLoadResource, DeadPoint, ObligationRule };
inline Codes<BidBar> codesOf(BidBar /*tag*/) {
    using B = BidBar;
    return {{B::OutsideCaps, "outside_caps"},
            {B::AbovePenalty, "above_penalty"},
            {B::AsOnlyNotTaken, "as_only_not_taken"},
            {B::NoLoadResource, "no_load_resource"},
            {B::DeadPoint, "dead_point"},
            {B::ObligationRule, "ptp_rule"}};
}

struct BidOutcome {
    QString bid;
    double offeredMwh = 0;
    double clearedMwh = 0;
    std::optional<double> meanPrice; // At its point, over its hours.
    std::optional<BidBar> bar;

    static void fields(auto& s, auto& v) {
        v("bid", s.bid);
        v("offered_mwh", s.offeredMwh);
        v("cleared_mwh", s.clearedMwh);
        v("mean_price", s.meanPrice);
        v("barred", s.bar);
    }
};

// One service, by hour.
struct DamService {
    std::vector<double> planMw;
    std::vector<double> selfArrangedMw;
    std::vector<double> awardedMw;
    std::vector<double> shortMw; // Of the plan.

    static void fields(auto& s, auto& v) {
        v("plan_mw", s.planMw);
        v("self_arranged_mw", s.selfArrangedMw);
        v("awarded_mw", s.awardedMw);
        v("short_mw", s.shortMw);
    }
};

// A Resource's day, at its own offers.
struct DamResourceDay {
    QString resource;
    int committedHours = 0; // By the DAM.
    double mwh = 0;
    double energyRevenue = 0;
    double asRevenue = 0;
    double offeredCost = 0;

    static void fields(auto& s, auto& v) {
        v("resource", s.resource);
        v("committed_hours", s.committedHours);
        v("mwh", s.mwh);
        v("energy_revenue", s.energyRevenue);
        v("as_revenue", s.asRevenue);
        v("offered_cost", s.offeredCost);
    }
};

// A CRR's share of the worst oversold limit that it flows on, in one hour.
struct OversoldCrr {
    int hour = 0;
    QString crr;
    double mw = 0;
    double oversoldMw = 0;

    static void fields(auto& s, auto& v) {
        v("hour", s.hour);
        v("crr", s.crr);
        v("mw", s.mw);
        v("oversold_mw", s.oversoldMw);
    }
};

// The Simultaneous Feasibility Test (4.5.1(2)).
struct CrrFeasibility {
    int tested = 0;
    std::vector<RucLimit> oversold; // For each element and hour, its worst case.
    std::vector<OversoldCrr> crrs;
    QStringList untested; // Their points are not in the case.

    static void fields(auto& s, auto& v) {
        v("tested", s.tested);
        v("oversold", s.oversold);
        v("crrs", s.crrs);
        v("untested", s.untested);
    }
};

struct DamResult {
    Time start;
    int hours = 0;
    std::vector<double> systemLambda;
    std::map<Service, std::vector<double>> mcpc;
    std::map<QString, std::vector<double>> prices; // DASPP of every hub, Load Zone and Resource Node.
    QStringList hubsAndZones;
    std::vector<std::vector<double>> busLmp; // By hour, then bus index.
    std::vector<DamAward> awards;
    std::vector<BidOutcome> bids;
    std::vector<DamResourceDay> resources;
    std::map<Service, DamService> services;
    std::vector<double> forecastMw;
    std::vector<double> bidMw;
    std::vector<double> clearedMw;
    std::vector<double> imbalanceMw; // Under-generation, or over-generation if negative.
    std::vector<RucLimit> binding;
    std::vector<RucLimit> overloads;
    CrrFeasibility feasibility;
    bool estimatesOffers = false; // The case has no Three-Part Supply Offers.
    bool bidsForecast = false;    // It has no energy bids for the day.
    double objective = 0;         // Offered costs, the value of bids left uncleared, and penalties.
    double lowerBound = -unbounded;
    double gap = 0;
    CommitmentEnd end = CommitmentEnd::Stalled;
    double priceError = 0; // The most by which a price misses the offer curve of a Resource that is free to follow it.
    double seconds = 0;

    static void fields(auto& s, auto& v) {
        v("start", s.start, Field::required());
        v("hours", s.hours, Field::required());
        v("system_lambda", s.systemLambda);
        v("mcpc", s.mcpc);
        v("prices", s.prices);
        v("hubs_and_zones", s.hubsAndZones);
        v("bus_lmp", s.busLmp);
        v("awards", s.awards);
        v("bids", s.bids);
        v("resources", s.resources);
        v("services", s.services);
        v("forecast_mw", s.forecastMw);
        v("bid_mw", s.bidMw);
        v("cleared_mw", s.clearedMw);
        v("imbalance_mw", s.imbalanceMw);
        v("binding", s.binding);
        v("overloads", s.overloads);
        v("crr_feasibility", s.feasibility);
        v("estimates_offers", s.estimatesOffers);
        v("bids_forecast", s.bidsForecast);
        v("objective", s.objective);
        v("lower_bound", s.lowerBound);
        v("gap", s.gap);
        v("end", s.end);
        v("price_error", s.priceError);
        v("seconds", s.seconds);
    }
    Horizon horizon() const { return {start, hours}; }
};

// The QSE of the bids that stand in for the load forecast.
inline constexpr const char* forecastBidder = "FORECAST";

} // namespace nodal
