#include "core/ruc/ruc_result.h"

#include "core/base/text.h"

#include <algorithm>

namespace nodal {

double RucResult::worstShortfallMw() const {
    return shortfallMw.empty() ? 0 : *std::max_element(shortfallMw.begin(), shortfallMw.end());
}

double RucResult::worstOverloadMw() const {
    double worst = 0;
    for (const RucLimit& overload : overloads)
        worst = std::max(worst, overload.excessMw);
    return worst;
}

bool RucResult::isSecure() const {
    return worstShortfallMw() < rucToleranceMw && worstOverloadMw() < rucToleranceMw;
}

RucWarmStart RucResult::warmStart() const {
    RucWarmStart warm{start, {}, watched};
    for (const auto& [name, schedule] : resources)
        for (const int on : schedule.on)
            warm.on[name] += on != 0 ? u'1' : u'0';
    return warm;
}

std::vector<double> RucResult::outputMw(const Case& grid, int hour) const {
    std::vector<double> mw;
    for (const Resource& resource : grid.rows<Resource>()) {
        const auto found = resources.find(resource.name);
        mw.push_back(found == resources.end() ? 0 : found->second.mw.at(hour));
    }
    return mw;
}

Outcome<RucResult> rucResultFromJson(const QJsonObject& json) {
    Outcome<RucResult> read = fromJson<RucResult>(json);
    if (!read)
        return read;
    const int hours = read->hours;
    const auto fits = [hours](const auto&... lists) { return ((std::ssize(lists) == hours) && ...); };
    bool isWhole =
        hours > 0 && fits(read->shortfallMw, read->demandMw, read->surplusMw, read->plannedMw, read->recommendedMw);
    for (const auto& [name, schedule] : read->resources)
        isWhole = isWhole && fits(schedule.on, schedule.mw, schedule.standing);
    if (!isWhole)
        return Problem::badInput(Text::tr("This is not a whole RUC result: its lists do not match its hours."));
    return read;
}

} // namespace nodal
