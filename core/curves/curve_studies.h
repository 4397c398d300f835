#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/curves/variants.h"

// The curves as studies, so that a session can keep them and run them again.
namespace nodal {

struct OrdcOptions {
    OrdcVariant variant;
    double onLineMw = 0;

    static void fields(auto& s, auto& v) {
        v("variant", s.variant, Field::required());
        v("online_mw", s.onLineMw, Field::required().between(-1e6, 1e6));
    }
};

struct OrdcResult {
    OrdcAdders adders;
    OrdcOptions given;

    static void fields(auto& s, auto& v) {
        v("rtorpa", s.adders.rtorpa);
        v("rtoffpa", s.adders.rtoffpa);
        v("floored", s.adders.isFloored);
        v("offline_zeroed", s.adders.isOffLineZeroed);
        v("inputs", s.given);
    }
};

// The adders are rounded to the cent.
Outcome<OrdcResult> runOrdc(const Inputs& inputs, const OrdcOptions& options, const Progress& progress);
Report ordcReport(const Inputs& inputs, const OrdcResult& result);
ReportTable ordcPresetTable();
// The ORDC and ASDC variants that the case holds.
// A column for each curve: its parameters, and RTORPA at a range of On-Line reserves.
ReportTable ordcComparisonTable(const std::vector<OrdcVariant>& curves);
ReportTable variantTable(const Case& grid);

struct AsdcOptions {
    AsdcVariant variant;
    std::optional<int> maxPoints; // Reduces each curve to straight lines through this many points.

    static void fields(auto& s, auto& v) {
        v("variant", s.variant, Field::required());
        v("max_points", s.maxPoints, Field::optional().between(2, 1e6));
    }
};

struct AsdcResult {
    ByService<DemandCurve> curves;
    AsPlanMw mclShareMw;
    ByService<double> maxPriceError; // Of a reduced curve.
    AsdcOptions given;

    static void fields(auto& s, auto& v) {
        v("curves", s.curves);
        v("mcl_share_mw", s.mclShareMw);
        v("max_price_error", s.maxPriceError);
        v("inputs", s.given);
    }
};

Outcome<AsdcResult> runAsdc(const Inputs& inputs, const AsdcOptions& options, const Progress& progress);
// A row for each service, and with reduced curves their points.
Report asdcReport(const Inputs& inputs, const AsdcResult& result);
// How 4.4.12(7)(a) split the MCL, in a sentence.
QString mclBranchText(MclBranch branch);

} // namespace nodal
