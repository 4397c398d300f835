#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/study/inputs.h"

namespace nodal {

struct FlowsOptions {
    QStringList out; // Branches to open first.
    bool screensContingencies = false;

    static void fields(auto& s, auto& v) {
        v("out", s.out);
        v("contingencies", s.screensContingencies);
    }
};

// Buses apart from the main grid, now or after a contingency.
struct SeparatedBuses {
    std::optional<QString> contingency;
    std::vector<int> buses; // Numbers.
    double loadMw = 0;
    double generationMw = 0;
    double unservedMw = 0;

    static void fields(auto& s, auto& v) {
        v("contingency", s.contingency);
        v("buses", s.buses);
        v("load_mw", s.loadMw);
        v("generation_mw", s.generationMw);
        v("unserved_mw", s.unservedMw);
    }
};

struct BranchOverload {
    QString branch;
    std::optional<QString> contingency;
    double flowMw = 0;
    double limitMw = 0;

    static void fields(auto& s, auto& v) {
        v("branch", s.branch);
        v("contingency", s.contingency);
        v("flow_mw", s.flowMw);
        v("limit_mw", s.limitMw);
    }
};

struct FlowsResult {
    std::vector<double> flowsMw; // By branch.
    double mismatchMw = 0;       // What the main grid's reference bus adds to the file's dispatch.
    std::vector<SeparatedBuses> islands;
    std::vector<BranchOverload> overloads; // For each branch, the intact grid and its worst contingency.

    static void fields(auto& s, auto& v) {
        v("flows_mw", s.flowsMw);
        v("mismatch_mw", s.mismatchMw);
        v("islands", s.islands);
        v("overloads", s.overloads);
    }
};

// The DC power flow of the network file's own loads and dispatch.
Outcome<FlowsResult> runFlows(const Inputs& inputs, const FlowsOptions& options, const Progress& progress);
Report flowsReport(const Inputs& inputs, const FlowsResult& result);

} // namespace nodal
