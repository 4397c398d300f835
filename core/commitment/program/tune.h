#pragma once
#include <chrono>
#include <cstdio>
#include <cstdlib>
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
struct Timed {
    int i;
    std::chrono::steady_clock::time_point b = std::chrono::steady_clock::now();
    ~Timed() { tally(i) += std::chrono::duration<double>(std::chrono::steady_clock::now() - b).count(); }
};
} // namespace nodal::engine
#define TRACE(level, ...) (nodal::engine::tune("trace", 0) >= (level) ? std::fprintf(stderr, __VA_ARGS__) : 0)
