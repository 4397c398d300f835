#pragma once

#include "core/model/resource.h"
#include "core/rules/sced_rules.h"

#include <algorithm>

namespace nodal {

// What a running Resource can move within the service's response time.
inline double responseRangeMw(const ScedRules& rules, Service service, double lslMw, double hslMw,
                              double rampMwPerMin) {
    const double minutes = rules.responseMinutes[service];
    return minutes > 0 ? std::min(hslMw - lslMw, minutes * rampMwPerMin) : hslMw - lslMw;
}

// The most of one service that a running Resource may be awarded (3.18), in RUC, SCED and the Day-Ahead Market alike.
inline double onLineCapabilityMw(const ScedRules& rules, Service service, Category category, double lslMw, double hslMw,
                                 double rampMwPerMin) {
    const double rangeMw = responseRangeMw(rules, service, lslMw, hslMw, rampMwPerMin);
    const bool hasGovernor = category != Category::Storage && category != Category::ControllableLoad;
    return service == Service::Rrs && hasGovernor ? std::min(rangeMw, rules.responsiveShare * hslMw) : rangeMw;
}

} // namespace nodal
