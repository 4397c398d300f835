#pragma once

#include <QString>

// What this process and its solver processes have used. It reads Linux's /proc.
namespace nodal::bench {

double cpuSeconds();
// The sum of each process's own peak.
double peakMegabytes();

class Stopwatch {
public:
    double cpu() const { return cpuSeconds() - m_cpuBefore; }
    double wall() const { return wallSeconds() - m_wallBefore; }

private:
    static double wallSeconds();

    double m_cpuBefore = cpuSeconds();
    double m_wallBefore = wallSeconds();
};

} // namespace nodal::bench
