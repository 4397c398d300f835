#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/sced/pricing/attachment_p.h"
#include "core/study/inputs.h"

// The monthly summary of binding and violated constraints (6.5.7.3(10)(c)).
namespace nodal {

// One element and contingency in one month.
struct ConstraintMonth {
    QDate month; // Its first day.
    QString constraint;
    QString contingency;
    double bindingHours = 0; // With a Shadow Price, violated or not.
    double violatedHours = 0;
    double meanShadowPrice = 0;
    double highestShadowPrice = 0;
    double worstViolationMw = 0;
    double rent = 0;                            // Shadow Price times limit, in $.
    std::optional<IrresolvableTrigger> trigger; // From every record, of any month.

    static void fields(auto& s, auto& v) {
        v("month", s.month);
        v("constraint", s.constraint);
        v("contingency", s.contingency);
        v("binding_hours", s.bindingHours);
        v("violated_hours", s.violatedHours);
        v("mean_shadow_price", s.meanShadowPrice);
        v("highest_shadow_price", s.highestShadowPrice);
        v("worst_violation_mw", s.worstViolationMw);
        v("congestion_rent", s.rent);
        v("irresolvable", s.trigger);
    }
};

// By month, and then the greatest rent first. A record lasts until the next run, or five minutes where none follows
// soon.
std::vector<ConstraintMonth> summariseConstraints(const std::vector<ConstraintRecord>& records,
                                                  const ShadowCapRules& rules);
ReportTable constraintSummaryTable(const Inputs& inputs, const std::vector<ConstraintMonth>& months);

struct ConstraintSummaryOptions {
    QDate month; // Any day of it. None: that of the case's clock, or every month of its constraint history.

    static void fields(auto& s, auto& v) { v("month", s.month); }
};

struct ConstraintSummary {
    bool isFromHistory = false;
    Time start;
    Time end;
    std::vector<ConstraintMonth> constraints;

    static void fields(auto& s, auto& v) {
        v("from_history", s.isFromHistory);
        v("start", s.start);
        v("end", s.end);
        v("constraints", s.constraints);
    }
};

// The study "sced_constraints". It reads the case's constraint history, or with none runs SCED through the hours of the
// month that have load.
Outcome<ConstraintSummary> runConstraintSummary(const Inputs& inputs, const ConstraintSummaryOptions& options,
                                                const Progress& progress);
Report constraintSummaryReport(const Inputs& inputs, const ConstraintSummary& summary);
QString describeTrigger(const IrresolvableTrigger& trigger, const ShadowCapRules& rules);

} // namespace nodal
