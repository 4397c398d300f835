#pragma once

#include "core/settlement/book/plant.h"

#include <span>

namespace nodal {

// A plant's SCED intervals, turned into the averages of 6.6.5. A train's configurations are added together.
class BasePointTrack {
public:
    // Before NPRR377 a SCED interval counts at the mean of its Base Point and the one before. With it, `ramps`: the
    // Base Point moves over five minutes from wherever the last ramp had reached.
    BasePointTrack(const std::vector<const BasePointRecord*>& records, bool ramps);

    // AABP, TWTG and the IRR's flag. Missing where the records do not cover the whole Settlement Interval.
    PlantReading over(Time start) const;
    bool hasIntervalUnder(Seconds length, Time start) const;
    // When, in `during`, a Base Point above zero followed one of zero.
    std::vector<Time> deployments(const Interval& during) const;

private:
    struct Step {
        Interval during;
        double mw = 0;
        double fromMw = 0;
        double telemeteredMw = 0;
        double regulationMw = 0;
        bool isBelowHdl = true;
    };

    std::span<const Step> touching(const Interval& during) const;
    // In MW-seconds, from the step's start.
    double areaUntil(const Step& step, Time time) const;

    std::vector<Step> m_steps;
    bool m_ramps;
};

} // namespace nodal
