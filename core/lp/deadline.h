#pragma once

#include "core/base/progress.h"

#include <chrono>
#include <limits>

namespace nodal {

// When work must stop: at Cancel, or once some seconds of wall clock have passed. A default one never comes.
class Deadline {
public:
    Deadline() = default;
    explicit Deadline(Progress progress, double seconds = std::numeric_limits<double>::infinity())
        : m_progress(std::move(progress)), m_seconds(seconds) {}

    double elapsedSeconds() const { return std::chrono::duration<double>(Clock::now() - m_began).count(); }
    double secondsLeft() const { return m_seconds - elapsedSeconds(); }
    bool cancelled() const { return m_progress.cancelled(); }
    bool passed() const { return cancelled() || secondsLeft() <= 0; }

private:
    using Clock = std::chrono::steady_clock;

    Progress m_progress;
    Clock::time_point m_began = Clock::now();
    double m_seconds = std::numeric_limits<double>::infinity();
};

} // namespace nodal
