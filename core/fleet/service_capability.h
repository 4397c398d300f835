#pragma once

#include "core/model/resource.h"
#include "core/rules/sced_rules.h"

#include <algorithm>

namespace nodal {

// The most of one service that a running Resource may give (3.18), in SCED and the Day-Ahead Market alike.
inline double onLineCapabilityMw(const ScedRules& rules, Service service, Category category, double lslMw, double hslMw,
                                 double rampMwPerMin) {
    const double minutes = rules.responseMinutes[service];
    const double rangeMw = minutes > 0 ? std::min(hslMw - lslMw, minutes * rampMwPerMin) : hslMw - lslMw;
    const bool hasGovernor = category != Category::Storage && category != Category::ControllableLoad;
    return service == Service::Rrs && hasGovernor ? std::min(rangeMw, rules.responsiveShare * hslMw) : rangeMw;
}

} // namespace nodal
