#pragma once
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <string>
namespace nodal::engine {
inline double tune(const char* name, double value) {
    const char* text = std::getenv((std::string("T_") + name).c_str());
    return text ? std::atof(text) : value;
}
inline double& tally(int i) {
    static double t[16];
    return t[i];
}
inline double cpuOf(int pid) {
    clockid_t c;
    timespec t{};
    if (!pid || clock_getcpuclockid(pid, &c))
        return 0;
    clock_gettime(c, &t);
    return t.tv_sec + t.tv_nsec * 1e-9;
}
inline double childCpuOf(int pid) {
    FILE* f = fopen(("/proc/" + std::to_string(pid) + "/stat").c_str(), "r");
    if (!f)
        return 0;
    char b[1000];
    long u = 0, s = 0;
    if (fgets(b, 1000, f))
        sscanf(b, "%*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %ld %ld", &u, &s);
    fclose(f);
    return (u + s) / 100.0;
}
struct Timed {
    int i;
    double b = clock() * 1e-6;
    ~Timed() { tally(i) += clock() * 1e-6 - b; }
};
} // namespace nodal::engine
#define TRACE(level, ...) (nodal::engine::tune("trace", 0) >= (level) ? std::fprintf(stderr, __VA_ARGS__) : 0)
