#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/study/inputs.h"

// The chance that load exceeds what is left after random forced outages, on one bus and with reserves used up.
namespace nodal {

// The distribution of lost capacity, on a grid of whole MW. A fractional loss is shared between its two neighbours so
// that the mean is kept.
class LossDistribution {
public:
    void addUnit(double mw, double outageRate);

    struct Risk {
        double probability = 0;
        double unservedMw = 0; // Expected.
    };
    // Of losing more than `headroomMw`, which has a normal error of its own.
    Risk beyond(double headroomMw, double errorMw) const;

private:
    std::vector<double> m_probability{1.0};
};

struct RiskOptions {
    // Delayed one by one, after those already instructed. None: what the plain selection still picks.
    std::optional<QStringList> outages;

    static void fields(auto& s, auto& v) { v("outages", s.outages); }
};

// The risk once this outage and all before it are delayed. The first step delays none.
struct RiskStep {
    QString outage;
    bool isIssued = false;
    double delayedMw = 0;
    std::vector<double> lolp; // By hour.
    std::vector<double> eueMwh;
    double worstLolp = 0;
    double totalEueMwh = 0;

    static void fields(auto& s, auto& v) {
        v("outage", s.outage);
        v("issued", s.isIssued);
        v("delayed_mw", s.delayedMw);
        v("lolp", s.lolp);
        v("eue_mwh", s.eueMwh);
        v("worst_lolp", s.worstLolp);
        v("total_eue_mwh", s.totalEueMwh);
    }
};

struct RiskResult {
    Time start;
    std::vector<RiskStep> steps;

    static void fields(auto& s, auto& v) {
        v("start", s.start);
        v("steps", s.steps);
    }
};

Outcome<RiskResult> runOutageRisk(const Inputs& inputs, const RiskOptions& options, const Progress& progress = {});
Report outageRiskReport(const Inputs& inputs, const RiskResult& result);

} // namespace nodal
