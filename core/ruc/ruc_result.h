#pragma once

#include "core/market/result_terms.h"
#include "core/ruc/ruc_plan.h"

// The JSON of these is what `nodaldesk-cli ruc --json` prints. Hours count from 0. Explanations are kept as facts, and
// put into words by ruc_sentences.h in the reader's language.
namespace nodal {

struct RucSchedule {
    std::vector<int> on;
    std::vector<double> mw;
    QString standing; // A letter of Standing for each hour.
    std::map<Service, std::vector<double>> reserveMw;
    std::vector<double> socMwh; // Of storage, at the end of each hour.

    static void fields(auto& s, auto& v) {
        v("on", s.on);
        v("mw", s.mw);
        v("standing", s.standing);
        v("reserve_mw", s.reserveMw);
        v("soc_mwh", s.socMwh);
    }
    Standing standingAt(int hour) const { return static_cast<Standing>(standing.at(hour).toLatin1()); }
    bool isRecommended(int hour) const { return on.at(hour) != 0 && isRucChoice(standingAt(hour)); }
};

// Something to instruct, for a run of hours.
struct RucRecommendation {
    QString resource;
    RucAction action = RucAction::Commit;
    Time start;
    Time end;
    RucReason reason = RucReason::Capacity;
    double mw = 0;                // Its HSL, or the capacity to release.
    double cost = 0;              // Start-up and minimum energy, as RUC prices them.
    std::optional<Warmth> warmth; // None: it is running already.
    Time instructBy;
    QString fromConfiguration;
    QString nextConfiguration; // The one of its train that this run recommends just after it, or else just before.
    bool isFromWruc = false;
    int hour = 0;      // In which it matters most.
    double needMw = 0; // What would then be short without it, or the flow that it takes off `limit`.
    std::optional<RucLimit> limit;
    std::optional<Service> service;
    double serviceMw = 0;

    static void fields(auto& s, auto& v) {
        v("resource", s.resource);
        v("action", s.action);
        v("start", s.start);
        v("end", s.end);
        v("reason", s.reason);
        v("mw", s.mw);
        v("cost", s.cost);
        v("warmth", s.warmth);
        v("instruct_by", s.instructBy);
        v("from_configuration", s.fromConfiguration);
        v("next_configuration", s.nextConfiguration);
        v("from_wruc", s.isFromWruc);
        v("hour", s.hour);
        v("need_mw", s.needMw);
        v("limit", s.limit);
        v("service", s.service);
        v("service_mw", s.serviceMw);
    }
};

enum class PassCause { NotNeeded, Costlier, WorsensLimit, MinDownTime, Unavailable };
inline Codes<PassCause> codesOf(PassCause /*tag*/) {
    using C = PassCause;
    return {{C::NotNeeded, "not_needed"},
            {C::Costlier, "costlier"},
            {C::WorsensLimit, "worsens_limit"},
            {C::MinDownTime, "min_down_time"},
            {C::Unavailable, "unavailable"}};
}

// A Resource that stays off in the tightest hour that it could have served.
struct PassedOver {
    QString resource;
    PassCause cause = PassCause::NotNeeded;
    int hour = 0;
    double mw = 0;
    double runCost = 0; // Of its shortest run.
    std::optional<RucLimit> limit;
    double shiftFactor = 0;

    static void fields(auto& s, auto& v) {
        v("resource", s.resource);
        v("cause", s.cause);
        v("hour", s.hour);
        v("mw", s.mw);
        v("run_cost", s.runCost);
        v("limit", s.limit);
        v("shift_factor", s.shiftFactor);
    }
};

// Equipment that is not there, and what it would take off a shortfall or an overload.
struct RucRelief {
    QString resource;
    QString branch;
    QString outage; // Blank: it is kept away for another reason, as its standing shows.
    double mw = 0;

    static void fields(auto& s, auto& v) {
        v("resource", s.resource);
        v("branch", s.branch);
        v("outage", s.outage);
        v("mw", s.mw);
    }
};

// A run of short hours, or one overloaded element, at its worst.
struct RucViolation {
    int hour = 0;
    int hours = 0; // How many are affected.
    double mw = 0;
    std::optional<RucLimit> limit;   // None: a shortfall.
    std::vector<RucRelief> relief;   // Most first.
    std::optional<RucLimit> shedFor; // Of a shortfall: the limit that the case's penalties keep at the load's expense.

    static void fields(auto& s, auto& v) {
        v("hour", s.hour);
        v("hours", s.hours);
        v("mw", s.mw);
        v("limit", s.limit);
        v("relief", s.relief);
        v("shed_for", s.shedFor);
    }
};

struct RucIsland {
    int hour = 0;
    QString name;
    std::vector<int> buses; // Numbers.
    double loadMw = 0;
    double unservedMw = 0;

    static void fields(auto& s, auto& v) {
        v("hour", s.hour);
        v("name", s.name);
        v("buses", s.buses);
        v("load_mw", s.loadMw);
        v("unserved_mw", s.unservedMw);
    }
};

struct RucResult {
    Time start;
    int hours = 0;
    double cost = 0;      // Offers only.
    double objective = 0; // With penalties.
    double lowerBound = -unbounded;
    QStringList delayedOutages;
    std::vector<double> shortfallMw;
    std::vector<RucLimit> overloads; // Each element's worst, in each hour.
    std::map<QString, RucSchedule> resources;

    RucProcess process = RucProcess::Druc;
    Time snapshot;
    RucOptions options; // As asked, less the warm start.
    CommitmentEnd end = CommitmentEnd::Stalled;
    double gap = 0;
    bool hasPriority = false; // ODI Resources came first, so `gap` is not measured from lowerBound.
    std::vector<double> demandMw;
    std::vector<double> surplusMw;
    std::vector<double> plannedMw;     // The capacity committed before this run, less what is held for AS.
    std::vector<double> recommendedMw; // What this run adds to it.
    std::map<Service, std::vector<double>> reserveShortMw;
    std::vector<RucLimit> binding;
    std::vector<RucIsland> islands;
    int unscreenedContingencies = 0; // Of those listed in the case, the most that split the grid in any hour.
    std::vector<RucRecommendation> commitments;
    std::vector<RucRecommendation> recommendations; // Releases and decommitments. The schedule does not assume them.
    std::vector<PassedOver> passedOver;
    std::vector<RucViolation> violations;
    QStringList easedResources; // Their own COP breaks a minimum time or a ramp.
    WatchList watched;
    double firstScheduleSeconds = 0;
    double seconds = 0;
    int unsearchedHours = 0; // The last ones, filled in merit order because the study was stopped.

    static void fields(auto& s, auto& v) {
        v("start", s.start, Field::required());
        v("hours", s.hours, Field::required());
        v("cost", s.cost);
        v("objective", s.objective);
        v("lower_bound", s.lowerBound);
        v("delayed_outages", s.delayedOutages);
        v("shortfall_mw", s.shortfallMw);
        v("overloads", s.overloads);
        v("resources", s.resources);
        v("process", s.process);
        v("snapshot", s.snapshot);
        v("options", s.options);
        v("end", s.end);
        v("gap", s.gap);
        v("odi_priority", s.hasPriority);
        v("demand_mw", s.demandMw);
        v("surplus_mw", s.surplusMw);
        v("planned_mw", s.plannedMw);
        v("recommended_mw", s.recommendedMw);
        v("reserve_short_mw", s.reserveShortMw);
        v("binding", s.binding);
        v("islands", s.islands);
        v("unscreened_contingencies", s.unscreenedContingencies);
        v("commitments", s.commitments);
        v("recommendations", s.recommendations);
        v("passed_over", s.passedOver);
        v("violations", s.violations);
        v("eased_resources", s.easedResources);
        v("watched", s.watched);
        v("first_schedule_seconds", s.firstScheduleSeconds);
        v("seconds", s.seconds);
        v("unsearched_hours", s.unsearchedHours);
    }

    Horizon horizon() const { return {start, hours}; }
    double worstShortfallMw() const;
    double worstOverloadMw() const;
    // No shortfall and no overload, to a twentieth of a MW.
    bool isSecure() const;
    // For RucOptions::warmStart.
    RucWarmStart warmStart() const;
    // By row of the resources table, as HourlyNetwork takes it.
    std::vector<double> outputMw(const Case& grid, int hour) const;
};

// Reads a stored or printed result, and refuses one whose lists do not match its hours.
Outcome<RucResult> rucResultFromJson(const QJsonObject& json);

} // namespace nodal
