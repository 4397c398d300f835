#pragma once

#include "core/outage/evaluation/margins.h"
#include "core/outage/outage_rules.h"

namespace nodal {

// In the order tested: the first that holds is the one given.
enum class Exclusion { NotPlanned, NotApproved, Nuclear, Exempt, OutsideWindow, AlreadyOut };
inline Codes<Exclusion> codesOf(Exclusion /*tag*/) {
    using E = Exclusion;
    return {{E::NotPlanned, "not_planned"}, {E::NotApproved, "not_approved"},     {E::Nuclear, "nuclear"},
            {E::Exempt, "exempt"},          {E::OutsideWindow, "outside_window"}, {E::AlreadyOut, "already_out"}};
}
QString exclusionText(Exclusion reason);
QString exclusionSection(Exclusion reason, const DeskTerms& terms);

struct RankedOutage {
    QString outage;
    QString bucket;        // Such as "2-4", in days.
    bool isRecall = false; // Already begun, and ranked last because its QSE agrees that it could return.

    static void fields(auto& s, auto& v) {
        v("outage", s.outage);
        v("bucket", s.bucket);
        v("recall", s.isRecall);
    }
};

struct ExcludedOutage {
    QString outage;
    Exclusion reason = Exclusion::NotPlanned;

    static void fields(auto& s, auto& v) {
        v("outage", s.outage);
        v("reason", s.reason);
    }
};

struct Ranking {
    std::vector<RankedOutage> ranked;
    std::vector<ExcludedOutage> excluded;
};

// On the Central wall clock, so that a clock change moves no outage between buckets.
double outageDays(const Outage& outage);
// Every Resource outage of the case, for an emergency over `window` (3.1.6.9(4)).
Ranking rankOutages(const Case& grid, const OutageRules& rules, RankOrder order, const Interval& window);
// Walks the ranking, passes over what adds nothing to an hour still short, and stops when none is. Outages of one
// plant that free MW only together are taken together, when the walk reaches the last of them.
QStringList selectOutages(const Case& grid, const std::vector<RankedOutage>& ranked, const Margins& margins);

QStringList outageIds(const std::vector<RankedOutage>& ranked);

inline QSet<QString> outageSet(const QStringList& outages) {
    return {outages.begin(), outages.end()};
}

} // namespace nodal
