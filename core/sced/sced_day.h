#pragma once

#include "core/base/report.h"
#include "core/sced/dispatcher.h"
#include "core/sced/sced_tables.h"

namespace nodal {

// Each list is by Settlement Interval, except where it says by run.
struct ResourceDay {
    QString name;
    std::vector<double> price;               // RTSPP at its Resource Node.
    std::vector<double> meteredMwh;          // Net injection, were it to follow its Base Points.
    ByService<std::vector<double>> awardsMw; // Time-weighted. Empty for a service that it never gave.
    std::vector<double> basePointMw;         // By run.
    std::vector<double> socMwh;              // By run; empty but for storage.

    static void fields(auto& s, auto& v) {
        v("resource", s.name);
        v("price", s.price);
        v("metered_mwh", s.meteredMwh);
        v("awards_mw", s.awardsMw);
        v("base_point_mw", s.basePointMw);
        v("soc_mwh", s.socMwh);
    }
};

// A hub or a Load Zone, by Settlement Interval.
struct PointDay {
    QString name;
    PointKind kind = PointKind::Hub;
    std::vector<double> price;
    std::vector<double> energyWeightedPrice; // This and the load are a zone's only.
    std::vector<double> loadMwh;

    static void fields(auto& s, auto& v) {
        v("point", s.name);
        v("type", s.kind);
        v("price", s.price);
        v("energy_weighted_price", s.energyWeightedPrice);
        v("load_mwh", s.loadMwh);
    }
};

struct ScedDay {
    std::vector<Time> intervals; // The start of each Settlement Interval: 92, 96 or 100 in an Operating Day.
    std::vector<ScedSummary> runs;
    std::vector<ResourceDay> resources; // By row of the resources table.
    std::vector<PointDay> points;
    ByService<std::vector<double>> mcpc; // By Settlement Interval, adders included.
    std::vector<ConstraintRecord> constraints;

    static void fields(auto& s, auto& v) {
        v("intervals", s.intervals);
        v("runs", s.runs);
        v("resources", s.resources);
        v("points", s.points);
        v("mcpc", s.mcpc);
        v("constraints", s.constraints);
    }
};

// Turns runs into Settlement Point Prices and metered energy (6.6.1). Runs may come at any times, in order, and must
// all be of one fleet.
class SettlementMeter {
public:
    // `floorPrice` is the rule set's `settlement_floor`.
    SettlementMeter(const Interval& period, double floorPrice);
    // The run's prices and Base Points hold from its time until `until`.
    void add(const ScedRun& run, Time until);
    ScedDay finish() const;

private:
    void addShare(const ScedRun& run, size_t interval, double hours);

    Interval m_period;
    double m_floorPrice;
    ScedDay m_sums; // Prices here are times hours, or times MWh.
    std::vector<double> m_hours;
    std::vector<double> m_adderHours;
};

// The case's clock, or its first hour of load where the clock lies outside them.
Time defaultScedTime(const Case& grid);

struct ScedDayOptions {
    QDate day;                 // None: the Operating Day of `start`, or else of the case's clock.
    std::optional<Time> start; // With `hours`, part of a day. Without either, the hours of the day that have load.
    std::optional<int> hours;
    DispatchOptions dispatch{true};

    static void fields(auto& s, auto& v) {
        v("day", s.day);
        v("start", s.start);
        v("hours", s.hours, Field::optional().between(1, 168));
        DispatchOptions::fields(s.dispatch, v);
    }
};

// The study "sced_day": a run every five minutes.
Outcome<ScedDay> runScedDay(const Inputs& inputs, const ScedDayOptions& options, const Progress& progress);
Report scedDayReport(const Inputs& inputs, const ScedDay& day);

// Calls `each` with every run of the period, and gives the warnings, each once.
Outcome<Done> forEachScedRun(const Inputs& inputs, const Interval& period, const DispatchOptions& options,
                             const Progress& progress, const std::function<void(const ScedRun&)>& each);
void appendConstraintRecords(const ScedRun& run, std::vector<ConstraintRecord>& records);

} // namespace nodal
