#pragma once

#include "core/base/fields.h"

#include <cmath>
#include <compare>
#include <vector>

namespace nodal {

// Equipment lost at once.
struct Contingency {
    struct Unit {
        int resource = 0; // A row of the resources table.
        int bus = 0;
        double hslMw = 0;
        bool operator==(const Unit&) const = default;
    };

    QString name;
    std::vector<int> branches;
    std::vector<Unit> units; // Their output is made up across their island, in proportion to the buses' Pd.
    bool operator==(const Contingency&) const = default;
};

enum class LimitKind {
    Branch,  // Either way; the normal rating on the intact grid, the emergency rating after a contingency.
    Generic, // One way.
    Island   // The net injection of an island apart from the main one, which must be 0.
};
inline Codes<LimitKind> codesOf(LimitKind /*tag*/) {
    return {{LimitKind::Branch, "branch"}, {LimitKind::Generic, "generic"}, {LimitKind::Island, "island"}};
}

// Something whose flow is limited.
struct Limit {
    LimitKind kind = LimitKind::Branch;
    int element = 0;      // The branch, generic constraint or island.
    int contingency = -1; // -1 is the intact grid.

    friend bool operator==(const Limit&, const Limit&) = default;
    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the 0 in a defaulted comparison.
    friend auto operator<=>(const Limit&, const Limit&) = default;
};

struct LimitFlow {
    Limit limit;
    double flowMw = 0; // Signed.
    double limitMw = 0;

    // The side that is pressed: direction() * flowMw <= limitMw.
    int direction() const { return flowMw < 0 && limit.kind != LimitKind::Generic ? -1 : 1; }
    double excessMw() const { return direction() * flowMw - limitMw; }
};

// A limit's signed flow as a linear function of what is injected.
struct LimitRow {
    std::vector<double> byBus;
    double constantMw = 0;
    // The Resources that its contingency loses. Each has this factor in place of its bus's.
    std::vector<std::pair<int, double>> lostResources;
};

struct ScreenOptions {
    double loading = 1; // Flows above this share of their limit are found.
    double toleranceMw = 1e-3;
    bool worstOnly = false; // For each branch, only its worst contingency, besides the intact grid.
    bool intactOnly = false;
};

} // namespace nodal
