#pragma once

#include "core/curves/asdc.h"
#include "core/model/resource.h"
#include "core/study/inputs.h"
#include "tests/support/values.h"

#include <QElapsedTimer>

#include <cstdio>
#include <sys/resource.h>

// What the SCED and DAM benchmarks share.
namespace nodal::test {

// With that of the solver processes that have ended.
inline double cpuSeconds() {
    double seconds = 0;
    for (const auto who : {RUSAGE_SELF, RUSAGE_CHILDREN}) {
        rusage used{};
        getrusage(who, &used);
        seconds += static_cast<double>(used.ru_utime.tv_sec + used.ru_stime.tv_sec) +
                   static_cast<double>(used.ru_utime.tv_usec + used.ru_stime.tv_usec) / 1e6;
    }
    return seconds;
}

inline void timeRow(const QString& name, const QString& target, const std::function<QString()>& work) {
    QElapsedTimer wall;
    wall.start();
    const double cpuBefore = cpuSeconds();
    const QString note = work();
    std::printf("| %s | %.3f | %.3f | %s | %s |\n", qUtf8Printable(name),
                static_cast<double>(wall.nsecsElapsed()) / 1e9, cpuSeconds() - cpuBefore, qUtf8Printable(target),
                qUtf8Printable(note));
    std::fflush(stdout);
}

// Under `rtc`, with an AS Plan and an offer of each service from every unit that can follow one.
inline Inputs withServices(Inputs inputs, const Horizon& day) {
    const AsPlanMw plan{{500, 400, 2300, 1150, 2500}};
    std::vector<AsPlanEntry> hours;
    std::vector<AsOffer> offers;
    for (const Service service : allServices) {
        for (int t = 0; t < day.hours; ++t)
            hours.push_back({day.at(t), service, plan[service]});
        for (const Resource& unit : inputs.grid.rows<Resource>())
            if (!isIrr(unit.category) && unit.category != Category::Nuclear)
                offers.push_back(
                    {unit.name, service, {}, {}, unit.hslMw / 5, 2 + static_cast<double>(offers.size() % 97) / 10});
    }
    inputs.grid.set(std::move(hours));
    inputs.grid.set(std::move(offers));
    inputs.rules = rulesNamed("rtc");
    return inputs;
}

} // namespace nodal::test
