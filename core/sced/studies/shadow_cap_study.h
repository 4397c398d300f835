#pragma once

#include "core/sced/studies/constraint_summary.h"

// Attachment P's calculators, for one constraint of a case.
namespace nodal {

struct ShadowCapOptions {
    QString constraint; // A branch or a generic constraint.
    QString contingency;
    std::optional<Time> at;
    std::optional<bool> isReversed; // From a branch's "to" bus. None: the way that it flows at that time.
    double biasMw = 0;              // Frequency bias, MW for 0.1 Hz. 0 leaves the IROL cap out.
    int days = 1;                   // Of SCED runs, for the trigger and the net margin.
    double earlierNetMargin = 0;    // $/MW so far this year.

    static void fields(auto& s, auto& v) {
        v("constraint", s.constraint, Field::required());
        v("contingency", s.contingency);
        v("at", s.at);
        v("reversed", s.isReversed);
        v("bias_mw", s.biasMw, Field::optional().between(-1e6, 1e6));
        v("days", s.days, Field::optional().between(0, 31));
        v("earlier_net_margin", s.earlierNetMargin, Field::optional().between(0, 1e9));
    }
};

struct ShadowCaps {
    QString constraint;
    QString description;
    bool isReversed = false;
    double genericCap = 0;
    double violatedHours = 0;
    std::optional<IrresolvableTrigger> trigger;
    std::optional<ConstraintResource> c, d, h;
    std::optional<double> irresolvableCap;
    std::optional<double> netMargin; // From the trigger's day, or with no trigger over all of the runs.
    std::optional<double> capAfterNetMargin;
    std::optional<double> irolCap;
    double capInForce = 0; // What 3.5 and 3.6 make it.
    std::vector<ConstraintResource> resources;

    static void fields(auto& s, auto& v) {
        v("constraint", s.constraint);
        v("description", s.description);
        v("reversed", s.isReversed);
        v("generic_cap", s.genericCap);
        v("violated_hours", s.violatedHours);
        v("trigger", s.trigger);
        v("resource_c", s.c);
        v("resource_d", s.d);
        v("resource_h", s.h);
        v("irresolvable_cap", s.irresolvableCap);
        v("net_margin", s.netMargin);
        v("cap_after_net_margin", s.capAfterNetMargin);
        v("irol_cap", s.irolCap);
        v("cap", s.capInForce);
        v("resources", s.resources);
    }
};

// The study "shadow_cap".
Outcome<ShadowCaps> runShadowCaps(const Inputs& inputs, const ShadowCapOptions& options, const Progress& progress);
Report shadowCapReport(const Inputs& inputs, const ShadowCaps& caps);
// What each generic cap will pay for, as 3.5.1 works it out.
ReportTable capReachTable(const ShadowCapRules& rules, const std::vector<double>& shiftFactorGaps, double offerGap);

// Gives a branch or generic constraint its own cap in SCED, or with none given puts the generic one back.
Outcome<Change> setShadowPriceCap(const Inputs& inputs, const QString& constraint, std::optional<double> cap);

} // namespace nodal
