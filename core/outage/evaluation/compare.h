#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/study/inputs.h"

// Three ways to meet the same reserve target by capacity alone, as if no instruction had been issued.
namespace nodal {

enum class SelectionMethod { BucketLifo, Lifo, LeastCost };
inline Codes<SelectionMethod> codesOf(SelectionMethod /*tag*/) {
    using M = SelectionMethod;
    return {{M::BucketLifo, "bucket-lifo"}, {M::Lifo, "lifo"}, {M::LeastCost, "least-cost"}};
}
QString selectionMethodName(SelectionMethod method);

struct DelayBurden {
    int outages = 0;
    double mw = 0;
    double outageDays = 0;
    double cost = 0;

    static void fields(auto& s, auto& v) {
        v("outages", s.outages);
        v("mw", s.mw);
        v("outage_days", s.outageDays);
        v("cost", s.cost);
    }
};

struct ComparedSelection {
    SelectionMethod method = SelectionMethod::BucketLifo;
    QStringList selected;
    double shortfallAfterMw = 0;
    DelayBurden total;
    std::map<QString, DelayBurden> byQse;

    static void fields(auto& s, auto& v) {
        v("method", s.method);
        v("selected", s.selected);
        v("shortfall_after_mw", s.shortfallAfterMw);
        v("total", s.total);
        v("by_qse", s.byQse);
    }
};

struct OrderComparison {
    std::vector<ComparedSelection> selections;
    bool isLeastCostProved = true;

    static void fields(auto& s, auto& v) {
        v("selections", s.selections);
        v("least_cost_proved", s.isLeastCostProved);
    }
};

struct OrderComparisonOptions {
    static void fields(auto& /*s*/, auto& /*v*/) {}
};

Outcome<OrderComparison> compareOrders(const Inputs& inputs, const OrderComparisonOptions& options = {},
                                       const Progress& progress = {});
Report orderComparisonReport(const Inputs& inputs, const OrderComparison& comparison);

} // namespace nodal
