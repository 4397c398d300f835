#pragma once

#include "core/model/ancillary.h"
#include "core/model/cop.h"
#include "core/sced/sced_tables.h"
#include "core/study/inputs.h"

// SCED runs that happened, as ERCOT disclosed them, and the ordinary case that each stands for.
namespace nodal {

// One Resource in one run of a 60-day SCED report. `curve` is the one that ERCOT cleared.
struct DisclosedDispatch : PublishedDispatch {
    CopStatus status = CopStatus::Off;
    double hslMw = 0;
    double lslMw = 0;
    std::optional<double> outputMw;
    std::optional<double> scheduleMw;
    ByService<double> servicesMw; // Responsibilities; since co-optimisation, that run's awards.
    QString offer;                // As submitted, in the form of `curve`.
    bool showsOffers = true;      // False where the report has no column for them.

    static constexpr const char* tableName = "sced_disclosure";
    static void fields(auto& s, auto& v) {
        constexpr Field mw = Field::optional().between(-1e6, 1e6);
        PublishedDispatch::fields(s, v);
        v("status", s.status, Field::required());
        v("hsl_mw", s.hslMw, mw);
        v("lsl_mw", s.lslMw, mw);
        v("output_mw", s.outputMw, mw);
        v("schedule_mw", s.scheduleMw, mw);
        v("regup_mw", s.servicesMw[Service::RegUp], mw);
        v("regdown_mw", s.servicesMw[Service::RegDown], mw);
        v("rrs_mw", s.servicesMw[Service::Rrs], mw);
        v("ecrs_mw", s.servicesMw[Service::Ecrs], mw);
        v("nonspin_mw", s.servicesMw[Service::NonSpin], mw);
        v("offer", s.offer);
        v("shows_offers", s.showsOffers);
    }
    // None if the text is no curve.
    std::optional<OfferCurve> submittedCurve() const;
    QString problem() const;
};

// One service's real-time MCPC in one run, as published.
struct PublishedMcpc {
    Time time;
    Service service = Service::RegUp;
    double price = 0;

    static constexpr const char* tableName = "mcpc_history";
    static void fields(auto& s, auto& v) {
        v("time", s.time, Field::key());
        v("service", s.service, Field::key());
        v("price", s.price, Field::required().between(-1e6, 1e6));
    }
};

// The rows last as long as the table that they came from.
struct DisclosedRun {
    Time time;
    std::vector<const DisclosedDispatch*> rows;
};

// In time order.
std::vector<DisclosedRun> disclosedRuns(const std::vector<DisclosedDispatch>& rows);

// The zone of load that is the sum of a run's Base Points.
inline constexpr QStringView disclosedZone = u"SCED";

// The built-in rule set of that day, with the ORDC that ERCOT ran at that time.
RuleSet rulesOfTheTime(Time time);

// A one-bus case on which SCED at `at` repeats the run: its statuses, limits, responsibilities, schedules and offers as
// submitted, and its demand. They hold through that hour. `registered` gives the Resources' categories.
Case caseOfRun(const Case& registered, const DisclosedRun& run, Time at);
// The same run with the curves that ERCOT cleared.
Case caseOfClearedCurves(const DisclosedRun& run);

} // namespace nodal
