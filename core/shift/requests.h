#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/study/inputs.h"

namespace nodal {

// Outages that are only received, and have not ended, in order of start.
QStringList requestedOutages(const Case& grid);

struct RequestOptions {
    QStringList outages; // None: all that are requested.

    static void fields(auto& s, auto& v) { v("outages", s.outages); }
};

// What approving one request would do, were it the only one approved.
struct RequestFinding {
    QString outage;
    std::optional<double> lowestMarginMw; // Among the hours that lose capacity. None for a branch.
    int assumedHours = 0;                 // Past the load forecast.
    std::optional<double> addedUnmetMw;   // Shortfall and overload that RUC gains in its peak hour. None: no forecast.
    bool isSafe = false;
    std::optional<Time> nearestStart; // Of one that is not safe. None: no dates near it are.

    static void fields(auto& s, auto& v) {
        v("outage", s.outage);
        v("lowest_margin_mw", s.lowestMarginMw);
        v("assumed_hours", s.assumedHours);
        v("added_unmet_mw", s.addedUnmetMw);
        v("safe", s.isSafe);
        v("nearest_start", s.nearestStart);
    }
};

struct RequestReview {
    std::vector<RequestFinding> findings;

    static void fields(auto& s, auto& v) { v("requests", s.findings); }
};

Outcome<RequestReview> reviewRequests(const Inputs& inputs, const RequestOptions& options,
                                      const Progress& progress = {});
QString findingText(const RequestFinding& finding);
Report requestsReport(const Inputs& inputs, const RequestReview& review);

// On its own dates, or for as long from `start`. One that the review finds unsafe needs a reason.
Outcome<Change> approveOutage(const Inputs& inputs, const QString& outage, const std::optional<Time>& start,
                              const QString& why);
Outcome<Change> rejectOutage(const Inputs& inputs, const QString& outage, const QString& why);

} // namespace nodal
