#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/curves/history.h"
#include "core/curves/variants.h"

// ASDCs hour by hour: for the case's AS Plan, and beside those that ERCOT posted.
namespace nodal {

struct HourlyAsdcOptions {
    AsdcVariant variant; // Its plan serves a posted hour for which no other is known.

    static void fields(auto& s, auto& v) { v("variant", s.variant, Field::required()); }
};

struct PlanHour {
    Time start;
    AsPlanMw planMw;
    AsPlanMw mclShareMw;
    ByService<double> priceAtPlan;
    QString refusal; // Why the method cannot serve this hour; empty if it can.

    static void fields(auto& s, auto& v) {
        v("start", s.start);
        v("plan_mw", s.planMw);
        v("mcl_share_mw", s.mclShareMw);
        v("price_at_plan", s.priceAtPlan);
        v("refusal", s.refusal);
    }
};

struct PlanByHour {
    std::vector<PlanHour> hours;

    static void fields(auto& s, auto& v) { v("hours", s.hours); }
};

std::map<Time, AsPlanMw> asPlansByHour(const Case& grid);
Outcome<PlanByHour> runPlanByHour(const Inputs& inputs, const HourlyAsdcOptions& options, const Progress& progress);
Report planByHourReport(const Inputs& inputs, const PlanByHour& result);

struct PostedAsdcs {
    ByService<DemandCurve> curves; // Empty for a service that the file leaves out.
    bool isForRuc = false;
};

std::map<Time, PostedAsdcs> postedAsdcsByHour(const Case& grid);
// `variant` for a posted hour, with the case's plan for that hour or else the plan that the posted curves imply. It
// keeps its own plan if there is neither.
AsdcVariant variantForPosted(AsdcVariant variant, const Case& grid, Time hour, const PostedAsdcs& posted);

struct PostedGap {
    Time start;
    Service service = Service::RegUp;
    double postedEndMw = 0;
    double ourEndMw = 0;
    CurveGap gap; // Ours less ERCOT's, over the MW that ERCOT's file covers.

    static void fields(auto& s, auto& v) {
        v("start", s.start);
        v("service", s.service);
        v("posted_end_mw", s.postedEndMw);
        v("our_end_mw", s.ourEndMw);
        v("largest_difference", s.gap.largest);
        v("at_mw", s.gap.atMw);
        v("mean_difference", s.gap.meanAbsolute);
    }
};

struct PostedComparison {
    std::vector<PostedGap> gaps;

    static void fields(auto& s, auto& v) { v("differences", s.gaps); }
};

Outcome<PostedComparison> runPostedComparison(const Inputs& inputs, const HourlyAsdcOptions& options,
                                              const Progress& progress);
Report postedComparisonReport(const Inputs& inputs, const PostedComparison& result);

} // namespace nodal
