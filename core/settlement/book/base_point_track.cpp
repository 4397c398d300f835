#include "core/settlement/book/base_point_track.h"

#include <algorithm>

namespace nodal {
namespace {

constexpr Seconds rampTime{300};

double secondsBetween(Time from, Time to) {
    return static_cast<double>((to - from).count());
}

} // namespace

BasePointTrack::BasePointTrack(const std::vector<const BasePointRecord*>& records, bool ramps) : m_ramps(ramps) {
    std::vector<const BasePointRecord*> ordered = records;
    std::stable_sort(ordered.begin(), ordered.end(),
                     [](const BasePointRecord* a, const BasePointRecord* b) { return a->time < b->time; });
    for (const BasePointRecord* record : ordered) {
        if (m_steps.empty() || m_steps.back().during.start != record->time)
            m_steps.push_back({{record->time, record->time + rampTime}});
        Step& step = m_steps.back();
        step.mw += record->basePointMw;
        step.telemeteredMw += record->telemeteredMw.value_or(NAN);
        step.regulationMw += record->regulationMw;
        step.isBelowHdl = step.isBelowHdl && record->isBelowHdl;
    }
    for (size_t i = 0; i < m_steps.size(); ++i) {
        Step& step = m_steps[i];
        step.fromMw = step.mw;
        // Rows further apart than a Settlement Interval leave a gap, and do not stretch across it.
        if (i == 0 || step.during.start - m_steps[i - 1].during.start > quarterHour)
            continue;
        Step& before = m_steps[i - 1];
        before.during.end = step.during.start;
        const double reached =
            m_ramps ? std::min(1.0, secondsBetween(before.during.start, before.during.end) / rampTime.count()) : 1;
        step.fromMw = before.fromMw + (before.mw - before.fromMw) * reached;
    }
}

std::span<const BasePointTrack::Step> BasePointTrack::touching(const Interval& during) const {
    const auto first = std::partition_point(m_steps.begin(), m_steps.end(),
                                            [&](const Step& step) { return step.during.end <= during.start; });
    return {first, std::partition_point(first, m_steps.end(),
                                        [&](const Step& step) { return step.during.start < during.end; })};
}

double BasePointTrack::areaUntil(const Step& step, Time time) const {
    const double seconds = secondsBetween(step.during.start, time);
    if (!m_ramps)
        return (step.fromMw + step.mw) / 2 * seconds;
    const double ramping = std::min<double>(seconds, rampTime.count());
    return (step.fromMw + (step.mw - step.fromMw) * ramping / (2.0 * rampTime.count())) * ramping +
           step.mw * (seconds - ramping);
}

PlantReading BasePointTrack::over(Time start) const {
    const Interval quarter = quarterFrom(start);
    PlantReading reading{NAN, 0, 0, true};
    Seconds covered{0};
    for (const Step& step : touching(quarter)) {
        const Time from = std::max(step.during.start, quarter.start);
        const Time to = std::min(step.during.end, quarter.end);
        covered += to - from;
        reading.basePointMw +=
            (areaUntil(step, to) - areaUntil(step, from) + step.regulationMw * secondsBetween(from, to)) / 900;
        reading.telemeteredMwh += step.telemeteredMw * secondsBetween(from, to) / 3600;
        reading.isBelowHdl = reading.isBelowHdl && step.isBelowHdl;
    }
    return covered == quarterHour ? reading : PlantReading();
}

bool BasePointTrack::hasIntervalUnder(Seconds length, Time start) const {
    const std::span<const Step> steps = touching(quarterFrom(start));
    return std::any_of(steps.begin(), steps.end(),
                       [length](const Step& step) { return step.during.end - step.during.start < length; });
}

std::vector<Time> BasePointTrack::deployments(const Interval& during) const {
    std::vector<Time> times;
    for (const Step& step : touching(during))
        if (const auto i = &step - m_steps.data(); i > 0 && step.mw > 0 && m_steps[i - 1].mw <= 0)
            times.push_back(step.during.start);
    return times;
}

} // namespace nodal
