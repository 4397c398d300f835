#include "core/day/detail/shortage_watch.h"

#include "core/model/load.h"

#include <algorithm>

namespace nodal {
namespace {

constexpr double leastCauseMw = 0.5;

double loadInHour(const Case& grid, Time time) {
    return systemLoadMw(grid, {floorHour(time), 1}).front().value_or(0);
}

} // namespace

void ShortageWatch::add(const ScedRun& run) {
    const double mw = run.unservedMw + run.loadShedMw;
    if (mw < 0.005)
        return;
    if (m_shortages.empty() || m_shortages.back().end != run.time)
        m_shortages.push_back({run.time});
    DayShortage& shortage = m_shortages.back();
    shortage.end = run.time + scedInterval;
    shortage.mwh += mw * hoursBetween(run.time, shortage.end);
    if (mw <= shortage.worstMw + 0.005)
        return;
    shortage.worst = run.time;
    shortage.worstMw = mw;
    explain(run, shortage);
}

void ShortageWatch::explain(const ScedRun& run, DayShortage& shortage) const {
    using C = ShortageCause;
    const auto studied = std::find_if(m_rucs.rbegin(), m_rucs.rend(), [&run](const RucResult& each) {
        return each.horizon().interval().contains(run.time);
    });
    const RucResult* ruc = studied == m_rucs.rend() ? nullptr : &*studied;
    const int t = ruc ? ruc->horizon().indexOf(run.time) : 0;
    std::map<C, double> mw{{C::Ordered, run.loadShedMw},
                           {C::Outturn, loadInHour(m_actual, run.time) - loadInHour(m_forecast, run.time)}};
    if (ruc) {
        mw[C::Foreseen] = ruc->shortfallMw.at(t);
        mw[C::WithinHour] = run.demandMw - ruc->demandMw.at(t) - mw[C::Outturn];
    }
    shortage.lostResources.clear();
    for (const ResourceDispatch& unit : run.resources) {
        const auto planned = ruc ? ruc->resources.find(unit.name) : std::map<QString, RucSchedule>::const_iterator();
        const double plannedMw = ruc && planned != ruc->resources.end() ? planned->second.mw.at(t) : 0;
        const double hslMw = unit.isInService ? unit.hslMw : 0;
        if (plannedMw > hslMw + leastCauseMw) {
            mw[C::LostCapacity] += plannedMw - hslMw;
            shortage.lostResources << unit.name;
        }
        if (!unit.isInService)
            continue;
        const double reachMw = std::min(plannedMw, hslMw);
        const double freeMw = std::min(reachMw, hslMw - unit.heldMw);
        mw[C::Reserve] += reachMw - freeMw;
        mw[unit.socMwh ? C::Storage : C::Ramp] +=
            std::max(0.0, (unit.socMwh ? freeMw : hslMw - unit.heldMw) - unit.hdlMw);
        const bool isDear = unit.stepTwo.priceAbove(unit.basePointMw) >= run.uncappedLambda - 0.01;
        const C heldBy = isDear ? C::DearOffers : run.constraints.empty() ? C::Reserve : C::Transmission;
        mw[heldBy] += unit.hdlMw - unit.basePointMw;
    }
    std::erase_if(
        mw, [&shortage](const auto& cause) { return cause.second < std::min(leastCauseMw, shortage.worstMw / 2); });
    for (auto& cause : mw)
        cause.second = std::round(cause.second * 100) / 100;
    shortage.causesMw = std::move(mw);
}

} // namespace nodal
