#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/outage/evaluation/margins.h"
#include "core/study/inputs.h"

// New dates for delayed outages (3.1.4.6(4), 3.1.6.9(3)). An outage keeps its length.
namespace nodal {

// The Resource outages that are delayed and have no new dates yet.
QStringList awaitingDates(const Case& grid);
// Those, and the ones that were cancelled or already have new dates still ahead.
QStringList reschedulable(const Case& grid);

struct RescheduleLimits {
    Time earliestStart; // After the emergency and the instruction's period, for linked outages too.
    std::optional<Time> latestEnd;
};
RescheduleLimits rescheduleLimits(const Inputs& inputs, const Outage& outage);
// From the present hour to the last that any of them could need.
Horizon rescheduleHorizon(const Inputs& inputs);

// The lowest margin that new dates leave, among the hours that lose capacity.
struct DatesEffect {
    std::optional<double> lowestMarginMw; // None where no hour loses any.
    int assumedHours = 0;                 // Past the load forecast.
    bool keepsMargin() const { return lowestMarginMw.value_or(0) >= -negligibleMw; }
};
DatesEffect effectOfDates(const Margins& outlook, const Outage& outage, const Interval& dates);

struct NewStart {
    QString outage;
    Time start;
    QString agreedBy; // Who accepted it for the QSE, if anyone has.
};
// Dates that leave an hour short of its reserve target need a reason.
Outcome<Change> rescheduleOutages(const Inputs& inputs, const std::vector<NewStart>& starts, const QString& reason);

struct ProposalOptions {
    QStringList outages;                // None: all that await dates.
    std::optional<Time> preferredStart; // The QSE's. Each outage then goes as near to it as fits.

    static void fields(auto& s, auto& v) {
        v("outages", s.outages);
        v("preferred_start", s.preferredStart);
    }
};

struct ProposedDates {
    QString outage;
    std::optional<Time> start; // None: no dates fit.
    std::optional<Time> end;
    std::optional<Time> deadline;
    std::optional<double> lowestMarginMw;
    int assumedHours = 0;
    QStringList linked;

    static void fields(auto& s, auto& v) {
        v("outage", s.outage);
        v("start", s.start);
        v("end", s.end);
        v("deadline", s.deadline);
        v("lowest_margin_mw", s.lowestMarginMw);
        v("assumed_hours", s.assumedHours);
        v("linked", s.linked);
    }
};

struct Proposal {
    std::vector<ProposedDates> dates;

    static void fields(auto& s, auto& v) { v("proposals", s.dates); }
    std::vector<NewStart> starts() const;
};

// Places the outages one by one, the most MW-days first, each as early as every hour's margin allows.
Outcome<Proposal> proposeDates(const Inputs& inputs, const ProposalOptions& options, const Progress& progress = {});
Report proposalReport(const Inputs& inputs, const Proposal& proposal);

} // namespace nodal
