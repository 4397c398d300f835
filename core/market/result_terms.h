#pragma once

#include "core/base/fields.h"
#include "core/commitment/engine.h"

namespace nodal {

// What the results of RUC and the DAM have in common.

inline Codes<CommitmentEnd> codesOf(CommitmentEnd /*tag*/) {
    using E = CommitmentEnd;
    return {{E::GapProved, "gap_proved"},
            {E::Stalled, "stalled"},
            {E::TimeLimit, "time_limit"},
            {E::Cancelled, "cancelled"},
            {E::SolverFailed, "solver_failed"}};
}

// A limit in an hour.
struct RucLimit {
    int hour = 0;
    LimitKind kind = LimitKind::Branch;
    QString branch; // Or the generic constraint or island.
    std::optional<QString> contingency;
    double flowMw = 0; // Signed.
    double limitMw = 0;
    double excessMw = 0;
    double shadowPrice = 0;

    static void fields(auto& s, auto& v) {
        v("hour", s.hour);
        v("kind", s.kind);
        v("branch", s.branch);
        v("contingency", s.contingency);
        v("flow_mw", s.flowMw);
        v("limit_mw", s.limitMw);
        v("excess_mw", s.excessMw);
        v("shadow_price", s.shadowPrice);
    }
    // +1 where more flow from the branch's "from" bus makes it worse.
    int direction() const { return flowMw < 0 && kind != LimitKind::Generic ? -1 : 1; }
};

// Less than this is rounding.
inline constexpr double rucToleranceMw = 0.05;

} // namespace nodal
